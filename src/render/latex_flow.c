/* Where things go: into nested lists and quotations, and onto slides.
 *
 * TeX breaks pages by itself, but not slides. So each piece says how tall it is, and a slide that
 * is full is closed here, with all that is open in it, and opened again. */
#include "render/latex.h"

/* LaTeX nests six lists, and a box of its own may need the last. Deeper ones are not set in. */
enum {
    DEEPEST_LIST = 5,
    LIST_INDENT = 2 * EM,
    FEWEST_ROWS = 3,
    WHOLE_ROWS = 8
};

static bool is_list(Box box)
{
    return box.kind == BOX_LIST || box.kind == BOX_QUOTE;
}

static void put_label(Latex *latex, Box item)
{
    static const char *const bullets[] = {"$\\bullet$", "$\\circ$"};
    const char *label = item.is_numbered ? string_format(latex->out->arena, "%zu.", item.number)
                                         : bullets[(latex->lists + 1) % 2];
    buffer_format(latex->out, latex->lists > DEEPEST_LIST ? "\\par\\noindent %s " : "\\item[%s] ",
                  label);
}

/* `again` is for a box that goes on from the slide before. */
static void put_opening(Latex *latex, Box box, bool again)
{
    Buffer *out = latex->out;
    latex->lists += is_list(box);
    bool is_set_in = latex->lists <= DEEPEST_LIST;
    if (is_list(box) && is_set_in) {
        buffer_format(out, "\\begingroup\\gtlist{%s}", box.is_tight ? "0.15em" : "0.45em");
        buffer_add(out, box.kind == BOX_QUOTE ? "\\slshape\\item[]\n" : "\n");
        latex->width -= LIST_INDENT;
    } else if (box.kind == BOX_ITEM && !again) {
        put_label(latex, box);
    } else if (box.kind == BOX_ITEM) {
        buffer_add(out, is_set_in ? "\\item[] " : "");
    } else if (box.kind == BOX_TRACE) {
        buffer_add(out, "\\begingroup\\raggedright\n");
    } else if (box.kind == BOX_SOLUTION && !again) {
        buffer_add(out, "\\par\\noindent\\textcolor{gtaccent}{\\emph{");
        latex_text(latex, box.title, true);
        buffer_add(out, "}}\\par\\nopagebreak\n");
    }
}

static void put_closing(Latex *latex, Box box)
{
    if (is_list(box) && latex->lists <= DEEPEST_LIST) {
        buffer_add(latex->out, "\\endlist\\endgroup\n");
        latex->width += LIST_INDENT;
    } else if (box.kind == BOX_TRACE) {
        buffer_add(latex->out, "\\par\\endgroup\n");
    }
    latex->lists -= is_list(box);
}

void latex_open_box(Latex *latex, Box box)
{
    /* A list may not be closed before it has an item, so its first item stays on its slide. */
    if (box.kind != BOX_ITEM || !LAST(latex->boxes).is_fresh)
        latex_need(latex, 2 * TEXT_LINE);
    if (box.kind == BOX_ITEM)
        LAST(latex->boxes).is_fresh = false;
    put_opening(latex, box, false);
    latex->slide.used += box.kind == BOX_SOLUTION ? TEXT_LINE + BLOCK_GAP : 0;
    PUSH(latex->out->arena, latex->boxes, (OpenBox){box, true});
    latex->in_trace |= box.kind == BOX_TRACE;
}

void latex_close_box(Latex *latex, Box box)
{
    latex->boxes.count--;
    if (!latex->slides || latex->slide.is_open)
        put_closing(latex, box);
    latex->in_trace &= box.kind != BOX_TRACE;
}

void latex_end_slide(Latex *latex)
{
    if (!latex->slide.is_open)
        return;
    for (size_t i = latex->boxes.count; i-- > 0;)
        put_closing(latex, latex->boxes.items[i].box);
    buffer_add(latex->out, "}\\end{frame}\n");
    latex->slide.is_open = false;
}

static void begin_slide(Latex *latex)
{
    latex_end_slide(latex);
    latex->slide = (Slide){.is_open = true, .title = latex->slide.title, .overlay = 1};
    buffer_add(latex->out, "\\begin{frame}{\\boldmath\\gtfit{\\textwidth}{");
    latex_text(latex, latex->slide.title, false);
    buffer_add(latex->out, "}}\\gtslide{%\n");
    for (size_t i = 0; i < latex->boxes.count; i++) {
        OpenBox open = latex->boxes.items[i];
        put_opening(latex, open.box, true);
        if (open.box.kind == BOX_LIST && i + 1 == latex->boxes.count)
            latex->boxes.items[i].is_fresh = true;
    }
}

void latex_need(Latex *latex, size_t height)
{
    const Slide *slide = &latex->slide;
    if (latex->slides &&
        (!slide->is_open || (slide->used && slide->used + height > latex->height + SLIDE_SLACK)))
        begin_slide(latex);
}

void latex_piece(Latex *latex, size_t height)
{
    latex_need(latex, height);
    latex->slide.used += height;
    if (latex->slide.has_stepped) {
        buffer_format(latex->out, "\\onslide<%zu->", ++latex->slide.overlay);
        latex->slide.has_stepped = false;
    }
}

size_t latex_rows_that_fit(Latex *latex, size_t count, size_t row_height, size_t extra)
{
    if (!latex->slides)
        return count;
    latex_need(latex, extra + (count <= WHOLE_ROWS ? count : FEWEST_ROWS) * row_height);
    size_t limit = latex->height + SLIDE_SLACK;
    size_t room = limit - MIN(limit, latex->slide.used + extra);
    size_t rows = MAX(room / row_height, 1);
    return rows + 1 == count && rows > FEWEST_ROWS ? rows - 1 : MIN(rows, count);
}

bool latex_is_gradual(const Latex *latex)
{
    return latex->slides && latex->in_trace;
}

void latex_step(Latex *latex)
{
    if (latex_is_gradual(latex)) {
        latex->slide.overlay++;
        latex->slide.has_stepped = true;
    }
}

void latex_uncover(Latex *latex)
{
    if (latex_is_gradual(latex))
        buffer_format(latex->out, "\\uncover<%zu->{", latex->slide.overlay);
}
