#ifndef CLI_PDF_H
#define CLI_PDF_H

#include "base/report.h"

/* Runs pdflatex on a whole document, in a folder of its own and without shell escape. */
bool pdf_make(Report *report, Slice latex, Slice *pdf);

#endif
