/* The CYK page: the conversion if there was one, the log, the triangle, the verdict and a tree. */
#include "layout/layout.h"
#include "layout/parts.h"

/* Up to this length of the word, the log shows the splits and cells that give nothing as well. */
enum {
    LONGEST_FULL_LOG = 6
};

static Text show_cell(const Page *page, size_t i, size_t j)
{
    return NOTATION(page, "symbols.cell",
                    {{"i", show_number(page, i)}, {"j", show_number(page, j)}});
}

static Text show_contents(const Page *page, const Triangle *triangle, size_t i, size_t j)
{
    return show_set(page, triangle_cell(triangle, i, j), AS_EPSILON);
}

static Text show_in_cell(const Page *page, Symbol symbol, size_t i, size_t j)
{
    return MATH(page, "<symbol> ∈ <cell>",
                {{"symbol", show_symbol(page, symbol)}, {"cell", show_cell(page, i, j)}});
}

/* A → BC, B ∈ N_{i,k}, C ∈ N_{k+1,j} */
static Text show_reason(const Page *page, const CellEntry *entry, size_t i, size_t j)
{
    const Rule *rule = entry->rule;
    Texts parts = {0};
    PUSH(page->arena, parts, show_rule(page, rule));
    if (i < j) {
        PUSH(page->arena, parts, show_in_cell(page, rule->right.items[0], i, entry->split));
        PUSH(page->arena, parts, show_in_cell(page, rule->right.items[1], entry->split + 1, j));
    }
    return show_commas(page, parts);
}

static Line cell_line(const Page *page, const Triangle *triangle, size_t i, size_t j)
{
    return (Line){.left = show_cell(page, i, j),
                  .right = show_after(page, "=", show_contents(page, triangle, i, j))};
}

static void put_first_row(Page *page, const Triangle *triangle)
{
    Lines lines = {0};
    for (size_t i = 1; i <= triangle->word.count; i++) {
        Rules reasons = {0};
        CellEntries entries = triangle_entries(triangle, i, i);
        EACH (const CellEntry, entry, entries)
            PUSH(page->arena, reasons, *entry->rule);
        PUSH(page->arena, lines, cell_line(page, triangle, i, i));
        LAST(lines).note = reasons.count ? show_rules(page, reasons) : SAY(page, "cyk.no-rule");
    }
    page_paragraph(page, SAY(page, "cyk.first-row"));
    page_lines(page, lines);
}

static Table log_table(const Page *page, const char *const keys[3])
{
    Table table = table_new(page->arena, 3, 1, ALIGN_LEFT);
    Cell *head = table_add_row(page->arena, &table, false);
    for (size_t column = 0; column < 3; column++)
        head[column].text = SAY(page, keys[column]);
    return table;
}

static Text muted(const Page *page, Text text)
{
    return text_group(page->arena, GROUP_MUTED, text);
}

/* The rows for one pass of the innermost loop: the cell is N_{j,j+i}, and k the split. */
static void log_split(Page *page, Table *table, const Triangle *triangle, size_t i, size_t j,
                      size_t k)
{
    size_t first_row = table->rows.count;
    CellEntries entries = triangle_entries(triangle, j, j + i);
    EACH (const CellEntry, entry, entries)
        if (entry->split == k) {
            Cell *row = table_add_row(page->arena, table, false);
            row[1].text = show_reason(page, entry, j, j + i);
            row[2].text = show_in_cell(page, entry->rule->left, j, j + i);
        }
    if (table->rows.count == first_row && triangle->word.count <= LONGEST_FULL_LOG) {
        Cell *row = table_add_row(page->arena, table, false);
        row[1].text = muted(page, MATH(page, "<a> = <front>, <b> = <rest>",
                                       {{"a", show_cell(page, j, k)},
                                        {"front", show_contents(page, triangle, j, k)},
                                        {"b", show_cell(page, k + 1, j + i)},
                                        {"rest", show_contents(page, triangle, k + 1, j + i)}}));
        row[2].text = muted(page, SAY(page, "cyk.nothing", {{"cell", show_cell(page, j, j + i)}}));
    }
    if (table->rows.count > first_row)
        table->rows.items[first_row].cells[0].text = MATH(page, "i = <i>, j = <j>, k = <k>",
                                                          {{"i", show_number(page, i)},
                                                           {"j", show_number(page, j)},
                                                           {"k", show_number(page, k)}});
}

