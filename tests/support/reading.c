#include "support/reading.h"

#include <string.h>

/* Symbols with spaces between them. Nonterminals stand bare, and terminals in square brackets. */
static void add_symbols(Buffer *out, const json_t *symbols, const json_t *nonterminals)
{
    for (size_t i = 0; i < json_array_size(symbols); i++) {
        const json_t *symbol = json_array_get(symbols, i);
        bool is_terminal = true;
        for (size_t k = 0; k < json_array_size(nonterminals); k++)
            is_terminal &= !json_equal(symbol, json_array_get(nonterminals, k));
        buffer_format(out, is_terminal ? " [%s]" : " %s", json_string_value(symbol));
    }
}

const char *rules_read(Outcome outcome)
{
    const json_t *grammar = json_object_get(outcome_json(outcome), "input");
    const json_t *rules = json_object_get(grammar, "rules");
    Buffer out = buffer_new(test_arena());
    for (size_t i = 0; i < json_array_size(rules); i++) {
        const json_t *rule = json_array_get(rules, i);
        buffer_format(&out, "%s%s:", i ? "; " : "",
                      json_string_value(json_object_get(rule, "lhs")));
        add_symbols(&out, json_object_get(rule, "rhs"), json_object_get(grammar, "nonterminals"));
    }
    return buffer_string(&out);
}

Outcome show(const char *text)
{
    return GRAMTRACE_READING(text, "show", "-", "--format", "json");
}

void assert_reads(const char *text, const char *rules)
{
    Outcome outcome = show(text);
    assert_string_equal(outcome.err, "");
    assert_string_equal(rules_read(outcome), rules);
}

void assert_reports(Outcome outcome, const char *opening, const char *cause)
{
    assert_string_equal(string_format(test_arena(), "%.*s", (int)strlen(opening), outcome.err),
                        opening);
    assert_contains(outcome.err, cause);
}

void assert_doubts(const char *text, const char *rules, const char *place, const char *cause)
{
    Outcome outcome = show(text);
    assert_int_equal(outcome.status, 0);
    assert_string_equal(rules_read(outcome), rules);
    assert_reports(outcome, string_format(test_arena(), "<stdin>:%s: warning: ", place), cause);
}

void assert_refuses(const char *text, const char *place, const char *cause)
{
    Outcome outcome = show(text);
    assert_int_equal(outcome.status, 2);
    assert_string_equal(outcome.out, "");
    assert_reports(outcome, string_format(test_arena(), "<stdin>:%s: error: ", place), cause);
}
