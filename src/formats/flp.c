/* The projects of the FLP course at Brno University of Technology: three lines with N, T and the
 * start symbol, then rules without spaces, where # is ε. It is rewritten into our own format. */
#include "formats/formats.h"

#include "base/unicode.h"
#include "grammar/name.h"
#include "read/rewrite.h"
#include "read/spelling.h"
#include "read/text.h"

#include <string.h>

static Slice take_line(Slice *rest)
{
    Slice line = {rest->start, rest->start};
    while (!slice_length(line) && rest->start < rest->end)
        line = spelling_trim(slice_take(rest, '\n'));
    return line;
}

bool flp_is_marked(const Source *source)
{
    Slice rest = source->text;
    Slice nonterminals = take_line(&rest);
    Slice terminals = take_line(&rest);
    Slice start = take_line(&rest);
    bool has_start = false;
    if (outline_has_arrow((Slice){source->text.start, start.end}) ||
        !outline_begins_rule(take_line(&rest)))
        return false;
    while (nonterminals.start < nonterminals.end) {
        Slice name = spelling_trim(slice_take(&nonterminals, ','));
        if (!name_is_valid(name))
            return false;
        has_start |= slice_length(name) == slice_length(start) &&
                     memcmp(name.start, start.start, slice_length(name)) == 0;
    }
    while (terminals.start < terminals.end)
        if (slice_has_any(spelling_trim(slice_take(&terminals, ',')), " "))
            return false;
    return has_start;
}

void flp_read(RuleListing *listing, const Source *source)
{
    static const char *const keywords[] = {"nonterminals: ", "\nterminals: ", "\nstart: "};
    Rewriter out = rewrite_open(listing->report->arena, source);
    Slice rest = source->text;
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        Slice line = take_line(&rest);
        rewrite_put(&out, keywords[i], line.start);
        rewrite_copy(&out, line);
    }
    while (rest.start < rest.end) {
        Slice line = take_line(&rest);
        rewrite_put(&out, "\n", line.start);
        for (const char *at = line.start; at < line.end; at++) {
            Slice before = spelling_trim((Slice){MAX(at - 4, line.start), at});
            Slice after = spelling_trim((Slice){at + 1, MIN(at + 4, line.end)});
            if (*at == '#' && slice_length(before) && rune_among(before.end[-1], ">|") &&
                (!slice_length(after) || *after.start == '|'))
                rewrite_put(&out, "ε", at);
            else
                rewrite_copy(&out, (Slice){at, at + 1});
        }
    }
    text_read(listing, rewrite_close(&out), false, NULL);
}
