/* A CYK table. The word and the numbers of rows and columns may stand around the triangle, which
 * can lie any way up: the way that fits its shape and agrees best with the trace is taken. */
#include "check/grid.h"

#include "base/unicode.h"
#include "read/spelling.h"

typedef struct {
    Sheet *sheet;
    size_t n;
    LIST(GridRow) rows; /* of the triangle alone */
    size_t left;        /* its first column */
} Body;

/* What the rows and the columns count. */
typedef enum {
    BY_LENGTH_UP,
    BY_LENGTH,
    BY_START,
    BY_END
} Axis;

typedef struct {
    Axis row;
    Axis column;
} Orientation;

static bool is_number_label(const Sheet *sheet, Slice text)
{
    Slice value = text;
    if (slice_has_any(text, "="))
        slice_take(&value, '=');
    spelling_skip_spaces(&value);
    return members_nonterminal(sheet, text) == NO_SYMBOL &&
           spelling_take_number(&value, &(size_t){0}) &&
           (!slice_length(value) || rune_among(rune_peek(value), ".: "));
}

static bool is_symbol_of_word(const Sheet *sheet, Slice text, size_t position)
{
    return members_lookahead(sheet, text) == sheet->solution->trace->word.items[position];
}

/* The column from which a row holds the word or numbers, or SIZE_MAX. */
static size_t labels_from(const Body *body, GridRow row)
{
    for (size_t from = 0; from + body->n <= row.count && from <= 2; from++) {
        size_t labels = 0;
        for (size_t i = 0; i < body->n; i++) {
            Slice text = row.items[from + i].text;
            labels += is_symbol_of_word(body->sheet, text, i) ||
                      (is_number_label(body->sheet, text) && !slice_is(text, "0"));
        }
        if (labels == body->n)
            return from;
    }
    return SIZE_MAX;
}

static bool column_is_labels(const Body *body, size_t column)
{
    EACH (const GridRow, row, body->rows) {
        Slice text = row->items[column].text;
        if (slice_length(text) && !is_number_label(body->sheet, text) &&
            members_lookahead(body->sheet, text) == NO_SYMBOL)
            return false;
    }
    return true;
}

/* False outside the triangle. */
static bool locate(const Body *body, Orientation way, size_t row, size_t column, Item *cell)
{
    size_t counts[] = {[BY_LENGTH_UP] = 0, [BY_LENGTH] = 0, [BY_START] = 0, [BY_END] = 0};
    counts[way.row == BY_LENGTH_UP ? BY_LENGTH : way.row] =
        way.row == BY_LENGTH_UP ? body->rows.count - row : row + 1;
    counts[way.column] = column + 1;
    size_t i = counts[BY_START] ? counts[BY_START] : counts[BY_END] + 1 - counts[BY_LENGTH];
    *cell = item_cell(i, counts[BY_END] ? counts[BY_END] : i + counts[BY_LENGTH] - 1);
    return solution_has(body->sheet->solution, *cell);
}

/* Our own tables name each cell: N_{1,2}: A */
static GridCell cell_at(const Body *body, size_t row, size_t column)
{
    GridCell cell = body->rows.items[row].items[body->left + column];
    Slice rest = cell.text;
    if (name_take(body->sheet, &rest).count &&
        (!slice_length(rest) || rune_among(rune_peek(spelling_trim(rest)), ":="))) {
        rest = spelling_trim(rest);
        rune_take(&rest);
        cell.text = spelling_trim(rest);
    }
    return cell;
}

/* Each cell that is like the trace's counts for a way, and each outside the triangle against it. */
static long agreement(const Body *body, Orientation way)
{
    Sheet *sheet = body->sheet;
    long score = 0;
    for (size_t row = 0; row < body->rows.count; row++)
        for (size_t column = 0; body->left + column < body->rows.items[row].count; column++) {
            Slice text = cell_at(body, row, column).text;
            Item cell;
            Word members = {0};
            bool is_inside = locate(body, way, row, column, &cell);
            if (!slice_length(text) || !members_take(sheet, &text, cell, &members))
                continue;
            if (!is_inside)
                score -= members.count ? (long)body->n : 0;
            else
                score += word_equal(members, solution_value(sheet->solution, cell).members);
        }
    return score;
}

