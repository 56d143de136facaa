"""Coordinate reference systems as the core sees them, and distances in metres."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import partial

import numpy as np

from .arrays import Floats, Geometries, by_blocks
from .errors import InputError
from .language import tr
from .libraries import shapely

_WGS84_RADIUS_M = 6378137.0
_WGS84_ECCENTRICITY_SQUARED = 6.69437999014e-3
_SCALE_TOLERANCE = 0.01


class Crs(ABC):
    """A CRS backed by QGIS inside it, and by pyproj outside. Points are (n, 2) arrays, easting first."""

    name: str
    wkt: str
    metres_per_unit: float | None
    """None where the coordinates are angles."""

    @abstractmethod
    def same_as(self, other: Crs) -> bool:
        """Tell whether coordinates mean the same in both."""

    @abstractmethod
    def transform(self, xy: Floats, target: Crs) -> Floats:
        """Give the points in the target CRS, with NaN for those that have no place in it."""

    @abstractmethod
    def define(self, proj: str) -> Crs:
        """Make another CRS of the same backing from a PROJ string."""

    def box_in(self, box: Floats, target: Crs) -> Floats:
        """Give the box in another CRS that holds one in this. A box is west, south, east and north."""
        lattice = np.meshgrid(np.linspace(box[0], box[2], 9), np.linspace(box[1], box[3], 9))
        xy = self.transform(np.stack(lattice, axis=-1).reshape(-1, 2), target)
        return np.append(np.fmin.reduce(xy), np.fmax.reduce(xy))

    def lonlat(self, xy: Floats) -> Floats | None:
        """Give longitude and latitude in degrees, or None if the CRS is not tied to the Earth."""
        return self.transform(xy, self.define("+proj=longlat +datum=WGS84 +no_defs"))


class LocalMetres(Crs):
    """A plane in metres that is not tied to the Earth, such as a laboratory's or a benchmark's."""

    name = "local metres"
    wkt = ""
    metres_per_unit = 1.0

    def same_as(self, other: Crs) -> bool:
        return isinstance(other, LocalMetres)

    def transform(self, xy: Floats, target: Crs) -> Floats:
        if not self.same_as(target):
            raise self._unplaced()
        return xy

    def define(self, proj: str) -> Crs:
        raise self._unplaced()

    def lonlat(self, xy: Floats) -> None:
        return None

    @staticmethod
    def _unplaced() -> InputError:
        return InputError(tr("One layer has no CRS and another has one: set the CRS of each in its properties."))


LOCAL_METRES = LocalMetres()


def require_crs(crs: Crs, layer_name: str) -> None:
    if crs is LOCAL_METRES:
        raise InputError(tr('"{layer}" has no CRS: set it in the layer\'s properties.', layer=layer_name))


def ellipsoid_lengths_m(start: Floats, end: Floats) -> Floats:
    """Measure between longitude-latitude points on WGS 84, by the radii at mid-latitude (1 in 10⁵ up to 50 km)."""
    latitude = np.radians(start[:, 1] + end[:, 1]) / 2
    east, north = end[:, 0] - start[:, 0], end[:, 1] - start[:, 1]
    east = east - 360 * np.rint(east / 360)
    across_m, along_m = _radii_m(latitude)
    return np.radians(np.sqrt((across_m * east * np.cos(latitude)) ** 2 + (along_m * north) ** 2))


def _radii_m(latitude: Floats) -> tuple[Floats, Floats]:
    """Give WGS 84's radii of curvature across the meridian and along it, at latitudes in radians."""
    w_squared = 1 - _WGS84_ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
    across_m = _WGS84_RADIUS_M / np.sqrt(w_squared)
    return across_m, across_m * (1 - _WGS84_ECCENTRICITY_SQUARED) / w_squared


