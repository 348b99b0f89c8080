"""The words of `outbreak`."""

from typing import TYPE_CHECKING

from inhomperc.questions.outbreak import QUESTION
from inhomperc.questions.result import Result
from inhomperc.questions.spread_wording import already_protected, in_time, origin, span
from inhomperc.questions.wording import Account, Summary, Table, counted, estimate, measured

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_IN_THE_TERMINAL = 5  # rows of a ranking


def _large(summary: Summary) -> str:
    chance, nodes = summary["p_large"], f"{counted(summary['large'], 'node')} or more"
    if summary["p_large_se"] or summary.get("exact") or chance not in (0, 1):
        text = f"the chance of reaching {nodes} is {estimate(chance, summary['p_large_se'])}"
    else:
        which, other = ("every", "a smaller") if chance else ("no", "such a")
        bound = min(1, 3 / summary["realizations"])
        text = f"{which} outbreak reached {nodes}; {other} one has a chance below {bound:.2g}"
    if "p_large_predicted" in summary:
        text += (
            f". Branching theory, which takes the network for a tree, gives an endless spread "
            f"the chance {summary['p_large_predicted']:.3f}"
        )
    return text


def _sizes(summary: Summary) -> dict[str, str]:
    size = measured(summary, "mean_size", summary)
    if "mean_size_high" in summary:
        size = estimate(summary["mean_size"], summary["mean_size_se"])
    nodes = "node" if size == "1" else "nodes"
    found = {"Size": f"an outbreak from {origin(summary)} reaches {size} {nodes} on average"}
    found["Size"] += ", sources included"
    if "mean_size_high" in summary:
        found["Size"] += ". That is unsure: see the warning below"
    if "added_up_size" in summary:
        added_up = measured(summary, "added_up_size", {})  # sampled, even if the size is exact
        found["Added up"] = (
            f"with the contacts in any order and no recovery, it would be {added_up}"
        )
    low, high = summary["low_size"], summary["high_size"]
    middle = f"exactly {low}" if low == high else f"{low} to {high}"
    found["Range"] = f"the median is {summary['median_size']}; at least nine in ten reach {middle}"
    found["Large"] = _large(summary)
    if "infected_by_source" in summary:
        direct = measured(summary, "infected_by_source", summary)
        may_be_immune = summary.get("protected_nodes") and not summary["leaky"]
        source = "a source that is not immune" if may_be_immune else "a source"
        found["Source"] = (
            f"{source} infects {direct} other{'s' * (direct != '1')} itself, on average"
        )
    return found


def _course(summary: Summary) -> dict[str, str]:
    if summary.get("peak_time") is None:
        return {}
    begin, end = summary["peak_time"], summary["peak_time"] + summary["bin_width"]
    peak = estimate(summary["peak_incidence"], summary["peak_incidence_se"])
    sources = summary.get("random_sources") or len(summary.get("sources") or ())
    start = "the earliest source starts" if sources > 1 and summary.get("start") == "first" else ""
    found = {
        "Peak": f"the mean curve is highest from {span(begin, summary)} to {span(end, summary)} "
        f"after {start or 'the start'}, with {peak} infection{'s' * (peak != '1')}"
    }
    if summary["median_duration"] is not None:
        median, low, high = (
            span(summary[f"{name}_duration"], summary) for name in ("median", "low", "high")
        )
        last = f"{median} after {start}" if start else f"after {median}"
        spread = f"the median; between {low} and {high} in" if low != high else "in at least"
        found["Duration"] = (
            f"where a source infects anyone, the last infection comes {last} ({spread} nine of ten)"
        )
    return found


class OutbreakResult(Result):
    """The answer of `outbreak`.

    Its tables are ``nodes`` and ``sizes``; ``classes`` if there are any; and with times or a
    period, ``incidence`` and, by class, ``infectors``.

    Examples
    --------
    >>> import pandas as pd, inhomperc
    >>> contacts = pd.DataFrame({"time": [2, 1], "i": ["a", "b"], "j": ["b", "c"]})
    >>> result = inhomperc.outbreak(contacts, "a", timed=True)
    >>> result.summary["mean_size"], result.summary["added_up_size"]
    (2.0, 3.0)
    """

    question = QUESTION.name
    table_names = (*QUESTION.tables, *QUESTION.optional_tables)

    def _title(self) -> str:
        return "How far will it spread?"

    def _headline(self) -> tuple[str, str]:
        return "mean_size", "mean number of nodes that an outbreak reaches"

    def _ranking(self, most: int) -> Table:
        nodes, headings = self.nodes, {"node": "most at risk", "class": "class"}
        if "mean_size" in nodes:
            headings |= {"node": "worst source", "mean_size": "mean outbreak from it"}
            headings["p_large"] = "chance of a large one"
            return self._table("The worst sources", nodes, headings, most)
        nodes = nodes[~nodes.source] if "source" in nodes else nodes
        nodes = nodes[nodes.p_reached > 0].head(most)
        headings["p_reached"] = "chance of being reached"
        if self.summary.get("random_sources"):
            headings["p_reached"] = "chance, as a source too"
        if "median_time" in nodes:
            times = [
                "{} ({} to {})".format(*(span(time, self.summary) for time in row))
                if row[0] >= 0
                else "–"
                for row in nodes[["median_time", "early_time", "late_time"]].to_numpy()
            ]
            nodes, headings["when"] = nodes.assign(when=times), "median time (quartiles)"
        return self._table("The nodes most at risk", nodes, headings, most)

    def _account(self, whole: bool) -> Account:
        summary, tables = self.summary, []
        if "classes" in self.tables:
            headings = {"class": "class", "nodes": "nodes", "mean_reached": "reached on average"}
            headings["p_reached"] = "share"
            tables.append(self._table("By class", self.classes, headings, len(self.classes)))
        if "infectors" in self.tables:
            headings = {"infector": "infector", "infected": "infected"}
            headings |= {"mean_infections": "in an outbreak", "share": "share of all infections"}
            pairs = self.infectors[self.infectors.share > 0]
            pairs = pairs.assign(
                mean_infections=pairs.mean_infections.map("{:.2g}".format),
                share=pairs.share.map("{:.0%}".format),
            )
            tables.append(self._table("Who infects whom", pairs, headings, 25 if whole else 3))
        tables.append(self._ranking(25 if whole else _IN_THE_TERMINAL))
        findings = (
            _sizes(summary) | _course(summary) | in_time(summary) | already_protected(summary)
        )
        return Account(findings, " ".join(summary.get("warnings", ())), tables=tables)

    def _draw(self, width: float | None) -> "Figure":
        from inhomperc.questions.outbreak.figure import draw  # slow to import

        return draw(self, width)
