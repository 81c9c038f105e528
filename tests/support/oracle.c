/* Words are numbered in bijective base k, for k terminals: the digits run from 1 to k. That puts
 * shorter words first, and the number of uv is that of u, shifted by |v| digits, plus that of v. */
#include "support/oracle.h"

#include <math.h>
#include <string.h>

Universe oracle_universe(Arena *arena, Word terminals, size_t length)
{
    Universe universe = {arena, terminals, length, {0}};
    PUSH(arena, universe.words, (Word){0});
    for (size_t w = 0; w < universe.words.count && universe.words.items[w].count < length; w++)
        EACH (const Symbol, a, terminals)
            PUSH(arena, universe.words,
                 word_concat(arena, universe.words.items[w], word_of(arena, *a)));
    return universe;
}

/* Whether there is a word v, and uv is short enough. If not, the same goes for every later v. */
static bool fits(const Universe *universe, size_t u, size_t v)
{
    const Word *words = universe->words.items;
    return v < universe->words.count && words[u].count + words[v].count <= universe->length;
}

static size_t joined(const Universe *universe, size_t u, size_t v)
{
    for (size_t i = 0; i < universe->words.items[v].count; i++)
        u *= universe->terminals.count;
    return u + v;
}

static Matrix table_new(Arena *arena, size_t rows, size_t columns)
{
    Matrix table = NEW_ARRAY(arena, bool *, rows);
    for (size_t row = 0; row < rows; row++)
        table[row] = NEW_ARRAY(arena, bool, columns);
    return table;
}

/* Each terminal derives itself, and nothing else is known yet. */
static Matrix table_of_terminals(const Universe *universe, const Grammar *grammar)
{
    Matrix table = table_new(universe->arena, grammar_bound(grammar), universe->words.count);
    for (size_t i = 0; universe->length > 0 && i < universe->terminals.count; i++)
        table[universe->terminals.items[i]][i + 1] = true;
    return table;
}

/* Adds each uv to `into`, and returns whether any was new. */
static bool add_products(const Universe *universe, bool *into, const bool *us, const bool *vs)
{
    bool changed = false;
    for (size_t u = 0; u < universe->words.count; u++)
        for (size_t v = 0; us[u] && fits(universe, u, v); v++)
            if (vs[v] && !into[joined(universe, u, v)])
                changed = into[joined(universe, u, v)] = true;
    return changed;
}

/* Fills `table`. A rule A → X_1 … X_n gives A the words uv, where X_1 … X_{i−1} derives u and v is
 * in the table of X_i: for every i if `may_stop`, and otherwise for i = n. */
static Matrix saturate(const Universe *universe, const Grammar *grammar, Matrix table,
                       Matrix derives, bool may_stop)
{
    size_t count = universe->words.count;
    Matrix front = table_new(universe->arena, 2, count);
    for (bool changed = true; changed;) {
        changed = false;
        EACH (const Rule, rule, grammar->rules) {
            memset(front[0], false, count);
            front[0][0] = true;
            if (rule->right.count == 0 && !table[rule->left][0])
                changed = table[rule->left][0] = true;
            for (size_t i = 0; i < rule->right.count; i++) {
                Symbol x = rule->right.items[i];
                if (may_stop || i + 1 == rule->right.count)
                    changed |= add_products(universe, table[rule->left], front[i % 2], table[x]);
                memset(front[(i + 1) % 2], false, count);
                if (i + 1 < rule->right.count)
                    add_products(universe, front[(i + 1) % 2], front[i % 2], derives[x]);
            }
        }
    }
    return table;
}

Matrix oracle_derives(const Universe *universe, const Grammar *grammar)
{
    Matrix table = table_of_terminals(universe, grammar);
    return saturate(universe, grammar, table, table, false);
}

Matrix oracle_prefixes(const Universe *universe, const Grammar *grammar)
{
    Matrix table = table_of_terminals(universe, grammar);
    for (size_t x = 0; x < grammar_bound(grammar); x++)
        table[x][0] = true;
    return saturate(universe, grammar, table, oracle_derives(universe, grammar), true);
}

static Census *census_row(const Universe *universe)
{
    Census *row = NEW_ARRAY(universe->arena, Census, universe->words.count);
    for (size_t w = 0; w < universe->words.count; w++)
        row[w].smallest[0] = row[w].smallest[1] = INFINITY;
    return row;
}

static Census one_tree(double size)
{
    return (Census){.count = 1, .smallest = {size, INFINITY}};
}

static void note_size(Census *census, double size)
{
    census->smallest[1] = MIN(census->smallest[1], MAX(census->smallest[0], size));
    census->smallest[0] = MIN(census->smallest[0], size);
}

/* Adds the trees that have one of `a` beside one of `b`. */
static void add_pairs(Census *into, Census a, Census b)
{
    if (a.count == 0 || b.count == 0)
        return;
    into->count += a.count * b.count;
    into->tallest = MAX(into->tallest, MAX(a.tallest, b.tallest));
    note_size(into, a.smallest[0] + b.smallest[0]);
    note_size(into, a.smallest[0] + b.smallest[1]);
    note_size(into, a.smallest[1] + b.smallest[0]);
}

