#ifndef GRAMMAR_WRITE_H
#define GRAMMAR_WRITE_H

#include "grammar/grammar.h"

/* The grammar as a file that reads back, without a warning, as the same grammar with the same rule
 * numbers. */
void grammar_write(Buffer *out, const Grammar *grammar);

#endif
