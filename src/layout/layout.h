/* From a trace to a page: one function for each command. */
#ifndef LAYOUT_LAYOUT_H
#define LAYOUT_LAYOUT_H

#include "layout/page.h"
#include "trace/trace.h"

typedef void Layout(Page *page, const Trace *trace);

/* The grammar that the page starts from, with its rules numbered if the page refers to them. */
void layout_given(Page *page, const Trace *trace, bool numbered);

Layout layout_show;
Layout layout_nullable;
Layout layout_single_stage;
Layout layout_reduce;
Layout layout_cnf;
Layout layout_leftrec;
Layout layout_gnf;
Layout layout_cyk;
Layout layout_first;
Layout layout_follow;
Layout layout_ll1;
Layout layout_topdown;
Layout layout_parse;

#endif
