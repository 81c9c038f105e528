/* The blocks of a document in LaTeX. */
#include "render/latex.h"

/* In hundredths of an em: A4 with our margins, the narrower text of a standard class, a slide. */
enum {
    PAGE_WIDTH = 4150,
    PAGE_HEIGHT = 5400,
    FRAGMENT_WIDTH = 3200,
    FRAGMENT_HEIGHT = 4200,
    SLIDE_WIDTH = 3950,
    SLIDE_HEIGHT = 1750,
    MOST_BOXED_LINES = 6,
    DISPLAY_HEIGHT = 3 * EM,
};

static size_t text_height(const Latex *latex, Text text)
{
    Arena *arena = latex->out->arena;
    size_t lines = latex->slides ? wrap_text(arena, text, typeset_width, latex->width).count : 1;
    EACH (const Span, span, text)
        lines += span->kind == SPAN_NEWLINE;
    return lines * TEXT_LINE + BLOCK_GAP / 2;
}

static void put_command(Latex *latex, const char *opening, Text text)
{
    buffer_add(latex->out, opening);
    latex_text(latex, text, true);
    buffer_add(latex->out, "}\n");
}

static void put_heading(Latex *latex, Text text, size_t level)
{
    latex_need(latex, 6 * TEXT_LINE);
    latex_piece(latex, text_height(latex, text) + EM);
    put_command(latex, level == 1 && !latex->slides ? "\\gtheading{\\large}{" : "\\gtheading{}{",
                text);
}

/* What a PDF's bookmarks can show of a heading: its characters, less those that TeX would obey. */
static void put_bookmark(Buffer *out, Text heading)
{
    for (Slice rest = slice_of(plain_text(out->arena, heading, false)); rest.start < rest.end;) {
        Rune rune = rune_take(&rest);
        buffer_add(out, rune_among(rune, "#%&") ? "\\" : "");
        if (!rune_among(rune, "\\{}$^_~") && (glyph_is_in_text_font(rune) || rune == U'ε'))
            buffer_add_rune(out, rune);
    }
}

/* In a book, sections are numbered and listed, and those of the first level begin a page. */
static void put_section(Latex *latex, Text text, size_t level)
{
    Buffer *out = latex->out;
    const char *command = level == 1 ? "section" : "subsection";
    if (level > 2 || latex->boxes.count) {
        put_heading(latex, text, 2);
    } else if (!latex->document->contents.count) {
        put_command(latex, string_format(out->arena, "\\%s*{", command), text);
    } else {
        buffer_format(out, "%s\\%s{\\texorpdfstring{", level == 1 ? "\\clearpage" : "", command);
        latex_text(latex, text, true);
        buffer_add(out, "}{");
        put_bookmark(out, text);
        buffer_add(out, "}}\n");
    }
}

/* A heading of the first two levels names the slides that follow, and a rule starts a new one. A
 * heading with nothing under it gets a slide to itself. */
static void put_slide_break(Latex *latex, const Block *block, const Block *next)
{
    latex_end_slide(latex);
    if (block->kind == BLOCK_RULE)
        return;
    latex->slide.title = block->text;
    if (!next || (next->kind == BLOCK_SECTION && next->level <= 2)) {
        put_command(latex, "\\begin{frame}[c]\\gtslide{\\gtheading{\\LARGE}{", block->text);
        buffer_add(latex->out, "}\\end{frame}\n");
    }
}

/* How much room a sentence must have under it for the figure that it introduces. */
static size_t room_for(const Latex *latex, const Block *next)
{
    size_t rows = next->kind == BLOCK_LINES   ? MIN(next->lines.count, 6)
                  : next->kind == BLOCK_TABLE ? MIN(next->table.rows.count, 9) + 1
                                              : 3;
    bool is_figure = next->kind == BLOCK_GRID || next->kind == BLOCK_TREE;
    return is_figure ? latex->height : rows * TABLE_ROW + BLOCK_GAP;
}

static void put_paragraph(Latex *latex, Text text, const Block *next)
{
    bool leads_on = next && next->kind >= BLOCK_VERDICT;
    size_t height = text_height(latex, text);
    latex_need(latex, height + (leads_on ? room_for(latex, next) : 0));
    latex_piece(latex, height);
    latex_text(latex, text, true);
    buffer_add(latex->out, leads_on ? "\\par\\nopagebreak\n" : "\n");
}

