/* Tables in an answer: Markdown pipe tables, CSV from a spreadsheet, and LaTeX's tabular. */
#ifndef CHECK_GRID_H
#define CHECK_GRID_H

#include "check/sheet.h"

typedef struct {
    Slice text; /* without markup */
    const SheetLine *line;
} GridCell;

typedef LIST(GridCell) GridRow;

/* All rows have `width` cells. */
typedef struct {
    LIST(GridRow) rows;
    size_t width;
} CellGrid;

/* The rows that begin at a line, for cells with `separator` between them. */
CellGrid grid_at(const Sheet *sheet, size_t index, char separator);
CellGrid grid_transposed(Arena *arena, CellGrid grid);
bool grid_row_is_blank(GridRow row);

/* A line of dashes under a head, or other lines that only draw a table. */
bool grid_is_ruling(Slice text);

/* Reads a cell as the set of an item. Returns the finding, unless the cell is open or unreadable.
 */
Finding *grid_read_set(Sheet *sheet, GridCell cell, Item item);

/* These read the table if it is of their kind, and return how many of its rows they took. */
size_t table_read_cyk(Sheet *sheet, CellGrid grid);
size_t table_read_sets(Sheet *sheet, CellGrid grid);
size_t table_read_analyser(Sheet *sheet, CellGrid grid);
size_t table_read_run(Sheet *sheet, CellGrid grid);
size_t table_read_pairs(Sheet *sheet, CellGrid grid);

#endif
