/* A table as CSV, after RFC 4180. */
#ifndef RENDER_CSV_H
#define RENDER_CSV_H

#include "document/document.h"

void render_csv(Buffer *out, const Table *table);

#endif
