#include "grammar/grammar.h"

Grammar *grammar_new(Arena *arena, Alphabet *alphabet)
{
    Grammar *grammar = NEW(arena, Grammar);
    grammar->alphabet = alphabet;
    return grammar;
}

Grammar *grammar_without_rules(Arena *arena, const Grammar *grammar)
{
    Grammar *copy = grammar_new(arena, grammar->alphabet);
    copy->nonterminals = word_from(grammar->nonterminals, 0);
    copy->terminals = word_from(grammar->terminals, 0);
    copy->start = grammar->start;
    return copy;
}

static Symbol copy_symbol(const Grammar *from, Symbol symbol, Alphabet *to)
{
    Slice name = slice_of(symbol_name(from->alphabet, symbol));
    return alphabet_intern(to, name, is_terminal(from, symbol));
}

static Word copy_word(Arena *arena, const Grammar *from, Word word, Alphabet *to)
{
    Word copy = word_concat(arena, word, (Word){0});
    EACH (Symbol, symbol, copy)
        *symbol = copy_symbol(from, *symbol, to);
    return copy;
}

Grammar *grammar_copy(Work *work, const Grammar *grammar, Alphabet *alphabet)
{
    Arena *arena = work->arena;
    Grammar *copy = grammar_new(arena, alphabet);
    copy->terminals = copy_word(arena, grammar, grammar->terminals, alphabet);
    copy->nonterminals = copy_word(arena, grammar, grammar->nonterminals, alphabet);
    copy->start = copy_symbol(grammar, grammar->start, alphabet);
    EACH (const Rule, rule, grammar->rules)
        grammar_add(work, copy, copy_symbol(grammar, rule->left, alphabet),
                    copy_word(arena, grammar, rule->right, alphabet));
    return copy;
}

Grammar *grammar_apart(Arena *arena, const Grammar *grammar)
{
    Grammar *copy = grammar_without_rules(arena, grammar);
    Work work = work_new(arena, (Limits){.rules = SIZE_MAX}, false);
    copy->alphabet = alphabet_new(arena);
    for (Symbol symbol = 1; symbol < grammar_bound(grammar); symbol++)
        copy_symbol(grammar, symbol, copy->alphabet);
    grammar_add_all(&work, copy, grammar->rules);
    return copy;
}

bool grammar_add(Work *work, Grammar *grammar, Symbol left, Word right)
{
    size_t *index = map_at(work->arena, &grammar->rule_index, key_of_word(left, right));
    if (*index != MAP_ABSENT)
        return false;
    *index = grammar->rules.count;
    Rule rule = {left, (uint32_t)*index + 1, word_from(right, 0)};
    PUSH(work->arena, grammar->rules, rule);
    work_allows_rules(work, grammar->rules.count);
    return true;
}

void grammar_add_all(Work *work, Grammar *grammar, Rules rules)
{
    EACH (const Rule, rule, rules)
        grammar_add(work, grammar, rule->left, rule->right);
}

const Rule *grammar_find(const Grammar *grammar, Symbol left, Word right)
{
    size_t index = map_get(&grammar->rule_index, key_of_word(left, right));
    return index == MAP_ABSENT ? NULL : &grammar->rules.items[index];
}

void grammar_restart(Arena *arena, Grammar *grammar, Symbol start)
{
    grammar->start = start;
    grammar->nonterminals = word_concat(arena, word_of(arena, start), grammar->nonterminals);
}

size_t grammar_bound(const Grammar *grammar)
{
    return grammar->alphabet->entries.count;
}

size_t grammar_terminal_bound(const Grammar *grammar)
{
    size_t bound = 1;
    EACH (const Symbol, terminal, grammar->terminals)
        bound = MAX(bound, (size_t)*terminal + 1);
    return bound;
}

Set grammar_set(Arena *arena, const Grammar *grammar, Word members)
{
    Set set = set_new(arena, grammar_bound(grammar));
    EACH (const Symbol, member, members)
        set_add(set, *member);
    return set;
}

Rules *grammar_by_left(Arena *arena, const Grammar *grammar)
{
    Rules *by_left = NEW_ARRAY(arena, Rules, grammar_bound(grammar));
    EACH (const Rule, rule, grammar->rules)
        by_left[rule->left].capacity++;
    EACH (const Symbol, left, grammar->nonterminals)
        by_left[*left].items = NEW_ARRAY(arena, Rule, by_left[*left].capacity);
    EACH (const Rule, rule, grammar->rules)
        PUSH(arena, by_left[rule->left], *rule);
    return by_left;
}

bool grammar_uses(const Grammar *grammar, Symbol symbol)
{
    EACH (const Rule, rule, grammar->rules)
        if (word_has(rule->right, symbol))
            return true;
    return false;
}

Rule rule_of(Symbol left, Word right)
{
    return (Rule){.left = left, .right = word_from(right, 0)};
}

bool rule_is_unit(const Grammar *grammar, const Rule *rule)
{
    return rule->right.count == 1 && !is_terminal(grammar, rule->right.items[0]);
}

bool rule_starts_with_terminal(const Grammar *grammar, const Rule *rule)
{
    return rule->right.count && is_terminal(grammar, rule->right.items[0]);
}
