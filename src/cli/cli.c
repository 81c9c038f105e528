#include "cli/cli.h"

#include "cli/environment.h"
#include "cli/files.h"
#include "cli/help.h"
#include "cli/notes.h"
#include "grammar/write.h"
#include "job/messages.h"
#include "read/decode.h"
#include "read/read.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define VERSION "1.0"

typedef struct {
    Arena *arena;
    Report report;
    Arguments arguments;
    const Catalog *catalog;
    Output output;
    Work work;
    Choice language;
    Choice notation;
    size_t differences; /* errors that say only that a check found one */
} Cli;

static const Source *text_source(Cli *cli, const char *name, const char *text)
{
    return text ? decode_source(&cli->report, name, slice_of(text)) : NULL;
}

static const Source *input_source(Cli *cli, const char *path)
{
    return file_input(&cli->report, path, cli->arguments.values[OPTION_OUTPUT]);
}

/* A built-in name comes before a file of that name, which ./name reaches. */
static Choice choose(Cli *cli, OptionId option, const char *kind)
{
    const char *name = cli->arguments.values[option];
    if (!name || catalog_builtin(cli->arena, kind, name) ||
        !(strpbrk(name, "./") || file_exists(name)))
        return (Choice){name, NULL};
    return (Choice){NULL, input_source(cli, name)};
}

/* If the user's choice is at fault, the error still needs some language to be told in. */
static const Catalog *open_catalog(Cli *cli)
{
    const char *usual = environment_language(cli->arena);
    Choice language = cli->language = choose(cli, OPTION_LANG, "language");
    cli->notation = choose(cli, OPTION_NOTATION, "notation");
    const Catalog *catalog = catalog_open(&cli->report, language, cli->notation, usual);
    bool is_builtin = language.name && catalog_builtin(cli->arena, "language", language.name);
    Choice plain = {is_builtin ? language.name : usual, NULL};
    return catalog ? catalog : catalog_open(&cli->report, plain, (Choice){0}, usual);
}

static void set_limits(Cli *cli, LastWords *last_words)
{
    Report *report = &cli->report;
    const Arguments *arguments = &cli->arguments;
    Limits limits = DEFAULT_LIMITS;
    limits.rules = option_number(report, NOWHERE, arguments, OPTION_MAX_RULES, limits.rules);
    limits.steps = option_number(report, NOWHERE, arguments, OPTION_MAX_STEPS, limits.steps);
    cli->work = work_new(cli->arena, limits, !arguments->values[OPTION_BRIEF]);

    size_t megabytes =
        option_number(report, NOWHERE, arguments, OPTION_MAX_MEMORY, DEFAULT_MEGABYTES);
    Message at_limit = {"limit.memory", {{"limit", string_format(cli->arena, "%zu", megabytes)}}};
    const char *error = catalog_text(cli->catalog, "report.error");
    last_words->at_limit = string_format(cli->arena, "%s: %s", error,
                                         message_text(cli->arena, cli->catalog, at_limit));
    last_words->no_memory =
        string_format(cli->arena, "%s: %s", error, catalog_text(cli->catalog, "limit.no-memory"));
    cli->arena->limit = MIN(megabytes, SIZE_MAX / MEGABYTE) * MEGABYTE;
}

/* Rules where a file's name should be are a common slip, and get their own advice. */
static const Source *grammar_source(Cli *cli)
{
    const char *rules = cli->arguments.values[OPTION_GRAMMAR];
    if (rules)
        return text_source(cli, "<grammar>", rules);
    const char *path = cli->arguments.words.items[1];
    if (!file_exists(path) && (strstr(path, "->") || strstr(path, "→"))) {
        ERROR(&cli->report, NOWHERE, "usage.rules-as-file");
        return NULL;
    }
    return input_source(cli, path);
}

static bool prepare_job(Cli *cli, Job *job)
{
    const Arguments *arguments = &cli->arguments;
    Strings words = arguments->words;
    size_t first_operand = arguments->values[OPTION_GRAMMAR] ? 1 : 2;
    if (words.count < first_operand) {
        ERROR(&cli->report, NOWHERE, "usage.no-grammar",
              {{"usage", command_usage(cli->arena, job->command)}});
        return false;
    }
    if (!command_accepts(&cli->report, NOWHERE, job->command, arguments, JOB_OPTIONS,
                         words.count - first_operand))
        return false;
    const Source *source = grammar_source(cli);
    job->place = (Place){source, NULL};
    job->grammar = source ? read_grammar(&cli->work, &cli->report, source) : NULL;
    for (size_t i = first_operand; i < words.count; i++)
        PUSH(cli->arena, job->operands, text_source(cli, "<word>", words.items[i]));
    job->order = text_source(cli, "--order", arguments->values[OPTION_ORDER]);
    job->is_blank = arguments->values[OPTION_BLANK] != NULL;
    if (job->is_blank && (!cli->work.tracing || cli->output.format == FORMAT_JSON))
        ERROR(&cli->report, NOWHERE, "usage.not-together",
              {{"name", "--blank"}, {"other", cli->work.tracing ? "--format json" : "--brief"}});
    job->backtrack = arguments->values[OPTION_BACKTRACK] != NULL;
    if (arguments->values[OPTION_WORDS])
        job->word_list = input_source(cli, arguments->values[OPTION_WORDS]);
    return !cli->report.error_count && job_within_limits(job);
}

