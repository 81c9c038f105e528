/* From text to rules, whose right sides are still text. */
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
    bool is_bnf;
    LIST(WrittenRule) rules;

    /* From the lines start:, terminals: and nonterminals: */
    Slice start;
    Slices terminals;
    Slices nonterminals;
} Outline;

/* Reads the outline's source, and reports every line that it cannot read. */
void outline_read(Report *report, Outline *outline);

bool outline_has_arrow(Slice text);
bool outline_is_declaration(Slice line);

/* Whether the line has a valid left side and an arrow, perhaps after a bullet or a number. */
bool outline_begins_rule(Slice line);

/* punctuation.c: takes what is no symbol off the ends of rules. `separators` has the signs that
 * were seen to part rules within a line. */
void outline_drop_punctuation(Report *report, Outline *outline, const char *separators);

/* prose.c: whether a text has a word of prose; and what the lines without an arrow are. */
bool outline_has_a_word(Slice text);
void outline_judge_prose(Report *report, const Outline *outline, Slices lines);

#endif
