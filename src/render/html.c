/* One HTML page that needs no other file. Formulas are italics and scripts, and trees are SVG. */
#include "render/fit.h"
#include "render/glyph.h"
#include "render/render.h"

#include <string.h>

static const char style[] =
    "<style>\n"
    ".gramtrace{max-width:50em;margin:2em auto;padding:0 1em;color:#111;background:#fff;\n"
    "  font:1.1rem/1.5 'Latin Modern Roman',Cambria,'STIX Two Text','Times New Roman',serif;\n"
    "  overflow-wrap:break-word}\n"
    ".gramtrace :is(h1,h2,h3,h4,h5,h6){color:#005493;line-height:1.25;margin:1.3em 0 .5em}\n"
    ".gramtrace h1{font-size:1.7em}.gramtrace h2{font-size:1.25em}.gramtrace h3{font-size:1.05em}\n"
    ".gramtrace :is(sub,sup){line-height:0;font-size:.72em}\n"
    ".gramtrace ins{color:#005493;text-underline-offset:.28em;text-decoration-skip-ink:none}\n"
    ".gramtrace u{text-underline-offset:.2em}.gramtrace .muted{color:#555}\n"
    ".gramtrace :is(code,samp){font-size:.88em}\n"
    ".gramtrace .verdict{background:#e2ecf6;padding:.6em .9em}\n"
    ".gramtrace .wide{overflow-x:auto;margin:.8em 0}\n"
    ".gramtrace table{border-collapse:collapse}\n"
    ".gramtrace :is(td,th){padding:.15em .6em;vertical-align:baseline;font-weight:normal;"
    "text-align:left}\n"
    ".gramtrace .c{text-align:center}.gramtrace .r{text-align:right}\n"
    ".gramtrace .short{white-space:nowrap}\n"
    ".gramtrace .ruled{margin:auto;border-top:2px solid;border-bottom:2px solid}\n"
    ".gramtrace .ruled thead{border-bottom:1px solid}\n"
    ".gramtrace .group{border-top:1px solid #bbb}\n"
    ".gramtrace .marked{background:#e2ecf6}.gramtrace .ruled .marked{border:1px solid}\n"
    ".gramtrace .lines{margin-left:1.5em}.gramtrace .lines td{padding:.05em .15em}\n"
    ".gramtrace .lines td.muted{padding-left:2em}\n"
    ".gramtrace .grid{display:grid;width:fit-content;margin:auto;text-align:center;padding:1px}\n"
    ".gramtrace .grid .cell{outline:1px solid #777;margin:.5px;padding:.2em .5em}\n"
    ".gramtrace .grid small{display:block;color:#555}\n"
    ".gramtrace svg{display:block;margin:1em auto;max-width:100%;height:auto}\n"
    ".gramtrace svg text{text-anchor:middle;font-size:100px}\n"
    ".gramtrace svg line{stroke:#111;stroke-width:5}\n"
    "</style>\n";

enum {
    WIDEST_UNBROKEN = 12 * EM,
    LONGEST_NAMED_GRID = 9,
    LEVEL_HEIGHT = 260,
    MOST_LEVELS = 30
};

static void put_escaped(Buffer *out, const char *text)
{
    static const char special[] = "&<>\"";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;"};
    for (; *text; text++) {
        const char *found = strchr(special, *text);
        if (found)
            buffer_add(out, entities[found - special]);
        else
            buffer_add_char(out, *text);
    }
}

static void put_element(Buffer *out, const char *opening, const char *text, const char *closing)
{
    buffer_add(out, opening);
    put_escaped(out, text);
    buffer_add(out, closing);
}

