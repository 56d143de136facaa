"""Each origin's safest route, or its fastest within a probability limit."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Geometries, Ints, run_starts
from ..fields import Field
from ..language import tr
from ..libraries import shapely
from ..notes import Notes
from ..progress import SILENT, Progress
from ..roads.fleet import Vehicle
from .flooded import FloodedNetwork, Odds
from .results import Layer, doubt_field, minutes_field, status_field, text_field
from .search import Paths
from .water import Traveller


@dataclass(frozen=True)
class Routes:
    """`routes` has a row for each origin and class, with no line where there is no route. `worst_spots` has a point
    for each route that meets water.
    """

    routes: Layer
    worst_spots: Layer
    summary: str


def safe_routes(
    network: FloodedNetwork,
    notes: Notes,
    *,
    fastest: bool = False,
    all_classes: bool = False,
    progress: Progress = SILENT,
) -> Routes:
    """Route every origin to its best destination.

    The safest route has the least greatest probability, and is the fastest of those that do; it is given even past the
    limit, as the least bad. The `fastest` keeps within the limit. Unknown roads serve only where known ones do not.
    """
    odds = {each: network.odds(each, step) for each, step in progress.part(0, 0.3).steps(network.travellers)}
    shown = odds[network.shown]
    network.explain_origins(shown, notes)
    if not fastest and (count := np.sum(shown.is_cut_off)):
        notes.warn(tr("Routes past the limit, which are the least bad and must not be used: {count}.", count=count))
    lightest = _lightest_field(odds)
    found: dict[Hashable, tuple[Paths, Geometries]] = {}
    routes, spots = [], []
    for traveller, step in progress.part(0.3, 1).steps(network.travellers if all_classes else [network.shown]):
        own = odds[traveller]
        has_route = own.low <= (own.limit if fastest else 1)
        cautious = own.gets_through | (own.is_cut_off & ~own.in_doubt & (own.high < 1))
        cautious &= network.closes_unknown(cautious=True)
        key = traveller if fastest else (network.water.ranking(traveller), cautious.tobytes())
        if key not in found:
            paths = _search(network, traveller, has_route, cautious, fastest, step)
            found[key] = paths, network.graph.route_lines(paths, len(has_route))
        paths, lines = found[key]
        if network.closes_unknown(cautious=False):
            has_route &= np.isfinite(network.bottleneck(traveller, cautious=True))
        route_layer, spot_layer = _describe(network, traveller, own, paths, has_route)
        routes.append(Layer([*route_layer, lightest, network.snap_field()], lines, np.arange(len(lines))))
        spots.append(spot_layer)
    summary = tr(
        "{vehicle}: {safe} of {count} places have a route within the limit.",
        vehicle=network.shown.label,
        safe=np.sum(shown.gets_through),
        count=len(shown.low),
    )
    return Routes(Layer.stack(routes), Layer.stack(spots), summary)


def route_fields(network: FloodedNetwork, paths: Paths, step_s: Floats, has_route: Bools) -> list[Field]:
    """Give the time and the length of routes, from the seconds that each of their steps takes."""
    time_s, length_m = (
        np.where(has_route, paths.total(values, len(has_route)), np.nan)
        for values in (step_s, network.graph.length_m[network.graph.arc_edge[paths.arc]])
    )
    return [
        minutes_field("time_min", tr("Time on the road (min)"), time_s),
        Field("length_km", tr("Length (km)"), length_m / 1000),
    ]


def _search(
    network: FloodedNetwork, traveller: Traveller, wanted: Bools, is_cautious: Bools, fastest: bool, progress: Progress
) -> Paths:
    skeleton, parts = network.skeleton, []
    for cautious, step in progress.steps((False, True)):
        some = wanted & (is_cautious == cautious)
        if some.any() and fastest:
            parts.append(skeleton.paths(network.passable_tree(traveller, cautious=cautious), some))
        elif some.any():
            most = network.bottleneck(traveller, cautious=cautious)
            most = np.where(some & np.isfinite(most), most, np.nan)
            severity = network.severity(traveller, cautious=cautious)
            parts.append(skeleton.fastest_within(network.seconds, severity, most, step))
    return Paths.join(parts)


def _describe(
    network: FloodedNetwork, traveller: Traveller, odds: Odds, paths: Paths, has_route: Bools
) -> tuple[list[Field], Layer]:
    graph, water, count = network.graph, network.water, len(has_route)
    edge = graph.arc_edge[paths.arc]
    wet = np.flatnonzero(water.depth[edge] > 0)
    wet_edge, wet_route = edge[wet], paths.route[wet]
    probability = water.probability(traveller, wet_edge)
    order = np.lexsort((-water.depth[wet_edge], -probability, wet_route))
    worst = order[run_starts(wet_route[order])]
    unknown_m = paths.total(graph.length_m[edge] * network.is_doubtful[edge], count)

    def by_route(rows: Ints, values: Floats) -> Floats:
        result = np.zeros(count)
        result[rows] = values
        return np.where(has_route & ((unknown_m == 0) | odds.is_cut_off), result, np.nan)

    greatest = by_route(wet_route[worst], probability[worst])
    upper = np.maximum(_upper_bound(wet, wet_route, probability, count), greatest)
    time, length = route_fields(network, paths, network.seconds[edge], has_route)
    dry, usual = network.dry_time_field(), network.dry_paths
    dry_km = usual.total(graph.length_m[graph.arc_edge[usual.arc]], count) / 1000
    fields = [
        text_field("vehicle", tr("Class"), traveller.name, count),
        status_field(odds.status(network.origins.is_on)),
        network.destination_field(network.destination_rows(paths), has_route),
        Field("p_route", tr("Probability of being stopped"), greatest),
        Field("p_upper", tr("Upper bound of that probability"), np.where(unknown_m > 0, np.nan, upper)),
        time,
        length,
        dry,
        Field("delay_min", tr("Time lost to the flood (min)"), np.subtract(time.values, dry.values).round(9)),
        Field("detour_km", tr("Length added to the dry route (km)"), np.subtract(length.values, dry_km)),
        Field("worst_m", tr("Depth at the worst spot (m)"), by_route(wet_route[worst], water.depth[wet_edge[worst]])),
        Field(
            "wet_m",
            tr("Wet length (m)"),
            np.where(has_route, paths.total(graph.length_m[edge] * water.is_wet[edge], count), np.nan),
        ),
        Field("unknown_m", tr("Length whose flooding is unknown (m)"), np.where(has_route, unknown_m, np.nan)),
        doubt_field(unknown_m > 0),
    ]
    spot = wet_edge[worst]
    spot_fields = [
        text_field("vehicle", tr("Class"), traveller.name, len(spot)),
        Field("p_spot", tr("Probability of being stopped here"), probability[worst]),
        Field("worst_m", tr("Depth at the worst spot (m)"), water.depth[spot]),
    ]
    points = shapely.points(graph.roads.chainage.xy_at((graph.start[spot] + graph.end[spot]) // 2))
    return fields, Layer(spot_fields, points, wet_route[worst])


def _upper_bound(step: Ints, route: Ints, probability: Floats, count: int) -> Floats:
    """Give 1 − Π(1 − p) over each route's separate stretches of water, from its wet steps."""
    if not len(step):
        return np.zeros(count)
    heads = run_starts(route, step - np.arange(len(step)))
    with np.errstate(divide="ignore"):
        survival = np.log1p(-np.maximum.reduceat(probability, heads))
    return -np.expm1(np.bincount(route[heads], survival, count)) + 0.0


def _lightest_field(odds: dict[Traveller, Odds]) -> Field:
    """Name the class that wades least among those sure to get through. It is "none" only where none could."""
    names = np.where(np.all([own.is_cut_off for own in odds.values()], axis=0), "none", np.array(None))
    for each in sorted(odds, key=lambda each: -each.depth_at(0.5) if isinstance(each, Vehicle) else 0):
        names[odds[each].gets_through] = each.name
    return Field("lightest", tr("Lightest class that gets through"), names, str)
