"""Road geometries as flat arrays of straight segments, measured in metres."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Geometries, Ints, expand
from ..crs import LOCAL_METRES, Crs, step_lengths_m
from ..libraries import shapely

_LINE_STRING, _MULTI_LINE_STRING, _COLLECTION = 1, 5, 7
_ONE_LINE_WKB = (b"\1\2\0\0\0", b"\1\5\0\0\0\1\0\0\0\1\2\0\0\0")  # a flat line, alone or as a multiline's only part


@dataclass(frozen=True)
class Lines:
    """`count` links, each a run of segments. A link with no line geometry has none.

    Segment i belongs to `link[i]`, and goes from vertex `first[i]` of `xy` to the next. Segments are in the order of
    their links and, within a link, of its parts and vertices. Distance along a link skips the gaps between parts.
    """

    count: int
    xy: Floats
    first: Ints
    link: Ints
    length_m: Floats
    crs: Crs = LOCAL_METRES

    @classmethod
    def from_geometries(cls, geometries: Geometries, crs: Crs = LOCAL_METRES) -> Lines:
        """Take the lines among the geometries. A segment whose ends have no place in the CRS has no length."""
        gathered = Vertices()
        gathered.add(np.asarray(geometries, object))
        return gathered.lines(crs)

    @cached_property
    def total_m(self) -> Floats:
        """Give each link's length."""
        return np.bincount(self.link, self.length_m, self.count).astype(float)

    @cached_property
    def start_m(self) -> Floats:
        """Give the distance along its link at which each segment starts."""
        before = np.cumsum(self.length_m) - self.length_m
        return before - before[np.searchsorted(self.link, np.arange(self.count))[self.link]]

    @property
    def has_line(self) -> Bools:
        return np.bincount(self.link, minlength=self.count) > 0

    def at(self, segment: Ints, fraction: Floats) -> Floats:
        """Give the points at fractions of segments."""
        first = self.first[segment]
        return self.xy[first] + (self.xy[first + 1] - self.xy[first]) * fraction[:, None]

    def only(self, links: Bools) -> Lines:
        """Keep the segments of some links. The links keep their numbers."""
        kept = links[self.link]
        is_used = np.zeros(len(self.xy), bool)
        is_used[self.first[kept]] = is_used[self.first[kept] + 1] = True
        first = (np.cumsum(is_used) - 1)[self.first[kept]]
        return Lines(
            self.count, self.xy.compress(is_used, axis=0), first, self.link[kept], self.length_m[kept], self.crs
        )

    def densified(self, longest_m: float) -> Lines:
        """Add vertices to long segments, which are straight in this CRS alone."""
        steps = np.ones(len(self.xy), np.int64)
        steps[self.first] = np.clip(np.ceil(self.length_m / longest_m), 1, 10_000)
        if not len(steps) or steps.max() == 1:
            return self
        vertex, step = expand(steps)
        xy, added = self.xy[vertex], np.flatnonzero(step)
        xy[added] += (self.xy[vertex[added] + 1] - xy[added]) * (step[added] / steps[vertex[added]])[:, None]
        pieces = steps[self.first]
        segment, step = expand(pieces)
        first = (np.cumsum(steps) - steps)[self.first[segment]] + step
        return replace(self, xy=xy, first=first, link=self.link[segment], length_m=(self.length_m / pieces)[segment])


class Vertices:
    """Gathers lines batch by batch, so that their geometries, which take far more memory, need not be kept."""

    def __init__(self) -> None:
        self._links = self._vertices = 0
        self._batches = [(np.empty((0, 2)), np.empty(0, np.int64), np.empty(0, np.int64))]

    def add(self, geometries: Geometries) -> None:
        parts, link = _line_parts(geometries)
        xy, part = shapely.get_coordinates(parts, return_index=True)
        self._keep(xy, part, link, len(geometries))

    def add_wkb(self, wkb: Sequence[bytes], parse: Callable[[Sequence[bytes]], Geometries]) -> None:
        """Take the vertices straight from the bytes if each is one flat line, as most are, or else `parse` them."""
        for head in _ONE_LINE_WKB:
            start = len(head) + 4  # past the count of vertices
            bodies = [data[start:] for data in wkb if data.startswith(head)]
            counts = np.fromiter(map(len, bodies), np.int64, len(bodies)) // 16
            if len(bodies) == len(wkb) and np.all(counts >= 2):
                link = np.arange(len(wkb))
                self._keep(np.frombuffer(b"".join(bodies), "<f8").reshape(-1, 2), link.repeat(counts), link, len(wkb))
                return
        self.add(parse(wkb))

    def lines(self, crs: Crs) -> Lines:
        xy, first, link = map(np.concatenate, zip(*self._batches, strict=True))
        self._batches = [(xy, first, link)]
        with np.errstate(invalid="ignore"):
            length_m = np.nan_to_num(step_lengths_m(xy, crs)[first], posinf=0) if len(first) else np.empty(0)
        return Lines(self._links, xy, first, link, length_m, crs)

    def _keep(self, xy: Floats, part: Ints, link: Ints, count: int) -> None:
        """Add `count` links, given each vertex's part and each part's link."""
        first = np.flatnonzero(part[1:] == part[:-1])
        self._batches.append((xy, first + self._vertices, link[part[first]] + self._links))
        self._links, self._vertices = self._links + count, self._vertices + len(xy)


def _line_parts(geometries: Geometries) -> tuple[Geometries, Ints]:
    link = np.arange(len(geometries))
    while np.isin(kinds := shapely.get_type_id(geometries), (_MULTI_LINE_STRING, _COLLECTION)).any():
        geometries, owner = shapely.get_parts(geometries, return_index=True)
        link = link[owner]
    return geometries[kinds == _LINE_STRING], link[kinds == _LINE_STRING]
