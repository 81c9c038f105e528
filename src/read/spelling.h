/* How people write arrows, the empty word and quoted symbols. */
#ifndef READ_SPELLING_H
#define READ_SPELLING_H

#include "base/unicode.h"

/* Takes an arrow off the front of `text`, if there is one. */
bool spelling_take_arrow(Slice *text);

/* ε in any of its shapes. */
bool spelling_is_epsilon_sign(Rune rune);

/* Whether the whole of `text` means the empty word: ε, λ, eps, \varepsilon and so on. */
bool spelling_is_empty_word(Slice text);

/* If `text` starts with a quotation mark and holds its partner, takes both off with what lies
 * between them, which goes to `inside`. There are no escapes: "\" is a backslash, '"' a quote. */
bool spelling_take_quoted(Slice *text, Slice *inside);
bool spelling_is_quote(Rune rune);

void spelling_skip_spaces(Slice *text);

/* The text up to the next space. */
Slice spelling_chunk(Slice text);
Slice spelling_trim(Slice text);

#endif
