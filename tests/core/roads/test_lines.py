import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from vado.core.crs import LOCAL_METRES
from vado.core.roads.lines import Vertices

PLAIN_LINES = ["LineString(0 0, 3 4, 3 5)", "LineString(9 9, 9 2)", "LineString(1 1, 1 1)"]
SINGLE_PARTS = ["MultiLineString((0 0, 1 0, 1 2))", "MultiLineString((5 5, 5 8))"]
OTHER_SHAPES = [
    None,
    "LineString EMPTY",
    "Point(1 1)",
    "LineString Z(0 0 7, 2 0 7)",
    "MultiLineString((0 0, 1 0), (2 0, 4 0))",
]
BATCHES = [PLAIN_LINES, SINGLE_PARTS, PLAIN_LINES + SINGLE_PARTS + OTHER_SHAPES]


def test_lines_gathered_in_batches_are_the_same_lines():
    texts = ["LineString(0 0, 3 4, 3 5)", None, "MultiLineString((0 0, 1 0), (2 0, 4 0))", "Point(1 1)"]
    shapes, gathered = shapely.from_wkt([*texts, "LineString(9 9, 9 2)"]), Vertices()
    for batch in np.split(shapes, [1, 2, 4]):
        gathered.add(batch)
    lines = gathered.lines(LOCAL_METRES)
    assert (lines.first.tolist(), lines.link.tolist()) == ([0, 1, 3, 5, 7], [0, 0, 2, 2, 4])
    assert lines.total_m.tolist() == [6, 0, 3, 0, 7]


@given(st.lists(st.one_of([st.lists(st.sampled_from(texts)) for texts in BATCHES])), st.sampled_from([0, 1]))
def test_lines_taken_from_wkb_are_those_that_shapely_reads(batches, byte_order):
    direct, parsed = Vertices(), Vertices()
    for texts in batches:
        shapes = shapely.from_wkt(np.array(texts, object))
        wkb = [data or b"" for data in shapely.to_wkb(shapes, output_dimension=3, byte_order=byte_order)]
        direct.add_wkb(wkb, lambda _wkb, shapes=shapes: shapes)
        parsed.add(shapes)
    ours, theirs = direct.lines(LOCAL_METRES), parsed.lines(LOCAL_METRES)
    for name in ("count", "xy", "first", "link", "length_m"):
        assert np.array_equal(getattr(ours, name), getattr(theirs, name))


@pytest.mark.parametrize(("texts", "lengths_m"), [(PLAIN_LINES, [6, 7, 0]), (SINGLE_PARTS, [3, 3])])
def test_plain_lines_need_no_parser(texts, lengths_m):
    gathered = Vertices()
    gathered.add_wkb(shapely.to_wkb(shapely.from_wkt(texts), byte_order=1), pytest.fail)
    assert gathered.lines(LOCAL_METRES).total_m.tolist() == lengths_m
