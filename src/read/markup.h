/* From Markdown and HTML to plain text: entities, <sub>, bold, code spans and code fences.
 *
 * This is not cmark's job, since a grammar is rarely valid Markdown: it would take the stars of
 * E → E*E*E for emphasis and <expr> for a tag. Only what can be nothing but markup is removed. */
#ifndef READ_MARKUP_H
#define READ_MARKUP_H

#include "read/rewrite.h"

const Source *markup_unwrap(Arena *arena, const Source *source);

/* Whether the trimmed line opens or closes a block of code. */
bool markup_is_fence(Slice line);

/* A line of an answer, without its Markdown and its LaTeX. */
Slice markup_plain(Arena *arena, Slice text);

#endif
