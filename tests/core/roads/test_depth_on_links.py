import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from support.roads import flooded, grid_of, roads_of
from vado.core import raster
from vado.core.errors import InputError
from vado.core.notes import Notes
from vado.core.raster import Grid, Raster
from vado.core.roads.cells import cross
from vado.core.roads.flooding import flood_roads
from vado.core.roads.profile import profile_field, read_profiles
from vado.core.roads.roads import RoadFields
from vado.core.roads.water import Water
from vado.core.roads.zones import Zones
from vado.core.tables import Table

# Quarter cells make corners, edges and vertices on boundaries common.
coordinate = st.one_of(st.integers(-8, 40).map(lambda n: n / 4), st.integers(-2000, 10_000).map(lambda n: n / 1000))
point = st.tuples(coordinate, coordinate)
line = st.lists(point, min_size=2, max_size=5, unique=True)


def random_depths(seed):
    rng = np.random.default_rng(seed)
    return np.where(rng.random((8, 8)) < 0.5, 0, rng.uniform(0.02, 2, (8, 8)))


def test_a_channel_one_cell_wide_is_found_between_vertices():
    flooding = flooded(roads_of([(0, 0.5), (7, 0.5)]), [0, 0, 0.6, 0, 0, 0.2, 0])
    assert (flooding.depth_m[0], flooding.wet_m[0], flooding.state[0]) == (0.6, pytest.approx(2), "wet")


def test_a_diagonal_through_corners_does_not_enter_the_cells_that_it_touches():
    flooding = flooded(roads_of([(0, 0), (3, 3)]), [[9, 9, 0.3], [9, 0, 9], [0.1, 9, 9]])
    assert (flooding.depth_m[0], flooding.wet_m[0]) == (0.3, pytest.approx(2 * 2**0.5))


def test_a_line_on_a_cell_boundary_takes_the_deeper_side():
    roads = roads_of([(0, 1), (2, 1)], [(2, 1), (0, 1)], [(1, 0), (1, 2)])
    assert flooded(roads, [[0.2, 0], [0, 0.5]]).wet_m == pytest.approx([2, 2, 2])


@pytest.mark.parametrize("edge", [[(0, 0), (2, 0)], [(2, 0), (2, 2)], [(2, 2), (0, 2)], [(0, 2), (0, 0)]])
def test_a_line_along_the_rasters_edge_is_on_it(edge):
    flooding = flooded(roads_of(edge), np.ones((2, 2)), nodata_is_dry=False)
    assert (flooding.state[0], flooding.wet_m[0]) == ("wet", pytest.approx(2))


def test_off_the_raster_is_unknown_and_never_dry():
    roads = roads_of([(5, 5), (6, 6)], [(1.5, 0.5), (9, 0.5)], [(-1, 0.5), (0.5, 0.5)], [(1.1, 0.5), (1.9, 0.5)], None)
    flooding = flooded(roads, [0.4, 0])
    assert list(flooding.state) == ["unknown", "partial", "partial", "dry", "unknown"]
    assert flooding.depth_m == pytest.approx([np.nan, 0, 0.4, 0, np.nan], nan_ok=True)


@pytest.mark.parametrize(("is_dry", "states"), [(True, ["dry", "wet"]), (False, ["unknown", "partial"])])
def test_nodata_inside_the_raster(is_dry, states):
    roads = roads_of([(0, 0.5), (1, 0.5)], [(0, 0.5), (2, 0.5)])
    assert list(flooded(roads, [np.nan, 1], nodata_is_dry=is_dry).state) == states


def test_wet_is_deeper_than_a_centimetre():
    roads = roads_of([(0, 0.5), (1, 0.5)], [(1, 0.5), (2, 0.5)])
    assert list(flooded(roads, [0.01, 0.011]).state) == ["dry", "wet"]


@given(point, point)
def test_the_pieces_of_a_segment_span_it_and_lie_in_their_cells(start, end):
    start, end = np.array([start]), np.array([end])
    crossing = cross(start, end)
    assert crossing.start[0] == 0
    assert crossing.end[-1] == 1
    assert np.array_equal(crossing.start[1:], crossing.end[:-1])
    assert np.all(crossing.end > crossing.start)
    for fraction in (crossing.start, crossing.end):
        offset = start + (end - start) * fraction[:, None] - np.column_stack([crossing.col, crossing.row])
        assert np.all((offset > -1e-5) & (offset < 1 + 1e-5))


