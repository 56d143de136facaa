"""Searches of a directed graph, each run backwards from all the targets at once."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from heapq import heapify, heappop, heappush
from math import inf
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, run_starts
from ..errors import TooLargeError
from ..language import tr
from ..libraries import csgraph, sparse
from ..progress import SILENT, Progress

MAX_STEPS = 10_000_000
"""The most arcs that all the routes of a run may hold between them."""

_POPS_BETWEEN_REPORTS = 20_000
_COMPILED_IS_FASTER_BY = 12
_LONGEST_TIMED_SEARCH = 10_000
_MOMENT = 1e-6  # seconds that rounding may add


class Paths(NamedTuple):
    """The arcs of routes in the order travelled, each with the number of its `route`."""

    route: Ints
    arc: Ints

    @classmethod
    def join(cls, parts: list[Paths]) -> Paths:
        route, arc = (np.concatenate([np.empty(0, np.int64), *(part[i] for part in parts)]) for i in (0, 1))
        order = np.argsort(route, kind="stable")
        return cls(route[order], arc[order])

    def only(self, routes: Bools) -> Paths:
        kept = routes[self.route]
        return Paths(self.route[kept], self.arc[kept])

    def total(self, values: Floats | Bools, count: int) -> Floats:
        """Add up a value of each step, by route."""
        return np.bincount(self.route, values, count).astype(float)


class Tree(NamedTuple):
    """For each node, the value of its best route and the arc by which that leaves, or -1."""

    value: Floats
    arc: Ints


@dataclass(frozen=True)
class Arcs:
    """Arcs among `count` nodes, sorted by `head` and then by `tail`. A cost of infinity closes an arc."""

    count: int
    tail: Ints
    head: Ints

    @classmethod
    def sort(cls, count: int, tail: Ints, head: Ints) -> tuple[Arcs, Ints]:
        """Give the arcs, and the order that puts other columns in step with them."""
        order = np.argsort(head.astype(np.int64) * count + tail)
        return cls(count, tail[order], head[order]), order

    def reaching(self, targets: Ints, is_open: Bools | None = None) -> Bools:
        """Tell which nodes have a route to a target."""
        cost = np.ones(len(self.tail)) if is_open is None else np.where(is_open, 1.0, inf)
        found = np.zeros(self.count + 1, bool)
        found[csgraph.breadth_first_order(self._reversed(cost, targets), self.count, return_predecessors=False)] = True
        return found[:-1]

    def components(self, is_open: Bools | None = None, *, strong: bool = False) -> Ints:
        """Number the groups of nodes that are joined or, if `strong`, that can all reach each other."""
        cost = np.ones(len(self.tail)) if is_open is None else np.where(is_open, 1.0, inf)
        matrix = self._reversed(cost, np.empty(0, int))[:-1, :-1]
        return csgraph.connected_components(matrix, connection="strong" if strong else "weak")[1]

    def fastest(self, cost: Floats, targets: Ints) -> Tree:
        """Give the least cost from each node to any target."""
        value, after = csgraph.dijkstra(self._reversed(cost, targets), indices=self.count, return_predecessors=True)
        taken = np.flatnonzero(after[self.tail] == self.head)
        taken = taken[cost[taken] <= self._least_of_parallels(cost)[self._pair[taken]]]
        arc = np.full(self.count, -1)
        arc[self.tail[taken]] = taken
        return Tree(value[:-1], arc)

    def bottleneck(self, severity: Floats, targets: Ints, progress: Progress = SILENT) -> Floats:
        """Give, for each node, the least over its routes of the worst severity on them; NaN where it has no route.

        A severity is 0 or more, and infinity is a value like any other.
        """
        is_clear = self.reaching(targets, severity <= 0)
        value = np.where(is_clear, 0.0, np.nan)
        rim = is_clear[self.head] & ~is_clear[self.tail]
        heap = list(zip(severity[rim].tolist(), self.tail[rim].tolist(), strict=True))
        known, into, tail, worst = _views(value, self._into, self.tail, severity)
        for level, node in _drain(heap, len(value) - int(is_clear.sum()), progress):
            if known[node] >= 0:
                continue
            known[node], behind = level, [node]
            for settled in behind:  # all that lie behind it with nothing worse in between, which need no heap
                for arc in range(into[settled], into[settled + 1]):
                    before = tail[arc]
                    if known[before] >= 0:
                        continue
                    if worst[arc] <= level:
                        known[before] = level
                        behind.append(before)
                    else:
                        heappush(heap, (worst[arc], before))
        return value

    def latest(self, seconds: Floats, deadline: Floats, targets: Ints, progress: Progress = SILENT) -> Tree:
        """Give the latest time to leave each node, when an arc may be entered only up to its deadline.

        It is infinity where some route has no deadline, and then the route is the fastest of those; and minus
        infinity where there is no route.
        """
        free = self.fastest(np.where(deadline == inf, seconds, inf), targets)
        is_free = np.isfinite(free.value)
        value, leaves_by = np.where(is_free, inf, -inf), free.arc.copy()
        rim = np.flatnonzero(is_free[self.head] & ~is_free[self.tail] & np.isfinite(deadline))
        left = free.value[self.head[rim]] + seconds[rim]
        heap = list(zip((-deadline[rim]).tolist(), left.tolist(), rim.tolist(), strict=True))
        known, by, into, tail, takes, closes = _views(value, leaves_by, self._into, self.tail, seconds, deadline)
        for early, to_go, taken in _drain(heap, len(value) - int(is_free.sum()), progress):
            node = tail[taken]
            if known[node] == -inf:
                known[node], by[node] = -early, taken
                for arc in range(into[node], into[node + 1]):
                    if known[tail[arc]] == -inf and closes[arc] > -inf:
                        heappush(heap, (max(early + takes[arc], -closes[arc]), to_go + takes[arc], arc))
        return Tree(value, leaves_by)

    def trace(self, tree: Tree, nodes: Ints, wanted: Bools) -> Paths:
        """Follow a tree from the wanted nodes, all a step at a time."""
        route, parts, steps = np.flatnonzero(wanted), [], 0
        arc = tree.arc[nodes[route]]
        while len(route := route[arc >= 0]):
            parts.append(Paths(route, arc[arc >= 0]))
            steps = counted(steps + len(route))
            arc = tree.arc[self.head[parts[-1].arc]]
        return Paths.join(parts)

    def fastest_within(
        self, seconds: Floats, severity: Floats, targets: Ints, nodes: Ints, most: Floats, progress: Progress = SILENT
    ) -> Paths:
        """Give each node's fastest route among the arcs no more severe than its own `most`. NaN asks for no route.

        Nodes are taken from the most tolerant down. The times of one full search are then lower bounds for all that
        follow, and guide a short forward search (A*) from each. A new full search is made once those have cost as much.
        """
        order = np.argsort(-most)[: np.count_nonzero(~np.isnan(most))]
        parts, steps, spent, guide = [], 0, inf, Tree(most, order)
        allowance = len(self.tail) / _COMPILED_IS_FASTER_BY
        for routes, _ in progress.steps(np.split(order, run_starts(most[order])[1:]) if len(order) else []):
            level = float(most[routes[0]])
            for done, route in enumerate(routes.tolist()):
                if spent > allowance:
                    guide, spent = self.fastest(np.where(severity <= level, seconds, inf), targets), 0
                    traced = self.trace(guide, nodes[routes[done:]], np.ones(len(routes) - done, bool))
                    parts.append(Paths(routes[done:][traced.route], traced.arc))
                    steps = counted(steps + len(traced.arc))
                    break
                arcs, work = self._guided(int(nodes[route]), seconds, severity, level, guide)
                parts.append(Paths(np.full(len(arcs), route), np.array(arcs, np.int64)))
                steps, spent = counted(steps + len(arcs)), spent + work
        return Paths.join(parts)

    def fastest_in_time(
        self, seconds: Floats, deadline: Floats, latest: Tree, nodes: Ints, leave: Floats, progress: Progress = SILENT
    ) -> Paths:
        """Give each node's fastest route that meets every deadline after leaving at its own time. NaN asks for none.

        The routes of `latest` keep the most time in hand at every node, and so would run on ahead of a wave, past a
        shelter. They serve only where a search grows too long. No route turns back once it is free of deadlines.
        """
        is_free = latest.value == inf
        stays_free = ~is_free[self.tail] | (latest.arc[self.tail] == np.arange(len(self.tail)))
        enter_by = np.where(stays_free, np.minimum(deadline, latest.value[self.head] - seconds), -inf)
        guide = self.fastest(np.where(enter_by > -inf, seconds, inf), np.flatnonzero(is_free & (latest.arc < 0)))
        usual = self.trace(guide, nodes, ~np.isnan(leave))
        elapsed = guide.value[nodes[usual.route]] - guide.value[self.tail[usual.arc]]
        is_late = usual.total(leave[usual.route] + elapsed > enter_by[usual.arc] + _MOMENT, len(nodes)) > 0
        parts, given_up, urgency = [usual.only(~is_late)], np.zeros(len(nodes), bool), -enter_by
        steps = len(parts[0].arc)
        for route, _ in progress.steps(np.flatnonzero(is_late).tolist()):
            arcs, _work = self._guided(int(nodes[route]), seconds, urgency, _MOMENT - leave[route], guide, timed=True)
            parts.append(Paths(np.full(len(arcs), route), np.array(arcs, np.int64)))
            given_up[route], steps = not arcs, counted(steps + len(arcs))
        return Paths.join([*parts, self.trace(latest, nodes, given_up)])

    def _guided(
        self, start: int, seconds: Floats, severity: Floats, most: float, guide: Tree, *, timed: bool = False
    ) -> tuple[list[int], int]:
        """Give the arcs of one fastest route, and how many nodes were looked at beyond those on it.

        If it is `timed`, the seconds gone by add to each arc's severity, and a search that grows long gives no arcs.
        """
        out, leaving, head, tail, takes, worst = _views(*self._out, self.head, self.tail, seconds, severity)
        ahead, onward = _views(*guide)
        heap, came_by = [(ahead[start], -0.0, start, -1)], dict[int, int]()
        while heap and not (timed and len(came_by) > _LONGEST_TIMED_SEARCH):
            _, behind, node, taken = heappop(heap)
            if node in came_by:
                continue
            came_by[node] = taken
            if onward[node] < 0:
                arcs = []
                while came_by[node] >= 0:
                    arcs.append(came_by[node])
                    node = tail[arcs[-1]]
                return arcs[::-1], len(came_by) - len(arcs)
            allowed = most + behind if timed else most
            for arc in leaving[out[node] : out[node + 1]]:
                if worst[arc] <= allowed and head[arc] not in came_by and ahead[head[arc]] < inf:
                    heappush(heap, (takes[arc] - behind + ahead[head[arc]], behind - takes[arc], head[arc], arc))
        return [], len(came_by)

    @cached_property
    def _into(self) -> Ints:
        return _offsets(self.head, self.count)

    @cached_property
    def _out(self) -> tuple[Ints, Ints]:
        return _offsets(self.tail, self.count), np.argsort(self.tail, kind="stable")

    @cached_property
    def _pair_starts(self) -> Ints:
        return run_starts(self.head, self.tail)

    @cached_property
    def _pair(self) -> Ints:
        return np.repeat(np.arange(len(self._pair_starts)), np.diff(self._pair_starts, append=len(self.tail)))

    def _least_of_parallels(self, cost: Floats) -> Floats:
        return np.minimum.reduceat(cost, self._pair_starts) if len(cost) else cost

    def _reversed(self, cost: Floats, targets: Ints) -> Any:
        """Give the reversed graph's matrix, with one more node that leads to every target at no cost."""
        least, targets = self._least_of_parallels(cost), np.unique(targets)
        is_open = np.isfinite(least)
        arcs = self._pair_starts[is_open]
        rows = np.append(_offsets(self.head[arcs], self.count), len(arcs) + len(targets)).astype(np.int32)
        columns = np.append(self.tail[arcs], targets).astype(np.int32)
        values = np.append(least[is_open], np.zeros(len(targets)))
        return sparse.csr_matrix((values, columns, rows), shape=(self.count + 1, self.count + 1))


