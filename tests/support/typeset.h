/* Typesetting with pdflatex, and reading the result back with pdftotext. */
#ifndef SUPPORT_TYPESET_H
#define SUPPORT_TYPESET_H

#include "support/harness.h"

typedef struct {
    const char *text; /* in the order of printing, without white space */
    size_t pages;
} Printed;

/* Compiles a whole document in the test's folder, without shell escape. The test fails on an error,
 * an overfull box, a missing character or an undefined reference, and wherever pdf_read fails. */
Printed typeset(const char *tex_path);

/* The test fails on text near the paper's edge, which a box can hide from TeX's own warnings. */
Printed pdf_read(const char *pdf_path);

/* For comparing texts whose spacing and line breaks are a matter of layout. */
const char *without_spaces(const char *text);

#endif
