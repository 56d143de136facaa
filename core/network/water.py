"""A flood on a graph's edges, and what it means to those who travel them."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, run_starts
from ..language import tr
from ..roads.fleet import Vehicle, wading_speed_ms
from ..roads.profile import Profile
from ..roads.scenarios import Scenario
from ..units import SPEED
from .chainage import MM
from .graph import Graph, RoadMap

WADING_PACE = 0.5
"""The assumed share of their walking speed that people keep in water."""


@dataclass(frozen=True)
class Walker:
    """A person on foot, whom water stops past any of three limits.

    They default to those for children attributed to Cox, Shand and Blacka (2010), and are unconfirmed.
    """

    depth_m: float = 0.5
    speed_ms: float = 4 * SPEED["kmh"]
    water_speed_ms: float = 3.0
    dv: float = 0.4
    name = key = "foot"

    @property
    def label(self) -> str:
        return tr("On foot")

    def probability(self, depth_m: Floats, speed: Floats | None = None, dv: Floats | None = None) -> Floats:
        stopped = np.asarray(depth_m, np.float32) > np.float32(self.depth_m)
        if speed is not None and dv is not None:
            stopped = stopped | (speed > self.water_speed_ms) | (dv > self.dv)
        return np.where(np.isnan(depth_m), np.nan, stopped)


Traveller = Vehicle | Walker


@dataclass(frozen=True)
class Flood:
    """One flood's steps, between stations. A depth of NaN is unknown, and `is_wet` may still be sure of water.

    The roads are split at `cuts`, where stretches begin and end. Splitting them at every step would only slow the
    searches, since whoever enters an edge passes all of it.
    """

    scenario: Scenario | None
    cuts: Ints
    start: Ints
    end: Ints
    depth: Floats
    speed: Floats
    dv: Floats
    is_wet: Bools

    @classmethod
    def place(cls, profile: Profile, roads: RoadMap) -> Flood:
        is_used = roads.links.is_used[profile.link]
        rows = np.flatnonzero(is_used)
        link, values = profile.link[rows], np.column_stack([profile.depth, profile.speed, profile.dv])[rows]
        is_wet = profile.is_wet[rows]
        doubts_link = ~is_wet & (profile.start[rows] >= 1)
        start, end = roads.chainage.spans(link, np.where(doubts_link, 0, profile.start[rows]), profile.end[rows])
        alike = np.all((values[1:] == values[:-1]) | (np.isnan(values[1:]) & np.isnan(values[:-1])), axis=1)
        breaks = ~alike | (start[1:] != end[:-1]) | np.diff(is_wet)
        cuts = np.concatenate([start[:1], start[1:][breaks], end[:-1][breaks], end[-1:]])

        kept = is_used[profile.step_of]
        stretch = (np.cumsum(is_used) - 1)[profile.step_of[kept]]
        fraction, depth, speed, dv = profile.steps.compress(kept, axis=0).T
        first, last = start[stretch], end[stretch]
        high = first + np.rint(fraction * (last - first)).astype(np.int64)
        low = np.where(np.roll(fraction, 1) == 1, first, np.roll(high, 1))
        low = np.minimum(low, last - 1)  # the corner of a cell counts, however little of it is crossed
        return cls(profile.scenario, cuts, low, np.maximum(high, low + 1), depth, speed, dv, is_wet[stretch])


def wading_seconds(graph: Graph, floods: Sequence[Flood], dry_ms: Floats) -> Floats:
    """Give the time that a vehicle takes along each edge, in the deepest of some floods at each point."""
    start, end, depth = (floods[0].start, floods[0].end, floods[0].depth) if len(floods) == 1 else _deepest(floods)
    span, edge = graph.covered(start, end)
    length_m = (np.minimum(end[span], graph.end[edge]) - np.maximum(start[span], graph.start[edge])) / MM
    lost = length_m * np.fmax(1 / wading_speed_ms(depth[span]) - 1 / dry_ms[edge], 0)
    return graph.length_m / dry_ms + np.bincount(edge, lost, len(graph))


def _raise_to(worst: Floats, rows: Ints, values: Floats) -> None:
    """Raise some rows to the known values given for them. Those for one row mostly come together."""
    known = values > 0
    rows, values = rows[known], values[known]
    if len(heads := run_starts(rows)):
        np.maximum.at(worst, rows[heads], np.maximum.reduceat(values, heads))


def _deepest(floods: Sequence[Flood]) -> tuple[Ints, Ints, Floats]:
    """Give the spans of stations that have water of known depth, which do not overlap, and their greatest depths."""
    bounds = np.empty(0, np.int64)
    for flood in floods:
        bounds = np.sort(np.concatenate([bounds, flood.start, flood.end]), kind="stable")  # merges sorted runs
        bounds = bounds[run_starts(bounds)]
    depth = np.zeros(len(bounds))
    for flood in floods:
        first = np.searchsorted(bounds, flood.start)
        step, place = expand(np.searchsorted(bounds, flood.end) - first)
        _raise_to(depth, first[step] + place, flood.depth[step])
    wet = np.flatnonzero(depth)
    return bounds[wet], bounds[wet + 1], depth[wet]


@dataclass(frozen=True)
class EdgeWater:
    """The greatest known values on each edge, 0 where there is no water, and the edges that are partly unknown."""

    depth: Floats
    speed: Floats
    dv: Floats
    is_wet: Bools
    is_unknown: Bools
    floods: Sequence[Flood]

    @classmethod
    def of(cls, graph: Graph, floods: Sequence[Flood]) -> EdgeWater:
        """Take the worst of some floods on each edge."""
        (depth, speed, dv), (is_wet, is_unknown) = np.zeros((3, len(graph))), np.zeros((2, len(graph)), bool)
        water = cls(depth, speed, dv, is_wet, is_unknown, floods)
        for flood in floods:
            span, edge = graph.covered(flood.start, flood.end)
            for worst, values in ((water.depth, flood.depth), (water.speed, flood.speed), (water.dv, flood.dv)):
                _raise_to(worst, edge, values[span])
            water.is_wet[edge[flood.is_wet[span]]] = True
            water.is_unknown[edge[np.isnan(flood.depth[span])]] = True
        return water

    @cached_property
    def has_speed(self) -> bool:
        return bool(self.speed.any() or self.dv.any())

    def probability(self, traveller: Traveller, edges: Ints | slice = slice(None)) -> Floats:
        """Give the probability that the known water stops a traveller on each edge, or on some."""
        depth, speed, dv = self.depth[edges], self.speed[edges], self.dv[edges]
        wet, probability = np.flatnonzero(depth), np.zeros(len(depth))
        probability[wet] = traveller.probability(depth[wet], speed[wet], dv[wet])
        return probability

    def ranking(self, traveller: Traveller) -> Hashable:
        """Give a key that is the same for the travellers who share a `severity`, and so share their searches."""
        return None if isinstance(traveller, Vehicle) and not self.has_speed else traveller

    def severity(self, traveller: Traveller) -> Floats:
        """Give values that order the edges as their probabilities do. In slow water, depth does so for every class."""
        return self.depth if self.ranking(traveller) is None else self.probability(traveller)

    def probability_at(self, traveller: Traveller, severity: Floats) -> Floats:
        """Turn severities into probabilities. Infinity gives 1."""
        return traveller.probability(severity) if self.ranking(traveller) is None else np.minimum(severity, 1)
