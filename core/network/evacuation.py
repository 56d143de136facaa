"""The last moment to leave each place ahead of the water, and the way to go."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..fields import Field
from ..language import tr
from ..notes import Notes
from ..progress import SILENT, Progress
from ..raster import Raster
from ..roads.structures import GROUND
from .arrival import Timetable, read_timetable
from .flooded import FloodedNetwork, Unknown, warn_of_doubt
from .places import Places, Snapped
from .results import NEVER_CONNECTED, OFF_NETWORK, UNKNOWN, Layer, doubt_field, minutes_field, status_field
from .routes import route_fields
from .search import Paths, Tree, group

NOT_REACHED, IN_TIME, TOO_LATE, STRANDED = "not_reached", "in_time", "too_late", "stranded"
DRY, FLOODS = "dry", "floods"

VEHICLES_PER_HOUR = 1000.0
WALKERS_PER_HOUR = 4000.0
PEOPLE_PER_VEHICLE = 2.5

_IN_THE_ZONE = 20.0  # how many seconds outside the flood zone one second inside it is worth


@dataclass(frozen=True)
class Plan:
    """People set off `warning_s` after the arrival raster's time zero.

    With no shelters, the flood zone is left on reaching connected dry roads of at least `exit_road_m`. `capacity_h`
    is what one direction of a road carries in an hour, in vehicles or in walkers; None takes an assumed value.

    The route that allows the latest departure often races the wave down the valley. With a `margin_s`, people take the
    route that leaves the flood zone soonest instead, wherever that still gives them this much time to spare.
    """

    warning_s: float = 0.0
    use_flooded_shelters: bool = False
    exit_road_m: float = 200.0
    capacity_h: float | None = None
    people_per_vehicle: float = PEOPLE_PER_VEHICLE
    margin_s: float | None = None


@dataclass(frozen=True)
class Evacuation:
    """`places` has a row for each origin, `routes` for each that has a way to go, and `shelters` for each shelter.
    `bottlenecks` are pieces of road.
    """

    places: Layer
    routes: Layer
    shelters: Layer | None
    bottlenecks: Layer
    summary: str


class _Escape(NamedTuple):
    """The nodes that count as safe, each arc's deadline, and the latest departures that follow."""

    targets: Ints
    deadline_s: Floats
    latest: Tree


def evacuate(
    network: FloodedNetwork, arrival: Raster, plan: Plan, notes: Notes, *, progress: Progress = SILENT
) -> Evacuation:
    """Find each origin's latest safe departure, to the network's destinations or, with none, out of the flood zone.

    `arrival` is in seconds, with nodata where the water never comes. The route is the fastest that allows that
    departure. Unknown roads and shelters serve only where the known ones leave no time. Queues are ignored.
    """
    graph, origins, nodes = network.graph, network.origins, network.origin_nodes
    table = read_timetable(network, arrival, notes, progress.part(0, 0.4))
    own_s = _arrival_at(origins.places, arrival)
    shelter_s = None if network.destinations is None else _arrival_at(network.destinations.places, arrival)
    sure = _escape(network, table, shelter_s, plan, progress.part(0.4, 0.5), cautious=True)
    hoped = _escape(network, table, shelter_s, plan, progress.part(0.5, 0.6), cautious=False, unless=sure)
    if shelter_s is None and not len(hoped.targets):
        raise InputError(tr("No dry road leads out of the flood zone: give shelters, or a wider road layer."))

    access_s = _access_s(network)
    sure_s, hoped_s = (np.fmin(network.at_origins(each.latest.value), own_s) for each in (sure, hoped))
    is_sure = (sure_s - access_s >= plan.warning_s) | (sure_s == hoped_s)
    on_road_s = np.where(origins.is_on, np.where(is_sure, sure_s, hoped_s), np.nan)
    latest_s = on_road_s - access_s
    is_unmapped = np.isnan(own_s) & (network.travel.unknown is not Unknown.OPEN)
    in_doubt = origins.is_on & (~is_sure | is_unmapped)
    is_connected = graph.arcs.reaching(hoped.targets if shelter_s is None else network.targets)[nodes]
    is_late = latest_s < plan.warning_s
    status = np.array([OFF_NETWORK, NEVER_CONNECTED, STRANDED, TOO_LATE, UNKNOWN, NOT_REACHED, IN_TIME], object)[
        np.select(
            [~origins.is_on, ~is_connected, is_late & (own_s == np.inf), is_late, in_doubt, latest_s == np.inf],
            range(6),
            6,
        )
    ]
    warn_of_doubt(in_doubt & is_connected, notes)
    notes.assume(tr("Queues are ignored, and people walk in a straight line from each place to its road."))

    has_route = latest_s > -np.inf
    parts = []
    for (each, some), step in progress.part(0.6, 0.9).steps(((sure, is_sure), (hoped, ~is_sure))):
        leave_s = np.where(has_route & some, on_road_s, np.nan)
        parts.append(graph.arcs.fastest_in_time(table.seconds, each.deadline_s, each.latest, nodes, leave_s, step))
    paths = Paths.join(parts)
    people = origins.places.head_count(notes)
    goes_to = network.destination_rows(paths, None if shelter_s is None else shelter_s == np.inf)
    leaving = paths.only(~is_late)
    by_arc = [np.minimum(e.deadline_s, e.latest.value[graph.arcs.head] - table.seconds) for e in (sure, hoped)]
    enter_by_s = np.where(is_sure[leaving.route], by_arc[0][leaving.arc], by_arc[1][leaving.arc])
    bottlenecks, is_jammed = _bottlenecks(network, plan, leaving, enter_by_s, people, notes)
    fields = [
        status_field(status),
        minutes_field("leave_min", tr("Latest safe departure (min)"), latest_s),
        minutes_field("spare_min", tr("Time to spare after the warning (min)"), latest_s - plan.warning_s),
        minutes_field("water_min", tr("The water reaches the place (min)"), own_s),
        network.destination_field(goes_to, has_route),
        *route_fields(network, paths, table.seconds[paths.arc], has_route),
        Field(
            "jam", tr("The route passes a bottleneck (1: yes)"), np.where(has_route & ~is_late, is_jammed, np.nan), int
        ),
        doubt_field(in_doubt),
        network.snap_field(),
    ]
    rows = np.unique(paths.route)
    routes = Layer(fields, graph.route_lines(paths, len(nodes))).only(rows)
    shelters = None
    if network.destinations is not None and shelter_s is not None:
        arrives = has_route & ~is_late
        received = np.bincount(goes_to[arrives], people[arrives], len(shelter_s)).astype(float)
        shelters = _shelters(network.destinations, shelter_s, received, notes)
    return Evacuation(Layer(fields), routes, shelters, bottlenecks, _summary(status, people, own_s, notes))


