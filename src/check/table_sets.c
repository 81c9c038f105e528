/* Tables of FIRST and FOLLOW. The nonterminals head the columns or the rows, and the other side
 * names either the sets or the iterations. */
#include "check/grid.h"

#include "read/spelling.h"

/* What a label says the row holds: FIRST, Fi(X), Follow, nullable. */
static bool kind_named(const Sheet *sheet, Slice label, ItemKind *kind)
{
    Slice word = spelling_trim(slice_take(&label, '('));
    const char *start = symbol_name(sheet->symbols.alphabet, sheet->solution->trace->input->start);
    Slice name =
        slice_of(string_format(sheet->arena, "%s(%s)", slice_copy(sheet->arena, word), start));
    Meanings meanings = name_take(sheet, &name);
    if (vocabulary_is(sheet->vocabulary, word, "answer.nullable"))
        *kind = ITEM_EMPTY;
    else if (meanings.count && !slice_length(name) && meanings.items[0].item.kind >= ITEM_FIRST)
        *kind = meanings.items[0].item.kind;
    else
        return false;
    return true;
}

static Item item_of(const Sheet *sheet, ItemKind kind, Symbol symbol)
{
    return kind == ITEM_FOLLOW ? item_follow(symbol)
                               : (Item){.kind = kind, .string = word_of(sheet->arena, symbol)};
}

static Symbol symbol_heading(const Sheet *sheet, GridCell cell, ItemKind kind)
{
    Symbol symbol = members_nonterminal(sheet, cell.text);
    if (symbol == NO_SYMBOL && kind == ITEM_FIRST)
        symbol = members_lookahead(sheet, cell.text);
    return symbol == END_OF_INPUT ? NO_SYMBOL : symbol;
}

static Finding *read_cell(Sheet *sheet, GridCell cell, Item item)
{
    if (item.kind == ITEM_EMPTY &&
        (slice_is(cell.text, "✓") || vocabulary_is(sheet->vocabulary, cell.text, "answer.yes")))
        cell.text = slice_of("ε");
    else if (item.kind == ITEM_EMPTY && vocabulary_is(sheet->vocabulary, cell.text, "answer.no"))
        cell.text = slice_of("∅");
    if (solution_has(sheet->solution, item))
        return grid_read_set(sheet, cell, item);
    sheet->line = cell.line;
    if (slice_length(cell.text))
        sheet_unread(sheet, cell.text);
    return NULL;
}

/* An iteration may hold all that the set has by then or only what is new, and students go through
 * the rules in different orders. So it is marked only for symbols that never belong in the set.
 * Without a row of totals, the iterations together are the set. */
static void read_column(Sheet *sheet, CellGrid grid, size_t column, Symbol symbol, ItemKind usual)
{
    Word gathered = {0};
    const SheetLine *last = NULL;
    bool has_total = false;
    for (size_t r = 1; r < grid.rows.count; r++) {
        GridRow row = grid.rows.items[r];
        GridCell cell = row.items[column];
        ItemKind kind = usual;
        bool is_whole = kind_named(sheet, row.items[0].text, &kind) || grid.rows.count == 2 ||
                        vocabulary_is(sheet->vocabulary, row.items[0].text, "answer.total");
        Finding *finding = is_whole || slice_length(cell.text)
                               ? read_cell(sheet, cell, item_of(sheet, kind, symbol))
                               : NULL;
        if (!finding)
            continue;
        finding->is_part = !is_whole;
        finding->is_tentative =
            finding->is_blank &&
            (kind != ITEM_EMPTY || grid_row_is_blank((GridRow){row.items + 1, row.count - 1, 0}));
        has_total |= is_whole && kind == usual && !finding->is_blank;
        if (!is_whole) {
            gathered = word_concat(sheet->arena, gathered, finding->given.members);
            last = cell.line;
        }
    }
    if (last && !has_total) {
        sheet->line = last;
        sheet_add(sheet, item_of(sheet, usual, symbol))->given.members =
            word_as_set(sheet->arena, gathered);
    }
}

static void read_columns(Sheet *sheet, CellGrid grid)
{
    GridRow head = grid.rows.items[0];
    ItemKind usual = sheet->solution->trace->follow ? ITEM_FOLLOW : ITEM_FIRST;
    kind_named(sheet, head.items[0].text, &usual);
    for (size_t column = 1; column < grid.width; column++) {
        GridCell heading = head.items[column];
        Symbol symbol = symbol_heading(sheet, heading, usual);
        sheet->line = heading.line;
        if (symbol != NO_SYMBOL)
            read_column(sheet, grid, column, symbol, usual);
        else if (slice_length(heading.text) &&
                 !vocabulary_is(sheet->vocabulary, heading.text, "follow.source"))
            sheet_unread(sheet, heading.text);
    }
}

static size_t count_nonterminals(const Sheet *sheet, GridRow row)
{
    size_t count = 0;
    for (size_t column = 1; column < row.count; column++)
        count += members_nonterminal(sheet, row.items[column].text) != NO_SYMBOL;
    return count;
}

/* A table without a head: a nonterminal, then its set. */
static size_t read_headless(Sheet *sheet, CellGrid grid)
{
    ItemKind kind = sheet->solution->trace->follow ? ITEM_FOLLOW : ITEM_FIRST;
    size_t taken = 0;
    for (; taken < grid.rows.count && grid.width == 2 && !sheet->solution->trace->analyser;
         taken++) {
        GridRow row = grid.rows.items[taken];
        Symbol symbol = members_nonterminal(sheet, row.items[0].text);
        if (symbol == NO_SYMBOL)
            break;
        read_cell(sheet, row.items[1], item_of(sheet, kind, symbol));
    }
    return taken;
}

size_t table_read_sets(Sheet *sheet, CellGrid grid)
{
    if (!sheet->solution->trace->first || grid.width < 2)
        return 0;
    GridRow head = grid.rows.items[0];
    bool names_set = false;
    for (size_t column = 1; column < grid.width; column++)
        names_set |= kind_named(sheet, head.items[column].text, &(ItemKind){ITEM_FIRST});
    bool heads_columns = count_nonterminals(sheet, head) > 0;
    if (members_nonterminal(sheet, head.items[0].text) != NO_SYMBOL && !names_set && !heads_columns)
        return read_headless(sheet, grid);

    size_t taken = 1;
    while (taken < grid.rows.count && !grid_row_is_blank(grid.rows.items[taken]) &&
           (heads_columns ||
            symbol_heading(sheet, grid.rows.items[taken].items[0], ITEM_FIRST) != NO_SYMBOL))
        taken++;
    if (taken == 1 || grid_row_is_blank((GridRow){head.items + 1, head.count - 1, 0}))
        return 0;
    grid.rows.count = taken;
    read_columns(sheet, heads_columns ? grid : grid_transposed(sheet->arena, grid));
    return taken;
}

/* FIRST(A) | a, b */
size_t table_read_pairs(Sheet *sheet, CellGrid grid)
{
    size_t taken = 0;
    for (; taken < grid.rows.count && grid.width >= 2; taken++) {
        GridRow row = grid.rows.items[taken];
        Slice name = row.items[0].text;
        Meanings meanings = name_take(sheet, &name);
        if (!meanings.count || slice_length(name) ||
            !grid_row_is_blank((GridRow){row.items + 2, row.count - 2, 0}))
            break;
        Finding *finding = grid_read_set(sheet, row.items[1], name_choose(sheet, meanings, NULL));
        if (finding)
            finding->is_tentative = finding->is_blank;
    }
    return taken;
}
