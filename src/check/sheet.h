/* An answer being read. Each reader takes the lines of one shape, and adds findings that have an
 * item and a given value. One that returns false has added none. */
#ifndef CHECK_SHEET_H
#define CHECK_SHEET_H

#include "check/solution.h"
#include "check/vocabulary.h"
#include "read/word.h"

typedef struct {
    Slice raw;
    Slice text; /* without Markdown, LaTeX, and a bullet or number */
    size_t number;
    bool is_taken;
} SheetLine;

/* A set that is written out or named, less some members. */
typedef struct {
    bool is_name;
    Item item;
    Word members;
    Word without;
} Term;

typedef LIST(Term) Terms;

/* A union that a finding's set is said to equal. */
typedef struct {
    size_t finding;
    Terms terms;
    bool defines; /* the finding has no other value */
} Side;

typedef struct {
    Solution *solution;
    Arena *arena;
    Report *report;
    const Vocabulary *vocabulary;
    Marks *marks;
    LIST(SheetLine) lines;
    const SheetLine *line; /* the one being read */
    bool is_understood;    /* some line is */

    Grammar symbols; /* no rules, but every symbol that the answer may name */
    Map likenesses;  /* of its nonterminals */
    size_t longest_name;
    Map spellings; /* of the rules, in an LL(1) table */

    LIST(Side) sides;
    Indices asides;  /* findings that stand only if nothing else is about their item */
    bool is_waiting; /* the last line of steps ended with ⇒ or ⊢ */
    bool waits_for_far;
    bool has_gap; /* a line of steps could not be read */
} Sheet;

/* answer.c */
bool answer_read(Sheet *sheet);
Finding *sheet_add(Sheet *sheet, Item item);
void sheet_unread(Sheet *sheet, Slice text);

/* members.c: symbols and sets of them. */
void members_prepare(Sheet *sheet);

/* NO_SYMBOL if the text is not exactly one of the kind. A lookahead is a terminal or the end. */
Symbol members_nonterminal(const Sheet *sheet, Slice text);
Symbol members_lookahead(const Sheet *sheet, Slice text);
bool members_have_terminal(const Sheet *sheet, const char *name);
bool members_string(const Sheet *sheet, Slice text, WordKind kind, Word *string);

/* ?, … or a line to write on. */
bool members_are_open(const Sheet *sheet, Slice text);

/* These take a set off the front of the text: one in braces or ∅; or else a bare list, which ends
 * with the text or where another equation begins. */
bool members_take_braced(Sheet *sheet, Slice *text, Item item, Word *members);
bool members_take(Sheet *sheet, Slice *text, Item item, Word *members);

/* entries.c: the numbers of the rules in a cell of an LL(1) table. */
bool entry_read(Sheet *sheet, Slice text, Symbol row, Word *numbers);

/* names.c: takes the name of an item off the front. Two items can have one name. */
typedef struct {
    Item item;
    const Pattern *pattern;
} Meaning;

typedef LIST(Meaning) Meanings;
Meanings name_take(const Sheet *sheet, Slice *text);

/* The meaning that the answer most likely intends, given the set that it has for it. */
Item name_choose(const Sheet *sheet, Meanings meanings, const Word *members);

/* equations.c: U_2 = U_1 ∪ {B} = {A, B} */
bool equations_read(Sheet *sheet, Slice text);

/* sides.c: works out the unions, once every line is read. */
void sides_resolve(Sheet *sheet);

/* statements.c: verdicts, numbers and words. */
bool statement_read(Sheet *sheet, Slice text);

/* steps.c: derivations and runs. */
bool steps_read(Sheet *sheet, Slice text);
bool steps_read_configuration(Sheet *sheet, Slice input, Slice stack);

/* grammars.c: takes the lines that are grammars. False if one of them has errors. */
bool grammars_read(Sheet *sheet);

#endif
