/* Tables and aligned lines. Their cells come already wrapped into single lines, so a page can break
 * between any two. A short table stays whole, and \gtfit shrinks it if the page is narrower than
 * was reckoned with. */
#include "render/latex.h"

enum {
    MOST_UNBROKEN_ROWS = 18,
    COLUMN_GAP = 120,
    INDENT = 2 * EM,
    SIDE_GAP = 3 * EM,
    MOST_SIDES = 3,
    FEWEST_SIDE_ROWS = 3,
    SMALL_PERCENT = 93,
};

static void put_row(Latex *latex, const FittedTable *part, size_t index, bool skips_empty_columns)
{
    const Table *table = &part->table;
    Buffer *out = latex->out;
    bool is_first = true;
    for (size_t column = 0; column < table->column_count; column++) {
        Cell cell = table->rows.items[index].cells[column];
        if (skips_empty_columns && !part->widths[column])
            continue;
        /* After \\, a row that began with [ or * would be taken for its option. */
        const char *start = cell.text.count ? cell.text.items[0].text : "";
        buffer_add(out, !is_first ? " & " : *start == '[' || *start == '*' ? "\\relax " : "");
        buffer_add(out, cell.marked ? "\\gtmark{" : "");
        latex_text(latex, cell.text, false);
        buffer_add(out, cell.marked ? "}" : "");
        is_first = false;
    }
    bool is_cut = index + 1 < table->rows.count && part->continues[index + 1];
    buffer_add(out, is_cut && !part->continues[index] ? " \\\\*\n" : " \\\\\n");
}

static void put_lines(Latex *latex, const FittedTable *fitted, size_t from, size_t to, bool is_long)
{
    static const char *const columns[LINE_COLUMNS] = {"r@{\\enspace}", "r@{\\;}", "l",
                                                      "@{\\qquad}l"};
    buffer_add(latex->out,
               is_long ? "\\begin{longtable}[l]{@{\\qquad}" : "\\begin{tabular}[t]{@{}");
    for (size_t column = 0; column < LINE_COLUMNS; column++)
        buffer_add(latex->out, fitted->widths[column] ? columns[column] : "");
    buffer_add(latex->out, "@{}}\n");
    for (size_t row = from; row < to; row++)
        put_row(latex, fitted, row, true);
    buffer_add(latex->out, is_long ? "\\end{longtable}" : "\\end{tabular}");
}

/* Many short lines stand side by side, in up to three columns. */
void latex_lines(Latex *latex, Lines lines)
{
    Room room = {typeset_width, latex->width - INDENT - EM, COLUMN_GAP};
    FittedTable fitted = fit_lines(latex->out->arena, lines, room);
    size_t rows = fitted.table.rows.count;
    size_t sides = MIN((room.width + SIDE_GAP) / (fitted.width + SIDE_GAP), MOST_SIDES);
    sides =
        rows == lines.count && !fitted.widths[LINE_NOTE] ? MIN(sides, rows / FEWEST_SIDE_ROWS) : 1;
    size_t height = sides > 1 ? (rows + sides - 1) / sides : rows;
    if (height > MOST_UNBROKEN_ROWS) {
        buffer_add(latex->out, "{\\gtrows\n");
        put_lines(latex, &fitted, 0, rows, true);
        buffer_add(latex->out, "}\n");
        return;
    }
    buffer_add(latex->out, "\\gtdisplay{%\n");
    for (size_t from = 0; from < rows; from += height) {
        buffer_add(latex->out, from ? "\\hspace{3em}%\n" : "");
        put_lines(latex, &fitted, from, MIN(from + height, rows), false);
    }
    buffer_add(latex->out, "}\n");
}

static void put_part(Latex *latex, const FittedTable *part, bool is_small)
{
    const Table *table = &part->table;
    Buffer *out = latex->out;
    bool is_long = table->rows.count > MOST_UNBROKEN_ROWS;
    buffer_add(out, is_long ? "{\\gtrows" : "\\gtcentre{");
    buffer_add(out, is_small ? "\\small\n" : "%\n");
    buffer_add(out, is_long ? "\\begin{longtable}{@{}" : "\\begin{tabular}{@{}");
    for (size_t column = 0; column < table->column_count; column++)
        buffer_add_char(out, "lcr"[table->alignments[column]]);
    buffer_add(out, "@{}}\n\\toprule\n");
    for (size_t row = 0; row < table->rows.count; row++) {
        if (row == part->head_rows)
            buffer_add(out, is_long ? "\\midrule\n\\endhead\n" : "\\midrule\n");
        else if (table->rows.items[row].starts_group)
            buffer_add(out, "\\midrule[0.2pt]\n");
        put_row(latex, part, row, false);
    }
    buffer_add(out,
               is_long ? "\\bottomrule\n\\end{longtable}}\n" : "\\bottomrule\n\\end{tabular}}\n");
}

void latex_table(Latex *latex, const Table *table)
{
    Arena *arena = latex->out->arena;
    Room room = {typeset_width, latex->width, COLUMN_GAP};
    bool is_small = table_natural_width(arena, table, room) > room.width;
    room.width = is_small ? room.width * 100 / SMALL_PERCENT : room.width;
    FittedTables parts = fit_table(arena, table, room);
    EACH (const FittedTable, part, parts)
        put_part(latex, part, is_small);
}
