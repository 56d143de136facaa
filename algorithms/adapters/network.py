"""The parameters that route algorithms share, their values as the core's types, and the writing of their results."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...core.language import tr, translatable
from ...core.network.evacuation import PEOPLE_PER_VEHICLE
from ...core.network.flooded import FloodedNetwork, Travel, Unknown
from ...core.network.links import RoadRules
from ...core.network.places import NAME, PEOPLE, Places
from ...core.network.results import Layer
from ...core.network.water import Walker
from ...core.progress import Progress
from ...core.roads.interruption import earlier_results
from ...core.roads.lines import Lines, Vertices
from ...core.units import SPEED
from ...plugin.styles import Style
from . import parameters as p
from . import roads
from .run import Run
from .sinks import Result, Shapes
from .vectors import Features

_ON_FOOT = {False: translatable("By vehicle"), True: translatable("On foot")}
_UNKNOWN = {
    Unknown.FLAG: translatable("Avoid them, and mark the results that need one"),
    Unknown.CLOSE: translatable("Take them as closed"),
    Unknown.OPEN: translatable("Take them as passable"),
}


def flooded_roads_parameter() -> Any:
    return p.source("ROADS", tr('Roads, from "Road interruption" or "Annual road interruption"'), p.LINES)


def origin_parameters() -> list[Any]:
    return [
        p.source("ORIGINS", tr("Origins, such as villages or homes"), p.POINTS, p.POLYGONS),
        p.field("PEOPLE_FIELD", tr("Field with the people at each origin (empty: found by name)"), "ORIGINS"),
    ]


def destinations_parameter() -> Any:
    return p.source("DESTINATIONS", tr("Destinations, such as hospitals or shelters"), p.POINTS, p.POLYGONS)


def travel_parameter() -> Any:
    return p.choice("TRAVEL", tr("Travel"), _ON_FOOT)


def warning_parameter() -> Any:
    return p.number(
        "WARNING_DELAY",
        tr("Time until people set off (min)"),
        15.0,
        tip=tr("From the arrival raster's zero. It is negative if they set off before the dam fails."),
    )


def people_per_vehicle_parameter() -> Any:
    return p.number("PEOPLE_PER_VEHICLE", tr("People in each vehicle"), PEOPLE_PER_VEHICLE, low=1)


def rule_parameters() -> list[Any]:
    """Declare how lines become a network."""
    return [
        p.flag("IGNORE_ONE_WAY", tr("Ignore one-way streets, as emergency vehicles may")),
        p.field(
            "DIRECTION_FIELD",
            tr("Field that marks one-way streets (empty: OSM tags)"),
            "ROADS",
            tip=tr("Along the line: yes, 1 or FT. Against it: -1 or TF. Both ways: no, 0, B or BI."),
        ),
        p.field("CLASS_FIELD", tr("Field with OSM's class of road (empty: found by name)"), "ROADS"),
        p.number("TOLERANCE", tr("Join roads that come within (m)"), RoadRules.tolerance_m, low=0, high=25),
        p.flag(
            "SPLIT_CROSSINGS",
            tr("Join roads that cross with no shared vertex"),
            tip=tr("Bridges and tunnels are never joined to the roads that they pass."),
        ),
    ]


def travel_parameters(*, with_places: bool = True) -> list[Any]:
    """Declare the advanced inputs of every algorithm that travels through a flood."""
    snap = p.number(
        "SNAP_DISTANCE", tr("Greatest distance from a place to its road (m)"), Travel.snap_m, low=0, high=2e4
    )
    pace = p.number("WALK_SPEED", tr("Walking speed (km/h)"), round(Walker.speed_ms / SPEED["kmh"], 6), low=0.1)
    return [
        p.text(
            "SCENARIO",
            tr("Scenario of an annual layer (empty: the worst of all on each road)"),
            tip=tr("Its name, or its number."),
        ),
        roads.limit_parameter(),
        p.choice("UNKNOWN", tr("Roads whose flooding is unknown"), _UNKNOWN),
        p.number("WALK_DEPTH", tr("Deepest water crossed on foot (m)"), Walker.depth_m, low=0),
        *([pace, snap, *roads.road_speed_parameters()] if with_places else []),
        *rule_parameters(),
    ]


def read_rules(run: Run) -> RoadRules:
    rules = RoadRules(
        on_foot=run.has("TRAVEL") and run.choice("TRAVEL", _ON_FOOT),
        ignore_one_way=run.flag("IGNORE_ONE_WAY"),
        class_field=run.text("CLASS_FIELD"),
        direction_field=run.text("DIRECTION_FIELD"),
        tolerance_m=run.number("TOLERANCE"),
        split_crossings=run.flag("SPLIT_CROSSINGS"),
        with_speeds=run.has("SPEED_FIELD"),
    )
    if not rules.with_speeds:
        return rules
    return replace(
        rules, speed_field=run.text("SPEED_FIELD"), speed_unit_ms=run.choice("SPEED_UNIT", roads.SPEED_UNITS)
    )


def read_lines(run: Run, wanted: RoadRules | Travel, progress: Progress) -> tuple[Features, Lines]:
    vertices = Vertices()
    features = run.features("ROADS", progress, only=wanted.needs, into=vertices)
    return features, vertices.lines(features.crs)


@dataclass(frozen=True)
class Inputs:
    """A run's network, and the layers that it was made of, by their parameters' keys."""

    run: Run
    network: FloodedNetwork
    layers: dict[str, Features]

    def write(
        self,
        key: str,
        layer: Layer | None,
        keeps: str,
        progress: Progress,
        *,
        kind: str = "",
        style: Style | None = None,
    ) -> None:
        """Write a result if it was asked for, with the attributes of the input named by `keeps`, or of none."""
        if layer is not None and (key == "OUTPUT" or self.run.outputs.wanted(key)):
            result = as_result(layer, self.layers.get(keeps), self.layers["ROADS"], kind)
            self.run.outputs.layer(key, result, progress, style=style)


def as_result(layer: Layer, keeps: Features | None, road_layer: Features, kind: str) -> Result:
    """Pieces of road lose the flood's own fields, which describe the whole link."""
    shapes = None if layer.geometries is None else Shapes(layer.geometries, kind, road_layer.crs)
    outdates = earlier_results(road_layer.field_names) if keeps is road_layer else ()
    return Result(layer.fields, keeps, shapes, layer.rows, outdates)


