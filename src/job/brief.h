/* Brief results as lines of text, for people and for other commands. */
#ifndef JOB_BRIEF_H
#define JOB_BRIEF_H

#include "job/job.h"

/* Words or FIRST and FOLLOW sets, one on each line. False if the command's result is neither. */
bool brief_write(Buffer *out, const Job *job);

#endif
