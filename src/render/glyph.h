/* Characters on a typeset page: what LaTeX calls them, and how wide they are in Latin Modern.
 * Widths are in hundredths of an em, and err on the wide side. */
#ifndef RENDER_GLYPH_H
#define RENDER_GLYPH_H

#include "base/unicode.h"
#include "document/text.h"

enum {
    EM = 100
};

typedef enum {
    GLYPH_ORDINARY,
    GLYPH_PUNCTUATION,
    GLYPH_BINARY,
    GLYPH_RELATION,
} GlyphClass;

typedef struct {
    Rune rune;
    const char *latex; /* in mathematics */
    unsigned char width;
    GlyphClass spacing;
} Glyph;

/* NULL for ASCII letters and digits, and for what is not a mathematical sign. */
const Glyph *glyph_find(Rune rune);

/* Whether pdflatex, with the T1 encoding, prints this character in prose as it stands. */
bool glyph_is_in_text_font(Rune rune);

size_t typeset_width(Arena *arena, Text text);

#endif
