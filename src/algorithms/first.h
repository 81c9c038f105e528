#ifndef ALGORITHMS_FIRST_H
#define ALGORITHMS_FIRST_H

#include "trace/filling.h"

/* FIRST(A) for every nonterminal. */
const Filling *first_find(Work *work, const Grammar *grammar);

/* Makes `result` FIRST of a string. It must have room for every terminal in the string. */
void first_of_string(const Filling *first, Word string, Set result);

#endif
