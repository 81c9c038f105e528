/* Lines that give a verdict, a left parse, a number of trees, or words. A label may come first,
 * as in "Left parse: 2, 1, 3". */
#include "check/sheet.h"

#include "base/unicode.h"
#include "read/spelling.h"

#include <string.h>

typedef enum {
    REPLY_OTHER,
    REPLY_OPEN,
    REPLY_YES,
    REPLY_NO
} Reply;

static Reply reply_of(const Sheet *sheet, Slice text)
{
    text = spelling_trim(text);
    if (!slice_length(text) || members_are_open(sheet, text))
        return REPLY_OPEN;
    if (slice_is(text, "✓") || vocabulary_is(sheet->vocabulary, text, "answer.yes"))
        return REPLY_YES;
    return vocabulary_is(sheet->vocabulary, text, "answer.no") ? REPLY_NO : REPLY_OTHER;
}

/* A statement stands as it is, unless a colon or a question mark makes it a question. */
static bool add_verdict(Sheet *sheet, Item item, bool states, Slice after)
{
    spelling_skip_spaces(&after);
    bool is_question = slice_skip(&after, "?");
    is_question |= slice_skip(&after, ":");
    Reply reply = reply_of(sheet, after);
    if (!solution_has(sheet->solution, item) || (is_question && reply == REPLY_OTHER))
        return false;
    if (!is_question || reply != REPLY_OPEN)
        sheet_add(sheet, item)->given.is_true = states != (reply == REPLY_NO);
    return true;
}

/* The word that ends the text: w, or symbols after a label. */
static bool read_subject(const Sheet *sheet, Slice text, Word *word)
{
    const Trace *trace = sheet->solution->trace;
    for (text = spelling_trim(text); slice_length(text); text = spelling_trim(text)) {
        if (members_string(sheet, text, READ_TERMINALS, word))
            return true;
        *word = trace->word;
        if (slice_is(text, "w") && trace->has_word)
            return true;
        text.start = spelling_chunk(text).end;
    }
    return false;
}

/* L, L(G) */
static bool take_language(Slice *text)
{
    Slice rest = spelling_trim(*text);
    if (!slice_skip(&rest, "L") || rune_is_alphanumeric(rune_peek(rest)))
        return false;
    if (slice_skip(&rest, "("))
        slice_take(&rest, ')');
    *text = rest;
    return true;
}

static bool read_membership(Sheet *sheet, Slice text)
{
    static const char *const signs[] = {"∉", "!∈", " not in ", "∈", " in "};
    enum {
        NEGATIVE_SIGNS = 3
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        const char *at = slice_find(text, signs[i]);
        Slice after = {at ? at + strlen(signs[i]) : text.end, text.end};
        Item item = {.kind = ITEM_MEMBER};
        if (at && take_language(&after))
            return read_subject(sheet, (Slice){text.start, at}, &item.string) &&
                   add_verdict(sheet, item, i >= NEGATIVE_SIGNS, after);
    }
    return false;
}

static bool read_emptiness(Sheet *sheet, Slice text)
{
    Slice rest = {slice_find(text, "L("), text.end};
    if (!rest.start || !take_language(&rest))
        return false;
    spelling_skip_spaces(&rest);
    bool states = slice_skip(&rest, "=");
    if (!states && !slice_skip(&rest, "≠") && !slice_skip(&rest, "!="))
        return false;
    spelling_skip_spaces(&rest);
    return (slice_skip(&rest, "∅") || slice_skip(&rest, "Ø") || slice_skip(&rest, "{}")) &&
           add_verdict(sheet, (Item){.kind = ITEM_IS_EMPTY}, states, rest);
}

static bool read_sentence(Sheet *sheet, Slice text)
{
    const Trace *trace = sheet->solution->trace;
    Item member = {.kind = ITEM_MEMBER, .string = trace->word};
    Item ll1 = {.kind = ITEM_IS_LL1};
    const struct {
        const char *key;
        Item item;
        bool states;
    } sentences[] = {
        {"answer.not-ll1", ll1, false},
        {"answer.not-member", member, false},
        {"answer.is-ll1", ll1, true},
        {"answer.member", member, true},
    };
    Slice rest = text;
    Slice question = slice_take(&rest, '?');
    bool asks = question.end < text.end;
    if (asks && slice_find(question, "LL(1)"))
        return add_verdict(sheet, ll1, true, (Slice){question.end, text.end});
    rest = text;
    if (slice_skip(&rest, "LL(1)") && slice_starts(spelling_trim(rest), ":"))
        return add_verdict(sheet, ll1, true, rest);
    for (size_t i = 0; i < COUNT_OF(sentences); i++)
        if ((trace->has_word || sentences[i].item.kind != ITEM_MEMBER) &&
            vocabulary_within(sheet->vocabulary, question, sentences[i].key))
            return add_verdict(sheet, sentences[i].item, sentences[i].states,
                               (Slice){question.end, text.end});
    return false;
}

