/* All that notes/weave.sh makes compiles, with no overfull line, missing glyph or undefined
 * reference. A character that pdflatex lacks shows as a warning of weave, and as U+ on the page. */
#include "support/slides.h"

static const char *woven(const char *name)
{
    Outcome outcome = RUN("sh", "notes/weave.sh", program_under_test(), test_path(""), "tex");
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
    return test_path(name);
}

/* The heading of the contents is followed by the first chapter's number. */
static void check_book(const char *name, const char *contents)
{
    Printed book = typeset(woven(name));
    assert_true(book.pages > 20);
    assert_contains(book.text, string_format(test_arena(), "%s1", contents));
    assert_lacks(book.text, "U+");
}

static void czech_book_compiles(void **state)
{
    (void)state;
    check_book("book-cs.tex", "Obsah");
}

static void slovak_book_compiles(void **state)
{
    (void)state;
    check_book("book-sk.tex", "Obsah");
}

static void hungarian_book_compiles(void **state)
{
    (void)state;
    check_book("book-hu.tex", "Tartalomjegyzék");
}

static void english_book_compiles(void **state)
{
    (void)state;
    check_book("book-en.tex", "Contents");
}

static void both_sheets_compile(void **state)
{
    (void)state;
    assert_contains(typeset(woven("sheet-teacher.tex")).text, "Riešenie");
    assert_lacks(typeset(test_path("sheet-students.tex")).text, "Riešenie");
}

static void slides_compile_at_full_size(void **state)
{
    (void)state;
    Deck deck = typeset_slides(woven("slides.tex"), false);
    assert_int_equal(deck.shrunk, 0);
    assert_lacks(deck.text, "U+");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(czech_book_compiles),   TEST(slovak_book_compiles), TEST(hungarian_book_compiles),
        TEST(english_book_compiles), TEST(both_sheets_compile),  TEST(slides_compile_at_full_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
