"""Which nodes the order of a record's contacts leaves within reach, however lucky an outbreak."""

import numpy as np

from inhomperc.arrays import Flags
from inhomperc.simulation.outbreaks.epidemic import Epidemic, empty_log, first_of
from inhomperc.simulation.outbreaks.in_time import no_proposals, spread_in_time
from inhomperc.simulation.outbreaks.infections import NO_INFECTOR, Hosts, Infections, Seeding
from inhomperc.simulation.outbreaks.timing import Timing
from inhomperc.simulation.workspace import Workspace


def within_reach(epidemic: Epidemic) -> Flags:
    """No outbreak reaches any other node. Without a record, it rules out none."""
    nodes = epidemic.percolation.nodes
    if not epidemic.record or len(epidemic.sources.candidates) == nodes:
        return np.ones(nodes, bool)
    timing, cases = epidemic.timing, None
    # An earlier infection also ends earlier. So periods bound the spread only if it never begins.
    if (
        timing.start_range == 0
        and len(timing.infectious)
        and not np.ptp(timing.infectious, 1).any()
    ):
        cases = _if_all_transmit(epidemic, timing)
    if cases is None or (cases.infector != NO_INFECTOR).any():
        no_law = timing.latent[:0].copy()
        at_best = timing._replace(start_range=0.0, latent=no_law, infectious=no_law)
        cases = _if_all_transmit(epidemic, at_best)
    return np.isin(np.arange(nodes), cases.node)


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
