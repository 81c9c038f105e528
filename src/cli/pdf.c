#include "cli/pdf.h"

#include "cli/files.h"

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
        execlp("pdflatex", "pdflatex", "-no-shell-escape", "-interaction=batchmode",
               "-halt-on-error", "page.tex", (char *)NULL);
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
    file_read(&unheard, NOWHERE, string_format(arena, "%s/page.log", folder), &log);
    return log.start;
}

static bool typeset(Report *report, const char *folder)
{
    for (size_t run = 0; run < MOST_RUNS; run++) {
        int status = run_pdflatex(folder);
        const char *log = read_log(report->arena, folder);
        if (status == NOT_STARTED) {
            ERROR(report, NOWHERE, "pdf.no-pdflatex");
            return false;
        }
        if (status != 0) {
            const char *error = strstr(log, "\n! ");
            Slice rest = slice_of(error ? error + 3 : "?");
            ERROR(report, NOWHERE, "pdf.failed",
                  {{"reason", slice_copy(report->arena, slice_take(&rest, '\n'))}});
            return false;
        }
        if (!strstr(log, "Rerun LaTeX") && !strstr(log, "Rerun to get") &&
            !strstr(log, "No file page.toc"))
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

bool pdf_make(Report *report, Slice latex, Slice *pdf)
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
    bool made = file_write(report, string_format(arena, "%s/page.tex", folder.bytes), latex) &&
                typeset(report, folder.bytes) &&
                file_read(report, NOWHERE, string_format(arena, "%s/page.pdf", folder.bytes), pdf);
    remove_folder(folder.bytes);
    return made;
}
