/* LaTeX through pdflatex: it compiles, keeps to its margins, and prints symbols as themselves. */
#include "support/typeset.h"

#include <glob.h>
#include <string.h>
#include <sys/stat.h>

#define SUMS "E -> E+T | T; T -> T*F | F; F -> (E) | a"

static const char *latex_of(Outcome outcome)
{
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

#define LATEX(...) latex_of(GRAMTRACE("--format=latex", __VA_ARGS__))
#define TYPESET(...) typeset(test_file("page.tex", LATEX(__VA_ARGS__)))

static const char *repeated(const char *piece, size_t times)
{
    Buffer text = buffer_new(test_arena());
    buffer_repeat(&text, piece, times);
    return buffer_string(&text);
}

static void every_expected_file_compiles(void **state)
{
    (void)state;
    glob_t found;
    assert_int_equal(glob("tests/expected/*.tex", 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        assert_contains(typeset(found.gl_pathv[i]).text, "→");
    globfree(&found);
}

static void cyk_word_of_20_symbols_fits_in_each_shape(void **state)
{
    (void)state;
    const char *dense = "S -> AB | BC | SS; A -> BA | a; B -> CC | b; C -> AB | a";
    const char *word = repeated("baaba", 4);
    assert_contains(TYPESET("cyk", "-g", dense, word, "--notation=vut").text, "S[1,20]");
    assert_contains(TYPESET("cyk", "-g", SUMS, "(a+a)*a+a*(a+a*a)+a*", "--notation=stu").text,
                    "N1,20");
}

static void long_runs_wrap_and_deep_trees_fit(void **state)
{
    (void)state;
    const char *word = string_format(test_arena(), "%sc%s", repeated("ab", 20), repeated("ba", 20));
    Printed run = TYPESET("topdown", "-g", "S -> aSa | bSb | c", word, "--notation=cvut");
    assert_contains(run.text, "(q,ε,ε)");
    assert_true(run.pages > 1);
}

static void long_tables_break_across_pages(void **state)
{
    (void)state;
    Printed search = TYPESET("topdown", "-g", SUMS, "a+a*(a+a)*a+(a*a+a)*a", "--backtrack");
    assert_contains(search.text, "200");
    assert_true(search.pages > 3);
}

static void wide_tables_and_trees_fit(void **state)
{
    (void)state;
    Buffer grammar = buffer_new(test_arena());
    Buffer word = buffer_new(test_arena());
    buffer_add(&grammar, "S ->");
    for (int i = 1; i <= 30; i++)
        buffer_format(&grammar, " A_%d", i);
    for (int i = 1; i <= 30; i++) {
        buffer_format(&grammar, "; A_%d -> \"key%d\"", i, i);
        buffer_format(&word, "key%d ", i);
    }
    const char *rules = buffer_string(&grammar);
    assert_contains(TYPESET("ll1", "-g", rules, buffer_string(&word)).text, "A30→key30");
    assert_contains(TYPESET("parse", "-g", rules, buffer_string(&word)).text, "key29key30");
}

static void very_long_names_fit(void **state)
{
    (void)state;
    const char *name = repeated("nonterminal", 12);
    const char *terminal = repeated("WORD", 30);
    const char *grammar =
        string_format(test_arena(), "<%s> -> \"%s\" <%s> b | a", name, terminal, name);
    const char *word = string_format(test_arena(), "%s a b", terminal);
    assert_contains(TYPESET("cyk", "-g", grammar, word, "--notation=vut").text, terminal);
    assert_contains(TYPESET("ll1", "-g", grammar, word).text, terminal);
}

/* Terminals that mean something to TeX, to its fonts' ligatures, or to babel. */
static const char *const awkward[] = {
    "%",    "&",  "#",  "$",  "_",  "{",   "}",   "\\", "|", "*",       "<",
    ">",    "[",  "]",  "\"", "'",  "`",   "~",   "^",  "-", "\\input", "\\end{document}",
    "^^5c", "--", "<<", ",,", "!`", "\"a", "x-y", "ľő",
};

/* Each terminal is followed by q, and can so be told from the page's own signs. */
static const char *awkward_grammar(void)
{
    Buffer grammar = buffer_new(test_arena());
    buffer_add(&grammar, "S -> ε");
    for (size_t i = 0; i < COUNT_OF(awkward); i++)
        buffer_format(&grammar, strchr(awkward[i], '"') ? " | '%s' q S" : " | \"%s\" q S",
                      awkward[i]);
    return buffer_string(&grammar);
}

static const char *awkward_word(const char *separator)
{
    Buffer word = buffer_new(test_arena());
    for (size_t i = 0; i < COUNT_OF(awkward); i++)
        buffer_format(&word, "%s%sq%s", awkward[i], separator, separator);
    return buffer_string(&word);
}

/* Two signs are set as mathematics, and a bar gets quotes, since it also parts alternatives. */
static const char *as_printed(const char *terminal)
{
    return string_is(terminal, "*")   ? "∗"
           : string_is(terminal, "-") ? "−"
           : string_is(terminal, "|") ? "'|'"
                                      : terminal;
}

static void assert_has_awkward_terminals(Printed printed)
{
    for (size_t i = 0; i < COUNT_OF(awkward); i++)
        assert_contains(printed.text,
                        string_format(test_arena(), "S→%sqS", as_printed(awkward[i])));
}

static void terminals_print_as_themselves(void **state)
{
    (void)state;
    assert_has_awkward_terminals(
        TYPESET("ll1", "-g", awkward_grammar(), awkward_word(" "), "--lang=hu"));
}

/* The page makes names of the terminals, and sets them in a triangle and in a tree. */
static void terminals_compile_in_names_and_figures(void **state)
{
    (void)state;
    const char *word = "% q # q \\ q _ q { q [ q \\input q";
    assert_contains(TYPESET("cyk", "-g", awkward_grammar(), word, "--notation=cvut").text,
                    without_spaces(word));
}

/* The host has only the packages that the fragment's first line asks for, and babel as it comes. */
static void check_fragments(const char *language, const char *babel)
{
    const char *sample = "S -> '\"a' S \"x-y\" | \"`\" S - | c";
    const char *word = "\"a ` c - x-y";
    const char *rules = LATEX("show", "-g", awkward_grammar(), "--fragment", "--lang", language);
    assert_true(string_starts(rules, "% \\usepackage"));
    const char *host =
        string_format(test_arena(),
                      "\\documentclass{article}\n%.*s\n\\usepackage[%s]{babel}\n"
                      "\\begin{document}\n%s%s%s%s\\end{document}\n",
                      (int)strcspn(rules + 2, "\n"), rules + 2, babel, rules,
                      LATEX("cyk", "-g", sample, word, "--fragment", "--lang", language),
                      LATEX("ll1", "-g", sample, word, "--fragment", "--lang", language),
                      LATEX("follow", "-g", SUMS, "--fragment", "--lang", language));
    Printed printed = typeset(test_file("host.tex", host));
    assert_has_awkward_terminals(printed);
    assert_contains(printed.text, "\"a`c−x-y∈L(");
}

static void fragments_survive_czech_babel(void **state)
{
    (void)state;
    check_fragments("cs", "czech");
}

static void fragments_survive_slovak_babel(void **state)
{
    (void)state;
    check_fragments("sk", "slovak");
}

static void fragments_survive_hungarian_babel(void **state)
{
    (void)state;
    check_fragments("hu", "magyar");
}

static void pdf_is_made_and_nothing_else_is_left(void **state)
{
    (void)state;
    const char *temporary = test_path("tmp");
    assert_int_equal(mkdir(temporary, 0700), 0);
    Outcome outcome =
        RUN("env", string_format(test_arena(), "TMPDIR=%s", temporary), program_under_test(), "cyk",
            "-g", "S -> aSb | ab | 漢", "aabb", "--lang=en", "-o", test_path("cyk.pdf"));
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.err, "warning: pdflatex has no glyph for the character U+6F22");
    Printed printed = pdf_read(test_path("cyk.pdf"));
    assert_contains(printed.text, "aabb∈L(G)");
    assert_contains(printed.text, "U+6F22");
    assert_string_equal(RUN("ls", "-A", temporary).out, "");
}

static void accents_are_set_on_letters_that_the_font_lacks(void **state)
{
    (void)state;
    const char *grammar = "S̄ -> bS̄b̄ | ḡ | 0̂";
    Outcome latex = RUN(program_under_test(), "show", "-g", grammar, "--format=latex");
    assert_contains(latex.out, "\\textit{\\={S}}");
    assert_contains(latex.out, "\\textit{\\={g}}");
    Outcome outcome = RUN(program_under_test(), "cnf", "-g", grammar, "-o", test_path("bars.pdf"));
    assert_int_equal(outcome.status, 0);
    assert_string_equal(outcome.err, "");
    assert_lacks(pdf_read(test_path("bars.pdf")).text, "U+");
}

/* Only the test's folder is on the PATH. */
static void assert_no_pdf(const char *message)
{
    const char *path = test_file("old.pdf", "old");
    Outcome outcome = RUN("env", string_format(test_arena(), "PATH=%s", test_path("")),
                          program_under_test(), "show", "-g", "S -> a", "-o", path);
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, message);
    assert_string_equal(file_text(path), "old");
}

static void missing_pdflatex_is_explained(void **state)
{
    (void)state;
    assert_no_pdf("A PDF needs pdflatex, which was not found.");
}

static void pdflatex_gets_no_shell_escape_and_its_error_is_passed_on(void **state)
{
    (void)state;
    const char *mock = test_file("pdflatex", "#!/bin/sh\n"
                                             "printf '\\n! Called with %s.\\n' \"$1\" > page.log\n"
                                             "exit 1\n");
    assert_int_equal(chmod(mock, 0700), 0);
    assert_no_pdf("pdflatex failed: Called with -no-shell-escape.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_expected_file_compiles),
        TEST(cyk_word_of_20_symbols_fits_in_each_shape),
        TEST(long_runs_wrap_and_deep_trees_fit),
        TEST(long_tables_break_across_pages),
        TEST(wide_tables_and_trees_fit),
        TEST(very_long_names_fit),
        TEST(terminals_print_as_themselves),
        TEST(terminals_compile_in_names_and_figures),
        TEST(fragments_survive_czech_babel),
        TEST(fragments_survive_slovak_babel),
        TEST(fragments_survive_hungarian_babel),
        TEST(pdf_is_made_and_nothing_else_is_left),
        TEST(accents_are_set_on_letters_that_the_font_lacks),
        TEST(missing_pdflatex_is_explained),
        TEST(pdflatex_gets_no_shell_escape_and_its_error_is_passed_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
