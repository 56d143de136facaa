"""Searches of the skeleton against those of the whole graph, which test_search.py holds to brute force."""

from math import inf

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.networks import road_map
from vado.core.errors import TooLargeError
from vado.core.network import search
from vado.core.network.chainage import MM
from vado.core.network.skeleton import Skeleton

corner = st.tuples(st.integers(0, 3), st.integers(0, 2)).map(lambda xy: (100.0 * xy[0], 100.0 * xy[1]))
road = st.tuples(st.lists(corner, min_size=2, max_size=3, unique=True), st.sampled_from(["no", "no", "yes", "-1"]))


def main_street():
    """A street of 400 m, cut every 50 m, with a blind alley that forks. Give its graph and the nodes at its ends."""
    lines = [[(0, 0), (200, 0), (400, 0)], [(200, 0), (200, 100), (200, 200)], [(200, 100), (300, 100)]]
    roads = road_map(lines)
    stations = roads.chainage.station[0] + np.arange(0, 401, 50) * MM
    graph = roads.graph([stations])
    return graph, graph.node_at(stations[:1]), graph.node_at(stations[-1:])


def test_a_street_with_blind_alleys_becomes_one_arc_each_way():
    graph, start, end = main_street()
    skeleton = Skeleton.of(graph, start, end)
    tree = skeleton.fastest(graph.length_m / 10)
    assert (len(graph), skeleton.arcs.count, len(skeleton.arcs.tail)) == (11, 2, 2)
    assert skeleton.times(tree) == pytest.approx([40])
    assert list(graph.arc_edge[skeleton.paths(tree, np.array([True])).arc]) == list(range(8))


@pytest.mark.parametrize(
    ("oneway", "there", "back"), [(["no", "yes"], 200, inf), (["no", "-1"], inf, 200), (["yes", "-1"], inf, inf)]
)
def test_a_road_that_changes_its_direction_on_the_way_keeps_both_rules(oneway, there, back):
    graph = road_map([[(0, 0), (100, 0)], [(100, 0), (200, 0)]], oneway=oneway).graph()
    west, east = graph.ends[:1, 0], graph.ends[1:, 1]
    skeletons = Skeleton.of(graph, west, east), Skeleton.of(graph, east, west)
    assert [each.times(each.fastest(graph.length_m))[0] for each in skeletons] == [there, back]


def test_a_place_that_is_its_own_destination_needs_no_road():
    graph, start, _ = main_street()
    skeleton = Skeleton.of(graph, start, start)
    assert len(skeleton.arcs.tail) == 0
    assert skeleton.times(skeleton.fastest(graph.length_m)) == [0]
    assert skeleton.bottleneck(np.ones(len(graph))) == [0]


def test_the_limit_on_routes_counts_the_graphs_own_arcs(monkeypatch):
    graph, start, end = main_street()
    skeleton = Skeleton.of(graph, start, end)
    monkeypatch.setattr(search, "MAX_STEPS", 7)
    with pytest.raises(TooLargeError):
        skeleton.paths(skeleton.fastest(graph.length_m), np.array([True]))


@given(st.lists(road, min_size=1, max_size=9), st.integers(0, 10**6))
def test_the_skeleton_gives_the_whole_graphs_times_odds_and_routes(drawn, seed):
    rng, (lines, oneway) = np.random.default_rng(seed), zip(*drawn, strict=True)
    roads = road_map(lines, oneway=oneway)
    graph = roads.graph([rng.integers(roads.chainage.part_start, roads.chainage.part_end) for _ in range(2)])
    arcs, edge = graph.arcs, graph.arc_edge
    origins, targets = rng.integers(arcs.count, size=3), rng.integers(arcs.count, size=rng.integers(1, 3))
    seconds, severity = rng.random(len(graph)), rng.choice([0, 0, 0, 0, 0.2, 0.5, 0.9, inf], len(graph))
    skeleton = Skeleton.of(graph, origins, targets)

    most = arcs.bottleneck(severity[edge], targets)[origins]
    np.testing.assert_array_equal(skeleton.bottleneck(severity), most)
    np.testing.assert_array_equal(
        skeleton.fastest_within(seconds, severity, most),
        arcs.fastest_within(seconds[edge], severity[edge], targets, origins, most),
    )
    cost, wanted = np.where(severity > 0.5, inf, seconds), np.array([True, False, True])
    ours, whole = skeleton.fastest(cost), arcs.fastest(cost[edge], targets)
    np.testing.assert_allclose(skeleton.times(ours), whole.value[origins], rtol=1e-12)
    np.testing.assert_array_equal(skeleton.paths(ours, wanted), arcs.trace(whole, origins, wanted))
