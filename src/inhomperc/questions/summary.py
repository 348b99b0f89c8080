"""The parts that the summaries of all answers share."""

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from inhomperc.model.network import Network
from inhomperc.model.percolation import Percolation
from inhomperc.questions.settings import QuestionSettings
from inhomperc.reading.roles import COUNTED_ROWS, NAMED_LIKE_FAILURE


def opening(
    source: Any,
    percolation: Percolation,
    settings: QuestionSettings,
    left_out: Sequence[str],
    warnings: Sequence[str] = (),
) -> dict[str, Any]:
    """What was read, the laws, what the model leaves out, and why to doubt the numbers."""
    read, population = percolation.network.summary, percolation.population
    # The reader does not know the model, which makes some of its advice needless or untrue.
    settled = {COUNTED_ROWS: getattr(settings, "timed", False)}
    settled[NAMED_LIKE_FAILURE] = settings.transmission.takes_failures
    notes = [n for n in read["notes"] if not any(settled[key] and key in n for key in settled)]
    return {
        "file": Path(source).name if isinstance(source, str | Path) else None,
        **read,
        "notes": list(dict.fromkeys([*notes, *population.notes, *warnings, *left_out])),
        "left_out": list(left_out),
        "warnings": list(warnings),
        **settings.laws_in_words(),
        "class_attribute": population.attribute,
        "seed": settings.seed,
    }


def unused_data(percolation: Percolation, settings: QuestionSettings, timed: bool) -> list[str]:
    """What the input holds and the model does not use."""
    network, left_out = percolation.network, []
    if network.contacts is not None and not timed:
        left_out.append(
            "The order of the contacts in time is ignored, so a spread can follow contacts that "
            "were already over. That can overstate an outbreak several times; the commands "
            "outbreak and protect follow the order with --timed."
        )
        lasting = network.contacts.duration is not None and network.contacts.weight is None
        if lasting and settings.transmission.rate is not None:
            left_out.append(
                "Each contact counts once here, however long it lasts. With --weight duration or "
                "--timed, beta is a rate per unit of time instead."
            )
    if network.weights and not settings.transmission.uses_weights and not timed:
        left_out.append(
            f"T does not depend on the weights ({network.weights.name}); "
            "--transmission weight:beta=… would use them."
        )
    return left_out


def for_export(network: Network, settings: QuestionSettings) -> Network:
    """With each edge's weight as the law takes it: repeated chances do not add up."""
    if network.weights is None or network.weights.fault:
        return network
    merged = settings.transmission.merged_weights(network.weights)
    attributes = network.edge_attributes.assign(**{network.weights.name: merged})
    return replace(
        network, weights=replace(network.weights, sums=merged), edge_attributes=attributes
    )


def standard_error(samples: np.ndarray) -> Any:
    """Of the mean over the first axis. It is 0 for a single sample, which is then exact."""
    if len(samples) < 2:
        return 0.0 * samples[0]
    return samples.std(axis=0, ddof=1) / math.sqrt(len(samples))
