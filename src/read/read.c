#include "read/read.h"

#include "formats/formats.h"
#include "read/text.h"

static const struct {
    const char *name;
    const char *aliases;
    bool is_written;
} syntaxes[] = {
    [SYNTAX_TEXT] = {"text", "gramtrace cfg plain latex markdown muni", true},
    [SYNTAX_BNF] = {"bnf", "", false},
    [SYNTAX_FLP] = {"flp", "vut", false},
    [SYNTAX_GRAMMOPHONE] = {"grammophone", "", false},
    [SYNTAX_JFLAP] = {"jflap", "jff", true},
    [SYNTAX_NLTK] = {"nltk", "", true},
    [SYNTAX_YACC] = {"yacc", "bison", false},
};

Syntax syntax_named(Report *report, Place place, const char *name, bool is_written)
{
    Strings known = {0};
    for (Syntax syntax = SYNTAX_TEXT; name && syntax < COUNT_OF(syntaxes); syntax++) {
        if (is_written && !syntaxes[syntax].is_written)
            continue;
        if (string_is(name, syntaxes[syntax].name) ||
            (*name && slice_among(slice_of(name), syntaxes[syntax].aliases)))
            return syntax;
        PUSH(report->arena, known, syntaxes[syntax].name);
    }
    if (name)
        report_unknown(report, place, "usage.unknown-format", name, known);
    return SYNTAX_ANY;
}

bool syntax_is_foreign(const Source *source)
{
    return jflap_is_marked(source) || yacc_is_marked(source) || nltk_is_marked(source);
}

static void read_as(RuleListing *listing, Syntax syntax, const Source *source, const Grammar *like)
{
    if (syntax == SYNTAX_JFLAP)
        jflap_read(listing, source);
    else if (syntax == SYNTAX_YACC)
        yacc_read(listing, source);
    else if (syntax == SYNTAX_NLTK)
        nltk_read(listing, source);
    else if (syntax == SYNTAX_GRAMMOPHONE)
        grammophone_read(listing, source);
    else if (syntax == SYNTAX_FLP)
        flp_read(listing, source);
    else
        text_read(listing, source, syntax == SYNTAX_BNF, like);
}

/* A format without a mark of its own is taken if all of the text is in it, and nothing in the text
 * would mean something else in ours. */
static bool read_if_it_fits(RuleListing *listing, const Source *source,
                            bool (*read)(RuleListing *, const Source *))
{
    Report unseen = report_new(listing->report->arena);
    RuleListing trial = listing_new(&unseen, source);
    if (!read(&trial, source) || unseen.error_count)
        return false;
    EACH (const Diagnostic, warning, unseen.diagnostics)
        report_add(listing->report, false, warning->place, warning->message);
    trial.report = listing->report;
    *listing = trial;
    return true;
}

const Grammar *read_grammar_with(Work *work, Report *report, const Source *source,
                                 ReadOptions options)
{
    size_t errors = report->error_count;
    RuleListing listing = listing_new(report, source);
    Syntax syntax = options.syntax            ? options.syntax
                    : jflap_is_marked(source) ? SYNTAX_JFLAP
                    : yacc_is_marked(source)  ? SYNTAX_YACC
                    : nltk_is_marked(source)  ? SYNTAX_NLTK
                    : flp_is_marked(source)   ? SYNTAX_FLP
                                              : SYNTAX_ANY;
    if (syntax || !(read_if_it_fits(&listing, source, nltk_read) ||
                    read_if_it_fits(&listing, source, grammophone_read) ||
                    read_if_it_fits(&listing, source, yacc_read)))
        read_as(&listing, syntax, source, options.like);
    if (options.names_start)
        *options.names_start = listing.start != NO_SYMBOL || syntax == SYNTAX_JFLAP;
    if (report->error_count == errors && !listing.rules.count && listing.start == NO_SYMBOL)
        ERROR(report, ((Place){source, source->text.start}), "read.no-rules");
    return report->error_count == errors ? listing_grammar(work, &listing) : NULL;
}

const Grammar *read_grammar(Work *work, Report *report, const Source *source)
{
    return read_grammar_with(work, report, source, (ReadOptions){0});
}
