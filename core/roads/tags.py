"""OpenStreetMap's tags, in the forms that exports give them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import numpy as np

from ..arrays import Floats
from ..tables import Table, plain
from ..tables.cells import is_blank
from ..units import SPEED

T = TypeVar("T")

OTHER_TAGS = ("other_tags", "all_tags", "tags")
"""Fields in which GDAL and databases pack the tags that have no field of their own."""

_SPEED = re.compile(r"(\d+(?:[.,]\d+)?)\s*([a-z/]*)")
_ZONE_SPEEDS_KMH = {
    "walk": 7,
    "living_street": 10,
    "bicycle_road": 30,
    "urban": 50,
    "rural": 80,
    "trunk": 100,
    "motorway": 120,
}
_FASTEST_KMH = 200


def words(cell: Any) -> tuple[str, ...]:
    """Give a tag's values in lower case: it may be one, a list, a list's text as OSMnx saves it, or "a;b".

    Blanks such as "None" and "nan" give nothing. True is "yes", and 1.0 is "1".
    """
    if isinstance(cell, (list, tuple)):
        return tuple(word for item in cell for word in words(item))
    if isinstance(cell, (bool, np.bool_)):
        return ("yes" if cell else "no",)
    if is_blank(cell):
        return ()
    text = str(cell).strip().casefold()
    is_list = text.startswith(("[", "{", "("))
    items = re.split("[,;|]" if is_list else "[;|]", re.sub(r"^\(\d+:", "", text).strip("[]{}()"))
    return tuple(word.removesuffix(".0") for item in items if not is_blank(word := item.strip(" '\"")))


def tag_cells(table: Table, key: str) -> list[Any]:
    """Give a tag for each row, from the field of that name or else from the packed tags."""
    cells = table.cells(key, optional=True)
    pattern = re.compile(rf'"{re.escape(key)}"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
    for name in OTHER_TAGS:
        for row, packed in enumerate(table.raw_cells(name) if table.has(name) else ()):
            if isinstance(packed, str):
                if key in packed and cells[row] is None and (found := pattern.search(packed)):
                    cells[row] = found[1]
            elif isinstance(packed, dict) and cells[row] is None:
                cells[row] = packed.get(key)
    return cells


def holds_other_lines(table: Table, classes: Iterable[Any]) -> bool:
    """Tell OSM's own line layer, in which rivers, railways and fences are the rows with no class of road."""
    return table.has("highway") and any(map(table.has, OTHER_TAGS)) and any(classes)


def read_each(cells: Iterable[Any], read: Callable[[tuple[str, ...]], T]) -> list[T]:
    """Interpret cells by their `words`, working out each distinct value once."""
    keys = cells = list(cells)
    try:
        distinct = {cell: cell for cell in dict.fromkeys(cells)}
    except TypeError:  # a cell holds a list or a dict
        keys = [str(cell) if isinstance(cell, (list, dict)) else cell for cell in cells]
        distinct = dict(zip(keys, cells, strict=True))
    known = {key: read(words(cell)) for key, cell in distinct.items()}
    return list(map(known.__getitem__, keys))


def speed_limits_ms(cells: Iterable[Any], unit_ms: float = SPEED["kmh"]) -> Floats:
    """Read speeds such as 50, "30 mph", "50;80" or "CH:urban": the lowest where there are several, NaN where none.

    See https://wiki.openstreetmap.org/wiki/Key:maxspeed. A zone with no number takes a usual limit for its kind.
    """

    def one(word: str) -> float:
        if found := _SPEED.search(word):
            return float(found[1].replace(",", ".")) * SPEED.get(plain(found[2]), unit_ms)
        return _ZONE_SPEEDS_KMH.get(word.rpartition(":")[2], 0) * SPEED["kmh"]

    def lowest(values: tuple[str, ...]) -> float:
        return min((speed for speed in map(one, values) if 0 < speed <= _FASTEST_KMH * SPEED["kmh"]), default=np.nan)

    return np.array(read_each(cells, lowest), float)