def group(pairs: Ints, count: int) -> Ints:
    """Number the groups that (n, 2) pairs make of `count` things."""
    matrix = sparse.coo_matrix((np.ones(len(pairs), bool), (pairs[:, 0], pairs[:, 1])), shape=(count, count))
    return csgraph.connected_components(matrix, directed=False)[1].astype(np.int64)


def _offsets(nodes: Ints, count: int) -> Ints:
    return np.append(0, np.cumsum(np.bincount(nodes, minlength=count)))


def _views(*arrays: Any) -> list[Any]:
    """Give views through which Python reads single values several times faster than through NumPy."""
    return [np.ascontiguousarray(array).data for array in arrays]


def _drain(heap: list[Any], expected: int, progress: Progress) -> Iterator[Any]:
    heapify(heap)
    done = 0
    while heap:
        done += 1
        if not done % _POPS_BETWEEN_REPORTS:
            progress(done / (2 * expected))
        yield heappop(heap)


def counted(steps: int) -> int:
    """Give back the count of arcs in a run's routes, unless they are too many."""
    if steps > MAX_STEPS:
        raise TooLargeError(
            tr(
                "The routes pass more than {limit} million links between them: select fewer origins.",
                limit=MAX_STEPS // 10**6,
            )
        )
    return steps
