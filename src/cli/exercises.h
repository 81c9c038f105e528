/* The exercise command: where the sheet and the problems' files go. */
#ifndef CLI_EXERCISES_H
#define CLI_EXERCISES_H

#include "cli/output.h"

void exercises_run(Report *report, const Catalog *catalog, const Arguments *arguments,
                   Output output);

#endif
