/* The options, and a command line read into them. */
#ifndef JOB_OPTIONS_H
#define JOB_OPTIONS_H

#include "base/report.h"

typedef enum {
    OPTION_GRAMMAR,
    OPTION_ORDER,
    OPTION_BACKTRACK,
    OPTION_WORDS,
    OPTION_LANG,
    OPTION_NOTATION,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_FRAGMENT,
    OPTION_BRIEF,
    OPTION_MAX_RULES,
    OPTION_MAX_STEPS,
    OPTION_MAX_MEMORY,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} OptionId;

typedef uint64_t OptionSet;

#define WITH(option) ((OptionSet)1 << (option))

typedef struct {
    const char *name;
    char letter;
    const char *value; /* what help calls its value; NULL for a switch */
} Option;

const Option *option_get(OptionId id);

typedef struct {
    Strings words;                    /* the command and its arguments */
    const char *values[OPTION_COUNT]; /* NULL if not given; "" for a switch that is */
} Arguments;

/* Options may stand anywhere, and `--` ends them. Faults are reported at `place`. */
Arguments options_read(Report *report, Place place, Strings line);

/* The value of an option that is a positive number; `otherwise` if it is not given or is bad. */
size_t option_number(Report *report, Place place, const Arguments *arguments, OptionId id,
                     size_t otherwise);

#endif
