/* Reading an answer: first its grammars, whose names the rest may use, and then line by line. */
#include "check/grid.h"

#include "base/unicode.h"
#include "grammar/form.h"
#include "read/markup.h"
#include "read/spelling.h"

static Place place_of(const Sheet *sheet)
{
    return (Place){sheet->marks->source, spelling_trim(sheet->line->raw).start};
}

Finding *sheet_add(Sheet *sheet, Item item)
{
    Finding finding = {.item = item, place_of(sheet), sheet->line->number};
    PUSH(sheet->arena, sheet->marks->findings, finding);
    work_spend(sheet->solution->work, 1);
    sheet->is_understood = true;
    return &LAST(sheet->marks->findings);
}

void sheet_unread(Sheet *sheet, Slice text)
{
    enum {
        LONGEST_QUOTED = 80
    };
    Slice rest = text;
    for (size_t i = 0; i < LONGEST_QUOTED; i++)
        rune_take(&rest);
    const char *quoted = string_format(sheet->arena, "%s%s",
                                       slice_copy(sheet->arena, (Slice){text.start, rest.start}),
                                       slice_length(rest) ? "…" : "");
    Unread unread = {place_of(sheet), sheet->line->number, quoted};
    PUSH(sheet->arena, sheet->marks->unread, unread);
}

static void split_lines(Sheet *sheet)
{
    const Source *source = sheet->marks->source;
    size_t number = source->lines_above;
    for (Slice rest = source->text; rest.start < rest.end;) {
        SheetLine line = {.raw = slice_take(&rest, '\n'), .number = ++number};
        line.text = markup_plain(sheet->arena, line.raw);
        Slice unlabelled = line.text;
        spelling_skip_label(&unlabelled);
        line.text = slice_length(unlabelled) ? unlabelled : line.text;
        PUSH(sheet->arena, sheet->lines, line);
    }
}

/* Returns the index of the line after the table, or `index` if none begins there. */
static size_t read_table(Sheet *sheet, size_t index)
{
    static size_t (*const readers[])(Sheet *, CellGrid) = {
        table_read_run, table_read_pairs, table_read_cyk, table_read_analyser, table_read_sets,
    };
    for (const char *separator = "|\t;,&"; *separator; separator++) {
        if (!slice_has_any(sheet->lines.items[index].raw, (const char[]){*separator, '\0'}))
            continue;
        CellGrid grid = grid_at(sheet, index, *separator);
        for (size_t i = 0; i < COUNT_OF(readers) && grid.rows.count; i++) {
            size_t taken = readers[i](sheet, grid);
            sheet->is_understood |= taken > 0;
            if (taken)
                return (size_t)(grid.rows.items[taken - 1].items[0].line - sheet->lines.items) + 1;
        }
    }
    return index;
}

static bool is_comment(Slice text)
{
    return slice_starts(text, "#") || slice_starts(text, "//") || slice_starts(text, "% ") ||
           slice_starts(text, "<!--") || slice_starts(text, "sep=");
}

/* ,,, or | | | */
static bool is_empty_row(Slice text)
{
    while (slice_length(text) && slice_has_any((Slice){text.start, text.start + 1}, " \t,;|"))
        text.start++;
    return !slice_length(text);
}

/* A row of a table can hold an equation too, but does not begin with one. */
static bool may_be_row(const SheetLine *line)
{
    Slice text = spelling_trim(line->raw);
    const char *relation = slice_find(text, "=");
    Slice before = spelling_trim((Slice){text.start, relation ? relation : text.end});
    bool is_step =
        slice_find(line->text, "⇒") || slice_find(line->text, "⊢") || slice_find(text, ") |-");
    return !is_comment(text) && !is_step && !grid_is_ruling(text) &&
           (!relation || slice_has_any(before, "|\t") ||
            slice_has_any((Slice){text.start, text.start + 1}, ",;\""));
}

/* Sets below a grammar are about that grammar, unless it is the final result. */
static void pass_grammar(Sheet *sheet, const Finding *finding)
{
    if (!finding->grammar.is_final)
        solution_go_on_from(sheet->solution, finding->grammar.given);
}

static void read_lines(Sheet *sheet, Findings grammars)
{
    enum {
        MOST_TRIES = 8
    }; /* lines in a row at which a table might have begun */
    size_t passed = 0;
    size_t tries = 0;
    for (size_t index = 0; index < sheet->lines.count && !work_stopped(sheet->solution->work);) {
        const SheetLine *line = &sheet->lines.items[index];
        for (; passed < grammars.count && grammars.items[passed].line <= line->number; passed++)
            pass_grammar(sheet, &grammars.items[passed]);
        bool is_candidate =
            !line->is_taken && may_be_row(line) && slice_has_any(line->raw, "|\t;,&");
        tries = is_candidate ? tries + 1 : 0;
        size_t next = is_candidate && tries <= MOST_TRIES ? read_table(sheet, index) : index;
        if (next > index) {
            index = next;
            tries = 0;
            continue;
        }
        index++;
        sheet->line = line;
        Slice text = line->text;
        if (line->is_taken || is_empty_row(text) || is_comment(text) || grid_is_ruling(text))
            continue;
        size_t unread = sheet->marks->unread.count;
        if (steps_read(sheet, text) || equations_read(sheet, text) || statement_read(sheet, text))
            sheet->is_understood = true;
        else if (sheet->marks->unread.count == unread)
            sheet_unread(sheet, spelling_trim(line->raw));
    }
}

bool answer_read(Sheet *sheet)
{
    Solution *solution = sheet->solution;
    split_lines(sheet);
    if (!grammars_read(sheet))
        return false;
    Findings grammars = sheet->marks->findings;
    if (grammars.count && solution->trace->has_word && solution->trace->stages.count &&
        !form_breach(LAST(grammars).grammar.given, FORM_CHOMSKY))
        solution_parse_with(solution, LAST(grammars).grammar.given);
    members_prepare(sheet);
    read_lines(sheet, grammars);
    sides_resolve(sheet);
    return true;
}