def _escape(
    network: FloodedNetwork,
    table: Timetable,
    shelter_s: Floats | None,
    plan: Plan,
    progress: Progress,
    *,
    cautious: bool,
    unless: _Escape | None = None,
) -> _Escape:
    """Search with or without what is unknown, `unless` an earlier search had the same inputs."""
    graph, unknown = network.graph, network.travel.unknown
    is_wary = unknown is Unknown.CLOSE or (cautious and unknown is Unknown.FLAG)
    is_timed = network.water.is_wet & (table.arrival_s < np.inf)  # its depth no longer matters
    is_closed = network.is_doubtful & ~is_timed & (cautious or is_wary)
    if shelter_s is None or network.destinations is None:
        targets = _exits(network, table, is_closed, plan.exit_road_m)
    else:
        is_safe = (shelter_s == np.inf) | (np.isnan(shelter_s) & (not is_wary)) | plan.use_flooded_shelters
        targets = graph.node_at(network.destinations.station[network.destinations.is_on & is_safe])
    deadline_s = np.where(is_closed[graph.arc_edge], -np.inf, table.deadline_s)
    if plan.margin_s is not None:
        needed_s = plan.warning_s + plan.margin_s + _access_s(network)
        deadline_s = _keep_to_short_ways(network, table, deadline_s, targets, needed_s, progress.part(0, 0.7))
    if unless is not None and np.array_equal(targets, unless.targets) and np.array_equal(deadline_s, unless.deadline_s):
        return unless
    return _Escape(targets, deadline_s, graph.arcs.latest(table.seconds, deadline_s, targets, progress.part(0.7, 1)))


def _access_s(network: FloodedNetwork) -> Floats:
    return network.origins.distance_m / network.travel.walker.speed_ms


def _arrival_at(places: Places, arrival: Raster) -> Floats:
    """Give when the water reaches each place: infinity if never, and NaN off the raster."""
    time_s = arrival.at_points(places.xy, places.crs)
    is_mapped = arrival.grid.covers(arrival.grid.to_cells(places.xy, places.crs))
    return np.where(is_mapped & np.isnan(time_s), np.inf, time_s)


def _keep_to_short_ways(
    network: FloodedNetwork, table: Timetable, deadline_s: Floats, targets: Ints, needed_s: Floats, progress: Progress
) -> Floats:
    """Close every arc but those of the shortest ways out, and of the latest routes of origins that need them."""
    arcs = network.graph.arcs
    cost = table.seconds * np.where(deadline_s < np.inf, _IN_THE_ZONE, 1)
    short = arcs.fastest(np.where(deadline_s > -np.inf, cost, np.inf), targets).arc
    is_open = np.isin(np.arange(len(cost)), short)
    by_short, best = (
        arcs.latest(table.seconds, deadlines, targets, step)
        for deadlines, step in progress.steps([np.where(is_open, deadline_s, -np.inf), deadline_s])
    )
    is_pressed = network.at_origins(by_short.value) < np.minimum(network.at_origins(best.value), needed_s)
    is_open[arcs.trace(best, network.origin_nodes, is_pressed).arc] = True
    return np.where(is_open, deadline_s, -np.inf)