@given(st.lists(line, min_size=1, max_size=4), st.integers(0, 99), st.sampled_from([4, 9, 1 << 20]))
def test_depths_and_lengths_match_geos_cell_by_cell(lines, seed, window_cells):
    depths = random_depths(seed)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(raster, "_WINDOW_CELLS", window_cells)
        source = grid_of(depths)
        flooding = flooded(roads_of(*lines), Raster("flood", source.grid, source.read, (1, 1)))
    row, col = np.nonzero(depths)
    cells = shapely.box(col, 7 - row, col + 1, 8 - row)
    for number, points in enumerate(lines):
        segments = shapely.linestrings(np.stack([points[:-1], points[1:]], axis=1))
        crossed = shapely.length(shapely.intersection(cells[:, None], segments)).max(axis=1) > 1e-9
        wet_m = shapely.length(shapely.intersection(shapely.union_all(cells), segments)).sum()
        assert np.nan_to_num(flooding.depth_m[number]) == depths[row, col][crossed].max(initial=0)
        assert np.nan_to_num(flooding.wet_m[number]) == pytest.approx(wet_m, abs=1e-5)


@given(line)
def test_wet_and_unknown_lengths_add_up_to_the_lines(points):
    flooding = flooded(roads_of(points), np.ones((8, 8)))
    assert flooding.stretches.length_m(flooding.roads.lines).sum() == pytest.approx(shapely.LineString(points).length)


@given(line, st.integers(0, 99))
def test_polygons_of_the_cells_give_what_the_raster_gives(points, seed):
    points = np.add(np.clip(points, 0, 7.9), (0.0131, 0.0177))  # off the boundaries, where their rules differ
    depths, roads = random_depths(seed), roads_of(points)
    row, col = np.nonzero(depths)
    zones = Zones("zones", shapely.box(col, 7 - row, col + 1, 8 - row), depths[row, col])
    by_zones, by_raster = flood_roads(roads, Water(zones), Notes()), flooded(roads, depths)
    assert by_zones.depth_m == pytest.approx(by_raster.depth_m)
    assert by_zones.wet_m == pytest.approx(by_raster.wet_m, abs=1e-5)


def test_levels_over_a_dem_of_another_grid():
    ground = Raster.from_array("dem", np.array([[100.9, 100.2, 101.5, 103]]), Grid(1, 4, (0, 0.5, 0, 1, 0, -1)))
    flooding = flooded(roads_of([(0, 0.5), (2, 0.5)]), [101, np.nan], holds_levels=True, ground=ground)
    assert (flooding.depth_m[0], flooding.wet_m[0]) == pytest.approx((0.8, 1))


def test_a_raised_road_stands_above_the_water():
    roads = roads_of(*[[(0, 0.5), (1, 0.5)]] * 3, chosen=RoadFields(road_height="h"), h=[0.2, 0.8, None])
    assert flooded(roads, [0.5]).depth_m == pytest.approx([0.3, 0, 0.5])


def test_depth_times_speed_is_taken_cell_by_cell():
    flooding = flooded(roads_of([(0, 0.5), (2, 0.5)]), [1.0, 0.1], speed=grid_of([0.2, 3.0]))
    assert np.concatenate(flooding.hazard) == pytest.approx([1, 3, 0.3])


def test_only_the_wet_length_is_driven_slowly():
    roads = roads_of([(0, 50), (300, 50)], maxspeed=["72"])
    assert flooded(roads, grid_of([0, 0.2, 0], 100)).delay_s[0] == pytest.approx(100 / (12.3648 / 3.6) - 100 / 20)


def test_a_mask_or_levels_given_as_depths_get_a_warning():
    for values, words in (([1, 0], "mask"), ([640, 0], "implausible")):
        notes = Notes()
        flooded(roads_of([(0, 0.5), (2, 0.5)]), values, notes)
        assert words in str(notes)


def test_the_stored_profile_keeps_each_stretch():
    flooding = flooded(roads_of([(0, 0.5), (5, 0.5)], [(1, 0.5), (2, 0.5)]), [0.5, 0, 0.2, 0.3])
    field = profile_field(flooding)
    [profile] = read_profiles(Table("roads", [field.name], [[cell] for cell in field.cells()]), Notes())
    found = np.column_stack([profile.link, profile.start, profile.end, profile.depth])
    assert found == pytest.approx(np.array([[0, 0, 0.2, 0.5], [0, 0.4, 0.8, 0.3], [0, 0.8, 1, np.nan]]), nan_ok=True)


