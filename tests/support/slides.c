#include "support/slides.h"

#include <stdlib.h>
#include <string.h>

/* In points, for a slide of 16 by 9 centimetres. Only its number stands below the body. */
enum {
    WIDTH = 453,
    HEIGHT = 255,
    EDGE = 4,
    SIDE_MARGIN = 26,
    FOOT = 8
};

static double coordinate(const char *word, const char *name)
{
    const char *at = strstr(word, name);
    return at ? strtod(at + strlen(name) + strlen("=\""), NULL) : -1;
}

static void check_edges(const char *pdf_path)
{
    Strings elements =
        string_split(test_arena(), RUN("pdftotext", "-bbox", pdf_path, "-").out, '\n');
    size_t page = 0;
    EACH (const char *, element, elements) {
        page += string_starts(*element, "<page");
        if (!string_starts(*element, "<word"))
            continue;
        double right = coordinate(*element, "xMax");
        double bottom = coordinate(*element, "yMax");
        bool is_number = coordinate(*element, "xMin") > WIDTH - SIDE_MARGIN &&
                         coordinate(*element, "yMin") > HEIGHT - 2 * FOOT;
        if (coordinate(*element, "xMin") < EDGE || coordinate(*element, "yMin") < EDGE ||
            right > WIDTH - (is_number ? EDGE : SIDE_MARGIN) ||
            bottom > HEIGHT - (is_number ? 0 : FOOT))
            fail_msg("slide %zu has text at its edge: %s", page, *element);
    }
}

Deck typeset_slides(const char *tex_path, bool steps)
{
    static const char *const faults[] = {"\n! ", "Overfull", "Missing character",
                                         "undefined references", "Rerun to get"};
    Arena *arena = test_arena();
    const char *input = string_format(
        arena, "%s\\input{%s}", steps ? "" : "\\PassOptionsToClass{handout}{beamer}", tex_path);
    Outcome outcome =
        RUN("pdflatex", "-no-shell-escape", "-interaction=batchmode", "-halt-on-error",
            "-output-directory", test_path(""), "-jobname=deck", input);
    const char *log = file_text(test_path("deck.log"));
    log = log ? log : "\n! pdflatex did not run";
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        if (strstr(log, faults[i]))
            fail_msg("%s: %.400s", tex_path, strstr(log, faults[i]));
    assert_int_equal(outcome.status, 0);
    check_edges(test_path("deck.pdf"));

    const char *text = RUN("pdftotext", "-raw", test_path("deck.pdf"), "-").out;
    Deck deck = {.text = without_spaces(text)};
    for (Slice rest = slice_of(text); rest.start < rest.end;)
        PUSH(arena, deck.pages, without_spaces(slice_copy(arena, slice_take(&rest, '\f'))));
    for (const char *at = strstr(log, "is shrunk."); at; at = strstr(at + 1, "is shrunk."))
        deck.shrunk++;
    return deck;
}
