#include "trace/analyser.h"

Rules analyser_cell(Arena *arena, const Analyser *analyser, Symbol nonterminal, Symbol lookahead)
{
    Rules cell = {0};
    EACH (const Rule, rule, analyser->by_left[nonterminal])
        if (set_has(analyser->lookaheads[rule->number], lookahead))
            PUSH(arena, cell, *rule);
    return cell;
}

Word analyser_columns(Arena *arena, const Analyser *analyser)
{
    return word_concat(arena, analyser->grammar->terminals, word_of(arena, END_OF_INPUT));
}

bool analyser_by_first(const Analyser *analyser, const Rule *rule, Symbol lookahead)
{
    return lookahead != END_OF_INPUT && set_has(analyser->right_first[rule->number], lookahead);
}