static void put_text(Buffer *out, Text text)
{
    static const char *const tags[][2] = {
        [GROUP_SUBSCRIPT] = {"<sub>", "</sub>"},
        [GROUP_SUPERSCRIPT] = {"<sup>", "</sup>"},
        [GROUP_NEW] = {"<ins>", "</ins>"},
        [GROUP_OCCURRENCE] = {"<u>", "</u>"},
        [GROUP_STRONG] = {"<strong>", "</strong>"},
        [GROUP_MUTED] = {"<span class=\"muted\">", "</span>"},
    };
    size_t joins = 0; /* a long word of touching symbols gets a place to break now and then */
    EACH (const Span, span, text) {
        joins = span->kind == SPAN_JOIN ? joins + 1 : span_is_break(*span) ? 0 : joins;
        if (span->kind == SPAN_OPEN || span->kind == SPAN_CLOSE)
            buffer_add(out, tags[span->group][span->kind == SPAN_CLOSE]);
        else if (span->kind == SPAN_JOIN)
            buffer_add(out, joins % 16 ? "" : "<wbr>");
        else if (span->kind == SPAN_NAME)
            put_element(out, "<i>", span->text, "</i>");
        else if (span->kind == SPAN_CODE)
            put_element(out, "<code>", span->text, "</code>");
        else if (span->kind == SPAN_LITERAL && slice_runes(slice_of(span->text)) > 1)
            put_element(out, "<samp>", span->text, "</samp>");
        else
            put_escaped(out, span->text);
    }
}

static void put_tagged(Buffer *out, const char *tag, const char *classes, Text text)
{
    classes += strspn(classes, " ");
    buffer_format(out, *classes ? "<%s class=\"%s\">" : "<%s%s>", tag, classes);
    put_text(out, text);
    buffer_format(out, "</%s>", tag);
}

static void put_lines(Buffer *out, Lines lines)
{
    buffer_add(out, "<div class=\"wide\"><table class=\"lines\">\n");
    EACH (const Line, line, lines) {
        buffer_add(out, "<tr>");
        put_tagged(out, "td", "r short", line->label);
        put_tagged(out, "td", "r short", line->left);
        put_tagged(out, "td", "", line->right);
        if (line->note.count)
            put_tagged(out, "td", "muted", line->note);
        buffer_add(out, "</tr>\n");
    }
    buffer_add(out, "</table></div>");
}

static void put_table(Buffer *out, const Table *table)
{
    static const char *const alignments[] = {"", " c", " r"};
    buffer_add(out, "<div class=\"wide\"><table class=\"ruled\">\n<thead>");
    EACH (const Row, row, table->rows) {
        bool is_head = row == table->rows.items;
        buffer_add(out, row->starts_group ? "<tr class=\"group\">" : "<tr>");
        for (size_t column = 0; column < table->column_count; column++) {
            Cell cell = row->cells[column];
            bool is_short =
                cell.text.count && typeset_width(out->arena, cell.text) < WIDEST_UNBROKEN;
            put_tagged(out, is_head ? "th" : "td",
                       string_format(out->arena, "%s%s%s", alignments[table->alignments[column]],
                                     is_short ? " short" : "", cell.marked ? " marked" : ""),
                       cell.text);
        }
        buffer_add(out, is_head ? "</tr></thead>\n" : "</tr>\n");
    }
    buffer_add(out, "</table></div>");
}

/* A cell is two columns wide, so that a pyramid can shift each row by one. */
static void begin_place(Buffer *out, const char *classes, size_t row, size_t column)
{
    buffer_format(out, "<div class=\"%s\" style=\"grid-area:%zu/%zu/span 1/span 2\">", classes,
                  row + 1, column + 1);
}

static void put_grid(Buffer *out, const Grid *grid)
{
    size_t n = grid->base.count;
    buffer_format(out,
                  "<div class=\"wide\"><div class=\"grid\" style=\"%s"
                  "grid-template-columns:repeat(%zu,1fr)\">\n",
                  n > LONGEST_NAMED_GRID ? "font-size:.6em;" : "", 2 * n);
    for (size_t row = n; row-- > 0;)
        for (size_t column = 0; column + row < n; column++) {
            size_t i = grid_index(grid, row, column);
            begin_place(out, grid->cells[i].marked ? "cell marked" : "cell", n - 1 - row,
                        2 * column + (grid->is_pyramid ? row : 0));
            put_tagged(out, "small", "short", grid->names[i]);
            put_text(out, grid->cells[i].text);
            buffer_add(out, "</div>\n");
        }
    for (size_t column = 0; column < n; column++) {
        begin_place(out, "c", n, 2 * column);
        put_text(out, grid->base.items[column]);
        buffer_add(out, "</div>\n");
    }
    buffer_add(out, "</div></div>");
}

