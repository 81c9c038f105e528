/* Where the result goes, and in what format. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "job/options.h"
#include "render/render.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_HTML,
    FORMAT_JSON,
    FORMAT_PDF,
} Format;

typedef struct {
    const char *path; /* NULL for standard output */
    Format format;
    RenderOptions options;
} Output;

/* From -o, --format and --fragment. Reports what does not go together. */
Output output_choose(Report *report, const Arguments *arguments);

bool output_document(Report *report, Output output, const Document *document);
bool output_buffer(Report *report, Output output, const Buffer *buffer);

#endif
