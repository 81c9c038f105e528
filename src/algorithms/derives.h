/* Whether α ⇒* β, for any two strings of symbols. */
#ifndef ALGORITHMS_DERIVES_H
#define ALGORITHMS_DERIVES_H

#include "grammar/grammar.h"

bool derives(Work *work, const Grammar *grammar, Word from, Word to);

#endif