static bool read_reply(Sheet *sheet, Slice value)
{
    const Trace *trace = sheet->solution->trace;
    Item item = trace->has_word ? (Item){.kind = ITEM_MEMBER, .string = trace->word}
                                : (Item){.kind = ITEM_IS_LL1};
    return reply_of(sheet, value) >= REPLY_YES && add_verdict(sheet, item, true, value);
}

/* Trees(aabb), or the word alone, or any label if there is only one word. */
static bool read_trees(Sheet *sheet, Slice label, Slice value)
{
    const Trace *trace = sheet->solution->trace;
    Item item = {.kind = ITEM_TREES, .string = trace->word};
    Slice inside = label;
    slice_take(&inside, '(');
    inside.end -= slice_length(inside) && inside.end[-1] == ')';
    if (!solution_has(sheet->solution, item) ||
        vocabulary_within(sheet->vocabulary, label, "item.parse"))
        return false;
    if (!members_string(sheet, label, READ_TERMINALS, &item.string) &&
        !members_string(sheet, inside, READ_TERMINALS, &item.string)) {
        item.string = trace->word;
        if (!trace->has_word)
            return false;
    }
    Value given = {.count_kind = COUNT_EXACT};
    if (slice_is(value, "∞") || vocabulary_is(sheet->vocabulary, value, "answer.infinite"))
        given = (Value){.count_kind = COUNT_INFINITE, .count = UINT64_MAX};
    else if (slice_among(value, "≥2^64 ≥2^{64} ≥2⁶⁴"))
        given = (Value){.count_kind = COUNT_ABOVE, .count = UINT64_MAX};
    else
        for (; value.start < value.end; value.start++) {
            if (!rune_is_digit(*value.start))
                return false;
            if (__builtin_mul_overflow(given.count, 10, &given.count) ||
                __builtin_add_overflow(given.count, *value.start - '0', &given.count) ||
                given.count_kind)
                given = (Value){.count_kind = COUNT_ABOVE, .count = UINT64_MAX};
        }
    sheet_add(sheet, item)->given = given;
    return true;
}

/* With fewer than ten rules, 213 is three numbers. */
static bool read_parse(Sheet *sheet, Slice value)
{
    Item item = {.kind = ITEM_PARSE};
    Word numbers = {0};
    while (value.start < value.end) {
        size_t number = 0;
        if (rune_is_digit(*value.start) && sheet->solution->parsed->rules.count < 10)
            PUSH(sheet->arena, numbers, (Member)(*value.start++ - '0'));
        else if (spelling_take_number(&value, &number))
            PUSH(sheet->arena, numbers, (Member)number);
        else if (!rune_among(rune_take(&value), " \t,;.()[]"))
            return false;
    }
    if (!numbers.count || !solution_has(sheet->solution, item))
        return false;
    sheet_add(sheet, item)->given.members = numbers;
    return true;
}

/* One word, or several with commas between them. Braces say that these are all. */
static bool read_words(Sheet *sheet, Slice value)
{
    Item item = {.kind = sheet->solution->trace->words ? ITEM_WORDS : ITEM_WITNESS};
    Words words = {0};
    Word word;
    bool is_complete = false;
    if (!solution_has(sheet->solution, item))
        return false;
    if (members_string(sheet, value, READ_TERMINALS, &word)) {
        PUSH(sheet->arena, words, word);
    } else if (slice_among(value, "∅ Ø") ||
               vocabulary_is(sheet->vocabulary, value, "answer.none")) {
        is_complete = true;
    } else {
        is_complete = slice_length(value) > 1 && *value.start == '{' && value.end[-1] == '}';
        for (Slice rest =
                 spelling_trim((Slice){value.start + is_complete, value.end - is_complete});
             rest.start < rest.end;) {
            if (!members_string(sheet, slice_take(&rest, ','), READ_TERMINALS, &word))
                return false;
            PUSH(sheet->arena, words, word);
        }
    }
    Finding *finding = sheet_add(sheet, item);
    finding->given.words = words;
    finding->is_part = !is_complete && item.kind == ITEM_WORDS;
    return true;
}

static bool read_value(Sheet *sheet, Slice label, Slice value)
{
    label = spelling_trim(label);
    value = spelling_trim(value);
    return slice_length(value) && (read_words(sheet, value) || read_reply(sheet, value) ||
                                   read_trees(sheet, label, value) || read_parse(sheet, value));
}

bool statement_read(Sheet *sheet, Slice text)
{
    if (read_membership(sheet, text) || read_emptiness(sheet, text) || read_sentence(sheet, text) ||
        read_value(sheet, (Slice){text.start, text.start}, text))
        return true;
    for (const char *at = text.start; at < text.end && work_spend(sheet->solution->work, 1); at++) {
        Slice value = spelling_trim((Slice){at + 1, strchr(":=", *at) ? text.end : at + 1});
        Slice label = {text.start, at};
        bool is_open = *at == ':' && (!slice_length(value) || members_are_open(sheet, value));
        bool is_heading =
            !slice_has_any(label, "=>{") || (slice_has_any(label, "(") && at[-1] == ')');
        if (read_value(sheet, label, value) || (is_open && is_heading))
            return true;
    }
    return false;
}