static void put_label(Buffer *out, Text label)
{
    EACH (const Span, span, label)
        if (span->kind == SPAN_OPEN)
            buffer_add(out, group_is_script(span->group)
                                ? "<tspan baseline-shift=\"sub\" font-size=\"70\">"
                                : "<tspan>");
        else if (span->kind == SPAN_CLOSE)
            buffer_add(out, "</tspan>");
        else if (span->kind == SPAN_NAME)
            put_element(out, "<tspan font-style=\"italic\">", span->text, "</tspan>");
        else
            put_escaped(out, span->text);
}

static void put_tree(Buffer *out, const PlacedTree *tree)
{
    size_t width = tree->width + 2 * EM;
    buffer_format(out, "<svg role=\"img\" viewBox=\"0 0 %zu %zu\" style=\"width:%zuem\">\n", width,
                  tree->levels * LEVEL_HEIGHT - EM, width / EM);
    EACH (const PlacedNode, node, tree->nodes) {
        size_t y = node->depth * LEVEL_HEIGHT + EM;
        if (node->depth)
            buffer_format(out, "<line x1=\"%zu\" y1=\"%zu\" x2=\"%zu\" y2=\"%zu\"/>",
                          tree->nodes.items[node->parent].x + EM, y - LEVEL_HEIGHT + 40,
                          node->x + EM, y - 90);
        buffer_format(out, "<text x=\"%zu\" y=\"%zu\">", node->x + EM, y);
        put_label(out, node->label);
        buffer_add(out, "</text>\n");
    }
    buffer_add(out, "</svg>");
}

static void put_trees(Buffer *out, Nodes tree)
{
    PlacedTrees trees =
        fit_tree(out->arena, tree, (Room){typeset_width, 64 * EM, 3 * EM / 2}, MOST_LEVELS);
    EACH (const PlacedTree, placed, trees)
        put_tree(out, placed);
}

static void put_block(Buffer *out, const Block *block)
{
    switch (block->kind) {
    case BLOCK_HEADING:
        put_tagged(out, string_format(out->arena, "h%zu", MIN(block->level + 1, 6)), "",
                   block->text);
        break;
    case BLOCK_PARAGRAPH:
    case BLOCK_VERDICT:
        put_tagged(out, "p", block->kind == BLOCK_VERDICT ? "verdict" : "", block->text);
        break;
    case BLOCK_LINES:
        put_lines(out, block->lines);
        break;
    case BLOCK_TABLE:
        put_table(out, &block->table);
        break;
    case BLOCK_GRID:
        put_grid(out, &block->grid);
        break;
    case BLOCK_TREE:
        put_trees(out, block->tree);
        break;
    }
    buffer_add(out, "\n");
}

void render_html(Buffer *out, const Document *document, RenderOptions options)
{
    if (!options.fragment) {
        const char *title = plain_text(out->arena, document->title, false);
        buffer_format(out,
                      "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                      "<meta name=\"viewport\" content=\"width=device-width\">\n",
                      document->language);
        put_element(out, "<title>", *title ? title : "gramtrace", "</title>\n");
    }
    buffer_add(out, style);
    buffer_add(out, options.fragment ? "" : "</head>\n<body>\n");
    buffer_add(out, "<div class=\"gramtrace\">\n");
    if (document->title.count)
        put_block(out, &(Block){BLOCK_HEADING, 0, .text = document->title});
    EACH (const Block, block, document->blocks)
        put_block(out, block);
    buffer_add(out, options.fragment ? "</div>\n" : "</div>\n</body>\n</html>\n");
}
