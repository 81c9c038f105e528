/* One command on one grammar. A job reads no file and prints nothing: its host hands it the texts,
 * and takes a document or JSON from it. */
#ifndef JOB_JOB_H
#define JOB_JOB_H

#include "document/document.h"
#include "job/options.h"
#include "notation/catalog.h"
#include "trace/trace.h"

#include <jansson.h>

typedef struct Command Command;

typedef struct {
    Work *work;
    Report *report;
    const Catalog *catalog;
    const Command *command;
    Place place; /* where faults of the job as a whole are reported */

    const Grammar *grammar;
    const char *grammar_name;      /* in notes; otherwise the notation names it */
    LIST(const Source *) operands; /* the word, or the strings */
    const Source *order;
    const Source *word_list;
    bool backtrack;
    bool is_blank;

    Trace trace;
} Job;

/* Fills the trace. These three return false, with an error, on bad input or past a limit. */
bool job_run(Job *job);

/* `with_opening` gives the page its title and the grammar that it starts from. */
bool job_layout(Job *job, bool with_opening, Document *document);
bool job_encode(Job *job, json_t **value);

/* Checks an author's claims. Each false one is an error, and their number is returned. */
size_t job_verify(Job *job, const Source *claims);

/* Reports the limit that stopped the work, if one did. */
bool job_within_limits(Job *job);

#endif
