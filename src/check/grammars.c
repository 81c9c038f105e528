/* The grammars of an answer. Lines with rules go to the grammar reader, and a line of anything else
 * parts two grammars if the rules after it start over. */
#include "check/sheet.h"

#include "base/unicode.h"
#include "grammar/name.h"
#include "read/frame.h"
#include "read/outline.h"
#include "read/read.h"
#include "read/rewrite.h"
#include "read/spelling.h"

#include <string.h>

typedef enum {
    LINE_BLANK,
    LINE_OTHER,
    LINE_PREAMBLE,
    LINE_RULE
} LineKind;

/* Neighbouring lines of a grammar. */
typedef struct {
    size_t first;
    size_t last;
    Slices lefts;
} Passage;

typedef LIST(Passage) Passages;

/* The name before the first arrow, or nothing. */
static Slice left_side(const Sheet *sheet, Slice text)
{
    Slice rest = text;
    bool names_rules = slice_is(name_parts(name_take_letter(&rest)).stem, "P");
    spelling_skip_spaces(&rest);
    if (names_rules && rune_among(rune_peek(rest), "=:") && !slice_starts(rest, "::="))
        for (text = rest; rune_among(rune_peek(text), " =:{");)
            text.start++;
    Slice left = {text.start, text.start};
    size_t arrows = 0;
    for (rest = text; rest.start < rest.end;)
        if (spelling_take_arrow(&rest))
            arrows++;
        else if (arrows)
            rest.start++;
        else
            left.end = ++rest.start;
    bool is_derivation =
        sheet->solution->trace->has_word && arrows > 1 && !slice_has_any(text, ",;|\n");
    left = spelling_trim(left);
    return arrows && !is_derivation && name_is_valid(left) ? left : (Slice){text.start, text.start};
}

static LineKind kind_of(const Sheet *sheet, const SheetLine *line, bool follows_rule)
{
    Slice text = line->text;
    if (!slice_length(text))
        return LINE_BLANK;
    if (slice_length(left_side(sheet, text)) ||
        (follows_rule && *text.start == '|' && (text.end[-1] != '|' || slice_length(text) == 1)))
        return LINE_RULE;
    bool names_asked_set =
        task_asks(sheet->solution->task, ITEM_TERMINALS) && rune_among(rune_peek(text), "NTΣ");
    return frame_is_preamble(text) && !names_asked_set ? LINE_PREAMBLE : LINE_OTHER;
}

static bool starts_over(Arena *arena, const Passage *old, const Passage *next)
{
    Map before = {0};
    Map again = {0};
    EACH (const Slice, left, old->lefts)
        map_add(arena, &before, key_of_slice(name_standard(arena, *left)));
    EACH (const Slice, left, next->lefts)
        if (map_has(&before, key_of_slice(name_standard(arena, *left))))
            map_add(arena, &again, key_of_slice(name_standard(arena, *left)));
    return again.count && 2 * again.count >= MIN(before.count, next->lefts.count);
}

static void close_passage(Arena *arena, Passages *grammars, Passage passage)
{
    if (!grammars->count || starts_over(arena, &LAST(*grammars), &passage)) {
        PUSH(arena, *grammars, passage);
        return;
    }
    LAST(*grammars).last = passage.last;
    EACH (const Slice, left, passage.lefts)
        PUSH(arena, LAST(*grammars).lefts, *left);
}

static Passages find_grammars(Sheet *sheet)
{
    Passages grammars = {0};
    Passage passage = {0};
    bool has_start = false;
    for (size_t i = 0; i <= sheet->lines.count; i++) {
        LineKind kind = i < sheet->lines.count
                            ? kind_of(sheet, &sheet->lines.items[i], passage.lefts.count)
                            : LINE_OTHER;
        Slice text = kind == LINE_OTHER ? (Slice){0} : sheet->lines.items[i].text;
        has_start |= kind == LINE_PREAMBLE && slice_starts(text, "start:");
        if (kind == LINE_RULE)
            PUSH(sheet->arena, passage.lefts, left_side(sheet, text));
        passage.last = i;
        if (kind != LINE_OTHER)
            continue;
        if (passage.lefts.count || has_start) {
            for (size_t taken = passage.first; taken < i; taken++)
                sheet->lines.items[taken].is_taken = true;
            close_passage(sheet->arena, &grammars, passage);
        }
        passage = (Passage){.first = i + 1};
        has_start = false;
    }
    return grammars;
}

static Passages whole_file(Sheet *sheet)
{
    Passages grammars = {0};
    EACH (SheetLine, line, sheet->lines)
        line->is_taken = true;
    PUSH(sheet->arena, grammars, (Passage){.last = sheet->lines.count});
    return grammars;
}

static Grammar *read_passage(Sheet *sheet, Passage passage, bool *names_start)
{
    const Source *source = sheet->marks->source;
    Rewriter rules = rewrite_open(sheet->arena, source);
    sheet->line = NULL;
    for (size_t i = passage.first; i < passage.last; i++) {
        const SheetLine *line = &sheet->lines.items[i];
        if (line->is_taken)
            rewrite_copy(&rules, line->raw);
        if (!sheet->line || (line->is_taken && !slice_length(sheet->line->text)))
            sheet->line = line;
        rewrite_put(&rules, "\n", line->raw.end);
    }
    const Grammar *given = sheet->solution->trace->input;
    Work *work = sheet->solution->work;
    ReadOptions options = {.like = given, .names_start = names_start};
    const Grammar *grammar = read_grammar_with(work, sheet->report, rewrite_close(&rules), options);
    return grammar ? grammar_copy(work, grammar, given->alphabet) : NULL;
}

/* Without a line that names it, the start symbol is the first left side. But rules come in any
 * order, so a new symbol such as S_0 that is on no right side goes before that, and so does the
 * old start symbol if the first left side is plainly not a new one. */
static Symbol likely_start(Arena *arena, const Grammar *grammar, const Grammar *original)
{
    const char *old = name_likeness(arena, symbol_name(original->alphabet, original->start));
    Set unused = grammar_set(arena, grammar, grammar->nonterminals);
    EACH (const Rule, rule, grammar->rules)
        EACH (const Symbol, symbol, rule->right)
            set_remove(unused, *symbol);
    EACH (const Symbol, a, original->nonterminals)
        set_remove(unused, *a);
    if (set_has(unused, grammar->start))
        return grammar->start;
    EACH_MEMBER (a, unused) {
        const char *name = name_likeness(arena, symbol_name(grammar->alphabet, a));
        if (string_starts(name, old) && slice_among(slice_of(name + strlen(old)), "0 '"))
            return a;
    }
    return word_has(grammar->nonterminals, original->start) ? original->start : grammar->start;
}

bool grammars_read(Sheet *sheet)
{
    Passages grammars =
        syntax_is_foreign(sheet->marks->source) ? whole_file(sheet) : find_grammars(sheet);
    EACH (const Passage, passage, grammars) {
        bool names_start = false;
        Grammar *grammar = read_passage(sheet, *passage, &names_start);
        if (!grammar)
            return false;
        if (!names_start)
            grammar->start = likely_start(sheet->arena, grammar, sheet->solution->trace->input);
        sheet_add(sheet, (Item){.kind = ITEM_GRAMMAR})->grammar =
            (GrammarAnswer){.given = grammar, .is_final = passage == &LAST(grammars), names_start};
    }
    return true;
}
