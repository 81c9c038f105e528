/* Source code. It is set line by line as escaped text, since verbatim cannot stand on a slide and
 * the listings package fails on accents. The type shrinks until the longest line fits. */
#include "render/latex.h"

enum {
    LARGEST = 88,
    SMALLEST = 70,
    CHARACTER = 525, /* thousandths of an em */
    MARGIN = EM
};

static size_t line_length(Text line)
{
    size_t length = 0;
    EACH (const Span, span, line)
        length += slice_runes(slice_of(span->text));
    return length;
}

/* Cuts a line into pieces of at most `columns` characters. */
static void add_pieces(Arena *arena, Texts *pieces, Text line, size_t columns)
{
    Text piece = {0};
    Group group = GROUP_NONE;
    size_t used = 0;
    EACH (const Span, span, line) {
        group = span->kind == SPAN_OPEN    ? span->group
                : span->kind == SPAN_CLOSE ? GROUP_NONE
                                           : group;
        for (Slice rest = slice_of(span->text); rest.start < rest.end;) {
            if (used == columns) {
                PUSH(arena, *pieces, piece);
                piece = text_group(arena, GROUP_MUTED, text_of(arena, SPAN_CODE, "    » "));
                used = line_length(piece);
            }
            const char *start = rest.start;
            for (; used < columns && rest.start < rest.end; used++)
                rune_take(&rest);
            Text code = text_of(arena, SPAN_CODE, slice_copy(arena, (Slice){start, rest.start}));
            text_append(arena, &piece, group ? text_group(arena, group, code) : code);
        }
    }
    PUSH(arena, *pieces, piece);
}

void latex_listing(Latex *latex, const Listing *listing)
{
    Arena *arena = latex->out->arena;
    size_t longest = 1;
    EACH (const Text, line, listing->lines)
        longest = MAX(longest, line_length(*line));
    size_t room = (latex->width - MARGIN) * 1000 / CHARACTER;
    size_t size = MAX(MIN(room / longest, LARGEST), SMALLEST);
    Texts lines = {0};
    EACH (const Text, line, listing->lines)
        add_pieces(arena, &lines, *line, room / size);

    size_t line_height = size * 135 / 100;
    for (size_t from = 0; from < lines.count;) {
        size_t count = latex_rows_that_fit(latex, lines.count - from, line_height, BLOCK_GAP);
        latex_piece(latex, count * line_height + BLOCK_GAP);
        buffer_format(
            latex->out,
            "\\par\\medskip{\\parskip=0pt\\lineskip=0pt\\fontsize{%sem}{0pt}\\selectfont\n",
            latex_decimal(arena, size));
        for (size_t end = from + count; from < end; from++) {
            bool is_held = from < 2 || from + 2 >= lines.count;
            buffer_add(latex->out, "\\gtcode{");
            latex_text(latex, lines.items[from], false);
            buffer_add(latex->out, is_held && (from + 1 < lines.count || listing->caption.count)
                                       ? "}\\par\\nopagebreak\n"
                                       : "}\n");
        }
        buffer_add(latex->out, "\\par}\n");
    }
    if (listing->caption.count) {
        latex->slide.used += TEXT_LINE + BLOCK_GAP;
        buffer_add(latex->out, "\\nopagebreak{\\small\\raggedright\\color{black!70}");
        latex_text(latex, listing->caption, true);
        buffer_add(latex->out, "\\par}\n");
    }
    buffer_add(latex->out, "\\smallskip\n");
}
