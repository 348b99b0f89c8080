"""From the settings of a spread and a network to an epidemic, with what was assumed on the way."""

import math
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any

import numpy as np
import pyarrow as pa

from inhomperc.errors import InputError
from inhomperc.model.contacts import Contacts
from inhomperc.model.interventions import Intervention
from inhomperc.model.network import Network
from inhomperc.model.percolation import Percolation, apply_laws
from inhomperc.model.population import Population
from inhomperc.model.transmission.uniform import Uniform
from inhomperc.questions.selections import matching, named_nodes, protected_parts
from inhomperc.questions.spreading import SpreadSettings, moment
from inhomperc.questions.summary import unused_data
from inhomperc.questions.wording import counted
from inhomperc.simulation.outbreaks.epidemic import Epidemic, Record, Sources

_MANY_GOING = 0.1  # of the outbreaks, as the record ends
_NO_EPOCH = 1e8  # a smaller number is meant as a day, a year or 20310102, and not as seconds


@dataclass(frozen=True)
class Scenario:
    """If the settings name no sources, the epidemic has every node as the source in turn."""

    settings: SpreadSettings
    epidemic: Epidemic
    intervention: Intervention

    @property
    def network(self) -> Network:
        return self.epidemic.percolation.network

    @property
    def population(self) -> Population:
        return self.epidemic.percolation.population

    @property
    def in_seconds(self) -> bool:
        """Whether the unit of time is known to be the second."""
        record, laws = self.epidemic.record, self.settings.periods.values()
        has_unit = any(isinstance(span, str) for law in laws for span in law.spans())
        return has_unit or bool(record and record.contacts.dated)

    def summary(self) -> dict[str, Any]:
        """The fields of an answer that tell how it started and ran."""
        settings, sources, plan = self.settings, self.epidemic.sources, self.intervention
        named = settings.sources is not None
        fields: dict[str, Any] = {
            "sources": self.network.labels[sources.candidates].tolist() if named else None,
            "random_sources": sources.count if sources.drawn else None,
            "among": list(settings.among) if isinstance(settings.among, tuple) else settings.among,
            "timed": settings.timed,
        }
        if settings.timed:
            start = "first" if settings.start is None else settings.start
            fields |= {"start": start, "repeat": settings.repeat or 1}
        if (record := self.epidemic.record) and record.rate:
            assert record.contacts.duration is not None
            usual = float(np.median(record.contacts.duration))
            fields |= {
                "median_contact": usual / record.ticks,
                "median_contact_chance": -math.expm1(-record.rate * usual),
            }
        if self.epidemic.has_time:
            fields["time_unit"] = "s" if self.in_seconds else None
        if settings.protected is not None:
            fields |= {"protected_nodes": len(plan.nodes), "cut_edges": len(plan.edges)}
        return fields | {"efficacy": plan.efficacy, "leaky": plan.leaky}

    def cut_short(self, going: float, when: str = "") -> list[str]:
        """A warning if so large a share of the outbreaks outlasts the record."""
        if not self.settings.period or going < _MANY_GOING:
            return []
        return [
            f"{when}{going:.0%} of the outbreaks still have an ill node, and others not reached, "
            "as the record ends. So sizes may not be final; --repeat plays the record again."
        ]

    def left_out(self) -> list[str]:
        """What the model of the spread ignores, as far as that bears on this input."""
        settings, percolation = self.settings, self.epidemic.percolation
        found, record = unused_data(percolation, settings, settings.timed), self.epidemic.record
        if settings.timed:
            plays = settings.repeat or 1
            found.append(
                "Only the recorded contacts transmit, and nothing does after "
                + (f"the record's {plays} plays." if plays > 1 else "the record ends.")
                + ("" if settings.period else " Nobody recovers; --period ends an illness.")
            )
        elif not settings.period and not percolation.certain:
            found.append(
                "Each arc opens on its own, as in SIR with one fixed infectious period. Periods "
                "that vary make a large outbreak less likely; --period models them."
            )
        has_rates = self.epidemic.rates is not None or bool(record and record.rate)
        if has_rates and (settings.infectiousness or settings.susceptibility or settings.leaky):
            found.append(
                "Infectiousness and susceptibility multiply the chance that "
                f"{'a contact' if record else 'an arc'} transmits at all. They do not slow its "
                "rate."
            )
        found.append("No node is reached twice, and none changes its contacts.")
        return found


