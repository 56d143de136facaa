"""Who is cut off from every destination: in one flood, in each scenario, and in a year."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..fields import Field
from ..language import tr
from ..notes import Notes
from ..progress import SILENT, Progress
from ..roads.scenarios import AnnualSum, Scenario
from .flooded import FloodedNetwork, Odds
from .results import Layer, doubt_field, minutes_field, status_field, text_field
from .water import Traveller

ByTraveller = Mapping[Traveller, Odds]


@dataclass(frozen=True)
class Isolation:
    """`origins` has a row for each origin, `links` for each piece of road, and `scenarios` for each origin in each
    scenario. `totals` counts people by scenario and class. `is_annual` tells whether there are `ca_` fields.
    """

    origins: Layer
    links: Layer | None
    scenarios: Layer
    totals: Layer
    is_annual: bool
    summary: str


def isolate(
    network: FloodedNetwork, notes: Notes, *, with_links: bool = False, progress: Progress = SILENT
) -> Isolation:
    """Find the probability that the safest route to any destination is closed, for every class."""
    shown, origins = network.shown, network.origins
    people = origins.places.head_count(notes)
    floods = sorted(
        ((f.scenario, f) for f in network.floods if f.scenario is not None), key=lambda pair: pair[0].source
    )
    share = 1 / (len(floods) + 1)
    odds = _all_odds(network, progress.part(0, 0.7 * share))
    network.explain_origins(odds[shown], notes)
    fields = [
        *_cut_fields(odds),
        status_field(odds[shown].status(origins.is_on)),
        doubt_field(odds[shown].in_doubt),
        Field(
            "people_cut",
            tr("People expected to be cut off: {vehicle}", vehicle=shown.label),
            odds[shown].value * (np.nan if origins.places.people is None else origins.places.people),
        ),
        *_time_fields(network, odds, progress.part(0.7 * share, share)),
        network.snap_field(),
    ]

    annual, annual_links, by_scenario = _Annual(), _Annual(), []
    for (scenario, flood), step in progress.part(share, 0.95).steps(floods):
        during = network.during(flood)
        by_scenario.append((scenario.name, _all_odds(during, step)))
        annual.add(scenario, by_scenario[-1][1])
        if with_links:
            annual_links.add(scenario, _all_odds(during, of_edges=True))
    by_scenario = by_scenario or [(tr("Flood"), odds)]
    totals = [_totals(name, some, people) for name, some in by_scenario]
    if floods:
        fields += annual.fields(odds, shown)
        totals.append(annual.totals(odds, people))
    return Isolation(
        Layer(fields),
        _links(network, annual_links if floods else None) if with_links else None,
        Layer.stack([_scenario_rows(name, some, network) for name, some in by_scenario]),
        Layer.stack(totals),
        bool(floods),
        tr(
            "{vehicle}: {cut} of {count} places are cut off, with {people:.0f} people. Unknown: {unknown}. Never "
            "connected or far from any road: {never}.",
            vehicle=shown.label,
            cut=np.sum(odds[shown].is_cut_off),
            count=len(people),
            people=people[odds[shown].is_cut_off].sum(),
            unknown=np.sum(np.isnan(odds[shown].value) & ~np.isnan(odds[shown].low)),
            never=np.sum(np.isnan(odds[shown].low)),
        ),
    )


class _Annual:
    """Adds up scenarios. What unknown roads could add is kept apart, so the annual value is a lower bound."""

    def __init__(self) -> None:
        self._sums: dict[Traveller, tuple[AnnualSum, AnnualSum]] = {}

    def add(self, scenario: Scenario, odds: ByTraveller) -> None:
        for traveller, own in odds.items():
            low, high = self._sums.setdefault(traveller, (AnnualSum(), AnnualSum()))
            low.add(scenario, own.low)
            high.add(scenario, own.high)

    def fields(self, odds: ByTraveller, shown: Traveller) -> list[Field]:
        fields = []
        for traveller in odds:
            low, unseen = self._bounds(traveller, odds)
            alias = tr("Annual probability of being cut off: {vehicle}", vehicle=traveller.label)
            fields.append(Field(f"ca_{traveller.key}", alias, np.where((low == 0) & (unseen > 0), np.nan, low)))
        alias = tr("Annual probability that unknown roads could add: {vehicle}", vehicle=shown.label)
        return [*fields, Field("unseen_pa", alias, self._bounds(shown, odds)[1])]

    def totals(self, odds: ByTraveller, people: Floats) -> Layer:
        rows = []
        for traveller, own in odds.items():
            low, unseen = self._bounds(traveller, odds)
            rows.append((np.nansum(people * low), np.nan, people[unseen > 0].sum(), people[np.isnan(own.low)].sum()))
        return _totals_layer(tr("In a year"), odds, np.array(rows))

    def _bounds(self, traveller: Traveller, odds: ByTraveller) -> tuple[Floats, Floats]:
        low, high = (np.where(np.isnan(odds[traveller].low), np.nan, part.total) for part in self._sums[traveller])
        return low, np.maximum(high - low, 0)


def _all_odds(network: FloodedNetwork, progress: Progress = SILENT, *, of_edges: bool = False) -> ByTraveller:
    return {each: network.odds(each, step, of_edges=of_edges) for each, step in progress.steps(network.travellers)}


def _cut_fields(odds: ByTraveller) -> list[Field]:
    return [
        Field(f"cut_{each.key}", tr("Probability of being cut off: {vehicle}", vehicle=each.label), own.value)
        for each, own in odds.items()
    ]


def _time_fields(network: FloodedNetwork, odds: ByTraveller, progress: Progress) -> list[Field]:
    """Time the fastest route that is not barred and uses no unknown road."""
    seconds = {each: network.times(network.passable_tree(each, cautious=True)) for each, _ in progress.steps(odds)}
    with np.errstate(invalid="ignore"):
        delay_s = seconds[network.shown] - network.times(network.dry_tree)
    return [
        network.dry_time_field(),
        *(
            minutes_field(f"min_{each.key}", tr("Time in the flood: {vehicle} (min)", vehicle=each.label), values)
            for each, values in seconds.items()
        ),
        minutes_field("delay_min", tr("Time lost: {vehicle} (min)", vehicle=network.shown.label), delay_s),
    ]


def _links(network: FloodedNetwork, annual: _Annual | None) -> Layer:
    """Give the roads, split only where their values change."""
    graph, odds = network.graph, _all_odds(network, of_edges=True)
    shown = odds[network.shown]
    numbers = [*_cut_fields(odds), doubt_field(shown.in_doubt), *(annual.fields(odds, network.shown) if annual else ())]
    edges, lines = graph.pieces(np.arange(len(graph)), shown.low, *(np.asarray(f.values, float) for f in numbers))
    return Layer(Layer([*numbers, status_field(shown.status())]).only(edges).fields, lines, graph.link[edges])


def _scenario_rows(name: str, odds: ByTraveller, network: FloodedNetwork) -> Layer:
    shown, count = odds[network.shown], len(network.origins.places)
    fields = [
        text_field("scenario", tr("Scenario"), name, count),
        *_cut_fields(odds),
        status_field(shown.status(network.origins.is_on)),
        doubt_field(shown.in_doubt),
    ]
    return Layer(fields, rows=np.arange(count))


def _totals(name: str, odds: ByTraveller, people: Floats) -> Layer:
    rows = [
        (
            np.nansum(people * own.value),
            people[own.is_cut_off].sum(),
            people[np.isnan(own.value) & ~np.isnan(own.low)].sum(),
            people[np.isnan(own.low)].sum(),
        )
        for own in odds.values()
    ]
    return _totals_layer(name, odds, np.array(rows))


def _totals_layer(name: str, odds: ByTraveller, rows: Floats) -> Layer:
    return Layer(
        [
            text_field("scenario", tr("Scenario"), name, len(rows)),
            Field("vehicle", tr("Class"), np.array([traveller.name for traveller in odds], object), str),
            Field("people_cut", tr("People expected to be cut off"), rows[:, 0]),
            Field("past_limit", tr("People in places past the probability limit"), rows[:, 1]),
            Field("unknown", tr("People whose result relies on unknown roads"), rows[:, 2]),
            Field("never", tr("People never connected or far from any road"), rows[:, 3]),
        ]
    )
