/* The parts of the LaTeX renderer.
 *
 * A fragment lands under someone else's preamble, where Czech and Slovak babel make `-` and `"`
 * active. So nothing here uses \cline or \cmidrule, a TikZ path has no `--` and no negative
 * number, and a quotation mark is always a command. */
#ifndef RENDER_LATEX_H
#define RENDER_LATEX_H

#include "render/fit.h"
#include "render/glyph.h"
#include "render/render.h"

typedef struct {
    Buffer *out;
    const char *language;
    size_t width; /* of the text on the page, in hundredths of an em */
    size_t height;
    Rune missing;
} Latex;

/* In a paragraph, long formulas get places to break. */
void latex_text(Latex *latex, Text text, bool may_break);

void latex_lines(Latex *latex, Lines lines);
void latex_table(Latex *latex, const Table *table);
void latex_grid(Latex *latex, const Grid *grid);
void latex_tree(Latex *latex, Nodes tree);

/* 1.25 for 125. */
const char *latex_decimal(Arena *arena, size_t hundredths);

#endif
