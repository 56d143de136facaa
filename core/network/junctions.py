"""Where roads meet, as pairs of stations."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, run_starts
from ..errors import InputError
from ..language import tr
from ..libraries import shapely
from ..progress import Progress
from ..roads.structures import GROUND
from .chainage import MM, Chainage, point_tree
from .links import Links, RoadRules

_SAME_SPOT_M = 0.01
_FAR_ALONG = 4 * MM  # a road may join itself only this many stations away, for each metre of tolerance
_MOST_NEIGHBOURS = 60
_SEGMENTS_AT_ONCE = 50_000


def find_joins(chainage: Chainage, links: Links, rules: RoadRules, name: str, progress: Progress) -> Ints:
    """Give the (n, 2) stations that are one junction.

    Roads meet at shared vertices, at vertices within the tolerance, and where a loose end touches another road. The
    middle of a bridge or tunnel never meets a road that carries on to both sides of it.
    """
    firsts, lasts = chainage.part_first[:-1], chainage.part_first[1:] - 1
    arms = np.full(len(chainage.station), 2)
    arms[firsts] = arms[lasts] = 1
    level = np.zeros(len(arms), np.int64)
    level[firsts], level[lasts] = links.end_levels[chainage.part_link].T
    on_ground = (links.kind[chainage.part_link] == GROUND)[chainage.part]
    mid_structure = ~on_ground & (arms == 2)

    spot = _spots(chainage.metric_xy)
    level[mid_structure & (np.bincount(spot, arms * on_ground)[spot] >= 2)] = -1
    if level.any():
        apart = np.flatnonzero(level)
        spot[apart] = spot.max() + 1 + np.unique(spot[apart] * 64 + level[apart] + 1, return_inverse=True)[1]
    by_spot = np.empty(spot.max() + 1, np.int64)
    by_spot[spot] = np.arange(len(spot))
    leader = by_spot[spot]
    is_leader = leader == np.arange(len(leader))
    joins = [chainage.station[np.column_stack([np.flatnonzero(~is_leader), leader[~is_leader]])]]
    progress(0.3)

    if rules.tolerance_m > 0:
        is_loose = np.bincount(spot, arms)[spot] == 1
        candidates = by_spot[np.bincount(spot, ~mid_structure) > 0]  # from west to east, which sorts twice as fast
        near = _near_vertices(chainage, candidates, spot, level, is_loose, rules.tolerance_m, name)
        progress(0.6)
        is_loose[near[~is_loose[near[:, ::-1]]]] = False
        ends = np.flatnonzero(is_loose & (level == 0))
        joins += [chainage.station[near], _touching(chainage, links, ends, rules.tolerance_m)]
    if rules.split_crossings:
        joins.append(_crossings(chainage, links, progress.part(0.7, 1)))
    return np.vstack(joins)


def _spots(xy: Floats) -> Ints:
    """Number the vertices so that those in one spot share a number."""
    x, y = (np.rint((values - values.min()) / _SAME_SPOT_M).astype(np.int64) for values in xy.T)
    return np.unique((x << 32) + y, return_inverse=True)[1]


def _crowded(xy: Floats, tolerance_m: float) -> Bools:
    """Tell which points may have another within the tolerance. Few do, and they make a far quicker tree than all.

    Two such points share a strip of twice that width in one of two staggered sets, and lie close along it.
    """
    size_m = max(tolerance_m, _SAME_SPOT_M) * 1.001
    x, y = (((values - values.min(initial=np.inf)) / size_m).astype(np.int64) for values in xy.T)
    is_crowded = np.zeros(len(xy), bool)
    for shift in (0, 1):
        key = ((x + shift) >> 1 << 32) + y
        order = np.argsort(key)
        close = np.flatnonzero(np.diff(key[order]) <= 1)
        is_crowded[order[close]] = is_crowded[order[close + 1]] = True
    return is_crowded


def _near_vertices(
    chainage: Chainage, vertices: Ints, spot: Ints, level: Ints, is_loose: Bools, tolerance_m: float, name: str
) -> Ints:
    """Pair loose ends with each other and with their nearest vertex, and other vertices if each is the other's nearest.

    Pairing all that are near would fold a finely drawn road into one point, and its water with it.
    """
    points = chainage.metric_xy.take(vertices, axis=0)
    sample, is_crowded = points[:: max(1, len(points) // 500)], _crowded(points, tolerance_m)
    vertices, tree = vertices[is_crowded], point_tree(points[is_crowded])
    if tree.query_ball_point(sample, tolerance_m, return_length=True).mean() > _MOST_NEIGHBOURS:
        raise InputError(
            tr(
                'The vertices of "{layer}" are far closer together than the tolerance for joining roads: lower it, or '
                "set the layer's true CRS.",
                layer=name,
            )
        )
    pairs = vertices[tree.query_pairs(tolerance_m, output_type="ndarray")]
    pairs = pairs[level[pairs[:, 0]] == level[pairs[:, 1]]]
    a, b = np.vstack([pairs, pairs[:, ::-1]]).T
    distance_m = np.hypot(*(chainage.metric_xy[a] - chainage.metric_xy[b]).T)
    closes_a_ring = np.abs(chainage.station[a] - chainage.station[b]) > _FAR_ALONG * tolerance_m
    first, size = chainage.lines.first, spot.max() + 1
    involved = np.zeros(size, bool)
    involved[spot[a]] = True
    first = first[involved[spot[first]]]
    neighbours = np.concatenate([spot[first] * size + spot[first + 1], spot[first + 1] * size + spot[first]])
    apart = ((chainage.part[a] != chainage.part[b]) | closes_a_ring) & ~np.isin(spot[a] * size + spot[b], neighbours)
    a, b, distance_m = a[apart], b[apart], distance_m[apart]

    order = np.lexsort((distance_m, a))
    order = order[~is_loose[b[order]]]
    best = order[run_starts(a[order])]
    nearest = np.full(len(spot), -1)
    nearest[a[best]] = b[best]
    kept = (is_loose[a] & is_loose[b]) | ((nearest[a] == b) & (is_loose[a] | (nearest[b] == a)))
    return np.column_stack([a[kept], b[kept]])


def _touching(chainage: Chainage, links: Links, ends: Ints, tolerance_m: float) -> Ints:
    """Join loose ends to the road that they touch between its vertices, unless it is a bridge over them or a tunnel."""
    lines, joins = chainage.lines, []
    for near in chainage.within(chainage.metric_xy[ends], tolerance_m):
        end, link = ends[near.point], lines.link[near.segment]
        kind, own_kind = links.kind[link], links.kind[chainage.part_link[chainage.part[end]]]
        is_other = chainage.part[lines.first[near.segment]] != chainage.part[end]
        is_other |= np.abs(near.station - chainage.station[end]) > _FAR_ALONG * tolerance_m
        is_level = ((kind == GROUND) | (kind == own_kind)) & ~links.end_levels[link].any(axis=1)
        found = near.only(is_other & is_level).nearest()
        joins.append(np.column_stack([chainage.station[ends[found.point]], found.station]))
    return np.vstack(joins)


def _crossings(chainage: Chainage, links: Links, progress: Progress) -> Ints:
    """Join the roads that cross with no vertex, where both are on the ground and in the same layer."""
    link = chainage.lines.link
    segments = np.flatnonzero((links.kind[link] == GROUND) & ~links.end_levels[link].any(axis=1))
    origin, step = chainage.vectors(segments)
    shapes = shapely.linestrings(np.stack([origin, origin + step], axis=1))
    tree, layer, joins = shapely.STRtree(shapes), links.layer[link[segments]], [np.empty((0, 2), np.int64)]
    for first, _ in progress.steps(range(0, len(shapes), _SEGMENTS_AT_ONCE)):
        a, b = tree.query(shapes[first : first + _SEGMENTS_AT_ONCE])
        a = a + first
        follows = chainage.lines.first[segments[b]] - chainage.lines.first[segments[a]] <= 1
        a, b = (side[~follows & (layer[a] == layer[b]) & (_cross(step[a], step[b]) != 0)] for side in (a, b))
        along_a, along_b = (_cross(origin[b] - origin[a], step[other]) / _cross(step[a], step[b]) for other in (b, a))
        meet = (np.minimum(along_a, along_b) >= -1e-9) & (np.maximum(along_a, along_b) <= 1 + 1e-9)
        ours, theirs = (chainage.along(segments[s[meet]], t[meet]) for s, t in ((a, along_a), (b, along_b)))
        joins.append(np.column_stack([ours, theirs]))
    return np.vstack(joins)


def _cross(a: Floats, b: Floats) -> Floats:
    return a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