/* Adds the trees that have the rule at the root, and trees from `lower` under it. */
static void add_rule(const Universe *universe, Census *into, const Rule *rule, Census *const *lower)
{
    Census *front = census_row(universe);
    front[0] = one_tree(0);
    EACH (const Symbol, x, rule->right) {
        Census *longer = census_row(universe);
        for (size_t u = 0; u < universe->words.count; u++)
            for (size_t v = 0; front[u].count > 0 && fits(universe, u, v); v++)
                add_pairs(&longer[joined(universe, u, v)], front[u], lower[*x][v]);
        front = longer;
    }
    for (size_t w = 0; w < universe->words.count; w++) {
        front[w].tallest++;
        add_pairs(&into[w], front[w], one_tree(1));
    }
}

/* Round h counts the trees of height at most h. A path longer than H = |N|·(length + 1) meets some
 * nonterminal twice over the same part of the word, and that piece can be repeated or cut out.
 * So there are infinitely many trees exactly if one is taller than H. Cutting out a shortest such
 * piece costs at most |N| in height, so then one of them, and the two smallest, are within H + |N|.
 */
const Census *oracle_trees(const Universe *universe, const Grammar *grammar)
{
    size_t bound = grammar_bound(grammar);
    size_t finite_height = grammar->nonterminals.count * (universe->length + 1);
    Census **trees = NEW_ARRAY(universe->arena, Census *, bound);
    for (size_t x = 0; x < bound; x++)
        trees[x] = census_row(universe);
    for (size_t i = 0; universe->length > 0 && i < universe->terminals.count; i++)
        trees[universe->terminals.items[i]][i + 1] = one_tree(0);

    bool grows = true;
    for (size_t h = 1; grows && h <= finite_height + grammar->nonterminals.count; h++) {
        Census **lower = arena_copy(universe->arena, trees, bound * sizeof(Census *));
        EACH (const Symbol, a, grammar->nonterminals)
            trees[*a] = census_row(universe);
        EACH (const Rule, rule, grammar->rules)
            add_rule(universe, trees[rule->left], rule, lower);
        grows = false;
        EACH (const Symbol, a, grammar->nonterminals)
            for (size_t w = 0; w < universe->words.count; w++)
                grows |= trees[*a][w].tallest == h;
    }
    Census *result = trees[grammar->start];
    for (size_t w = 0; w < universe->words.count; w++)
        result[w].is_infinite = result[w].tallest > finite_height;
    return result;
}

bool oracle_all(const bool *set, Word string, size_t from, size_t to)
{
    while (from < to && set[string.items[from]])
        from++;
    return from >= to;
}

/* The symbols that derive some word over `terminals`. No least tree is taller than |N|. */
static const bool *deriving(Arena *arena, const Grammar *grammar, Word terminals)
{
    bool *derives = NEW_ARRAY(arena, bool, grammar_bound(grammar));
    EACH (const Symbol, a, terminals)
        derives[*a] = true;
    for (size_t height = 0; height < grammar->nonterminals.count; height++)
        EACH (const Rule, rule, grammar->rules)
            derives[rule->left] |= oracle_all(derives, rule->right, 0, rule->right.count);
    return derives;
}

const bool *oracle_nullable(Arena *arena, const Grammar *grammar)
{
    return deriving(arena, grammar, (Word){0});
}

const bool *oracle_generating(Arena *arena, const Grammar *grammar)
{
    return deriving(arena, grammar, grammar->terminals);
}

/* The relation in one rule, and then its transitive closure by Warshall's algorithm. */
Matrix oracle_relation(Arena *arena, const Grammar *grammar, Relation relation)
{
    size_t bound = grammar_bound(grammar);
    const bool *nullable = oracle_nullable(arena, grammar);
    Matrix table = table_new(arena, bound, bound);
    EACH (const Rule, rule, grammar->rules)
        for (size_t i = 0, n = rule->right.count; i < n; i++) {
            bool begins = oracle_all(nullable, rule->right, 0, i);
            bool ends = oracle_all(nullable, rule->right, i + 1, n);
            const bool holds[] = {
                [RELATION_CONTAINS] = true, [RELATION_BEGINS] = begins,
                [RELATION_ENDS] = ends,     [RELATION_BECOMES] = begins && ends,
                [RELATION_CHAINS] = n == 1,
            };
            table[rule->left][rule->right.items[i]] |= holds[relation];
        }
    for (size_t via = 0; via < bound; via++)
        for (size_t from = 0; from < bound; from++)
            for (size_t to = 0; table[from][via] && to < bound; to++)
                table[from][to] |= table[via][to];
    return table;
}

bool oracle_is_left_parse(Arena *arena, const Grammar *grammar, Rules parse, Word word)
{
    Word form = word_of(arena, grammar->start);
    EACH (const Rule, rule, parse) {
        if (rule->number < 1 || rule->number > grammar->rules.count)
            return false;
        const Rule *own = &grammar->rules.items[rule->number - 1];
        Word front = {form.items, 0, 0};
        while (front.count < form.count && is_terminal(grammar, form.items[front.count]))
            front.count++;
        if (front.count == form.count || form.items[front.count] != rule->left ||
            own->left != rule->left || !word_equal(own->right, rule->right))
            return false;
        form = word_concat(arena, word_concat(arena, front, rule->right),
                           word_from(form, front.count + 1));
    }
    return word_equal(form, word);
}