def _exits(network: FloodedNetwork, table: Timetable, is_closed: Bools, least_m: float) -> Ints:
    """Give the nodes of dry roads that are long enough to be more than a gap in the water. A bridge is no refuge."""
    graph = network.graph
    is_dry = (table.arrival_s == np.inf) & ~network.water.is_wet & ~is_closed
    on_land = is_dry & (graph.roads.links.kind[graph.link] == GROUND)
    area = group(graph.ends[is_dry], graph.arcs.count)
    length_m = np.bincount(area[graph.ends[on_land, 0]], graph.length_m[on_land], len(area))
    return np.flatnonzero((graph.count_at_nodes(on_land) > 0) & (length_m[area] >= least_m))


def _bottlenecks(
    network: FloodedNetwork, plan: Plan, paths: Paths, enter_by_s: Floats, people: Floats, notes: Notes
) -> tuple[Layer, Bools]:
    """Find the arcs that more must pass than can between the warning and the last moment to enter them."""
    graph, on_foot = network.graph, network.travel.rules.on_foot
    capacity_h = plan.capacity_h or (WALKERS_PER_HOUR if on_foot else VEHICLES_PER_HOUR)
    notes.assume(
        tr("Every road is assumed to carry {count:g} people an hour each way.", count=capacity_h)
        if on_foot
        else tr(
            "Every road is assumed to carry {count:g} vehicles an hour each way, with {people:g} people in each.",
            count=capacity_h,
            people=plan.people_per_vehicle,
        )
    )
    count = len(graph.arc_edge)
    demand = np.bincount(paths.arc, people[paths.route], count) / (1 if on_foot else plan.people_per_vehicle)
    left_s = np.full(count, np.inf)
    left_s[paths.arc] = enter_by_s - plan.warning_s
    can_pass = capacity_h * left_s / 3600
    jammed = np.flatnonzero(demand > can_pass)
    jammed = jammed[np.lexsort((-left_s[jammed], graph.arc_edge[jammed]))]
    by_edge = np.zeros((3, len(graph)))
    by_edge[:, graph.arc_edge[jammed]] = demand[jammed], can_pass[jammed], left_s[jammed]
    edges = np.unique(graph.arc_edge[jammed])
    firsts, lines = graph.pieces(edges, by_edge[0])
    heads = np.searchsorted(edges, firsts)
    least_pass, least_s = (
        np.minimum.reduceat(values[edges], heads) if len(heads) else np.empty(0) for values in by_edge[1:]
    )
    fields = [
        Field(
            "must_pass", tr("People who must pass") if on_foot else tr("Vehicles that must pass"), by_edge[0, firsts]
        ),
        Field("can_pass", tr("How many can pass in the time left"), least_pass),
        minutes_field("left_min", tr("Time left after the warning (min)"), least_s),
        minutes_field("need_min", tr("Time needed for all to pass (min)"), 3600 * by_edge[0, firsts] / capacity_h),
    ]
    if len(firsts):
        notes.warn(tr("Pieces of road that cannot carry everyone in the time left: {count}.", count=len(firsts)))
    return Layer(fields, lines, graph.link[firsts]), paths.total((demand > can_pass)[paths.arc], len(people)) > 0


def _shelters(shelters: Snapped, arrival_s: Floats, received: Floats, notes: Notes) -> Layer:
    for row in np.flatnonzero(np.isfinite(arrival_s)):
        notes.warn(tr("Some shelters flood."), about=shelters.places.names[row])
    names = np.array([FLOODS, OFF_NETWORK, UNKNOWN, DRY], object)
    return Layer(
        [
            status_field(names[np.select([np.isfinite(arrival_s), ~shelters.is_on, np.isnan(arrival_s)], range(3), 3)]),
            minutes_field("water_min", tr("The water reaches the place (min)"), arrival_s),
            Field("arrivals", tr("People who arrive in time"), received),
        ]
    )


def _summary(status: np.ndarray, people: Floats, own_s: Floats, notes: Notes) -> str:
    if count := np.sum(np.isfinite(own_s) & ((status == NEVER_CONNECTED) | (status == OFF_NETWORK))):
        notes.warn(tr("Places that flood and have no way out on the mapped roads: {count}.", count=count))
    return tr(
        "Places that cannot get out in time: {late}, with {people:.0f} people. Dry but stranded: {stranded}. Out in "
        "time: {saved}. Unknown: {unknown}.",
        late=np.sum(status == TOO_LATE),
        people=people[status == TOO_LATE].sum(),
        stranded=np.sum(status == STRANDED),
        saved=np.sum(status == IN_TIME),
        unknown=np.sum(status == UNKNOWN),
    )
