/* The books, the slides and the sheets in output/ are what notes/weave.sh makes of notes/ now. */
#include "support/harness.h"

#include <glob.h>
#include <string.h>

static Strings names_in(const char *folder, const char *ending)
{
    Strings names = {0};
    glob_t found;
    if (glob(string_format(test_arena(), "%s/*.%s", folder, ending), 0, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc; i++)
            PUSH(test_arena(), names,
                 slice_copy(test_arena(), slice_of(strrchr(found.gl_pathv[i], '/') + 1)));
    globfree(&found);
    return names;
}

static bool is_fresh(const char *name)
{
    const char *made = file_text(test_path(name));
    const char *stored = file_text(string_format(test_arena(), "output/%s", name));
    if (!made || !stored) {
        print_error("output/%s is %s\n", name, made ? "missing" : "no longer made");
        return false;
    }
    size_t line = 1;
    for (; *made && *made == *stored; made++, stored++)
        line += *made == '\n';
    if (*made != *stored)
        print_error("output/%s:%zu differs\n", name, line);
    return *made == *stored;
}

static void check_ending(const char *ending)
{
    Outcome outcome = RUN("sh", "notes/weave.sh", program_under_test(), test_path(""), ending);
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
    Strings made = names_in(test_path(""), ending);
    Strings stored = names_in("output", ending);
    assert_true(made.count > 0);
    size_t stale = 0;
    EACH (const char *, name, made)
        stale += !is_fresh(*name);
    EACH (const char *, name, stored)
        stale += !file_text(test_path(*name)) && !string_is(*name, "README.md") && !is_fresh(*name);
    if (stale)
        fail_msg("%zu files are stale: run `make handouts`, and commit them", stale);
}

static void markdown_is_not_stale(void **state)
{
    (void)state;
    check_ending("md");
}

static void latex_is_not_stale(void **state)
{
    (void)state;
    check_ending("tex");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(markdown_is_not_stale),
        TEST(latex_is_not_stale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
