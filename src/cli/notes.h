/* The weave command: the files that notes may read, and where the result goes. */
#ifndef CLI_NOTES_H
#define CLI_NOTES_H

#include "cli/output.h"
#include "weave/weave.h"

/* `request` has the report, the limits and the choices of the command line. */
Woven notes_weave(WeaveRequest request, const Arguments *arguments, Output output);

#endif