static void put_verdict(Latex *latex, Text text)
{
    if (typeset_width(latex->out->arena, text) > MOST_BOXED_LINES * latex->width) {
        put_paragraph(latex, text, NULL);
        return;
    }
    latex->slide.has_stepped |= latex_is_gradual(latex) && latex->slide.used;
    latex_piece(latex, text_height(latex, text) + 2 * BLOCK_GAP);
    put_command(latex, "\\gtverdict{", text);
}

/* A formula goes into a box that is shrunk if it is too wide, so it must not be an environment that
 * takes the whole line; weave/math.c sees to that. */
static void put_display(Latex *latex, Text text)
{
    Arena *arena = latex->out->arena;
    Span span = text.items[0];
    size_t height = latex->height * 3 / 4;
    if (span.kind == SPAN_TEX) {
        height = DISPLAY_HEIGHT;
        for (const char *at = span.text; *at; at++)
            height += string_starts(at, "\\\\") ? 3 * EM / 2 : 0;
        span.text = string_format(arena, "\\displaystyle\\begin{gathered}\\relax %s\\end{gathered}",
                                  span.text);
    }
    latex_piece(latex, height);
    put_command(latex, "\\gtcentre{", (Text){&span, 1, 0});
}

static void put_block(Latex *latex, const Block *block, const Block *next)
{
    bool breaks_slide =
        block->kind == BLOCK_RULE || (block->kind == BLOCK_SECTION && block->level <= 2);
    if (latex->slides && breaks_slide && !latex->boxes.count) {
        put_slide_break(latex, block, next);
        return;
    }
    switch (block->kind) {
    case BLOCK_HEADING:
        put_heading(latex, block->text, block->level);
        break;
    case BLOCK_SECTION:
        put_section(latex, block->text, block->level);
        break;
    case BLOCK_PARAGRAPH:
        put_paragraph(latex, block->text, next);
        break;
    case BLOCK_RULE:
        latex_piece(latex, TEXT_LINE);
        buffer_add(latex->out, "\\par\\noindent\\rule{\\linewidth}{0.4pt}\\par\n");
        break;
    case BLOCK_OPEN:
        latex_open_box(latex, block->box);
        break;
    case BLOCK_CLOSE:
        latex_close_box(latex, block->box);
        break;
    case BLOCK_VERDICT:
        put_verdict(latex, block->text);
        break;
    case BLOCK_LINES:
        latex_lines(latex, block->lines);
        break;
    case BLOCK_TABLE:
        latex_table(latex, &block->table);
        break;
    case BLOCK_GRID:
        latex_grid(latex, &block->grid);
        break;
    case BLOCK_TREE:
        latex_tree(latex, block->tree);
        break;
    case BLOCK_DISPLAY:
        put_display(latex, block->text);
        break;
    case BLOCK_LISTING:
        latex_listing(latex, &block->listing);
        break;
    }
}

Rune render_latex(Buffer *out, const Document *document, RenderOptions options)
{
    Latex latex = {.out = out, .document = document, .slides = options.slides};
    latex.width = options.slides ? SLIDE_WIDTH : options.fragment ? FRAGMENT_WIDTH : PAGE_WIDTH;
    latex.height = options.slides ? SLIDE_HEIGHT : options.fragment ? FRAGMENT_HEIGHT : PAGE_HEIGHT;
    latex_begin(&latex, options.fragment);
    EACH (const Block, block, document->blocks) {
        bool begins_item = block != document->blocks.items && block[-1].kind == BLOCK_OPEN &&
                           block[-1].box.kind == BOX_ITEM;
        const Block *next = block == &LAST(document->blocks) ? NULL : block + 1;
        if (next && next->kind == BLOCK_OPEN && next->box.kind == BOX_TRACE &&
            next[1].kind >= BLOCK_VERDICT)
            next++;
        buffer_add(out, !begins_item ? "\n" : block->kind == BLOCK_PARAGRAPH ? "" : "\\mbox{}\n");
        put_block(&latex, block, next);
    }
    latex_end(&latex, options.fragment);
    return latex.missing;
}
