#include "job/commands.h"

#include "job/runners.h"

static const Command commands[] = {
    {"show", TAKES_NOTHING, 0, OPENS_WITH_NOTHING, true, run_show, layout_show, worksheet_show,
     result_of_show, "-g 'S -> aSb | ε'"},
    {"nullable", TAKES_NOTHING, 0, OPENS_WITH_RULES, false, run_nullable, layout_nullable,
     worksheet_nullable, result_of_nullable, "-g 'S -> AB | a; A -> BB; B -> b | ε'"},
    {"epsilon", TAKES_NOTHING, 0, OPENS_WITH_RULES, true, run_epsilon, layout_single_stage,
     worksheet_epsilon, result_of_transformation, "-g 'S -> aSbS | ε'"},
    {"unit", TAKES_NOTHING, 0, OPENS_WITH_RULES, true, run_unit, layout_single_stage,
     worksheet_unit, result_of_transformation, "-g 'E -> E+T | T; T -> T*F | F; F -> (E) | a'"},
    {"reduce", TAKES_NOTHING, 0, OPENS_WITH_RULES, true, run_reduce, layout_reduce,
     worksheet_reduce, result_of_reduce, "-g 'S -> AB | a; A -> a; B -> bB'"},
    {"cnf", TAKES_NOTHING, 0, OPENS_WITH_RULES, true, run_cnf, layout_cnf, worksheet_cnf,
     result_of_transformation, "-g 'S -> aSb | ε' --notation elte"},
    {"leftrec", TAKES_NOTHING, WITH(OPTION_ORDER), OPENS_WITH_RULES, true, run_leftrec,
     layout_leftrec, worksheet_leftrec, result_of_transformation,
     "-g 'S -> Aa | b; A -> Ac | Sd' --order S,A"},
    {"gnf", TAKES_NOTHING, WITH(OPTION_ORDER), OPENS_WITH_RULES, true, run_gnf, layout_gnf,
     worksheet_gnf, result_of_transformation, "-g 'E -> E+T | T; T -> (E) | a' --notation cvut"},
    {"cyk", TAKES_WORD, 0, OPENS_WITH_RULES, false, run_cyk, layout_cyk, worksheet_cyk,
     result_of_cyk, "-g 'S -> aSb | ab' aabb"},
    {"first", TAKES_STRINGS, 0, OPENS_WITH_RULES, false, run_first, layout_first, worksheet_first,
     result_of_first, "-g 'S -> ABc; A -> a | ε; B -> b | ε' AB"},
    {"follow", TAKES_NOTHING, 0, OPENS_WITH_RULES, false, run_follow, layout_follow,
     worksheet_follow, result_of_follow, "-g 'S -> ABc; A -> a | ε; B -> bA | ε'"},
    {"ll1", TAKES_OPTIONAL_WORD, 0, OPENS_WITH_NUMBERED_RULES, false, run_ll1, layout_ll1,
     worksheet_ll1, result_of_ll1, "-g 'S -> aSa | bSb | c' bacab"},
    {"topdown", TAKES_WORD, WITH(OPTION_BACKTRACK), OPENS_WITH_NUMBERED_RULES, false, run_topdown,
     layout_topdown, worksheet_topdown, result_of_topdown, "-g 'S -> aSb | ab' aabb --backtrack"},
    {"parse", TAKES_WORD, WITH(OPTION_WORDS), OPENS_WITH_NUMBERED_RULES, false, run_parse_word,
     layout_parse, worksheet_parse, result_of_parse, "-g 'E -> E+E | a' a+a+a"},
};

const Command *command_at(size_t index)
{
    return index < COUNT_OF(commands) ? &commands[index] : NULL;
}

const Command *command_find(Report *report, Place place, const char *name)
{
    Strings names = {0};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (string_is(commands[i].name, name))
            return &commands[i];
        PUSH(report->arena, names, commands[i].name);
    }
    if (!place.source)
        PUSH(report->arena, names, "weave");
    report_unknown(report, place, "usage.unknown-command", name, names);
    return NULL;
}

const char *command_usage(Arena *arena, const Command *command)
{
    static const char *const operands[] = {"", " WORD", " [WORD]", " [STRING…]"};
    return string_format(arena, "%s GRAMMAR%s", command->name, operands[command->operands]);
}

bool command_accepts(Report *report, Place place, const Command *command,
                     const Arguments *arguments, OptionSet common, size_t operand_count)
{
    size_t errors = report->error_count;
    options_accepted(report, place, arguments, common | command->options, command->name);
    Operands takes = arguments->values[OPTION_WORDS] ? TAKES_NOTHING : command->operands;
    size_t most = takes == TAKES_STRINGS ? SIZE_MAX : takes != TAKES_NOTHING;
    const char *usage = command_usage(report->arena, command);
    if (operand_count > most)
        ERROR(report, place, most ? "usage.split-word" : "usage.extra-argument",
              {{"text", LAST(arguments->words)}, {"usage", usage}});
    else if (operand_count == 0 && takes == TAKES_WORD)
        ERROR(report, place, "usage.no-word", {{"usage", usage}});
    return report->error_count == errors;
}
