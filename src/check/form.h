/* The worksheet as plain text, which check_answer reads back: a line for each item, and all else
 * in comments. */
#ifndef CHECK_FORM_H
#define CHECK_FORM_H

#include "check/solution.h"
#include "layout/page.h"

/* `is_filled` puts the right answers in. */
void form_write(Buffer *out, const Page *page, const Solution *solution, const char *command,
                bool is_filled);

#endif
