"""Sampling outbreaks, with the fastest simulator that answers the scenario."""

from dataclasses import dataclass

import numpy as np

from inhomperc.arrays import Floats, Ints
from inhomperc.errors import InputError
from inhomperc.questions.scenario import Scenario
from inhomperc.questions.settings import MOST_REALIZATIONS
from inhomperc.questions.summary import standard_error
from inhomperc.simulation.outbreaks.cascades import cascades
from inhomperc.simulation.outbreaks.epidemic import OUTBREAKS, key_for
from inhomperc.simulation.outbreaks.tally import Tally, moments, tally

Estimate = tuple[Floats, Floats]  # means and their standard errors


@dataclass(frozen=True)
class Sampled:
    """If each node is the source in turn, a realisation is the mean over all of them."""

    sizes: np.ndarray  # of each realisation
    large: np.ndarray  # the share of each realisation's outbreaks that are large
    histogram: Ints  # of the sizes of all outbreaks
    by_node: dict[str, Estimate]
    by_class: Estimate
    tally: Tally | None = None

    def size_and_large(self, large: int) -> tuple[Estimate, Estimate]:
        """The mean size, and the chance of a large one."""
        count, often = len(self.sizes), self.histogram
        if self.tally and count == often.sum():  # a million sizes have few values
            size, big = np.arange(len(often), dtype=float), often[large:].sum()
            return moments(often @ size, often @ size**2, count), moments(big, big, count)
        sizes, shares = self.sizes, self.large
        return (sizes.mean(), standard_error(sizes)), (shares.mean(), standard_error(shares))


def sample(scenario: Scenario, large: int, count: int, threads: int, sparse: bool) -> Sampled:
    settings, epidemic = scenario.settings, scenario.epidemic
    if not epidemic.has_time and not epidemic.sources.drawn:
        if settings.sources is None:
            return _from_every_node(scenario, large, count, threads)
        if settings.protected is None:
            return _many_at_once(scenario, large, count, threads, sparse)
    return _one_by_one(scenario, large, count, threads)


def _many_at_once(
    scenario: Scenario, large: int, count: int, threads: int, sparse: bool
) -> Sampled:
    percolation, sources = scenario.epidemic.percolation, scenario.epidemic.sources.candidates
    found = cascades(percolation, sources, count, scenario.settings.seed, threads, sparse)
    by_node = {"p_reached": moments(found.reached, found.reached, count)}
    by_class = found.by_class.mean(axis=0), standard_error(found.by_class)
    return Sampled(found.sizes, found.sizes >= large, np.bincount(found.sizes), by_node, by_class)


def _from_every_node(scenario: Scenario, large: int, count: int, threads: int) -> Sampled:
    from inhomperc.simulation.outbreaks.reach import reach_from_all  # it imports all the sweeps

    plan, nodes = scenario.intervention, scenario.network.nodes
    percolation, immunity = scenario.epidemic.percolation, None
    if scenario.settings.protected is not None:
        percolation, immunity = plan.on_arcs(percolation), plan.immunity(nodes)
    found = reach_from_all(percolation, large, count, scenario.settings.seed, threads, immunity)
    by_node = {
        "p_reached": moments(found.reached / nodes, found.reached_squared / nodes**2, count),
        "mean_size": moments(found.size, found.size_squared, count),
        "p_large": moments(found.large, found.large, count),
    }
    by_class = found.sample_by_class.mean(axis=0), standard_error(found.sample_by_class)
    sizes = found.sample_by_class.sum(axis=1)
    return Sampled(sizes, found.sample_large, found.histogram, by_node, by_class)


def _one_by_one(scenario: Scenario, large: int, count: int, threads: int) -> Sampled:
    settings, epidemic = scenario.settings, scenario.epidemic
    in_turn = epidemic.sources.in_turn
    outbreaks = count * (scenario.network.nodes if in_turn else 1)
    if outbreaks > MOST_REALIZATIONS:
        raise InputError(
            f"{count} outbreaks from each of {scenario.network.nodes} nodes are too many; give "
            "fewer --realizations, or --random-sources 1"
        )
    key = key_for(settings.seed, OUTBREAKS)
    found = tally(epidemic, scenario.intervention, key, outbreaks, threads, scenario.in_seconds)
    sizes, is_large, sums = found.sizes, found.sizes >= large, found.sums
    by_node = {"p_reached": moments(sums.reached, sums.reached, outbreaks)}
    by_class = moments(sums.by_class[0], sums.by_class[1], outbreaks)
    if in_turn:
        sizes, is_large = sizes.reshape(count, -1), is_large.reshape(count, -1)
        by_node["mean_size"] = sizes.mean(axis=0), standard_error(sizes)
        by_node["p_large"] = is_large.mean(axis=0), standard_error(is_large)
        sizes, is_large = sizes.mean(axis=1), is_large.mean(axis=1)
    return Sampled(sizes, is_large, np.bincount(found.sizes), by_node, by_class, found)
