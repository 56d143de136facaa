"""Roads, floods and places in one graph: where every question about routes starts."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..fields import Field
from ..language import tr
from ..notes import Notes
from ..progress import SILENT, Progress
from ..roads.curve_fields import is_curve_field, read_kept_fleet
from ..roads.fleet import BARRED_ABOVE
from ..roads.lines import Lines
from ..roads.profile import is_profile_field, read_profiles
from ..tables import Table, plain
from ..units import SPEED
from .graph import Graph, RoadMap
from .links import RoadRules
from .places import Places, Snapped, snap
from .results import CUT_OFF, NEVER_CONNECTED, OFF_NETWORK, REACHABLE, UNKNOWN, minutes_field
from .search import Paths, Tree
from .skeleton import Skeleton
from .water import WADING_PACE, EdgeWater, Flood, Traveller, Walker, wading_seconds

_ALL_BUT_CERTAIN = 1 - 1e-9
_NO_DIFFERENCE = 1e-6


class Unknown(Enum):
    """What to do with a road whose flooding is unknown."""

    FLAG = "flag"
    CLOSE = "close"
    OPEN = "open"


@dataclass(frozen=True)
class Travel:
    """Who travels, in which flood, and at what risk. The `walker` serves if the rules are for going on foot.

    An empty `vehicle` is the first class. An empty `scenario` is the worst of all the layer's floods on each road.
    """

    rules: RoadRules = field(default_factory=RoadRules)
    vehicle: str = ""
    scenario: str = ""
    limit: float = BARRED_ABOVE
    unknown: Unknown = Unknown.FLAG
    snap_m: float = 500.0
    walker: Walker = field(default_factory=Walker)

    def needs(self, name: str) -> bool:
        """Tell whether a field of the road layer has to be read."""
        return self.rules.needs(name) or is_profile_field(name) or is_curve_field(name)


@dataclass(frozen=True)
class Odds:
    """Probabilities of being cut off, `low` if unknown roads are passable and `high` if they are closed.

    Both are NaN where there is no route even with no flood.
    """

    low: Floats
    high: Floats
    limit: float

    @property
    def in_doubt(self) -> Bools:
        return self.high > self.low + _NO_DIFFERENCE

    @property
    def gets_through(self) -> Bools:
        return self.high <= self.limit

    @property
    def is_cut_off(self) -> Bools:
        return self.low > self.limit

    @property
    def value(self) -> Floats:
        """Give what is proven: by a known route within the limit, or by known water past it. Otherwise NaN."""
        return np.select([self.gets_through, self.is_cut_off], [self.high, self.low], np.nan)

    def status(self, is_on: Bools | None = None) -> np.ndarray:
        names = np.array([OFF_NETWORK, NEVER_CONNECTED, REACHABLE, CUT_OFF, UNKNOWN], object)
        is_off = np.zeros(len(self.low), bool) if is_on is None else ~is_on
        return names[np.select([is_off, np.isnan(self.low), self.gets_through, self.is_cut_off], range(4), 4)]


@dataclass(frozen=True)
class FloodedNetwork:
    """A graph that is cut at its places and at every edge of the water, so that each edge is wet or dry throughout.

    `water` is that of the chosen scenario, and `shown` is the traveller whom maps and times are for.
    """

    graph: Graph
    travel: Travel
    travellers: tuple[Traveller, ...]
    shown: Traveller
    floods: list[Flood]
    water: EdgeWater
    snapped_origins: Snapped | None
    destinations: Snapped | None
    _in_all_floods: FloodedNetwork | None = field(default=None, repr=False)
    _searches: dict[Hashable, Floats] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def build(
        cls,
        table: Table,
        lines: Lines,
        travel: Travel,
        notes: Notes,
        *,
        origins: Places | None = None,
        destinations: Places | None = None,
        progress: Progress = SILENT,
    ) -> FloodedNetwork:
        """Build it from the fields and the lines of a layer that a road algorithm wrote."""
        profiles = read_profiles(table, notes)
        progress(0.15)
        fleet = read_kept_fleet(table)
        travellers: tuple[Traveller, ...] = (travel.walker,) if travel.rules.on_foot else fleet.vehicles
        shown = travel.walker if travel.rules.on_foot else fleet.find(travel.vehicle)
        roads = RoadMap.read(table, lines, travel.rules, notes, progress.part(0.15, 0.7))
        floods = [Flood.place(profile, roads) for profile, _ in progress.part(0.7, 0.8).steps(profiles)]
        chosen = _choose(floods, travel.scenario, table.name, notes)
        ends = [None if some is None else snap(some, roads, travel.snap_m, notes) for some in (origins, destinations)]
        progress(0.85)
        cuts = [flood.cuts for flood in floods]
        graph = roads.graph([*cuts, *(snapped.station for snapped in ends if snapped is not None)])
        network = cls(graph, travel, travellers, shown, floods, EdgeWater.of(graph, chosen), ends[0], ends[1])
        if not travel.rules.on_foot:
            fleet.explain(notes, has_speed=network.water.has_speed)
        network._explain(notes)
        return network

    def during(self, flood: Flood) -> FloodedNetwork:
        """Give the same network in one of its floods."""
        return replace(self, water=EdgeWater.of(self.graph, [flood]), _in_all_floods=self)

    @property
    def limit(self) -> float:
        """Give the probability past which a road is barred. One that is sure to stop a traveller always is."""
        return min(self.travel.limit, _ALL_BUT_CERTAIN)

    @property
    def origins(self) -> Snapped:
        if self.snapped_origins is None:
            raise InputError(tr("There are no origins: choose a layer of places."))
        return self.snapped_origins

    @cached_property
    def origin_nodes(self) -> Ints:
        """Give each origin's node. That of an origin off the network means nothing."""
        return self.graph.node_at(self.origins.station)

    @cached_property
    def targets(self) -> Ints:
        """Give the nodes of the destinations that are on the network."""
        if self.destinations is None:
            raise InputError(tr("There are no destinations: choose a layer of places."))
        return self.graph.node_at(self.destinations.station[self.destinations.is_on])

    @cached_property
    def skeleton(self) -> Skeleton:
        """Give the roads that may lead from the origins to the destinations, which are the same in every flood."""
        if self._in_all_floods is not None:
            return self._in_all_floods.skeleton
        return Skeleton.of(self.graph, self.origin_nodes, self.targets)

    def at_origins(self, by_node: Floats) -> Floats:
        return self._if_on(by_node[self.origin_nodes])

    def times(self, tree: Tree) -> Floats:
        """Give each origin's time by `dry_tree` or a `passable_tree`."""
        return self._if_on(self.skeleton.times(tree))

    @cached_property
    def dry_seconds(self) -> Floats:
        """Give the time along each edge with no flood."""
        return self.graph.length_m / self._dry_speed_ms

    @cached_property
    def seconds(self) -> Floats:
        """Give the time along each edge, for those who can pass it."""
        dry, water = self._dry_speed_ms, self.water
        if self.travel.rules.on_foot:
            return self.graph.length_m / np.where(water.depth > 0, dry * WADING_PACE, dry)
        return wading_seconds(self.graph, water.floods, dry)

    @cached_property
    def dry_tree(self) -> Tree:
        return self.skeleton.fastest(self.dry_seconds)

    @cached_property
    def dry_paths(self) -> Paths:
        """Give each origin's usual route."""
        return self.skeleton.paths(self.dry_tree, self.origins.is_on)

    @cached_property
    def is_doubtful(self) -> Bools:
        """Tell which edges cannot be trusted. Water of unknown depth never can, whatever the user chose."""
        water = self.water
        return water.is_unknown & water.is_wet if self.travel.unknown is Unknown.OPEN else water.is_unknown

    def closes_unknown(self, *, cautious: bool) -> bool:
        return bool(self.is_doubtful.any()) and (cautious or self.travel.unknown is Unknown.CLOSE)

    def severity(self, traveller: Traveller, *, cautious: bool) -> Floats:
        """Give each edge's severity, which is infinite on unknown roads if one is `cautious`."""
        severity = self.water.severity(traveller)
        return np.where(self.is_doubtful, np.inf, severity) if self.closes_unknown(cautious=cautious) else severity

    def is_barred(self, traveller: Traveller, *, cautious: bool) -> Bools:
        is_barred = self.water.probability(traveller) > self.limit
        return is_barred | self.is_doubtful if self.closes_unknown(cautious=cautious) else is_barred

    def bottleneck(
        self, traveller: Traveller, *, cautious: bool, of_edges: bool = False, progress: Progress = SILENT
    ) -> Floats:
        """Give the worst severity on the safest route to any destination, from each origin or else from each edge."""
        key = (self.water.ranking(traveller), self.closes_unknown(cautious=cautious), of_edges)
        if key not in self._searches:
            severity = self.severity(traveller, cautious=cautious)
            self._searches[key] = (
                self._edge_bottleneck(severity, progress)
                if of_edges
                else self._if_on(self.skeleton.bottleneck(severity, progress))
            )
        return self._searches[key]

    def odds(self, traveller: Traveller, progress: Progress = SILENT, *, of_edges: bool = False) -> Odds:
        """Give the probability that each origin is cut off, or else the worst point of each edge."""
        bounds = []
        for cautious, step in progress.steps((False, True)):
            severity = self.bottleneck(traveller, cautious=cautious, of_edges=of_edges, progress=step)
            bounds.append(self.water.probability_at(traveller, severity))
        return Odds(bounds[0], bounds[1], self.limit)

    def passable_tree(self, traveller: Traveller, *, cautious: bool) -> Tree:
        """Give the fastest routes along the roads that are not barred."""
        return self.skeleton.fastest(np.where(self.is_barred(traveller, cautious=cautious), np.inf, self.seconds))

    def destination_rows(self, paths: Paths, preferred: Bools | None = None) -> Ints:
        """Give the destination at which each origin's route ends, or -1. `preferred` settles those in one spot."""
        row = np.full(self.graph.arcs.count, -1)
        if self.destinations is not None:
            is_on = self.destinations.is_on
            for some in (is_on, is_on if preferred is None else is_on & preferred):
                rows = np.flatnonzero(some)[::-1]
                row[self.graph.node_at(self.destinations.station[rows])] = rows
        last = self.origin_nodes.copy()
        last[paths.route] = self.graph.arcs.head[paths.arc]
        return row[last]

    def destination_field(self, rows: Ints, has_route: Bools) -> Field:
        names = np.array([*(self.destinations.places.names if self.destinations else ()), None], object)
        return Field("dest", tr("Destination"), names[np.where(has_route, rows, -1)], str)

    def snap_field(self) -> Field:
        return Field("snap_m", tr("Distance to the road (m)"), self.origins.distance_m)

    def dry_time_field(self) -> Field:
        return minutes_field("dry_min", tr("Time with no flood (min)"), self.times(self.dry_tree))

    def explain_origins(self, odds: Odds, notes: Notes) -> None:
        """Warn of the origins about which the flood is not the whole story."""
        if count := np.sum(self.origins.is_on & np.isnan(odds.low)):
            notes.warn(
                tr(
                    'Places that reach no destination even with no flood: {count}. Run "Check road network" to find '
                    "the gaps.",
                    count=count,
                )
            )
        warn_of_doubt(odds.in_doubt, notes)

    def _if_on(self, by_origin: Floats) -> Floats:
        return np.where(self.origins.is_on, by_origin, np.nan)

    def _edge_bottleneck(self, severity: Floats, progress: Progress) -> Floats:
        graph, links = self.graph, self.graph.roads.links
        by_node = graph.arcs.bottleneck(severity[graph.arc_edge], self.targets, progress)
        leads_to = np.column_stack([links.backward[graph.link], links.forward[graph.link]])
        return np.maximum(np.fmin(*np.where(leads_to, by_node[graph.ends], np.nan).T), severity)

    @cached_property
    def _dry_speed_ms(self) -> Floats:
        if self.travel.rules.on_foot:
            return np.full(len(self.graph), self.travel.walker.speed_ms)
        return self.graph.roads.links.speed_ms[self.graph.link]

    def _explain(self, notes: Notes) -> None:
        walker = self.travel.walker
        if self.travel.rules.on_foot:
            notes.assume(
                tr(
                    "People walk at {pace:g} km/h, and at half that in water. They are stopped past {depth:g} m deep "
                    "or, where the water's speed is known, past {speed:g} m/s or {dv:g} m²/s (unconfirmed limits).",
                    pace=walker.speed_ms / SPEED["kmh"],
                    depth=walker.depth_m,
                    speed=walker.water_speed_ms,
                    dv=walker.dv,
                )
            )
        if self.travel.unknown is Unknown.CLOSE and (count := len(np.unique(self.graph.link[self.is_doubtful]))):
            notes.assume(tr("Links whose flooding is unknown, taken as closed: {count}.", count=count))
        if count := len(np.unique(self.graph.link[self.water.is_unknown & ~self.is_doubtful])):
            notes.warn(tr("Links whose flooding is unknown, taken as passable as you chose: {count}.", count=count))


def warn_of_doubt(in_doubt: Bools, notes: Notes) -> None:
    if count := np.sum(in_doubt):
        notes.warn(
            tr(
                "Places whose result relies on roads whose flooding is unknown: {count}. Extend the flood map or, "
                "under Advanced, take such roads as closed or as passable.",
                count=count,
            )
        )


def _choose(floods: Sequence[Flood], wanted: str, layer: str, notes: Notes) -> Sequence[Flood]:
    """Find a scenario by its name or its number."""
    if not wanted:
        if len(floods) > 1:
            notes.assume(tr("No scenario was chosen, so each road takes the worst water of them all."))
        return floods
    names = [flood.scenario.name if flood.scenario else "" for flood in floods]
    for spellings in (names, [plain(name) for name in names], [str(n) for n in range(1, len(names) + 1)]):
        for spelling in (wanted, plain(wanted)):
            if spelling and spelling in spellings:
                return [floods[spellings.index(spelling)]]
    if not any(names):
        raise InputError(tr('"{layer}" holds a single flood: leave the scenario empty.', layer=layer))
    raise InputError(
        tr(
            '"{layer}" has no scenario "{name}": choose among {names}.',
            layer=layer,
            name=wanted,
            names=", ".join(names),
        )
    )
