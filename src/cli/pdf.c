#include "cli/pdf.h"

#include "cli/files.h"
#include "render/render.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MOST_RUNS = 4,
    NOT_STARTED = 127
};

/* The child process. TeX may open files only in its folder and in its own installation, and gets a
 * fixed date, so that the same page gives the same bytes. */
static _Noreturn void become_pdflatex(const char *folder)
{
    int nothing = open("/dev/null", O_RDWR);
    if (nothing >= 0 && chdir(folder) == 0) {
        dup2(nothing, STDIN_FILENO);
        dup2(nothing, STDOUT_FILENO);
        dup2(nothing, STDERR_FILENO);
        setenv("openin_any", "p", 1);
        setenv("openout_any", "p", 1);
        setenv("max_print_line", "1000", 1);
        setenv("SOURCE_DATE_EPOCH", "0", 0);
        execlp("pdflatex", "pdflatex", "-no-shell-escape", "-interaction=batchmode", "page.tex",
               (char *)NULL);
    }
    _exit(NOT_STARTED);
}

static int run_pdflatex(const char *folder)
{
    pid_t child = fork();
    if (child == 0)
        become_pdflatex(folder);
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        return NOT_STARTED;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}

static const char *read_log(Arena *arena, const char *folder)
{
    Report unheard = report_new(arena);
    Slice log;
    file_read(&unheard, NOWHERE, string_format(arena, "%s/page.log", folder), MOST_INPUT_MEGABYTES,
              &log);
    return log.start;
}

/* The formula that an error is about: one that has the command which TeX stopped at, or else one on
 * the line of the LaTeX that it names. `error` is the log from the error's first line on. */
static const Formula *culprit(Arena *arena, const char *error, const char *latex, Formulas formulas)
{
    Slice log = slice_of(error);
    bool is_unknown = slice_starts(slice_take(&log, '\n'), "Undefined control sequence");
    const char *command = strrchr(slice_copy(arena, slice_trim(slice_take(&log, '\n'))), '\\');
    const char *numbered = strstr(error, "\nl.");
    Slice source = slice_of(latex);
    Slice line = {0};
    for (size_t number = numbered ? strtoul(numbered + 3, NULL, 10) : 0;
         number > 0 && slice_length(source); number--)
        line = slice_take(&source, '\n');
    const char *stopped_at = slice_copy(arena, line);
    const Formula *found = NULL;
    EACH (const Formula, formula, formulas)
        if (is_unknown ? command && strstr(formula->tex, command) && !found
                       : strstr(stopped_at, render_latex_formula(arena, formula->tex)) &&
                             (!found || strlen(formula->tex) > strlen(found->tex)))
            found = formula;
    return found;
}

/* One slip makes TeX report many errors, so each place gets only its first. */
static void report_errors(Report *report, const char *log, const char *latex, Formulas formulas)
{
    Arena *arena = report->arena;
    size_t errors = report->error_count;
    Map reported = {0};
    for (const char *at = strstr(log, "\n! "); at; at = strstr(at + 1, "\n! ")) {
        const Formula *formula = culprit(arena, at + 3, latex, formulas);
        const char *reason = slice_copy(arena, (Slice){at + 3, at + 3 + strcspn(at + 3, "\n")});
        if (formula &&
            map_add(arena, &reported, key_of_pair(0, (size_t)(formula - formulas.items))))
            ERROR(report, formula->place, "pdf.bad-formula", {{"reason", reason}});
        else if (report->error_count == errors)
            ERROR(report, NOWHERE, "pdf.failed", {{"reason", reason}});
    }
    if (report->error_count == errors)
        ERROR(report, NOWHERE, "pdf.failed", {{"reason", "?"}});
}

static bool typeset(Report *report, const char *folder, const char *latex, Formulas formulas)
{
    for (size_t run = 0; run < MOST_RUNS; run++) {
        int status = run_pdflatex(folder);
        const char *log = read_log(report->arena, folder);
        if (status == NOT_STARTED)
            ERROR(report, NOWHERE, "pdf.no-pdflatex");
        else if (status != 0)
            report_errors(report, log, latex, formulas);
        if (status != 0)
            return false;
        /* The contents take room, which moves the pages that they list. */
        bool has_contents = run < 2 && strstr(latex, "\\tableofcontents");
        if (!has_contents && !strstr(log, "Rerun LaTeX") && !strstr(log, "Rerun to get"))
            break;
    }
    return true;
}

static void remove_folder(const char *folder)
{
    DIR *entries = opendir(folder);
    for (const struct dirent *entry = entries ? readdir(entries) : NULL; entry;
         entry = readdir(entries))
        unlinkat(dirfd(entries), entry->d_name, 0);
    if (entries)
        closedir(entries);
    rmdir(folder);
}

bool pdf_make(Report *report, const char *latex, const Document *document, Formulas formulas,
              Slice *pdf)
{
    Arena *arena = report->arena;
    const char *temporary = getenv("TMPDIR");
    Buffer folder = buffer_new(arena);
    buffer_format(&folder, "%s/gramtrace-XXXXXX", temporary && *temporary ? temporary : "/tmp");
    if (!mkdtemp(folder.bytes)) {
        ERROR(report, NOWHERE, "file.unwritable",
              {{"name", folder.bytes}, {"reason", strerror(errno)}});
        return false;
    }
    bool made =
        file_write(report, string_format(arena, "%s/page.tex", folder.bytes), slice_of(latex));
    EACH (const Picture, picture, document->pictures)
        made &= file_write(report, string_format(arena, "%s/%s", folder.bytes, picture->name),
                           picture->bytes);
    made = made && typeset(report, folder.bytes, latex, formulas) &&
           file_read(report, NOWHERE, string_format(arena, "%s/page.pdf", folder.bytes),
                     MOST_INPUT_MEGABYTES, pdf);
    remove_folder(folder.bytes);
    return made;
}
