#include "cli/answers.h"

#include "cli/files.h"
#include "job/commands.h"
#include "job/marking.h"
#include "job/messages.h"
#include "render/csv.h"

#include <string.h>

void answers_separate(Arena *arena, Arguments *arguments, const Command *command)
{
    Strings words = arguments->words;
    bool needs_operand = (command->operands == TAKES_WORD && !arguments->values[OPTION_WORDS]) ||
                         command->operands == TAKES_GRAMMAR;
    bool takes_more =
        command->operands == TAKES_STRINGS || command->operands == TAKES_OPTIONAL_WORD;
    size_t needed = 1 + (size_t)!arguments->values[OPTION_GRAMMAR] + needs_operand;
    size_t spare = words.count - MIN(words.count, needed);
    bool *is_answer = NEW_ARRAY(arena, bool, words.count);
    EACH (const size_t, index, arguments->after_check) {
        const char *word = words.items[*index];
        is_answer[*index] =
            spare && *index > 0 && (!takes_more || strpbrk(word, "./") || file_exists(word));
        spare -= is_answer[*index];
    }
    arguments->words = (Strings){0};
    for (size_t i = 0; i < words.count; i++) {
        Strings *list = is_answer[i] ? &arguments->answers : &arguments->words;
        PUSH(arena, *list, words.items[i]);
    }
}

typedef struct {
    Job *job;
    const Vocabulary *vocabulary;
    const Arguments *arguments;
    Output output;
    bool is_hint;
    bool has_mistake;
} Checker;

static Marking *mark_file(Checker *checker, const char *path)
{
    const Source *source = file_input(checker->job->report, path, checker->arguments);
    Marking *marking = source ? marking_new(checker->job, checker->vocabulary, source) : NULL;
    if (marking) {
        marking_report_unread(marking, false);
        checker->has_mistake |= marking_has_mistake(marking);
    }
    return marking;
}

/* A hint gives nothing away in JSON either. */
static void write_json(const Checker *checker, const char *key, json_t *marks)
{
    Job *job = checker->job;
    json_t *value = NULL;
    if (!job_encode(job, &value)) {
        json_decref(marks);
        return;
    }
    if (checker->is_hint)
        json_object_update_new(value, json_pack("{s:[], s:{}}", "steps", "result"));
    json_object_set_new(value, key, marks);
    Buffer out = buffer_new(job->work->arena);
    json_print(&out, value);
    output_buffer(job->report, checker->output, &out);
}

static void check_one(Checker *checker, const char *path)
{
    Marking *marking = mark_file(checker, path);
    Document document;
    if (marking && checker->output.format == FORMAT_JSON) {
        json_t *marks = encode_marks(&marking->page, marking->marks, checker->is_hint);
        if (job_within_limits(&marking->job))
            write_json(checker, "check", marks);
        else
            json_decref(marks);
    } else if (marking && marking_layout(marking, true, checker->is_hint, &document)) {
        output_document(checker->job->report, checker->output, &document);
    }
}

static const char *first_error(const Job *job, size_t from)
{
    const Diagnostic *diagnostic = &job->report->diagnostics.items[from];
    while (!diagnostic->is_error)
        diagnostic++;
    return message_text(job->work->arena, job->catalog, diagnostic->message);
}

static void check_class(Checker *checker, Strings paths)
{
    Job *job = checker->job;
    Arena *arena = job->work->arena;
    ClassRows rows = {0};
    json_t *list = json_array();
    EACH (const char *, path, paths) {
        size_t known = job->report->diagnostics.count;
        const Marking *marking = mark_file(checker, *path);
        const char *error = marking ? NULL : first_error(job, known);
        ClassRow row = {*path, marking ? marking->marks : NULL,
                        marking ? say_remark(&marking->page, marking->marks, checker->is_hint)
                                : text_of(arena, SPAN_PROSE, error)};
        PUSH(arena, rows, row);
        if (checker->output.format == FORMAT_JSON)
            json_array_append_new(
                list,
                json_pack("{s:o, s:o?, s:o?}", "file", encode_name(arena, *path), "error",
                          error ? encode_name(arena, error) : NULL, "check",
                          marking ? encode_marks(&marking->page, marking->marks, checker->is_hint)
                                  : NULL));
    }
    if (checker->output.format == FORMAT_JSON) {
        write_json(checker, "checks", list);
        return;
    }
    json_decref(list);
    Page page = job_page(job);
    Table table = class_table(&page, rows, checker->output.format == FORMAT_CSV);
    if (checker->output.format == FORMAT_CSV) {
        Buffer out = buffer_new(arena);
        render_csv(&out, &table);
        output_buffer(job->report, checker->output, &out);
        return;
    }
    page.document.title = SAY(&page, "check.title", {{"title", job_title(job, &page)}});
    page_table(&page, table);
    output_document(job->report, checker->output, &page.document);
}

bool answers_check(Job *job, const Arguments *arguments, Output output)
{
    Arena *arena = job->work->arena;
    Checker checker = {job,    vocabulary_new(arena, job->catalog),    arguments,
                       output, arguments->values[OPTION_HINT] != NULL, false};
    Strings paths = {0};
    bool is_class = arguments->answers.count > 1 || output.format == FORMAT_CSV;
    EACH (const char *, path, arguments->answers) {
        if (file_list_folder(arena, *path, output.path, &paths))
            is_class = true;
        else
            PUSH(arena, paths, *path);
        if (output.path && file_is_same(*path, output.path))
            ERROR(job->report, NOWHERE, "file.is-input", {{"name", output.path}});
    }
    if (job->report->error_count)
        return false;
    if (is_class)
        check_class(&checker, paths);
    else
        check_one(&checker, arguments->answers.items[0]);
    return checker.has_mistake;
}
