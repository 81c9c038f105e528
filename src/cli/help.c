#include "cli/help.h"

#include "render/plain.h"

enum {
    TERM_WIDTH = 28
};

/* `term`, and the text of `key` wrapped beside it. */
static void print_entry(Buffer *out, const Catalog *catalog, const char *term, const char *key)
{
    Arena *arena = out->arena;
    const Hole holes[] = {
        {"languages", text_of(arena, SPAN_PROSE,
                              string_join(arena, catalog_builtin_names(arena, "language"), ", "))},
        {"notations", text_of(arena, SPAN_PROSE,
                              string_join(arena, catalog_builtin_names(arena, "notation"), ", "))},
        {0},
    };
    size_t indent = *term ? TERM_WIDTH : 0;
    Text text = template_fill(arena, catalog_text(catalog, key), false, holes);
    Texts lines = wrap_text(arena, text, plain_width, DEFAULT_COLUMNS - indent);
    EACH (const Text, line, lines) {
        plain_aligned(out, text_of(arena, SPAN_PROSE, line == lines.items ? term : ""), indent,
                      ALIGN_LEFT, false);
        buffer_format(out, "%s\n", plain_text(arena, *line, false));
    }
}

static void print_section(Buffer *out, const Catalog *catalog, const char *key)
{
    buffer_add(out, "\n");
    print_entry(out, catalog, "", key);
}

static void print_options(Buffer *out, const Catalog *catalog, OptionSet shown)
{
    print_section(out, catalog, "help.options");
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = option_get(id);
        Buffer term = buffer_new(out->arena);
        buffer_add(&term, "  ");
        if (option->letter)
            buffer_format(&term, "-%c, ", option->letter);
        buffer_format(&term, "%s %s", option->name, option->value ? option->value : "");
        if (shown & WITH(id))
            print_entry(out, catalog, buffer_string(&term),
                        string_format(out->arena, "option.%s", option->name + 2));
    }
}

typedef struct {
    const char *name;
    const char *usage;
    OptionSet options;
    const char *example;
} Topic;

typedef LIST(Topic) Topics;

static Topics all_topics(Arena *arena)
{
    Topics topics = {0};
    for (const Command *command = command_at(0); command; command = command_at(topics.count))
        PUSH(arena, topics,
             (Topic){command->name, command_usage(arena, command), command_line_options(command),
                     command->example});
    PUSH(arena, topics,
         (Topic){"weave", "weave NOTES.md", WEAVE_OPTIONS, "notes.md --students -o sheet.pdf"});
    return topics;
}

static const char *summary_key(Arena *arena, const Topic *topic)
{
    return string_format(arena, "command.%s", topic->name);
}

void help_print(Buffer *out, const Catalog *catalog, const char *name)
{
    Arena *arena = out->arena;
    Topics topics = all_topics(arena);
    Topic shown = {"cyk", "COMMAND GRAMMAR [ARGUMENT…]", JOB_OPTIONS,
                   "-g 'S -> aSb | ab' aabb --lang sk -o cyk.pdf"};
    EACH (const Topic, topic, topics)
        shown = name && string_is(topic->name, name) ? *topic : shown;
    print_entry(out, catalog, "", name ? summary_key(arena, &shown) : "help.about");
    print_section(out, catalog, "help.usage");
    buffer_format(out, "  gramtrace %s [OPTION…]\n", shown.usage);
    if (shown.options & WITH(OPTION_GRAMMAR))
        print_section(out, catalog, "help.arguments");
    if (!name) {
        print_section(out, catalog, "help.commands");
        EACH (const Topic, topic, topics)
            print_entry(out, catalog, string_format(arena, "  %s", topic->usage),
                        summary_key(arena, topic));
    }
    print_options(out, catalog, shown.options);
    print_section(out, catalog, "help.example");
    buffer_format(out, "  gramtrace %s %s\n", shown.name, shown.example);
    if (!name)
        print_section(out, catalog, "help.more");
}
