"""Origins and destinations, and where they join the roads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Geometries, Ints
from ..crs import Crs
from ..errors import InputError, TooLargeError
from ..language import tr
from ..libraries import shapely
from ..notes import Notes
from ..roads.structures import GROUND
from ..tables import Column, Table
from .chainage import MM
from .graph import RoadMap

MAX_PLACES = 1_000_000
NAME = Column("name", ("nombre", "nom", "label", "etiqueta"))
PEOPLE = Column("people", ("population", "pop", "residents", "personas", "poblacion", "habitantes", "pob"))

_FIRST_REACH_M = 30.0
_ON_A_VERTEX = 5


@dataclass(frozen=True)
class Places:
    """A layer's places, with NaN for the position of one that has none. `people` is None if the layer counts none."""

    layer: str
    xy: Floats
    crs: Crs
    names: list[str]
    people: Floats | None = None
    polygons: int = 0
    """How many are areas, for which one point stands."""

    @classmethod
    def read(cls, table: Table, geometries: Geometries, crs: Crs, *, people_field: str | None = None) -> Places:
        """Take a point inside each geometry. A `people_field` of "" is found by name, and None is not looked for."""
        if not len(table):
            raise InputError(tr('"{layer}" has no places: check its filter and its selection.', layer=table.name))
        if len(table) > MAX_PLACES:
            raise TooLargeError(tr('"{layer}" has more than a million places: select or merge some.', layer=table.name))
        xy = np.full((len(table), 2), np.nan)
        with np.errstate(invalid="ignore"):
            is_finite = np.isfinite(shapely.bounds(geometries)).all(axis=1)
        found, owner = shapely.get_coordinates(shapely.point_on_surface(geometries[is_finite]), return_index=True)
        xy[np.flatnonzero(is_finite)[owner]] = found
        names = [name or str(row) for row, name in enumerate(table.texts(NAME, optional=True), 1)]
        people, column = None, people_field or PEOPLE
        if people_field or (people_field is not None and table.has(PEOPLE)):
            people = table.numbers(column)
            for row in np.flatnonzero(people < 0)[:1]:
                raise InputError(tr("{where}: type a count of zero or more.", where=table.where(row, column)))
        return cls(table.name, xy, crs, names, people, int(np.sum(shapely.get_dimensions(geometries) == 2)))

    def __len__(self) -> int:
        return len(self.xy)

    def head_count(self, notes: Notes) -> Floats:
        """Give the people to add up at each place."""
        if self.people is None:
            notes.assume(tr('"{layer}" has no field of people, so each place counts as one.', layer=self.layer))
            return np.ones(len(self))
        if count := np.sum(np.isnan(self.people)):
            notes.warn(tr("Places with no count of people, which the totals leave out: {count}.", count=count))
        return np.nan_to_num(self.people)


@dataclass(frozen=True)
class Snapped:
    """Places with the station at which each joins the roads, and how far off that is; NaN if none is near enough."""

    places: Places
    station: Ints
    distance_m: Floats

    @property
    def is_on(self) -> Bools:
        return ~np.isnan(self.distance_m)


def snap(places: Places, roads: RoadMap, limit_m: float, notes: Notes) -> Snapped:
    """Join places to the nearest point of the intact roads.

    A house under a viaduct does not open onto it, so a bridge or a tunnel serves only where no other road is in reach.
    """
    chainage = roads.chainage
    xy = chainage.plane.place(places.xy, places.crs)
    station, distance_m = np.full(len(xy), chainage.station[0]), np.full(len(xy), np.nan)
    placed = np.flatnonzero(np.isfinite(xy).all(axis=1))
    bound_m = np.zeros(len(xy))
    bound_m[placed] = chainage.distance_bound_m(xy[placed])
    on_ground = roads.links.kind[chainage.lines.link] == GROUND

    def join(waiting: Ints, radius_m: Floats, allowed: Bools) -> Ints:
        for near in chainage.within(xy[waiting], np.minimum(radius_m, limit_m + 1 / MM)):
            best = near.only(allowed[near.segment]).nearest()
            station[waiting[best.point]], distance_m[waiting[best.point]] = best.station, best.distance_m
        return waiting[np.isnan(distance_m[waiting])]

    waiting, extra_m = join(placed, bound_m[placed], on_ground), _FIRST_REACH_M
    while len(waiting) and extra_m < 4 * limit_m:
        waiting, extra_m = join(waiting, bound_m[waiting] + extra_m, on_ground), 4 * extra_m
    join(waiting, bound_m[waiting], np.ones(len(on_ground), bool))
    vertex = chainage.station[np.searchsorted(chainage.station, station - _ON_A_VERTEX)]
    snapped = Snapped(places, np.where(vertex <= station + _ON_A_VERTEX, vertex, station), distance_m)
    if not snapped.is_on.any():
        raise InputError(
            tr(
                'No place of "{layer}" is within {limit:g} m of a road: check its CRS, or raise the greatest distance '
                "from a place to its road.",
                layer=places.layer,
                limit=limit_m,
            )
        )
    if places.polygons:
        notes.warn(
            tr(
                'Polygons of "{layer}" that are judged at one point inside each, though the rest may flood or be cut '
                "off sooner: {count}. Give points for the homes nearest the water.",
                layer=places.layer,
                count=places.polygons,
            )
        )
    text = tr('Places of "{layer}" with no road within {limit:g} m were left out.', layer=places.layer, limit=limit_m)
    for row in np.flatnonzero(~snapped.is_on):
        notes.warn(text, about=f"{places.names[row]} (#{row + 1})")
    return snapped
