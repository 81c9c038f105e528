/* Assertions on how `show` reads a text. */
#ifndef SUPPORT_READING_H
#define SUPPORT_READING_H

#include "support/harness.h"

Outcome show(const char *text);

/* "S: [a] S [b]; S:", where terminals are in square brackets. */
const char *rules_read(Outcome outcome);

/* Standard error begins with the place and the severity, and names the cause. */
void assert_reports(Outcome outcome, const char *opening, const char *cause);

void assert_reads(const char *text, const char *rules);
void assert_doubts(const char *text, const char *rules, const char *place, const char *cause);
void assert_refuses(const char *text, const char *place, const char *cause);

#endif