def is_true_to_scale(crs: Crs, xy: Floats) -> bool:
    """Tell whether map distances around these points are within 1 % of the ground's. Web Mercator's seldom are."""
    if crs.metres_per_unit is None:
        return False
    probes = xy[:: max(1, len(xy) // 50)]
    step_m = 100.0
    start = np.vstack([probes, probes])
    end = start + np.repeat(np.eye(2), len(probes), axis=0) * step_m / crs.metres_per_unit
    lonlat = crs.lonlat(np.vstack([start, end]))
    if lonlat is None:
        return True
    scale = ellipsoid_lengths_m(lonlat[: len(start)], lonlat[len(start) :]) / step_m
    return not np.any(np.abs(scale - 1) > _SCALE_TOLERANCE)


def step_lengths_m(xy: Floats, crs: Crs) -> Floats:
    """Measure from each point to the next: on the map where it is true to scale, and otherwise on the ellipsoid."""
    lonlat = None if is_true_to_scale(crs, xy) else crs.lonlat(xy)
    if lonlat is not None:
        return by_blocks(ellipsoid_lengths_m, lonlat[:-1], lonlat[1:])
    step = np.diff(xy, axis=0)
    return np.hypot(step[:, 0], step[:, 1]) * (crs.metres_per_unit or 1.0)


def metric_crs(crs: Crs, xy: Floats) -> Crs:
    """Give a CRS in true metres around these points: their own if it serves, or a transverse Mercator on them."""
    centre = _centre_to_project_on(crs, xy)
    if centre is None:
        return crs
    lon, lat = centre
    return crs.define(f"+proj=tmerc +lat_0={lat:.4f} +lon_0={lon:.4f} +k=1 +datum=WGS84 +units=m +no_defs")


@dataclass(frozen=True)
class Plane:
    """Metres east and north, for measuring among many points and never for writing them.

    It is the `crs` itself if that serves. Otherwise it is a sphere's transverse Mercator, true to the ellipsoid at the
    `centre`: as good for short distances as `metric_crs`, at a quarter of the cost.
    """

    crs: Crs
    centre: Floats | None

    @classmethod
    def around(cls, crs: Crs, xy: Floats) -> Plane:
        return cls(crs, _centre_to_project_on(crs, xy))

    def place(self, xy: Floats, crs: Crs) -> Floats:
        """Give points of any CRS on the plane, with NaN for those that have no place on it."""
        xy = crs.transform(xy, self.crs)
        if self.centre is None or (lonlat := self.crs.lonlat(xy)) is None:
            return xy
        return by_blocks(partial(_transverse_mercator, self.centre), lonlat)


def _transverse_mercator(centre: Floats, lonlat: Floats) -> Floats:
    lon, lat = np.radians(lonlat[:, 0] - centre[0]), np.radians(lonlat[:, 1])
    lat[~((np.abs(lat) <= np.pi / 2) & (np.abs(lonlat[:, 0]) <= 360))] = np.nan
    across_m, along_m = _radii_m(np.radians(centre[1]))
    with np.errstate(invalid="ignore", divide="ignore"):
        cos = np.cos(lat)
        east, north = np.arctanh(cos * np.sin(lon)), np.arctan2(np.sin(lat), cos * np.cos(lon))
    east[np.isinf(east)] = np.nan
    return np.column_stack([east * across_m, (north - np.radians(centre[1])) * along_m])


def _centre_to_project_on(crs: Crs, xy: Floats) -> Floats | None:
    """Give the points' middle longitude and latitude, or None if their own CRS serves for measuring."""
    lonlat = None if crs.metres_per_unit == 1 and is_true_to_scale(crs, xy) else crs.lonlat(xy)
    if lonlat is None:
        return None
    if not np.isfinite(lonlat).any():
        raise InputError(tr("The coordinates do not fit the CRS {crs}: set the layer's true CRS.", crs=crs.name))
    return np.nanmedian(lonlat, axis=0)


def reproject(geometries: Geometries, source: Crs, target: Crs) -> Geometries:
    """Give geometries in another CRS, vertex by vertex."""
    if source.same_as(target):
        return geometries
    return shapely.transform(geometries, lambda xy: source.transform(xy, target))
