/* The second layer of reading: from text to rules, whose right sides are still text. */
#ifndef READ_OUTLINE_H
#define READ_OUTLINE_H

#include "base/report.h"

typedef LIST(Slice) Slices;

typedef struct {
    Slice left;
    Slice right;
    bool ends_group; /* the last alternative before the next left side */
} WrittenRule;

typedef struct {
    const Source *source;
    LIST(WrittenRule) rules;
    Slice start; /* from the lines start:, terminals: and nonterminals: */
    Slices terminals;
    Slices nonterminals;
} Outline;

/* Reports every line that it cannot read. */
Outline outline_read(Report *report, const Source *source);

#endif
