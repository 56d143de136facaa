import numpy as np
import pytest

from vado.core.arrays import by_blocks, ranks


def test_ties_share_a_rank_and_unknown_has_none():
    np.testing.assert_array_equal(ranks(np.array([5, np.nan, 9, 5, 0])), [2, np.nan, 1, 2, 4])


@pytest.mark.parametrize("rows", [0, 1, 8000, 8001, 20_000])
def test_work_done_by_blocks_is_that_done_at_once(rows):
    a, b = np.random.default_rng(rows).random((2, rows, 2))
    assert np.array_equal(by_blocks(np.subtract, a, b), a - b)
