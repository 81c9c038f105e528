/* Typesetting beamer slides, whose margins are narrower than a page's. */
#ifndef SUPPORT_SLIDES_H
#define SUPPORT_SLIDES_H

#include "support/typeset.h"

typedef struct {
    Strings pages;    /* the text that can be seen on each, without white space */
    const char *text; /* of all of them */
    size_t shrunk;    /* pages that were too full, and were scaled down */
} Deck;

/* The test fails on an error, an overfull box, a missing character, an undefined reference, and
 * text at a slide's edge. Without `steps` each slide is set once, complete, which is much faster.
 */
Deck typeset_slides(const char *tex_path, bool steps);

#endif