def read_inputs(run: Run, progress: Progress, *, origins: str = "", destinations: str = "") -> Inputs:
    """Build the network of `ROADS`, with the places of the parameters named."""
    travel = _read_travel(run)
    layers: dict[str, Features] = {}
    places: dict[str, Places] = {}
    for key in filter(None, (origins, destinations)):
        is_counted = key == origins and run.has("PEOPLE_FIELD")
        layers[key], places[key] = _read_places(run, key, run.text("PEOPLE_FIELD") if is_counted else None)
    layers["ROADS"], lines = read_lines(run, travel, progress.part(0, 0.5))
    network = FloodedNetwork.build(
        layers["ROADS"].table,
        lines,
        travel,
        run.notes,
        origins=places.get(origins),
        destinations=places.get(destinations),
        progress=progress.part(0.5, 1),
    )
    return Inputs(run, network, layers)


def _read_travel(run: Run) -> Travel:
    has_places = run.has("ORIGINS")
    pace_ms = run.number("WALK_SPEED") * SPEED["kmh"] if has_places else Walker.speed_ms
    return Travel(
        read_rules(run),
        run.text("VEHICLE"),
        run.text("SCENARIO"),
        run.number("LIMIT"),
        run.choice("UNKNOWN", _UNKNOWN),
        run.number("SNAP_DISTANCE") if has_places else Travel.snap_m,
        Walker(run.number("WALK_DEPTH"), pace_ms),
    )


def _read_places(run: Run, key: str, people_field: str | None) -> tuple[Features, Places]:
    def is_wanted(name: str) -> bool:
        return name.lower() == (people_field or "").lower() or bool(NAME.find_in([name]) or PEOPLE.find_in([name]))

    features = run.features(key, only=is_wanted)
    return features, Places.read(features.table, features.geometries, features.crs, people_field=people_field)