static void read_cells(const Body *body, Orientation way)
{
    Sheet *sheet = body->sheet;
    size_t first = sheet->marks->findings.count;
    size_t longest_filled = 0;
    for (size_t row = 0; row < body->rows.count; row++)
        for (size_t column = 0; body->left + column < body->rows.items[row].count; column++) {
            GridCell written = cell_at(body, row, column);
            Item cell;
            sheet->line = written.line;
            if (locate(body, way, row, column, &cell)) {
                const Finding *finding = grid_read_set(sheet, written, cell);
                if (finding && !finding->is_blank)
                    longest_filled = MAX(longest_filled, cell.j - cell.i + 1);
            } else if (slice_length(written.text) &&
                       !slice_among(written.text, "- – — x X × ∅ /")) {
                sheet_unread(sheet, written.text);
            }
        }
    /* A blank is ∅, but several blank rows at the top may be work that is still to do. */
    for (size_t i = first; i < sheet->marks->findings.count; i++) {
        Finding *finding = &sheet->marks->findings.items[i];
        finding->is_tentative =
            finding->item.j - finding->item.i >= longest_filled && longest_filled + 1 < body->n;
    }
}

static bool holds_sets(const Body *body)
{
    size_t readable = 0;
    size_t written = 0;
    for (size_t row = 0; row < body->rows.count; row++)
        for (size_t column = 0; body->left + column < body->rows.items[row].count; column++) {
            Slice text = cell_at(body, row, column).text;
            Word members;
            bool is_written = slice_length(text) > 0;
            written += is_written;
            readable +=
                is_written && (members_are_open(body->sheet, text) ||
                               (members_take(body->sheet, &text, item_cell(1, 1), &members) &&
                                !slice_length(text)));
        }
    return 2 * readable >= written;
}

size_t table_read_cyk(Sheet *sheet, CellGrid grid)
{
    static const Orientation ways[] = {
        {BY_LENGTH_UP, BY_START}, {BY_LENGTH, BY_START}, {BY_START, BY_END},    {BY_END, BY_START},
        {BY_LENGTH_UP, BY_END},   {BY_LENGTH, BY_END},   {BY_START, BY_LENGTH},
    };
    Body body = {.sheet = sheet, sheet->solution->trace->word.count, .left = SIZE_MAX};
    if (!sheet->solution->triangle || grid.width < body.n)
        return 0;
    size_t taken = 0;
    for (; taken < grid.rows.count; taken++) {
        GridRow row = grid.rows.items[taken];
        size_t from = labels_from(&body, row);
        bool is_empty_head =
            taken == 0 && grid_row_is_blank(row) && row.items[0].line != &LAST(sheet->lines) &&
            grid_is_ruling(row.items[0].line[1].raw) && grid.rows.count > body.n + 1;
        if (from != SIZE_MAX)
            body.left = from;
        else if (body.rows.count == body.n)
            break;
        else if (!is_empty_head)
            PUSH(sheet->arena, body.rows, row);
    }
    bool has_labels = body.left != SIZE_MAX;
    for (body.left = has_labels ? body.left : 0;
         !has_labels && body.left + body.n < grid.width && column_is_labels(&body, body.left);)
        body.left++;
    bool has_title = body.rows.count && slice_length(cell_at(&body, 0, 0).text) &&
                     !holds_sets(&(Body){sheet, body.n, {body.rows.items, 1, 0}, body.left});
    if ((!has_labels && body.rows.count < MIN(2, body.n)) || !body.rows.count || has_title ||
        !holds_sets(&body))
        return 0;

    const Orientation *best = ways;
    long best_score = agreement(&body, *best);
    for (size_t i = 1; i < COUNT_OF(ways); i++) {
        long score = agreement(&body, ways[i]);
        best = score > best_score ? &ways[i] : best;
        best_score = MAX(score, best_score);
    }
    read_cells(&body, *best);
    return taken;
}
