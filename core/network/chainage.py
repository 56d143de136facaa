"""All the roads laid end to end, so that one whole number, a station, names any point on them.

Stations count millimetres. Junctions, places and the edges of the water are all stations, and a piece of road is a
pair of them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Geometries, Ints, expand, run_starts
from ..crs import Plane
from ..libraries import shapely, spatial
from ..roads.lines import Lines
from ..roads.profile import PRECISION

MM = 1000
"""Stations in a metre."""

_GAP = 1000  # between one part and the next, so that no station lies on two
_SHORTEST_STEP_M = 25.0
_POINTS_AT_ONCE = 5000


class Nearby(NamedTuple):
    """Pairs of a point and a segment, with the station on the segment that is nearest to the point."""

    point: Ints
    segment: Ints
    station: Ints
    distance_m: Floats

    def only(self, rows: Any) -> Nearby:
        return Nearby(*(column[rows] for column in self))

    def nearest(self) -> Nearby:
        """Keep each point's nearest segment."""
        order = np.lexsort((self.segment, self.distance_m, self.point))
        return self.only(order[run_starts(self.point[order])])


@dataclass(frozen=True)
class Chainage:
    """The vertices of `lines`, each with its station, its part and its position on the metric `plane`.

    A part is one unbroken line. `part_first` gives each part's first vertex, and ends with the count of vertices.
    """

    lines: Lines
    plane: Plane
    metric_xy: Floats
    station: Ints
    part: Ints
    part_first: Ints
    part_link: Ints

    @classmethod
    def of(cls, lines: Lines, plane: Plane, metric_xy: Floats) -> Chainage:
        steps = np.full(len(lines.xy), _GAP, np.int64)
        steps[lines.first + 1] = np.rint(lines.length_m * MM)
        is_first = np.ones(len(steps), bool)
        is_first[lines.first + 1] = False
        firsts = np.flatnonzero(is_first)
        link = lines.link[np.searchsorted(lines.first, firsts)]
        part = np.cumsum(is_first) - 1
        return cls(lines, plane, metric_xy, np.cumsum(steps), part, np.append(firsts, len(steps)), link)

    @cached_property
    def part_start(self) -> Ints:
        return self.station[self.part_first[:-1]]

    @cached_property
    def part_end(self) -> Ints:
        return self.station[self.part_first[1:] - 1]

    def part_at(self, stations: Ints) -> Ints:
        return np.searchsorted(self.part_start, stations, "right") - 1

    def xy_at(self, stations: Ints, *, metric: bool = False) -> Floats:
        """Give positions, in the roads' own CRS or on the plane."""
        xy = self.metric_xy if metric else self.lines.xy
        before = np.minimum(np.searchsorted(self.station, stations, "right"), len(xy) - 1) - 1
        span = np.maximum(self.station[before + 1] - self.station[before], 1)
        fraction = ((stations - self.station[before]) / span)[:, None]
        start, end = xy.take(before, axis=0), xy.take(before + 1, axis=0)
        return np.where(fraction == 1, end, start + (end - start) * fraction)

    def along(self, segment: Ints, fraction: Floats) -> Ints:
        """Give the stations at fractions of segments."""
        start, end = self.station[self.lines.first[segment]], self.station[self.lines.first[segment] + 1]
        return start + np.rint(fraction * (end - start)).astype(np.int64)

    def spans(self, link: Ints, start: Floats, end: Floats) -> tuple[Ints, Ints]:
        """Give the stations of stretches that are stored as fractions of their links. None is left with no length.

        An end that only rounding keeps off a vertex is put on it, so that water never spills past a junction.
        """
        first, last = np.searchsorted(self.part_link, link), np.searchsorted(self.part_link, link, "right") - 1
        gapless = self.part_start - _GAP * np.arange(len(self.part_start))
        length = self.part_end[last] - _GAP * last - gapless[first]
        slack = 2 * PRECISION * length + 2
        from_start, to_end = gapless[first] + self._measured(link, np.stack([start, end]))

        def locate(distance: Floats, inward: int) -> tuple[Ints, Ints, Ints]:
            part = np.clip(np.searchsorted(gapless, distance + inward * slack, "right") - 1, first, last)
            exact = np.clip(
                np.rint(distance).astype(np.int64) + _GAP * part, self.part_start[part], self.part_end[part]
            )
            vertex = self.station[np.searchsorted(self.station, exact - slack.astype(np.int64))]
            return np.where(vertex <= exact + slack, vertex, exact), exact, part

        (low, exact, part), (high, _, _) = locate(from_start, 1), locate(to_end, -1)
        lost = high <= low
        low[lost] = np.maximum(exact - 1, self.part_start[part])[lost]
        high[lost] = np.minimum(exact + 1, self.part_end[part])[lost]
        return low, high

    def geometries(self, start: Ints, end: Ints, line: Ints, count: int) -> Geometries:
        """Draw `count` lines, each through its pieces in order. A piece may run backwards; `line` is sorted."""
        result = np.full(count, None)
        if not len(line):
            return result
        heads = np.flatnonzero(np.append(True, (start[1:] != end[:-1]) | (line[1:] != line[:-1]) | _turns(start, end)))
        start, end, line = start[heads], end[np.append(heads[1:], len(end)) - 1], line[heads]
        first = np.searchsorted(self.station, np.minimum(start, end), "right")
        inner = np.maximum(np.searchsorted(self.station, np.maximum(start, end)) - first, 0)
        piece, step = expand(inner + 2)
        vertex = np.where((end > start)[piece], first[piece] + step - 1, (first + inner)[piece] - step)
        xy = self.lines.xy.take(vertex, axis=0, mode="clip")
        opens, closes = step == 0, step == inner[piece] + 1
        xy[opens], xy[closes] = self.xy_at(start), self.xy_at(end)
        line = line[piece]
        kept = np.append(True, ~opens[1:] | (line[1:] != line[:-1]) | np.any(xy[1:] != xy[:-1], axis=1))
        return shapely.linestrings(xy[kept], indices=line[kept], out=result)

    def within(self, xy: Floats, radius_m: Floats | float) -> Iterator[Nearby]:
        """Find, in batches, the segments within a distance of metric points."""
        tree, owner, reach_m = self._index
        radius_m = np.broadcast_to(radius_m, len(xy))
        for first in range(0, max(len(xy), 1), _POINTS_AT_ONCE):
            some = slice(first, first + _POINTS_AT_ONCE)
            found = tree.query_ball_point(xy[some], radius_m[some] + reach_m, return_sorted=False)
            point = first + np.repeat(np.arange(len(found)), np.fromiter(map(len, found), int, len(found)))
            segment = owner[np.fromiter(chain.from_iterable(found), int, len(point))]
            origin, step = self.vectors(segment)
            offset = xy[point] - origin
            fraction = np.clip(np.sum(offset * step, axis=1) / np.maximum(np.sum(step**2, axis=1), 1e-12), 0, 1)
            distance_m = np.hypot(*(offset - step * fraction[:, None]).T)
            yield Nearby(point, segment, self.along(segment, fraction), distance_m).only(distance_m <= radius_m[point])

    def distance_bound_m(self, xy: Floats) -> Floats:
        """Give a distance within which each metric point is sure to find a segment."""
        return self._index[0].query(xy)[0] + 1 / MM

    def vectors(self, segment: Ints) -> tuple[Floats, Floats]:
        """Give the metric start of segments, and the step to their ends."""
        first = self.lines.first[segment]
        origin = self.metric_xy.take(first, axis=0)  # several times quicker than indexing
        return origin, self.metric_xy.take(first + 1, axis=0) - origin

    def _measured(self, link: Ints, fraction: Floats) -> Floats:
        """Turn fractions of links into stations from their starts, gaps aside, whatever rounding has added up to."""
        lines = self.lines
        true_m, rounded = (
            np.append(0, np.cumsum(lengths)) for lengths in (lines.length_m, np.rint(lines.length_m * MM))
        )
        first = np.searchsorted(lines.link, link)
        return np.interp(true_m[first] + fraction * lines.total_m[link], true_m, rounded) - rounded[first]

    @cached_property
    def _index(self) -> tuple[Any, Ints, float]:
        """Give a tree of points along the segments, each point's segment, and how far a road may be from them all."""
        segments = by_tiles(self.metric_xy.take(self.lines.first, axis=0))
        origin, step = self.vectors(segments)
        length_m = np.sqrt(np.einsum("ij,ij->i", step, step))
        step_m = max(_SHORTEST_STEP_M, 2 * float(length_m.mean()))
        counts = np.maximum(np.ceil(length_m / step_m), 1).astype(np.int64)
        owner, place = expand(counts)
        points = step.take(owner, axis=0)
        points *= ((place + 0.5) / counts[owner])[:, None]
        points += origin.take(owner, axis=0)
        return point_tree(points), segments[owner], float(np.max(length_m / counts)) / 2 + 1 / MM


def by_tiles(xy: Floats) -> Ints:
    """Give an order in which points that are near on the map are near in memory.

    Layers list their roads in any order, and a search that jumps about a large one mostly waits for memory.
    """
    x, y = (((v - v.min()) * (255 / max(np.ptp(v), 1))).astype(np.uint16) for v in xy.T)
    return np.argsort(x << 8 | y, kind="stable")  # NumPy sorts small keys in linear time


def point_tree(xy: Floats) -> Any:
    """Index points with the settings that build quickest, since each tree is asked little."""
    return spatial.cKDTree(xy, leafsize=32, balanced_tree=False, compact_nodes=False)


def _turns(start: Ints, end: Ints) -> Any:
    return np.diff(np.sign(end - start)) != 0
