"""When the water closes each edge."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..language import tr
from ..notes import Notes
from ..progress import Progress
from ..raster import Raster
from ..roads.sampling import Pieces, Track
from ..roads.structures import GROUND
from ..roads.water import Water
from .flooded import FloodedNetwork
from .search import group

_LONGEST_SEGMENT_M = 250.0
_SLIVER = 20  # stations by which rounding may set a wet cell on the dry edge beside it


@dataclass(frozen=True)
class Timetable:
    """`arrival_s` is when the water first reaches each edge. `seconds` and `deadline_s` are by arc: the time that it
    takes, and the last moment to enter it so as to leave every cell before the water comes. Never is infinity.
    """

    arrival_s: Floats
    seconds: Floats
    deadline_s: Floats


def read_timetable(network: FloodedNetwork, arrival: Raster, notes: Notes, progress: Progress) -> Timetable:
    """Read an arrival raster, in seconds and with nodata for never, under every cell of the roads."""
    graph, water = network.graph, network.water
    start, end, time_s = _reached_spans(network, arrival, progress)
    span, edge = graph.covered(start, end)
    start, end, time_s = (
        np.maximum(start[span], graph.start[edge]),
        np.minimum(end[span], graph.end[edge]),
        time_s[span],
    )
    on_ground = graph.roads.links.kind[graph.link] == GROUND
    beneath = _earliest(time_s, graph.link[edge], len(graph.roads.links.kind))[graph.link]
    counts = on_ground[edge] & (water.is_wet[edge] | (end - start > _SLIVER))
    start, end, time_s, edge = start[counts], end[counts], time_s[counts], edge[counts]
    by_cell = _earliest(time_s, edge, len(graph))
    if count := len(np.unique(graph.link[np.isfinite(by_cell) & ~water.is_wet & ~water.is_unknown])):
        notes.warn(
            tr(
                'Links that "{layer}" reaches where the roads were found dry, and which close all the same: {count}. '
                "Check that both come from the same flood, and that dry cells are nodata.",
                layer=arrival.name,
                count=count,
            )
        )

    whole = np.where(~on_ground & (water.is_wet | water.is_unknown), beneath, np.inf)
    is_untimed = (water.probability(network.shown) > network.limit) & np.isinf(by_cell) & np.isinf(whole)
    if is_untimed.any():
        whole[is_untimed] = _from_the_water_around(network, np.minimum(by_cell, whole), is_untimed, arrival.name, notes)
    arrival_s = np.minimum(by_cell, whole)
    seconds = np.where(np.isinf(arrival_s), network.seconds, network.dry_seconds)[graph.arc_edge]
    pace = np.zeros(len(graph))
    pace[graph.arc_edge] = seconds / (graph.end - graph.start)[graph.arc_edge]
    along = _earliest(time_s - pace[edge] * (end - graph.start[edge]), edge, len(graph))
    against = _earliest(time_s - pace[edge] * (graph.end[edge] - start), edge, len(graph))
    deadline_s = np.where(graph.arc_is_along, along[graph.arc_edge], against[graph.arc_edge])
    return Timetable(arrival_s, seconds, np.minimum(deadline_s, whole[graph.arc_edge] - seconds))


def _reached_spans(network: FloodedNetwork, arrival: Raster, progress: Progress) -> tuple[Ints, Ints, Floats]:
    roads = network.graph.roads
    lines = roads.chainage.lines.densified(_LONGEST_SEGMENT_M)
    Water(arrival).require_overlap(lines, roads.name)
    track = Track(lines, arrival.scaled(-1))  # a line between two cells takes the greater value: here, the earlier
    segments = np.arange(len(lines.first))
    enter, leave = track.clip(Pieces(segments, np.zeros(len(segments)), np.ones(len(segments))))
    found = [np.empty((4, 0))]
    for job, _ in progress.steps(track.jobs(Pieces(segments, enter, leave)[enter < leave], "time", [])):
        for pieces in job():
            wet = pieces[~np.isnan(pieces.values["time"])]
            found.append(np.array([wet.segment, wet.start, wet.end, -wet.values["time"]]))
    place, start, end, time_s = np.hstack(found)
    if np.any(time_s < 0):
        raise InputError(
            tr('"{layer}" holds negative times: set the value of its dry cells as nodata.', layer=arrival.name)
        )
    segment = place.astype(np.int64)
    link = lines.link[segment]
    start, end = (
        (lines.start_m[segment] + part * lines.length_m[segment]) / lines.total_m[link] for part in (start, end)
    )
    return (*roads.chainage.spans(link, start, end), time_s)


def _from_the_water_around(
    network: FloodedNetwork, arrival_s: Floats, is_untimed: Bools, layer: str, notes: Notes
) -> Floats:
    """Time barred edges by the wet edges that they touch, or else by their whole stretch of water, or else at once."""
    graph, wet = network.graph, np.flatnonzero(network.water.is_wet)
    at_node = _earliest(np.repeat(arrival_s[wet], 2), graph.ends[wet].ravel(), graph.arcs.count)
    pool = group(graph.ends[wet], graph.arcs.count)
    ends = graph.ends[is_untimed]
    beside, pooled = at_node[ends].min(axis=1), _earliest(at_node, pool, len(pool))[pool[ends[:, 0]]]
    notes.warn(
        tr(
            'Barred links with no time in "{layer}", which close with the water around them or, if that has no time '
            "either, from the start: {count}.",
            layer=layer,
            count=len(np.unique(graph.link[is_untimed])),
        )
    )
    return np.select([np.isfinite(beside), np.isfinite(pooled)], [beside, pooled], -np.inf)


def _earliest(time_s: Floats, owner: Ints, count: int) -> Floats:
    result = np.full(count, np.inf)
    np.minimum.at(result, owner, time_s)
    return result
