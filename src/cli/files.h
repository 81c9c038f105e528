/* Reading and writing files. Failures are reported with the system's reason. */
#ifndef CLI_FILES_H
#define CLI_FILES_H

#include "base/report.h"

/* The path "-" is standard input. `place` is where a failure is reported. */
bool file_read(Report *report, Place place, const char *path, Slice *bytes);

/* A text file, decoded; NULL on failure. It may not be `output`, since writing that would lose it.
 */
const Source *file_input(Report *report, const char *path, const char *output);

/* Without links and dots; NULL on failure. */
const char *file_real_path(Report *report, Place place, const char *path);

/* Replaces the file whole, or leaves it as it was. A NULL path is standard output. */
bool file_write(Report *report, const char *path, Slice bytes);

bool file_exists(const char *path);

/* Whether both paths lead to one regular file. */
bool file_is_same(const char *a, const char *b);

#endif
