#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "job/commands.h"

/* The help for a command, or for the program if that is NULL. */
void help_print(Buffer *out, const Catalog *catalog, const Command *command);

#endif
