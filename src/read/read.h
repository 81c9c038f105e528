/* Reading a grammar: decode.c, then outline.c, token.c and symbols.c. */
#ifndef READ_READ_H
#define READ_READ_H

#include "base/report.h"
#include "grammar/grammar.h"

/* NULL if the text has errors, which are all reported. The grammar gets an alphabet of its own:
 * the terminals that begin with a letter or digit in order, then the other terminals and the
 * nonterminals as the text introduces them. */
const Grammar *read_grammar(Work *work, Report *report, const Source *source);

#endif