def test_a_profile_cut_by_a_shapefile_errs_on_the_deep_side():
    flooding = flooded(roads_of([(0, 0.5), (91, 0.5)]), [0.1, 0] * 45 + [2.0])
    notes = Notes()
    [profile] = read_profiles(Table("roads", ["water_at"], [[profile_field(flooding).cells()[0][:254]]]), notes)
    assert (profile.end[-2], profile.depth[-2]) == (1, 2)
    assert "cut short" in str(notes)


def read_back(cell, notes=None):
    return read_profiles(Table("roads", ["water_at"], [[cell]]), Notes() if notes is None else notes)[0]


def stored(depths, **water):
    return profile_field(flooded(roads_of([(0, 0.5), (len(depths), 0.5)]), depths, **water)).cells()[0]


@pytest.mark.parametrize("window_cells", [2, 1 << 20])
def test_equal_neighbours_are_stored_as_one_step(window_cells, monkeypatch):
    monkeypatch.setattr(raster, "_WINDOW_CELLS", window_cells)
    source = grid_of([0.2, 0.2, 0.2, 0.7, 0, 0.3, 0.3])
    flooding = flooded(roads_of([(0, 0.5), (7, 0.5)]), Raster("flood", source.grid, source.read, (1, 1)))
    profile = read_back(profile_field(flooding).cells()[0])
    assert profile.step_of.tolist() == [0, 0, 1]
    assert profile.steps[:, :2] == pytest.approx(np.array([[0.75, 0.2], [1, 0.7], [1, 0.3]]))
    assert stored([0.2] * 50) == "1||||0.2|0,1,0.2||"


@pytest.mark.parametrize("water", [{}, {"dv": grid_of([0.1, 0.2] * 4)}])
def test_a_cut_anywhere_loses_the_steps_before_the_stretches_and_never_lowers_the_water(water):
    depths = [0.2, 0.7, 0, 0.3, 0.1, 0, 0.4, 0.5]
    cell, seen = stored(depths, **water), set()
    for size in range(cell.index("|0,") + 1, len(cell)):
        notes = Notes()
        profile = read_back(cell[:size], notes)
        of = profile.step_of
        ends = 8 * (profile.start[of] + profile.steps[:, 0] * (profile.end - profile.start)[of])
        found = profile.steps[np.searchsorted(ends, np.flatnonzero(depths) + 0.5), 1]
        assert np.all(found >= np.compress(depths, depths))
        assert "cut short" in str(notes)
        if cell[:size].count("|") > 5:
            assert profile.is_wet.all()
            seen.add(tuple(found))
    assert seen == {
        (0.7, 0.7, 0.3, 0.3, 0.5, 0.5),
        (0.2, 0.7, 0.3, 0.3, 0.5, 0.5),
        (0.2, 0.7, 0.3, 0.1, 0.5, 0.5),
        (0.2, 0.7, 0.3, 0.1, 0.4, 0.5),
    }


@pytest.mark.parametrize("stretches", ["0,1,0.9", "0,1,nan", "", "0,1"])
def test_steps_that_do_not_fit_their_stretches_are_refused(stretches):
    with pytest.raises(InputError, match="edited"):
        read_back(stored([0.2, 0.7]).replace("0,1,0.7", stretches))


def test_stretches_with_and_without_speeds_are_read_side_by_side():
    profile = read_back("1||||0.7,2,1|0,0.25,0.7,2,1;0.5,1,nan||")
    found = np.column_stack([profile.start, profile.end, profile.depth, profile.speed, profile.dv])
    np.testing.assert_array_equal(found, [[0, 0.25, 0.7, 2, 1], [0.5, 1, np.nan, np.nan, np.nan]])


@pytest.mark.parametrize("stretches", [";", "0,1,1;", "0,1,1;\n", "0,1,1,1", "0,1,1;0,1", "0,1,deep", "0,1,1#", "0,,1"])
def test_edited_stretches_are_refused(stretches):
    with pytest.raises(InputError, match="edited"):
        read_back(f"1||||1|{stretches}||")