static void log_cell(Page *page, Table *table, const Triangle *triangle, size_t i, size_t j)
{
    size_t first_row = table->rows.count;
    CellEntries entries = triangle_entries(triangle, i, j);
    EACH (const CellEntry, entry, entries) {
        Cell *row = table_add_row(page->arena, table, false);
        row[1].text = show_symbol(page, entry->rule->left);
        row[2].text = show_reason(page, entry, i, j);
    }
    if (!entries.count && triangle->word.count <= LONGEST_FULL_LOG) {
        Cell *row = table_add_row(page->arena, table, false);
        row[1].text = muted(page, MATH(page, "∅"));
        row[2].text = muted(page, SAY(page, "cyk.no-split"));
    }
    if (table->rows.count > first_row)
        table->rows.items[first_row].cells[0].text = show_cell(page, i, j);
}

static Text show_any_cell(const Page *page, const char *i, const char *j)
{
    return NOTATION(page, "symbols.cell", {{"i", MATH(page, i)}, {"j", MATH(page, j)}});
}

static void put_log(Page *page, const Triangle *triangle)
{
    static const char *const split_heads[] = {"cyk.iteration", "cyk.reason", "cyk.conclusion"};
    static const char *const cell_heads[] = {"cyk.cell", "cyk.entry", "cyk.reason"};
    size_t n = triangle->word.count;
    bool by_splits = catalog_is(page->catalog, "tables.cyk-log", "splits");
    Table table = log_table(page, by_splits ? split_heads : cell_heads);
    for (size_t i = 1; i < n && !work_stopped(page->work); i++) {
        size_t first_row = table.rows.count;
        for (size_t j = 1; j + i <= n; j++) {
            for (size_t k = j; by_splits && k < j + i; k++)
                log_split(page, &table, triangle, i, j, k);
            if (!by_splits)
                log_cell(page, &table, triangle, j, j + i);
        }
        if (first_row > 1 && table.rows.count > first_row)
            table.rows.items[first_row].starts_group = true;
    }
    Text idea =
        SAY(page, "cyk.longer",
            {{"whole", by_splits ? show_any_cell(page, "j", "j+i") : show_any_cell(page, "i", "j")},
             {"front", show_any_cell(page, by_splits ? "j" : "i", "k")},
             {"rest", show_any_cell(page, "k+1", by_splits ? "j+i" : "j")}});
    if (n > LONGEST_FULL_LOG)
        idea = page_sentences(page, idea,
                              SAY(page, table.rows.count > 1 ? "cyk.only-gains" : "cyk.no-gains"));
    page_paragraph(page, idea);
    if (table.rows.count > 1)
        page_table(page, table);
}

/* Marks the cells in which the tree has a node. Read backwards, a left parse builds the tree from
 * its last leaf, and each rule A → BC joins the two subtrees that were finished last. */
static void mark_tree(const Page *page, Grid *grid, Rules parse)
{
    Indices lengths = {0};
    size_t start = grid->base.count;
    for (size_t i = parse.count; i-- > 0;) {
        size_t length = 1;
        if (parse.items[i].right.count == 2 && lengths.count >= 2) {
            lengths.count -= 2;
            length = lengths.items[lengths.count] + lengths.items[lengths.count + 1];
        } else {
            start--;
        }
        PUSH(page->arena, lengths, length);
        grid->cells[grid_index(grid, length - 1, start)].marked = true;
    }
}

