"""The part of a graph that routes between some places can use, with one arc from each fork to the next.

A town's graph is mostly blind alleys and edges that only continue each other, so searches here are far shorter.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, expand
from ..progress import SILENT, Progress
from .graph import Graph
from .search import Arcs, Paths, Tree, counted

_PRUNINGS = 2
"""How many times blind alleys are cut back. More would cost what they save, and any number gives the same routes."""


@dataclass(frozen=True)
class Skeleton:
    """Chains of a graph's `edges`, each from one of the `bounds` to the next. An arc travels one chain.

    Its methods take values by the graph's edge, and give values by origin and routes in the graph's arcs.
    """

    graph: Graph
    edges: Ints
    bounds: Ints
    arcs: Arcs
    arc_chain: Ints
    arc_is_along: Bools
    origins: Ints
    targets: Ints

    @classmethod
    def of(cls, graph: Graph, origins: Ints, targets: Ints) -> Skeleton:
        """Make it for routes from some of the graph's nodes to others."""
        is_place = np.zeros(graph.arcs.count, bool)
        is_place[origins] = is_place[targets] = True
        links = graph.roads.links
        edges, bounds, start, end = _chains(graph.ends, (links.forward + 2 * links.backward)[graph.link], is_place)
        is_node = is_place.copy()
        is_node[start] = is_node[end] = True
        number, link = np.cumsum(is_node) - 1, graph.link[edges[bounds[:-1]]]
        along, against = np.flatnonzero(links.forward[link]), np.flatnonzero(links.backward[link])
        tail, head = number[np.append(start[along], end[against])], number[np.append(end[along], start[against])]
        arcs, order = Arcs.sort(int(is_node.sum()), tail, head)
        chain = np.append(along, against)[order]
        return cls(graph, edges, bounds, arcs, chain, order < len(along), number[origins], number[targets])

    def fastest(self, seconds: Floats) -> Tree:
        """Give the tree of fastest routes, for `times` and `paths` to read. Infinity closes an edge."""
        return self.arcs.fastest(self._by_arc(np.add, seconds), self.targets)

    def times(self, tree: Tree) -> Floats:
        return tree.value[self.origins]

    def paths(self, tree: Tree, wanted: Bools) -> Paths:
        return self._unfolded(self.arcs.trace(tree, self.origins, wanted))

    def bottleneck(self, severity: Floats, progress: Progress = SILENT) -> Floats:
        """Give the worst severity on each origin's safest route, or NaN where it has none."""
        return self.arcs.bottleneck(self._by_arc(np.maximum, severity), self.targets, progress)[self.origins]

    def fastest_within(self, seconds: Floats, severity: Floats, most: Floats, progress: Progress = SILENT) -> Paths:
        """Give each origin's fastest route among the edges no more severe than its own `most`. NaN asks for none."""
        seconds, severity = self._by_arc(np.add, seconds), self._by_arc(np.maximum, severity)
        return self._unfolded(self.arcs.fastest_within(seconds, severity, self.targets, self.origins, most, progress))

    def _by_arc(self, combine: np.ufunc, values: Floats) -> Floats:
        return combine.reduceat(values[self.edges], self.bounds[:-1])[self.arc_chain]

    def _unfolded(self, paths: Paths) -> Paths:
        chain = self.arc_chain[paths.arc]
        first, end = self.bounds[chain], self.bounds[chain + 1]
        counted(int(np.sum(end - first)))
        step, place = expand(end - first)
        is_along = self.arc_is_along[paths.arc][step]
        edge = self.edges[np.where(is_along, first[step] + place, end[step] - 1 - place)]
        return Paths(paths.route[step], self._graph_arcs[2 * edge + is_along])

    @cached_property
    def _graph_arcs(self) -> Ints:
        """Give the graph's arcs against and along each edge in turn."""
        arcs = np.full(2 * len(self.graph), -1)
        arcs[2 * self.graph.arc_edge + self.graph.arc_is_along] = np.arange(len(self.graph.arc_edge))
        return arcs


def _chains(ends: Ints, ways: Ints, is_place: Bools) -> tuple[Ints, Ints, Ints, Ints]:
    """Give the edges that are not blind alleys, the bounds of their chains, and the nodes at each chain's ends.

    An edge continues the one before it if both are open the same `ways`, and nothing else is where they meet.
    """
    start, end = ends.T
    edges, sizes = np.arange(len(start)), np.ones(len(start), np.int64)
    for pruning in range(_PRUNINGS + 1):
        if pruning:
            is_blind = _has_only(1, start, end, is_place)
            is_kept = ~(is_blind[start] | is_blind[end]) & (start != end)
            edges = edges[np.repeat(is_kept, sizes)]
            start, end, ways, sizes = (column[is_kept] for column in (start, end, ways, sizes))
        breaks = np.ones(len(start) + 1, bool)
        breaks[1:-1] = (end[:-1] != start[1:]) | (ways[:-1] != ways[1:]) | ~_has_only(2, start, end, is_place)[end[:-1]]
        first, last = np.flatnonzero(breaks[:-1]), np.flatnonzero(breaks[1:])
        start, end, ways, sizes = start[first], end[last], ways[first], np.add.reduceat(sizes, first)
    return edges, np.append(0, np.cumsum(sizes)), start, end


def _has_only(arms: int, start: Ints, end: Ints, is_place: Bools) -> Bools:
    """Tell the nodes that have so many arms, and no place."""
    return (np.bincount(np.append(start, end), minlength=len(is_place)) == arms) & ~is_place
