/* All that one command found. Layout and JSON read only this, so they cannot disagree.
 * A command fills the parts that it has, and the rest stay zero. */
#ifndef TRACE_TRACE_H
#define TRACE_TRACE_H

#include "trace/analyser.h"
#include "trace/filling.h"
#include "trace/language.h"
#include "trace/run.h"
#include "trace/stage.h"
#include "trace/tree.h"
#include "trace/triangle.h"

typedef struct {
    const char *typed;
    Word string;
    Set first;
} StringFirst;

/* A search with backtracking, every move of it. */
typedef struct {
    Run moves;
    bool abandoned; /* it had not ended when it became too long to read */
} Search;

typedef struct {
    const Grammar *input;
    const Grammar *result; /* what the stages made of it */
    Stages stages;
    const Rule *cause; /* the rule that called for the stages, if they are not always needed */
    Word useless;
    const Rounds *nullable;

    const Filling *first;
    const Filling *follow;
    LIST(StringFirst) strings;
    const Analyser *analyser;

    bool has_word;
    Word word;
    Word foreign; /* the word's symbols that are not terminals of the grammar */
    bool member;
    Rules parse;
    const Triangle *triangle;
    Run run;
    const Search *search;
    LIST(Parsing) parsings;
    bool has_word_list;

    const WordList *words;
    const Comparison *comparison;
} Trace;

#endif