def scenario_of(network: Network, settings: SpreadSettings) -> Scenario:
    """Guesses go to the population's notes."""
    law, record, rates = settings.transmission, None, None
    contacts = network.usable_contacts("--timed") if settings.timed else None
    # A law that depends on each contact, or on a period, is taken apart from the other factors.
    apart = law.uses_weights if settings.timed else bool(settings.period)
    percolation = apply_laws(
        network, settings.model_copy(update={"transmission": Uniform()} if apart else {})
    )
    population = percolation.population
    if contacts is not None:
        pa.default_memory_pool().release_unused()  # the reader's, which a long record needs back
        record = _record(contacts, settings, population)
    elif apart:
        rates = _rates(network, settings, population.notes)
    periods = {}
    for name, period in settings.periods.items():
        try:
            periods[name] = period.of_classes(population)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    _note_units(settings, record, population.notes)
    if record:
        lengths = {law.fixed_length for laws in periods.values() for law in laws}
        record = record.in_ticks([length for length in lengths if length is not None])
    sources = _sources(percolation, settings)
    epidemic = Epidemic(
        percolation, sources, record, rates, periods.get("latent"), periods.get("period")
    )
    efficacy = 1.0 if settings.efficacy is None else settings.efficacy
    plan = Intervention(efficacy=efficacy, leaky=settings.leaky)
    if settings.protected is not None:
        nodes, edges = protected_parts(network, settings.protected, population.notes)
        plan = replace(plan, nodes=nodes, edges=edges)
    return Scenario(settings, epidemic, plan)


def _sources(percolation: Percolation, settings: SpreadSettings) -> Sources:
    network, notes = percolation.network, percolation.population.notes
    if settings.sources is not None:
        places = named_nodes(network, settings.sources, "source", notes)
        return Sources(places, len(places))
    everyone = np.arange(network.nodes)
    if not (wanted := settings.random_sources):
        return Sources(everyone, 1)
    candidates = (
        everyone if settings.among is None else everyone[matching(network, "nodes", settings.among)]
    )
    pool = counted(len(candidates), "node")
    if wanted < 1:
        count = max(1, round(wanted * len(candidates)))
        notes.append(f"a share {wanted:g} of {pool} is taken for {counted(count, 'source')}")
    elif (count := int(wanted)) != wanted:
        raise InputError(f"random_sources: {wanted:g} is no whole number, and no share below 1")
    if count > len(candidates):
        raise InputError(f"random_sources: {counted(count, 'source')} cannot be drawn from {pool}")
    return Sources(candidates, count, drawn=True)


def _rates(network: Network, settings: SpreadSettings, notes: list[str]) -> np.ndarray:
    rate = settings.transmission.rate
    assert rate is not None
    if network.weights is None:
        notes.append("the edges have no weights, so each transmits at the rate beta")
        return np.full(len(network.edges), rate)
    with np.errstate(over="ignore"):
        return rate * network.usable_weights("a rate").sums


def _shown_time(time: float, contacts: Contacts) -> str:
    if contacts.dated:
        return datetime.fromtimestamp(time, UTC).strftime("%Y-%m-%dT%H:%M:%S")
    return f"{time:.12g}"


def _record(contacts: Contacts, settings: SpreadSettings, population: Population) -> Record:
    law, notes, own, rate = settings.transmission, population.notes, None, None
    if law.uses_weights and contacts.weight is not None:
        population.network.usable_weights("the weight law")  # which refuses a missing one
    if law.rate is not None and contacts.duration is not None:
        rate = law.rate
        with np.errstate(over="ignore"):
            own = -np.expm1(-rate * contacts.duration)
        if contacts.weight is not None and not np.array_equal(contacts.weight, contacts.duration):
            notes.append("a contact transmits at the rate beta while it lasts, whatever its weight")
    elif law.uses_weights:
        weights = np.ones(len(contacts)) if contacts.weight is None else contacts.weight
        try:
            own = law.on_contacts(population, weights)
        except InputError as error:
            raise InputError(f"transmission: {error}") from None
    elif contacts.duration is not None or contacts.weight is not None:
        notes.append(
            "T is the chance for a whole contact, whatever its length or weight; "
            "--transmission weight:beta=… uses them"
        )
    start: Any = "first" if settings.start is None else settings.start
    if isinstance(start, str) and start not in ("first", "random"):
        if not contacts.dated:
            raise InputError(f"start: {start} is a date, and the record's times are numbers")
        start = moment(start)
    elif contacts.dated and isinstance(start, float) and start < _NO_EPOCH < contacts.first_time:
        raise InputError(
            f"start: the record has dates, so {start:.12g} would be seconds since 1970; write a "
            f"date such as {_shown_time(contacts.first_time, contacts)}"
        )
    record = Record(contacts, own, rate, start, settings.repeat or 1)
    if isinstance(start, float):
        first, last = (_shown_time(time, contacts) for time in (contacts.first_time, record.end))
        if start > record.end:
            raise InputError(f"start: {settings.start} is after the record, which ends at {last}")
        if start < contacts.first_time:
            notes.append(f"the start is before the record, which begins at {first}")
    return record


def _note_units(settings: SpreadSettings, record: Record | None, notes: list[str]) -> None:
    spans = [span for law in settings.periods.values() for span in law.spans()]
    with_unit = [span for span in spans if isinstance(span, str)]
    bare = [span for span in spans if not isinstance(span, str) and not math.isclose(span, 0)]
    dated = record is not None and record.contacts.dated
    if with_unit and record is None:
        notes.append(f"{with_unit[0]} is counted in seconds, so beta × weight is a rate per second")
    elif with_unit and not dated:
        notes.append(f"{with_unit[0]} has a unit, so the file's times are taken for seconds")
    if bare and (dated or with_unit):
        notes.append(f"the period {bare[0]:g} has no unit, and is in seconds; {bare[0]:g}d is days")
