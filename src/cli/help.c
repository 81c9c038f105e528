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

static const char *summary_key(Arena *arena, const Command *command)
{
    return string_format(arena, "command.%s", command->name);
}

void help_print(Buffer *out, const Catalog *catalog, const Command *command)
{
    Arena *arena = out->arena;
    print_entry(out, catalog, "", command ? summary_key(arena, command) : "help.about");
    print_section(out, catalog, "help.usage");
    buffer_format(out, "  gramtrace %s [OPTION…]\n",
                  command ? command_usage(arena, command) : "COMMAND GRAMMAR [ARGUMENT…]");
    print_section(out, catalog, "help.arguments");
    if (!command)
        print_section(out, catalog, "help.commands");
    for (size_t i = 0; !command && command_at(i); i++)
        print_entry(out, catalog, string_format(arena, "  %s", command_usage(arena, command_at(i))),
                    summary_key(arena, command_at(i)));
    print_options(out, catalog, ~SPECIAL_OPTIONS | (command ? command->options : 0));
    print_section(out, catalog, "help.example");
    if (command) {
        buffer_format(out, "  gramtrace %s %s\n", command->name, command->example);
        return;
    }
    buffer_add(out, "  gramtrace cyk -g 'S -> aSb | ab' aabb --lang sk -o cyk.pdf\n");
    print_section(out, catalog, "help.more");
}
