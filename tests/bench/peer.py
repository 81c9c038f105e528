"""One job of the benchmark, done by Lark or NLTK.

Usage: peer.py JOB GRAMMAR [WORDS]

GRAMMAR is gramtrace's JSON for it, so the peer spends next to nothing on
reading. WORDS has a word on each line, with spaces between its symbols. The
answer is printed as JSON.
"""
import json
import sys
from typing import Any, Callable

Grammar = dict[str, Any]
Words = list[list[str]]


def lark_verdicts(grammar: Grammar, words: Words, parser: str) -> list[bool]:
    import lark

    names = {a: f"n{i}" for i, a in enumerate(grammar["nonterminals"])}
    rights: dict[str, list[str]] = {}
    for rule in grammar["rules"]:
        right = " ".join(names.get(x) or json.dumps(x) for x in rule["rhs"])
        rights.setdefault(names[rule["lhs"]], []).append(right)
    text = "\n".join(f"{a}: {' | '.join(r)}" for a, r in rights.items())
    made = lark.Lark(text, start=names[grammar["start"]], parser=parser,
                     lexer="basic")

    def accepts(word: list[str]) -> bool:
        try:
            made.parse("".join(word))
        except lark.LarkError:
            return False
        return True

    sys.setrecursionlimit(100000)
    return [accepts(word) for word in words]


def lark_follow(grammar: Grammar, _: Words) -> dict[str, list[str]]:
    from lark.grammar import NonTerminal, Rule, Terminal
    from lark.parsers.grammar_analysis import calculate_sets

    known = set(grammar["nonterminals"])

    def symbol(name: str) -> Any:
        return NonTerminal(name) if name in known else Terminal(name)

    rules = [Rule(symbol(rule["lhs"]), [symbol(x) for x in rule["rhs"]])
             for rule in grammar["rules"]]
    rules.append(Rule(NonTerminal("$root"),
                      [symbol(grammar["start"]), Terminal("")]))
    follow = calculate_sets(rules)[1]
    return {a: sorted(x.name for x in follow.get(symbol(a), ()))
            for a in known}


def nltk_verdicts(grammar: Grammar, words: Words, parser: str) -> list[bool]:
    import nltk

    names = {a: nltk.Nonterminal(a) for a in grammar["nonterminals"]}
    start = names[grammar["start"]]
    made = nltk.CFG(start, [
        nltk.Production(names[rule["lhs"]],
                        [names.get(x, x) for x in rule["rhs"]])
        for rule in grammar["rules"]])
    chart_parser = getattr(nltk.parse.chart, parser)(made)

    def accepts(word: list[str]) -> bool:
        try:
            chart = chart_parser.chart_parse(word)
        except ValueError:  # a symbol that the grammar lacks
            return False
        return any(chart.select(start=0, end=len(word), lhs=start,
                                is_complete=True))

    return [accepts(word) for word in words]


JOBS: dict[str, Callable[[Grammar, Words], Any]] = {
    "lark-earley": lambda g, w: lark_verdicts(g, w, "earley"),
    "lark-cyk": lambda g, w: lark_verdicts(g, w, "cyk"),
    "lark-follow": lark_follow,
    "nltk-chart": lambda g, w: nltk_verdicts(g, w, "ChartParser"),
    "nltk-left-corner":
        lambda g, w: nltk_verdicts(g, w, "LeftCornerChartParser"),
}


def main(job: str, grammar_path: str, words_path: str = "/dev/null") -> None:
    with open(grammar_path, encoding="utf-8") as file:
        grammar = json.load(file)
    with open(words_path, encoding="utf-8") as file:
        words = [line.split() for line in file if line.strip()]
    print(json.dumps(JOBS[job](grammar, words)))


if __name__ == "__main__":
    main(*sys.argv[1:])
