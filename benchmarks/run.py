"""Print the tables of docs/performance.md.

RUN_GROUP=benchmark ./run python benchmarks/run.py [PART ...]
"""

import sys

import calibration
import limits
import networks
import paper
import peers
import plans
import protection
import timed
import tricks
import waiting

PARTS = {
    "peers": peers.main,
    "paper": paper.main,
    "figures": paper.against_release,
    "calibration": calibration.errors,
    "lattices": calibration.lattices,
    "calibration-cost": calibration.cost,
    "large": limits.large,
    "floor": limits.floor,
    "start-up": waiting.main,
    "tricks": tricks.main,
    "networks": networks.speed,
    "contacts": networks.contacts,
    "cascades": networks.cascades,
    "accuracy": networks.accuracy,
    "dismantling": protection.dismantling,
    "airports": protection.airports,
    "netshield": protection.netshield,
    "protect-large": protection.large,
    "tsir": timed.against_tsir,
    "eon": timed.against_eon,
    "timed-plans": timed.plans,
    "timed-large": timed.large,
    "directed-path": timed.directed_path,
    "critical": plans.critical,
    "grid": plans.grid,
}

if __name__ == "__main__":  # a peer's own process imports this file too
    if set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"{__doc__}\nThe parts are {', '.join(PARTS)}; the default is all of them.")
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
