#include "support/typeset.h"

#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

/* The margins are in points. A page number stands nearer to the edge than a line may. */
enum {
    MOST_RUNS = 4,
    SIDE_MARGIN = 60,
    END_MARGIN = 30
};

static void check_log(const char *tex_path, const char *log)
{
    static const char *const faults[] = {
        "\n! ", "Overfull \\hbox", "Overfull \\vbox", "Missing character", "undefined references",
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        const char *fault = strstr(log, faults[i]);
        if (fault)
            fail_msg("%s: %.400s", tex_path, fault);
    }
}

Printed typeset(const char *tex_path)
{
    Outcome outcome = {0};
    const char *log = "";
    size_t runs = 0;
    do {
        outcome = RUN("pdflatex", "-no-shell-escape", "-interaction=batchmode", "-halt-on-error",
                      "-output-directory", test_path(""), "-jobname=typeset", tex_path);
        log = file_text(test_path("typeset.log"));
        log = log ? log : "\n! pdflatex did not run";
    } while ((strstr(log, "Rerun LaTeX") || strstr(log, "Rerun to get")) && ++runs < MOST_RUNS);
    check_log(tex_path, log);
    assert_int_equal(outcome.status, 0);
    assert_int_equal(RUN("rm", test_path("typeset.aux")).status, 0);
    return pdf_read(test_path("typeset.pdf"));
}

/* The number in name="…". */
static double attribute(const char *element, const char *name)
{
    const char *at = strstr(element, name);
    return at ? strtod(at + strlen(name) + strlen("=\""), NULL) : -1;
}

/* Returns the number of pages. */
static size_t check_margins(const char *pdf_path)
{
    Outcome boxes = RUN("pdftotext", "-bbox", pdf_path, "-");
    assert_int_equal(boxes.status, 0);
    Strings elements = string_split(test_arena(), boxes.out, '\n');
    size_t pages = 0;
    double width = 0;
    double height = 0;
    EACH (const char *, element, elements) {
        if (string_starts(*element, "<page")) {
            pages++;
            width = attribute(*element, "width");
            height = attribute(*element, "height");
        } else if (string_starts(*element, "<word") &&
                   (attribute(*element, "xMin") < SIDE_MARGIN ||
                    attribute(*element, "xMax") > width - SIDE_MARGIN ||
                    attribute(*element, "yMin") < END_MARGIN ||
                    attribute(*element, "yMax") > height - END_MARGIN)) {
            fail_msg("page %zu has text in its margin: %s", pages, *element);
        }
    }
    return pages;
}

Printed pdf_read(const char *pdf_path)
{
    size_t pages = check_margins(pdf_path);
    return (Printed){without_spaces(RUN("pdftotext", "-raw", pdf_path, "-").out), pages};
}

const char *without_spaces(const char *text)
{
    Buffer kept = buffer_new(test_arena());
    for (Slice rest = slice_of(text); rest.start < rest.end;) {
        Rune rune = rune_take(&rest);
        if (rune > ' ' && !rune_is_space(rune))
            buffer_add_rune(&kept, rune);
    }
    return buffer_string(&kept);
}
