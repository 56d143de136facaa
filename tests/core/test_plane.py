"""The plane on which networks are measured, against geodesics."""

import numpy as np
import pytest

from vado.core.crs import LOCAL_METRES, Plane
from vado.core.errors import InputError

pyproj = pytest.importorskip("pyproj", reason="it gives the geodesics")
from vado.core.files.crs import PyprojCrs  # noqa: E402

DEGREES, GEOD = PyprojCrs(4326), pyproj.Geod(ellps="WGS84")


def moved(lonlat, metres, rng):
    return np.column_stack(GEOD.fwd(*lonlat.T, rng.uniform(0, 360, len(lonlat)), np.full(len(lonlat), metres))[:2])


@pytest.mark.parametrize("centre", [(-8.6, 41.1), (36.9, -17.9), (0, 0), (179.99, -17), (25, 71)])
@pytest.mark.parametrize(("reach_m", "error"), [(0, 1e-6), (50e3, 2e-4), (500e3, 5e-3)])
def test_short_distances_are_the_grounds(centre, reach_m, error):
    rng, plane = np.random.default_rng(1), Plane.around(DEGREES, np.array([centre], float))
    start = moved(np.tile(centre, (200, 1)), reach_m, rng)
    step = plane.place(moved(start, 100, rng), DEGREES) - plane.place(start, DEGREES)
    assert np.hypot(*step.T) == pytest.approx(100, rel=error)


def test_east_and_north_are_kept_from_any_crs():
    mercator, lonlat = PyprojCrs(3857), np.array([[-8.6, 45], [-8.599, 45], [-8.6, 45.001]])
    plane = Plane.around(mercator, DEGREES.transform(lonlat[:1], mercator))
    assert plane.place(lonlat, DEGREES) == pytest.approx(np.array([[0, 0], [78.847, 0], [0, 111.132]]), abs=1e-3)


def test_a_crs_in_true_metres_is_left_alone():
    utm, xy = PyprojCrs(32630), np.array([[500_000.0, 4_400_000.0]])
    assert Plane.around(utm, xy).place(xy, utm) is xy


def test_points_off_the_earth_have_no_place():
    plane = Plane.around(DEGREES, np.zeros((1, 2)))
    lost = plane.place(np.array([[0, 91], [500_000, 40], [np.nan, 0], [0, np.inf], [90, 0]]), DEGREES)
    assert np.isnan(lost).any(axis=1).all()
    with pytest.raises(InputError, match="no CRS"):
        plane.place(np.zeros((1, 2)), LOCAL_METRES)
