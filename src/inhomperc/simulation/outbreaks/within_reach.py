"""Which nodes the order of a record's contacts leaves within reach, however lucky an outbreak."""

import numpy as np

from inhomperc.arrays import Flags
from inhomperc.simulation.outbreaks.epidemic import Epidemic, empty_log, first_of
from inhomperc.simulation.outbreaks.in_time import no_proposals, spread_in_time
from inhomperc.simulation.outbreaks.infections import NO_INFECTOR, Hosts, Infections, Seeding
from inhomperc.simulation.outbreaks.timing import SHARES, Timing
from inhomperc.simulation.workspace import Workspace


def within_reach(epidemic: Epidemic) -> Flags:
    """No outbreak reaches any other node. Without a record, it rules out none."""
    nodes = epidemic.percolation.nodes
    if not epidemic.record or len(epidemic.sources.candidates) == nodes:
        return np.ones(nodes, bool)
    timing = epidemic.timing
    # A node that stays infectious for longer only meets the same contacts again, in further plays.
    long_enough = max(0, timing.first_time - timing.earliest_start) + 2 * timing.play_length
    periods_are_fixed = len(timing.infectious) > 0 and not np.ptp(timing.infectious, axis=1).any()
    if periods_are_fixed and timing.start_range == 0:
        as_given = timing._replace(infectious=timing.infectious.clip(max=long_enough))
        cases = _if_all_transmit(epidemic, as_given)
        # An earlier infection also ends earlier, so periods are a bound only if there is none.
        if (cases.infector == NO_INFECTOR).all():
            return np.isin(np.arange(nodes), cases.node)
    at_best = timing._replace(
        start_range=0.0,
        latent=np.zeros((0, len(SHARES))),
        infectious=np.full((1, len(SHARES)), long_enough),
        node_class=np.zeros(nodes, np.uint32),
    )
    return np.isin(np.arange(nodes), _if_all_transmit(epidemic, at_best).node)


def _if_all_transmit(epidemic: Epidemic, timing: Timing) -> Infections:
    """The outbreak from all candidates at once, in which no contact is skipped."""
    nodes, space, none = epidemic.percolation.nodes, Workspace(), np.zeros(0)
    exposures = epidemic.exposures._replace(gap=np.zeros(nodes), skips=np.zeros(0, np.uint8))
    hosts = Hosts(none, none, none, np.zeros(0, bool), resists=False, thinned=False)
    candidates, log = epidemic.seeding.candidates, empty_log(nodes, space)
    seeding = Seeding(candidates, len(candidates), drawn=False)
    key, first_outbreak, outbreaks, most_work = 0, 0, 1, 1  # one is always finished
    spread_in_time(
        exposures, hosts, seeding, timing, log, no_proposals(nodes, space), key, first_outbreak,
        outbreaks, most_work,
    )  # fmt: skip
    return first_of(log, outbreaks)
