/* What an author's formula may hold. TeX has too many ways to a file to forbid them one by one, so
 * only the commands of mathematics are let through: those of LaTeX, amsmath and amssymb, and a few
 * that latex_preamble.c adds. */
#include "base/unicode.h"
#include "weave/weaver.h"

static const char *const commands[] = {
    /* Symbols and accents. */
    "acute aleph alpha amalg angle approx approxeq Arrowvert arrowvert ast asymp backepsilon "
    "backprime backsim backsimeq backslash bar barwedge Bbbk because beta beth between bigcap "
    "bigcirc bigcup bigodot bigoplus bigotimes bigsqcup bigstar bigtriangledown bigtriangleup "
    "biguplus bigvee bigwedge blacklozenge blacksquare blacktriangle blacktriangledown "
    "blacktriangleleft blacktriangleright bot bowtie Box boxdot boxminus boxplus boxtimes "
    "bracevert breve bullet Bumpeq bumpeq Cap cap cdot cdotp cdots centerdot check checkmark chi "
    "circ circeq circlearrowleft circlearrowright circledast circledcirc circleddash circledS "
    "clubsuit colon coloneqq complement cong coprod Cup cup curlyeqprec curlyeqsucc curlyvee "
    "curlywedge curvearrowleft curvearrowright dag dagger daleth dashleftarrow dashrightarrow "
    "dashv ddag ddagger ddot ddots Delta delta diagdown diagup Diamond diamond diamondsuit "
    "digamma div divideontimes dot doteq doteqdot dotplus dots dotsb dotsc dotsi dotsm dotso "
    "doublebarwedge Downarrow downarrow downdownarrows downharpoonleft downharpoonright ell "
    "emptyset epsilon eqcirc eqsim eqslantgtr eqslantless equiv eta eth exists fallingdotseq "
    "Finv flat forall frown Game Gamma gamma ge geq geqq geqslant gets gg ggg gimel gnapprox "
    "gneq gneqq gnsim grave gt gtrapprox gtrdot gtreqless gtreqqless gtrless gtrsim gvertneqq "
    "hat hbar heartsuit hookleftarrow hookrightarrow hslash iff iiint iint Im imath impliedby "
    "implies in infty int intercal iota jmath Join kappa Lambda lambda land langle lbrace lbrack "
    "lceil ldotp ldots le leadsto Leftarrow leftarrow leftarrowtail leftharpoondown "
    "leftharpoonup leftleftarrows Leftrightarrow leftrightarrow leftrightarrows "
    "leftrightharpoons leftrightsquigarrow leftthreetimes leq leqq leqslant lessapprox lessdot "
    "lesseqgtr lesseqqgtr lessgtr lesssim lfloor lgroup lhd ll llbracket llcorner Lleftarrow lll "
    "lmoustache lnapprox lneq lneqq lnot lnsim Longleftarrow longleftarrow Longleftrightarrow "
    "longleftrightarrow longmapsto Longrightarrow longrightarrow looparrowleft looparrowright "
    "lor lozenge lrcorner Lsh lt ltimes lVert lvert lvertneqq",

    "mapsto mathdollar mathparagraph mathring mathsection measuredangle mho mid models mp mu "
    "multimap nabla natural ncong ne nearrow neg neq nexists ngeq ngeqq ngeqslant ngtr ni "
    "nLeftarrow nleftarrow nLeftrightarrow nleftrightarrow nleq nleqq nleqslant nless nmid not "
    "notin nparallel nprec npreceq nRightarrow nrightarrow nshortmid nshortparallel nsim "
    "nsubseteq nsubseteqq nsucc nsucceq nsupseteq nsupseteqq ntriangleleft ntrianglelefteq "
    "ntriangleright ntrianglerighteq nu nVDash nVdash nvDash nvdash nwarrow odot oint Omega "
    "omega ominus oplus oslash otimes owns P parallel partial perp Phi phi Pi pi pitchfork pm "
    "prec precapprox preccurlyeq preceq precnapprox precneqq precnsim precsim prime prod propto "
    "Psi psi rangle rbrace rbrack rceil Re restriction rfloor rgroup rhd rho Rightarrow "
    "rightarrow rightarrowtail rightharpoondown rightharpoonup rightleftarrows rightleftharpoons "
    "rightrightarrows rightsquigarrow rightthreetimes risingdotseq rmoustache rrbracket "
    "Rrightarrow Rsh rtimes rVert rvert S searrow setminus sharp shortmid shortparallel Sigma "
    "sigma sim simeq smallfrown smallint smallsetminus smallsmile smile spadesuit sphericalangle "
    "sqcap sqcup sqsubset sqsubseteq sqsupset sqsupseteq square star Subset subset subseteq "
    "subseteqq subsetneq subsetneqq succ succapprox succcurlyeq succeq succnapprox succneqq "
    "succnsim succsim sum Supset supset supseteq supseteqq supsetneq supsetneqq surd swarrow tau "
    "textasciicircum textasciitilde textbackslash textbar textdollar textunderscore therefore "
    "Theta theta thickapprox thicksim tilde times to top triangle triangledown triangleleft "
    "trianglelefteq triangleq triangleright trianglerighteq twoheadleftarrow twoheadrightarrow "
    "ulcorner unlhd unrhd Uparrow uparrow Updownarrow updownarrow upharpoonleft upharpoonright "
    "uplus Upsilon upsilon upuparrows urcorner varbigtriangledown varbigtriangleup varDelta "
    "varepsilon varGamma varkappa varLambda varnothing varOmega varPhi varphi varPi varpi "
    "varpropto varPsi varrho varSigma varsigma varsubsetneq varsubsetneqq varsupsetneq "
    "varsupsetneqq varTheta vartheta vartriangle vartriangleleft vartriangleright varUpsilon "
    "varXi Vdash vDash vdash vdots vec vee veebar Vert vert Vvdash wedge widehat widetilde wp wr "
    "Xi xi zeta",
    /* Operators. */
    "Pr arccos arcsin arctan arg bmod cos cosh cot coth csc deg det dim exp gcd hom inf ker lg "
    "lim liminf limsup ln log max min mod operatorname pmod pod sec sin sinh sup tan tanh",
    /* Fractions, delimiters, and things over and under others. */
    "Big Bigg Biggl Biggm Biggr Bigl Bigm Bigr atop big bigg biggl biggm biggr bigl bigm bigr "
    "binom boxed cfrac choose cr dbinom dddot dfrac fbox frac hline left limits middle "
    "multicolumn nolimits nonumber notag over overbrace overleftarrow overleftrightarrow "
    "overline overrightarrow overset right sideset sqrt stackrel substack tag tbinom tfrac "
    "underbrace underleftarrow underline underrightarrow underset xleftarrow xrightarrow",
    /* Type. */
    "LaTeX TeX bf bm boldsymbol cal color colorbox displaystyle emph footnotesize it large "
    "mathbb mathbf mathbin mathcal mathclose mathfrak mathinner mathit mathnormal mathop "
    "mathopen mathord mathpunct mathrel mathrm mathscr mathsf mathtt mbox pmb rm "
    "scriptscriptstyle scriptsize scriptstyle sf small text textbf textcolor textit textnormal "
    "textrm textsc textsf textstyle texttt textup tiny tt",
    /* Space. */
    "allowbreak enspace hphantom hspace kern llap mathstrut medspace mkern mspace negthinspace "
    "nobreak phantom qquad quad raisebox rlap rule smash thickspace thinspace vphantom",
};