Grid grid_over(const Page *page, Word word)
{
    size_t n = word.count;
    Grid grid = {.is_pyramid = catalog_is(page->catalog, "tables.cyk-shape", "pyramid")};
    grid.cells = NEW_ARRAY(page->arena, Cell, n * (n + 1) / 2);
    grid.names = NEW_ARRAY(page->arena, Text, n * (n + 1) / 2);
    grid.across = MATH(page, "i");
    grid.upward = SAY(page, "cyk.length");
    EACH (const Symbol, symbol, word)
        PUSH(page->arena, grid.base, show_symbol(page, *symbol));
    for (size_t i = 1; i <= n && work_spend(page->work, n - i); i++)
        for (size_t j = i; j <= n; j++)
            grid.names[grid_index(&grid, j - i, i - 1)] = show_cell(page, i, j);
    return grid;
}

static void put_triangle(Page *page, const Trace *trace)
{
    const Triangle *triangle = trace->triangle;
    size_t n = triangle->word.count;
    Grid grid = grid_over(page, triangle->word);
    for (size_t i = 1; i <= n; i++)
        for (size_t j = i; j <= n; j++) {
            Word members = word_of_set(page->arena, triangle_cell(triangle, i, j));
            size_t index = grid_index(&grid, j - i, i - 1);

            grid.cells[index].text =
                members.count ? show_list(page, members, AS_EPSILON) : muted(page, MATH(page, "∅"));
        }
    mark_tree(page, &grid, trace->parse);
    page_paragraph(page, SAY(page, trace->member ? "cyk.table-marked" : "cyk.table"));
    page_add(page, (Block){.kind = BLOCK_GRID, .grid = grid});
}

static void put_verdict(Page *page, const Trace *trace, Text reason)
{
    Text verdict = say_membership(page, trace->word, trace->member);
    if (catalog_is(page->catalog, "tables.cyk-verdict", "yes-no"))
        verdict = page_sentences(page, SAY(page, trace->member ? "cyk.yes" : "cyk.no"), verdict);
    page_paragraph(page, reason);
    page_verdict(page, verdict);
}

static Text say_empty_word(const Page *page, const Trace *trace)
{
    bool is_lost = stages_lose_empty_word(trace->stages);
    const char *key = is_lost         ? "cyk.empty-lost"
                      : trace->member ? "cyk.empty-rule"
                                      : "cyk.empty-no-rule";
    Symbol start = is_lost ? trace->input->start : trace->result->start;
    return SAY(page, key, {{"start", show_symbol(page, start)}});
}

static void put_conversion(Page *page, const Trace *trace)
{
    page_heading(page, SAY(page, "title.cnf"));
    page_paragraph(page,
                   SAY(page, "cyk.needs-conversion", {{"rule", show_rule(page, trace->cause)}}));
    page->level++;
    put_stages(page, trace, "cnf");
    page->level--;
    page_heading(page, SAY(page, "cyk.heading"));
}

void layout_cyk(Page *page, const Trace *trace)
{
    size_t n = trace->word.count;
    if (page->brief) {
        put_verdict(page, trace, (Text){0});
        return;
    }
    if (trace->stages.count)
        put_conversion(page, trace);
    if (n == 0) {
        put_verdict(page, trace, say_empty_word(page, trace));
        return;
    }
    page_paragraph(page, SAY(page, "cyk.idea",
                             {{"word", show_word(page, trace->word)},
                              {"cell", show_any_cell(page, "i", "j")}}));
    put_foreign_symbols(page, trace);
    put_first_row(page, trace->triangle);
    if (n > 1)
        put_log(page, trace->triangle);
    put_triangle(page, trace);
    put_verdict(
        page, trace,
        SAY(page, trace->member ? "cyk.start-on-top" : "cyk.start-not-on-top",
            {{"start", show_symbol(page, trace->result->start)}, {"cell", show_cell(page, 1, n)}}));
    if (trace->member) {
        page_paragraph(page, SAY(page, trace->stages.count ? "cyk.tree-converted" : "cyk.tree"));
        put_tree(page, trace->result, trace->parse);
    }
}
