"""The flooded stretches that matter most, and the order in which to reopen them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Geometries, Ints, group_max, run_starts
from ..fields import Field
from ..language import tr
from ..libraries import shapely
from ..notes import Notes
from ..progress import SILENT, Progress
from .evacuation import PEOPLE_PER_VEHICLE
from .flooded import FloodedNetwork
from .reopening import Closures
from .results import Layer, doubt_field
from .search import group

STRETCHES_TO_ORDER = 50


@dataclass(frozen=True)
class CriticalLinks:
    """`stretches` has a row for each barred stretch, the most critical first."""

    stretches: Layer
    summary: str


def critical_links(
    network: FloodedNetwork,
    notes: Notes,
    *,
    people_per_vehicle: float = PEOPLE_PER_VEHICLE,
    most: int = STRETCHES_TO_ORDER,
    progress: Progress = SILENT,
) -> CriticalLinks:
    """Rank the barred stretches by the people cut off whose usual route they close, then by the detours of the rest.

    A stretch is the barred road within one unbroken run of water between junctions. The first `most` to reopen are put
    in order.
    """
    graph, shown = network.graph, network.shown
    odds = network.odds(shown, progress.part(0, 0.2))
    network.explain_origins(odds, notes)
    people = network.origins.places.head_count(notes) * network.origins.is_on
    is_barred = network.is_barred(shown, cautious=False)
    stretch = _stretches(network, is_barred)
    count = int(stretch.max()) + 1
    dry_s = network.times(network.dry_tree)
    wet_s = network.times(network.passable_tree(shown, cautious=False))
    is_cut_off, gets_through = np.isfinite(dry_s) & np.isinf(wet_s), np.isfinite(wet_s)
    hours = np.zeros(len(people))
    hours[gets_through] = (wet_s[gets_through] - dry_s[gets_through]) / 3600
    on_foot = network.travel.rules.on_foot
    if not on_foot:
        notes.assume(tr("Detours count one trip for every {people:g} people.", people=people_per_vehicle))

    usual = network.dry_paths
    met = stretch[graph.arc_edge[usual.arc]]
    route, met = np.divmod(np.unique((usual.route * max(count, 1) + met)[met >= 0]), max(count, 1))
    cut_people = np.bincount(met, (people * is_cut_off)[route], count).astype(float)
    detour_h = np.bincount(met, (people * hours)[route], count) / (1 if on_foot else people_per_vehicle)
    progress(0.4)

    at_nodes = np.bincount(network.origin_nodes, people, graph.arcs.count).astype(float)
    closures = Closures.of(graph.arcs, stretch[graph.arc_edge], network.targets, at_nodes)
    alone = closures.alone()
    ranked = np.lexsort((-alone, -detour_h, -cut_people))
    rank = np.argsort(ranked) + 1
    chosen, gains = closures.order(most, progress.part(0.5, 0.95), rank=rank)
    turn, gained, so_far = np.full((3, count), np.nan)
    turn[chosen], gained[chosen], so_far[chosen] = np.arange(len(chosen)) + 1, gains, np.cumsum(gains)

    edges = np.flatnonzero(is_barred)
    edges = edges[np.argsort(stretch[edges], kind="stable")]
    owner, is_known = stretch[edges], ~network.water.is_unknown[edges] | (network.water.depth[edges] > 0)

    def worst(values: Floats) -> Floats:
        return group_max(np.where(is_known, values[edges], np.nan), owner, count)

    fields = [
        Field("rank", tr("Rank"), rank, int),
        Field("people_cut", tr("People cut off whose usual route it closes"), cut_people),
        Field("detour_h", tr("Detours (person-hours)") if on_foot else tr("Detours (vehicle-hours)"), detour_h),
        Field("alone", tr("People reconnected if only this is reopened"), alone),
        Field("reopen", tr("Order of reopening"), turn, int),
        Field("gained", tr("People reconnected at its turn"), gained),
        Field("gained_sum", tr("People reconnected up to its turn"), so_far),
        Field("worst_m", tr("Depth at the worst spot (m)"), worst(network.water.depth)),
        Field("p_spot", tr("Probability of being stopped here"), worst(network.water.probability(shown))),
        Field("barred_m", tr("Barred length (m)"), np.bincount(owner, graph.length_m[edges], count)),
        doubt_field(np.bincount(met, odds.in_doubt[route], count) > 0),
    ]
    summary = tr(
        "{vehicle}: {count} barred stretches cut off {people:.0f} people. Reopening {some} reconnects {gained:.0f}.",
        vehicle=shown.label,
        count=count,
        people=people[is_cut_off].sum(),
        some=len(chosen),
        gained=gains.sum(),
    )
    links = graph.link[edges[run_starts(owner)]]
    return CriticalLinks(Layer(fields, _draw(network, stretch), links).only(ranked), summary)


def _stretches(network: FloodedNetwork, is_barred: Bools) -> Ints:
    """Number each barred edge's stretch, and give -1 to the others."""
    graph = network.graph
    edges = np.flatnonzero(is_barred | network.water.is_wet)
    node, edge = graph.ends[edges].ravel(), np.repeat(edges, 2)
    order = np.argsort(node, kind="stable")
    node, edge = node[order], edge[order]
    arriving, leaving = (np.bincount(side, minlength=graph.arcs.count) for side in (graph.arcs.head, graph.arcs.tail))
    is_through = (graph.degree == 2) & (arriving == leaving)
    is_through[network.targets] = False  # or a one-way stretch would seem to lead back to a destination within it
    runs_on = (node[1:] == node[:-1]) & is_through[node[1:]]
    run = group(np.column_stack([edge[:-1], edge[1:]])[runs_on], len(graph))
    stretch = np.full(len(graph), -1)
    stretch[is_barred] = np.unique(run[is_barred], return_inverse=True)[1]
    return stretch


def _draw(network: FloodedNetwork, stretch: Ints) -> Geometries:
    firsts, lines = network.graph.pieces(np.flatnonzero(stretch >= 0), stretch)
    order = np.argsort(stretch[firsts], kind="stable")
    return shapely.multilinestrings(lines[order], indices=stretch[firsts][order]) if len(order) else lines
