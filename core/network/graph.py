"""A road layer as a graph."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Geometries, Ints, expand, run_starts
from ..crs import Plane
from ..errors import InputError, TooLargeError
from ..language import tr
from ..notes import Notes
from ..progress import SILENT, Progress
from ..roads.lines import Lines
from ..tables import Table
from .chainage import MM, Chainage, by_tiles
from .junctions import find_joins
from .links import Links, RoadRules, read_links
from .search import Arcs, Paths, group

MAX_VERTICES = 20_000_000


@dataclass(frozen=True)
class RoadMap:
    """The roads that a traveller may use, and the pairs of stations at which they meet."""

    name: str
    rules: RoadRules
    links: Links
    chainage: Chainage
    joins: Ints

    @classmethod
    def read(cls, table: Table, lines: Lines, rules: RoadRules, notes: Notes, progress: Progress = SILENT) -> RoadMap:
        """Make it from a layer's fields and its `Lines.from_geometries`."""
        if len(lines.xy) > MAX_VERTICES:
            raise TooLargeError(
                tr(
                    '"{layer}" has more than {limit} million vertices: select or clip a part of it.',
                    layer=table.name,
                    limit=MAX_VERTICES // 10**6,
                )
            )
        _require_roads(lines.total_m > 0, table.name)
        plane = Plane.around(lines.crs, lines.xy[:: max(1, len(lines.xy) // 1000)])
        links = read_links(table, lines, rules, notes)
        progress(0.3)
        used = lines if links.is_used.all() else lines.only(links.is_used)
        xy = plane.place(used.xy, used.crs)
        is_placed = np.isfinite(xy[:, 0] + xy[:, 1])
        is_lost = lines.total_m == 0
        is_lost[used.link[~(is_placed[used.first] & is_placed[used.first + 1])]] = True
        if is_lost.any():
            notes.warn(tr("Features with no usable line, left out of the network: {count}.", count=is_lost.sum()))
            links = replace(links, is_used=links.is_used & ~is_lost)
        if not is_placed.all():
            used = lines.only(links.is_used)
            xy = plane.place(used.xy, used.crs)
        _require_roads(links.is_used, table.name)
        chainage = Chainage.of(used, plane, xy)
        return cls(
            table.name, rules, links, chainage, find_joins(chainage, links, rules, table.name, progress.part(0.4, 1))
        )

    def graph(self, cuts: Sequence[Ints] = ()) -> Graph:
        """Split the roads at their junctions, and at any other stations."""
        chainage = self.chainage
        stations, _, place = np.unique(  # asked for the index, it merges, and most of these are already in order
            np.concatenate([*self.joins.T, chainage.part_start, chainage.part_end, *cuts]),
            return_index=True,
            return_inverse=True,
        )
        node = _renumbered(group(place[: self.joins.size].reshape(2, -1).T, len(stations)), stations, chainage)
        part = chainage.part_at(stations)
        first = np.flatnonzero(part[1:] == part[:-1])
        link = chainage.part_link[part[first]]
        ends = np.column_stack([node[first], node[first + 1]])
        along, against = np.flatnonzero(self.links.forward[link]), np.flatnonzero(self.links.backward[link])
        tail, head = np.vstack([ends.take(along, axis=0), ends.take(against, axis=0)[:, ::-1]]).T
        arcs, order = Arcs.sort(int(node.max()) + 1, tail, head)
        edge = np.append(along, against)[order]
        return Graph(
            self, stations, node, stations[first], stations[first + 1], link, ends, arcs, edge, order < len(along)
        )


@dataclass(frozen=True)
class Graph:
    """Edges in the order of their stations, each a piece of one `link` between two `ends`, which are nodes.

    An arc is one way of travelling an edge: `arc_edge` gives which, and `arc_is_along` whether it follows the line.
    """

    roads: RoadMap
    stations: Ints
    station_node: Ints
    start: Ints
    end: Ints
    link: Ints
    ends: Ints
    arcs: Arcs
    arc_edge: Ints
    arc_is_along: Bools

    def __len__(self) -> int:
        return len(self.start)

    @cached_property
    def length_m(self) -> Floats:
        return (self.end - self.start) / MM

    @cached_property
    def degree(self) -> Ints:
        return self.count_at_nodes(np.ones(len(self), bool))

    def count_at_nodes(self, edges: Bools) -> Ints:
        """Count how many of some edges meet at each node."""
        return np.bincount(self.ends[edges].ravel(), minlength=self.arcs.count)

    def node_at(self, stations: Ints) -> Ints:
        """Give the nodes at stations where the roads were cut."""
        return self.station_node[np.searchsorted(self.stations, stations)]

    def covered(self, start: Ints, end: Ints) -> tuple[Ints, Ints]:
        """Give every pair of a span of stations and an edge that it overlaps."""
        first = np.searchsorted(self.end, start, "right")
        span, place = expand(np.maximum(np.searchsorted(self.start, end) - first, 0))
        return span, first[span] + place

    def arc_stations(self, arc: Ints) -> tuple[Ints, Ints]:
        """Give the stations at which arcs begin and end."""
        edge, along = self.arc_edge[arc], self.arc_is_along[arc]
        return np.where(along, self.start[edge], self.end[edge]), np.where(along, self.end[edge], self.start[edge])

    def route_lines(self, paths: Paths, count: int) -> Geometries:
        return self.roads.chainage.geometries(*self.arc_stations(paths.arc), paths.route, count)

    def pieces(self, edges: Ints, *keys: Floats | Ints) -> tuple[Ints, Geometries]:
        """Draw sorted edges, as one line wherever they follow each other with the same keys, which are by edge.

        Give the first edge of each line, and the lines.
        """
        if not len(edges):
            return edges, np.empty(0, object)
        unbroken = np.cumsum(np.append(True, self.start[edges[1:]] != self.end[edges[:-1]]))
        heads = run_starts(unbroken, *(np.nan_to_num(key[edges], nan=-1.0) for key in keys))
        start, end = self.start[edges[heads]], self.end[edges[np.append(heads[1:], len(edges)) - 1]]
        return edges[heads], self.roads.chainage.geometries(start, end, np.arange(len(heads)), len(heads))


def _renumbered(node: Ints, stations: Ints, chainage: Chainage) -> Ints:
    """Give near numbers to the nodes that are near each other."""
    vertex = np.empty(node.max() + 1, np.int64)
    vertex[node] = np.searchsorted(chainage.station, stations)
    number = np.empty_like(vertex)
    number[by_tiles(chainage.metric_xy.take(vertex, axis=0))] = np.arange(len(number))
    return number[node]


def _require_roads(is_usable: Bools, name: str) -> None:
    if not is_usable.any():
        raise InputError(
            tr('"{layer}" has no road to travel on: check its filter, its selection and its classes.', layer=name)
        )
