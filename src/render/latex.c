/* A LaTeX document, or a fragment for someone else's. */
#include "render/latex.h"

/* In hundredths of an em: A4 with our margins, and the narrower text of a standard class. */
enum {
    PAGE_WIDTH = 4150,
    PAGE_HEIGHT = 5400,
    FRAGMENT_WIDTH = 3200,
    FRAGMENT_HEIGHT = 4200
};
enum {
    MOST_BOXED_LINES = 6
};

#define PACKAGES "amsmath,amssymb,booktabs,longtable,tikz"

/* With \providecommand, a document can hold many fragments, and can define these its own way. */
static const char macros[] =
    "\\providecolor{gtaccent}{RGB}{0,84,147}\n"
    "\\providecolor{gtshade}{RGB}{226,236,246}\n"
    "\\providecommand{\\gtnew}[1]{{\\color{gtaccent}\\underline{#1}}}\n"
    "\\providecommand{\\gtmuted}[1]{\\textcolor{black!70}{#1}}\n"
    "\\providecommand{\\gtmark}[1]{{\\fboxsep=1.5pt\\fcolorbox{black}{gtshade}{#1}}}\n"
    "\\providecommand{\\gtmissing}[1]{{\\fboxsep=1pt\\fbox{\\footnotesize\\texttt{U+#1}}}}\n"
    "\\providecommand{\\gtrows}{\\tabcolsep=0.55em\\def\\arraystretch{1.12}%\n"
    "  \\LTpre=\\medskipamount\\LTpost=\\medskipamount}\n"
    "\\providecommand{\\gtfit}[2]{\\begingroup\\sbox0{\\gtrows#2}%\n"
    "  \\ifdim\\wd0>#1\\relax\\resizebox{#1}{!}{\\usebox0}\\else\\usebox0\\fi\\endgroup}\n"
    "\\providecommand{\\gtcentre}[1]{\\par\\smallskip\\noindent\n"
    "  \\makebox[\\linewidth]{\\gtfit{\\linewidth}{#1}}\\par\\medskip}\n"
    "\\providecommand{\\gtdisplay}[1]{\\par\\noindent\\makebox[\\linewidth][l]{\\qquad\n"
    "  \\gtfit{0.93\\linewidth}{#1}}\\par\\smallskip}\n"
    "\\providecommand{\\gtverdict}[1]{\\par\\smallskip\\noindent{\\fboxsep=0.015\\linewidth\n"
    "  \\colorbox{gtshade}{\\parbox{0.965\\linewidth}{\\raggedright#1}}}\\par\\smallskip}\n"
    "\\providecommand{\\gtheading}[2]{\\par\\addpenalty{\\string-300}\\addvspace{1.1em}%\n"
    "  {\\noindent\\raggedright#1\\bfseries\\boldmath\\color{gtaccent}#2\\par}\\nopagebreak}\n";

static void put_preamble(Latex *latex)
{
    const char *language = latex->language;
    buffer_add(latex->out, "\\documentclass[11pt,a4paper]{article}\n"
                           "\\usepackage[T1]{fontenc}\n"
                           "\\usepackage[utf8]{inputenc}\n"
                           "\\usepackage{lmodern}\n");
    if (string_is(language, "hu"))
        buffer_add(latex->out, "\\def\\magyarOptions{activeprefix=none}\n"
                               "\\usepackage[magyar]{babel}\n");
    else
        buffer_format(latex->out, "\\usepackage[%s,shorthands=off]{babel}\n",
                      string_is(language, "cs")   ? "czech"
                      : string_is(language, "sk") ? "slovak"
                                                  : "english");
    buffer_add(latex->out, "\\usepackage[hmargin=24mm,top=22mm,bottom=26mm]{geometry}\n"
                           "\\usepackage{" PACKAGES "}\n"
                           "\\raggedbottom\n");
}

static void put_command(Latex *latex, const char *opening, Text text)
{
    buffer_add(latex->out, opening);
    latex_text(latex, text, true);
    buffer_add(latex->out, "}\n");
}

static void put_heading(Latex *latex, Text text, size_t level)
{
    static const char *const openings[] = {"\\gtheading{\\LARGE}{", "\\gtheading{\\large}{",
                                           "\\gtheading{}{"};
    put_command(latex, openings[MIN(level, COUNT_OF(openings) - 1)], text);
}

/* A sentence that introduces a figure stays on its page. */
static void put_paragraph(Latex *latex, Text text, bool leads_on)
{
    latex_text(latex, text, true);
    buffer_add(latex->out, leads_on ? "\\par\\nopagebreak\n" : "\n");
}

static void put_block(Latex *latex, const Block *block, bool leads_on)
{
    switch (block->kind) {
    case BLOCK_HEADING:
        put_heading(latex, block->text, block->level);
        break;
    case BLOCK_PARAGRAPH:
        put_paragraph(latex, block->text, leads_on);
        break;
    case BLOCK_VERDICT:
        if (typeset_width(latex->out->arena, block->text) > MOST_BOXED_LINES * latex->width)
            put_paragraph(latex, block->text, false);
        else
            put_command(latex, "\\gtverdict{", block->text);
        break;
    case BLOCK_LINES:
        latex_lines(latex, block->lines);
        break;
    case BLOCK_TABLE:
        latex_table(latex, &block->table);
        break;
    case BLOCK_GRID:
        latex_grid(latex, &block->grid);
        break;
    case BLOCK_TREE:
        latex_tree(latex, block->tree);
        break;
    }
}

Rune render_latex(Buffer *out, const Document *document, RenderOptions options)
{
    Latex latex = {out, document->language, options.fragment ? FRAGMENT_WIDTH : PAGE_WIDTH,
                   options.fragment ? FRAGMENT_HEIGHT : PAGE_HEIGHT, 0};
    if (options.fragment)
        buffer_add(out, "% \\usepackage[T1]{fontenc} \\usepackage{lmodern," PACKAGES "}\n");
    else
        put_preamble(&latex);
    buffer_add(out, macros);
    buffer_add(out, options.fragment ? "\\begingroup\n" : "\\begin{document}\n");
    buffer_add(out, "\\raggedright\\parskip=0.45em plus 0.1em\n");
    if (document->title.count)
        put_heading(&latex, document->title, options.fragment);
    EACH (const Block, block, document->blocks) {
        buffer_add(out, "\n");
        put_block(&latex, block, block != &LAST(document->blocks) && block[1].kind >= BLOCK_VERDICT);
    }
    buffer_add(out, options.fragment ? "\\par\\endgroup\n" : "\\end{document}\n");
    return latex.missing;
}
