"""Array types, and operations on arrays whose rows fall into consecutive groups."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Geometries = NDArray[np.object_]
"""Shapely geometries, with None where a feature has none."""

_BLOCK_ROWS = 8000


def by_blocks(function: Callable[..., Floats], *arrays: Floats) -> Floats:
    """Apply a function of each row to a block of rows at a time, so that its temporary arrays stay in the cache."""
    starts = range(0, max(len(arrays[0]), 1), _BLOCK_ROWS)
    return np.concatenate([function(*(array[start : start + _BLOCK_ROWS] for array in arrays)) for start in starts])


def expand(counts: Ints) -> tuple[Ints, Ints]:
    """For groups of the given sizes laid end to end, give each row's group and its place in the group."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]


def run_starts(*keys: NDArray[Any]) -> Ints:
    """Give the rows at which any of the keys differs from the row before, row 0 included."""
    new = np.zeros(len(keys[0]), bool)
    new[:1] = True
    for key in keys:
        new[1:] |= key[1:] != key[:-1]
    return np.flatnonzero(new)


def group_max(values: Floats, group: Ints, count: int) -> Floats:
    """Give the greatest value of each of `count` groups. `group` is sorted. NaN is ignored; an empty group is NaN."""
    result = np.full(count, np.nan)
    if len(group):
        starts = run_starts(group)
        result[group[starts]] = np.fmax.reduceat(values, starts)
    return result


def ranks(values: Floats) -> Floats:
    """Rank from the greatest down, starting at 1. Ties share a rank, and NaN has none."""
    return np.where(np.isnan(values), np.nan, np.searchsorted(np.sort(-values), -values) + 1)