static const char environments[] =
    "aligned alignedat gathered array cases matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix "
    "smallmatrix subarray tabular";

/* An environment that takes the whole line has a twin that can stand inside a formula. */
static Slice inner_environment(Slice name)
{
    if (slice_among(name, "align align* split"))
        return slice_of("aligned");
    return slice_among(name, "gather gather* equation equation* multline multline*")
               ? slice_of("gathered")
               : name;
}

static bool is_ascii_letter(char c)
{
    return rune_is_letter((unsigned char)c & 0x7F) && (unsigned char)c < 0x80;
}

static bool is_command(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (slice_among(name, commands[i]))
            return true;
    return false;
}

/* Copies the command at the front of `rest`, and returns whether notes may use it. */
static bool copy_command(Buffer *tex, Slice *rest, Slice *name)
{
    *name = (Slice){rest->start + 1, rest->start + 1};
    while (name->end < rest->end && is_ascii_letter(*name->end))
        name->end++;
    bool is_word = slice_length(*name) > 0;
    if (!is_word && name->end < rest->end)
        name->end++;
    buffer_add_slice(tex, (Slice){rest->start, name->end});
    rest->start = name->end;
    if (!slice_among(*name, "begin end"))
        return !is_word || is_command(*name);
    Slice argument = slice_trim(slice_take(rest, '}'));
    *name = inner_environment((Slice){argument.start + slice_starts(argument, "{"), argument.end});
    buffer_format(tex, "{%s}", slice_copy(tex->arena, *name));
    return slice_among(*name, environments);
}

void formula_check(Weaver *weaver, Formula *formula)
{
    Slice rest = slice_of(formula->tex);
    Place place = formula->place;
    Buffer tex = buffer_new(weaver->arena);
    bool is_checked = weaver->request->target != WEAVE_MARKDOWN;
    size_t depth = 0;
    bool is_balanced = true;
    while (rest.start < rest.end) {
        Slice name = slice_of("^^");
        bool is_allowed = !slice_starts(rest, "^^");
        if (*rest.start == '\\') {
            is_balanced &= slice_length(rest) > 1;
            is_allowed = copy_command(&tex, &rest, &name);
        } else {
            is_balanced &= *rest.start != '}' || depth > 0;
            depth += *rest.start == '{' ? 1 : *rest.start == '}' && depth ? SIZE_MAX : 0;
            buffer_add_char(&tex, *rest.start++);
        }
        if (!is_allowed && is_checked)
            ERROR(weaver->report, place, "weave.forbidden-command",
                  {{"text", slice_copy(weaver->arena, name)}});
    }
    if (is_checked && (depth || !is_balanced))
        ERROR(weaver->report, place, "weave.unbalanced-formula");
    formula->tex = buffer_string(&tex);
}