/* A grammar file for the next command. A lost ε is noted in it, and on standard error as well,
 * since nobody reads what goes through a pipe. */
static void write_grammar_file(Cli *cli, const Job *job, Buffer *out)
{
    if (stages_lose_empty_word(job->trace.stages)) {
        Message lost = {.key = "doubt.lost-empty-word"};
        report_add(&cli->report, false, job->place, lost);
        buffer_format(out, "# %s\n", message_text(cli->arena, cli->catalog, lost));
    }
    grammar_write(out, job->trace.result);
}

static void run_job(Cli *cli, const Command *command)
{
    Job job = {.work = &cli->work, &cli->report, cli->catalog, command};
    if (!prepare_job(cli, &job) || !job_run(&job))
        return;
    Buffer out = buffer_new(cli->arena);
    Document document;
    json_t *value = NULL;
    if (cli->output.format == FORMAT_JSON) {
        if (!job_encode(&job, &value))
            return;
        json_print(&out, value);
        output_buffer(&cli->report, cli->output, &out);
    } else if (cli->output.format == FORMAT_TEXT && !cli->work.tracing && command->makes_grammar) {
        write_grammar_file(cli, &job, &out);
        output_buffer(&cli->report, cli->output, &out);
    } else if (job_layout(&job, true, &document)) {
        output_document(&cli->report, cli->output, &document);
    }
}

static void run_weave(Cli *cli)
{
    const Arguments *arguments = &cli->arguments;
    Output output = cli->output;
    if (output.format == FORMAT_TEXT && !arguments->values[OPTION_FORMAT])
        output.format = output.options.slides ? FORMAT_LATEX : FORMAT_MARKDOWN;
    bool is_typeset = output.format == FORMAT_LATEX || output.format == FORMAT_PDF;
    if (arguments->words.count != 2)
        ERROR(&cli->report, NOWHERE, "usage.no-notes");
    else if (output.format == FORMAT_TEXT || output.format == FORMAT_JSON)
        ERROR(&cli->report, NOWHERE, "usage.weave-format");
    else if (output.options.slides && (!is_typeset || output.options.fragment))
        ERROR(&cli->report, NOWHERE, "usage.slides-format");
    if (!options_accepted(&cli->report, NOWHERE, arguments, WEAVE_OPTIONS, "weave") ||
        cli->report.error_count)
        return;
    WeaveRequest request = {.report = &cli->report,
                            .limits = cli->work.limits,
                            .language = cli->language,
                            .notation = cli->notation,
                            .usual_language = environment_language(cli->arena)};
    Woven woven = notes_weave(request, arguments, output);
    cli->catalog = woven.catalog ? woven.catalog : cli->catalog;
    cli->differences = woven.false_claims;
}

static void dispatch(Cli *cli)
{
    Strings words = cli->arguments.words;
    bool says_help = words.count && string_is(words.items[0], "help");
    const char *name = words.count > says_help ? words.items[says_help] : NULL;
    bool is_weave = name && string_is(name, "weave");
    const Command *command = name && !is_weave ? command_find(&cli->report, NOWHERE, name) : NULL;
    Buffer out = buffer_new(cli->arena);
    if (cli->report.error_count)
        return;
    if (says_help || cli->arguments.values[OPTION_HELP])
        help_print(&out, cli->catalog, name);
    else if (cli->arguments.values[OPTION_VERSION])
        buffer_add(&out, "gramtrace " VERSION "\n");
    else if (is_weave)
        run_weave(cli);
    else if (command)
        run_job(cli, command);
    else
        ERROR(&cli->report, NOWHERE, "usage.no-command");
    if (out.length)
        file_write(&cli->report, NULL, slice_of(buffer_string(&out)));
}

int cli_run(Arena *arena, Strings line, LastWords *last_words)
{
    Cli cli = {.arena = arena, .report = report_new(arena)};
    cli.arguments = options_read(&cli.report, NOWHERE, line);
    cli.catalog = open_catalog(&cli);
    cli.output = output_choose(&cli.report, &cli.arguments);
    set_limits(&cli, last_words);
    dispatch(&cli);

    Buffer messages = buffer_new(arena);
    messages_print(&messages, cli.catalog, &cli.report, environment_has_colour(STDERR_FILENO));
    fputs(buffer_string(&messages), stderr);
    return cli.report.error_count > cli.differences ? STATUS_ERROR
           : cli.differences                        ? STATUS_DIFFERENT
                                                    : STATUS_DONE;
}
