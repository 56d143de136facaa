"""Where along each link the water lies, kept in a text field so that routing can split links exactly.

A cell reads `1|weight|source|name|peak|stretch;stretch;…|steps|`. The 1 is the format's version, and the next three are
the scenario's, empty for a single flood. A stretch is `from,to,depth` or `from,to,depth,speed,dv`: fractions of the
link's length, then its greatest values in SI. It never passes a vertex, a depth of `nan` is unknown, and the rest of
the link is dry. An unknown stretch of no length marks a link whose depth is a lower bound, and a depth of -1 is water
of unknown depth. `peak` holds the link's greatest values. `steps` divides each stretch of known depth wherever its
values change, as `steps.encode` writes it, and is empty if they never do.

A shapefile cuts text at 254 bytes, so the finest comes last. A stretch whose steps are lost takes its greatest values
throughout. If stretches are lost too, the rest of the link takes the peak and is in doubt.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import partial
from urllib.parse import unquote

import numpy as np

from ..arrays import Bools, Floats, Ints, run_starts
from ..errors import InputError
from ..fields import Field
from ..language import tr
from ..notes import Notes
from ..tables import Table
from ..tables.cells import is_blank
from .flooding import Flooding
from .scenarios import Scenario
from .steps import decode, encode
from .stretches import DRY, WET, WET_TO_UNKNOWN_DEPTH

FORMAT = "1"
PRECISION = 1e-7
"""How finely fractions are stored. An overlap no longer than this is rounding."""

_FIELD_NAME = re.compile(r"water_(at|\d+)", re.IGNORECASE)
_NAME_BYTES = 80


@dataclass(frozen=True)
class Profile:
    """One flood's wet and unknown stretches, in order along their links. `scenario` is None for a single flood.

    Each has one step or more, in order: `step_of` gives its stretch, and `steps` has a row of the fraction of that at
    which it ends, its depth, its speed and its depth × speed.
    """

    scenario: Scenario | None
    link: Ints
    start: Floats
    end: Floats
    depth: Floats
    speed: Floats
    dv: Floats
    is_wet: Bools
    step_of: Ints
    steps: Floats


def is_profile_field(name: str) -> bool:
    return _FIELD_NAME.fullmatch(name) is not None


def profile_field(flooding: Flooding, scenario: Scenario | None = None, number: int = 0) -> Field:
    """Give the field `water_at` for a single flood, or `water_1`, `water_2` and so on for scenarios."""
    lines, kept = flooding.roads.lines, flooding.stretches.state != DRY
    stretches, link = flooding.stretches[kept], flooding.link[kept]
    total_m = lines.total_m[link]
    start, end = (
        np.divide(
            lines.start_m[stretches.segment] + part * lines.length_m[stretches.segment],
            total_m,
            out=part.copy(),
            where=total_m > 0,
        )
        for part in (stretches.start, stretches.end)
    )
    depth = np.where(stretches.state == WET_TO_UNKNOWN_DEPTH, -1, stretches.depth)
    values = [depth, stretches.speed, stretches.dv] if flooding.has_speed else [depth]
    values = [column.astype(np.float32) for column in values]  # as the steps are
    pattern = ",".join(["%.7g"] * len(values))
    head = f"{FORMAT}||||"
    if scenario is not None:
        name = scenario.name.encode()[:_NAME_BYTES].decode(errors="ignore").replace("%", "%25").replace("|", "%7C")
        head = f"{FORMAT}|{scenario.weight!r}|{scenario.source}|{name}|"

    cells = np.full(lines.count, f"{head}0|||", object)
    cells[~lines.has_line] = f"{head}nan|0,1,nan||"
    heads = run_starts(link)
    bounds = [*heads.tolist(), len(link)]
    for first in range(0, len(heads), 10_000):  # in batches, since Python's numbers take far more room than NumPy's
        some = bounds[first : first + 10_001]
        rows, local = slice(some[0], some[-1]), np.array(some) - some[0]
        columns = [column[rows] for column in (start, end, *values)]
        texts = [f"%.7g,%.7g,{pattern}" % row for row in zip(*(c.tolist() for c in columns), strict=True)]
        peaks = zip(*(np.fmax.reduceat(column, local[:-1]).tolist() for column in columns[2:]), strict=True)
        wet = some[0] + np.flatnonzero(stretches.state[rows] == WET)
        steps = encode(
            stretches.steps[wet], stretches.start[wet], stretches.end[wet], link[wet], has_speed=flooding.has_speed
        )
        cells[link[some[:-1]]] = [
            f"{head}{pattern % peak}|{';'.join(texts[a:b])}|{steps.get(number, '')}|"
            for number, peak, a, b in zip(
                link[some[:-1]].tolist(), peaks, local[:-1].tolist(), local[1:].tolist(), strict=True
            )
        ]
    if scenario is None:
        return Field("water_at", tr("Where the water lies (for routing)"), cells, str)
    return Field(f"water_{number}", tr("Where the water lies in {name} (for routing)", name=scenario.name), cells, str)


def read_profiles(table: Table, notes: Notes) -> list[Profile]:
    """Read what `roadinterruption` or `annualinterruption` kept. A link with an empty cell is unknown."""
    names = [name for name in table.header if is_profile_field(name)]
    if not names:
        raise InputError(
            tr('"{layer}" holds no flood: run "Road interruption" on it first, and use the result.', layer=table.name)
        )
    return [_read_profile(table, name, notes) for name in names]


def _read_profile(table: Table, name: str, notes: Notes) -> Profile:
    heads, links, stretches, cut = set(), [], [], 0
    steps: dict[int, str] = {}
    dry: object = object()
    for row, cell in enumerate(table.raw_cells(name)):
        if cell == dry:  # most links are, and their cells are all alike
            continue
        parts = str(cell).split("|")
        if len(parts) == 1 and is_blank(cell):
            parts = ["", "", "", "", "nan", "0,1,nan", "", ""]
        else:
            heads.add(tuple(parts[:4]))
            if parts[0] != FORMAT or len(parts) not in (6, 7, 8) or len(heads) > 1:
                raise _unreadable(table, row, name)
        own = parts[5].split(";") if parts[5] else []
        cut += len(parts) < 8
        if len(parts) == 6:
            last = own[-2].split(",")[1] if len(own) > 1 else "0"
            own[-1:] = [f"{last},1,{parts[4]}", "1,1,nan"]  # what was lost may have been unknown too
        elif parts[6]:
            steps[row] = parts[6]
        dry = dry if own else cell
        links += [row] * len(own)
        stretches += own
    if cut:
        notes.warn(
            tr(
                "Links whose record of the water was cut short, as shapefiles do, and whose far part takes their "
                "greatest depth: {count}. Save the roads as a GeoPackage.",
                count=cut,
            )
        )
    link = np.array(links, np.int64)
    try:
        start, end, *values = _numbers(stretches).T
        has_speed = bool(steps) and stretches[np.searchsorted(link, next(iter(steps)))].count(",") == 4
        is_wet, values[0] = ~np.isnan(values[0]), np.where(values[0] < 0, np.nan, values[0])
        divided = _divide(link, values, steps, has_speed=has_speed)
        _, weight, source, title = heads.pop() if heads else ("",) * 4
        scenario = Scenario(unquote(title), float(weight), int(source)) if weight else None
    except (ValueError, IndexError):
        raise _unreadable(table, 0, name) from None
    return Profile(scenario, link, start, end, values[0], values[1], values[2], is_wet, *divided)


def _numbers(stretches: list[str]) -> Floats:
    """Give five numbers for each stretch, with NaN for the speeds of one that has none."""
    numbers = np.full((len(stretches), 5), np.nan)
    if not stretches:
        return numbers
    if not all(stretches):
        raise ValueError
    parse = partial(np.loadtxt, delimiter=",", comments=None, ndmin=2)
    try:
        found = parse(stretches)
    except ValueError:  # only some may have speeds
        found = parse([f"{stretch},nan,nan" if stretch.count(",") == 2 else stretch for stretch in stretches])
    if found.shape not in ((len(stretches), 3), numbers.shape):
        raise ValueError
    numbers[:, : found.shape[1]] = found
    return numbers


def _divide(link: Ints, values: list[Floats], texts: dict[int, str], *, has_speed: bool) -> tuple[Ints, Floats]:
    """Give each stretch the steps that its link's text holds for it, or else one step of its greatest `values`."""
    text, found = decode(list(texts.values()), has_speed=has_speed)
    owner, sounded = np.array(list(texts), np.int64)[text], np.flatnonzero(~np.isnan(values[0]))
    closes = np.flatnonzero(found[:, 0] == 1)
    sizes, owner = np.diff(closes, prepend=-1), owner[closes]
    place = np.arange(len(owner)) - np.searchsorted(owner, owner)
    stretch = sounded[np.searchsorted(link[sounded], owner) + place]
    if len(stretch) and not (
        np.array_equal(link[stretch], owner)
        and np.allclose(np.maximum.reduceat(found[:, 1], closes + 1 - sizes), values[0][stretch])
    ):
        raise ValueError
    counts, is_divided = np.ones(len(link), np.int64), np.zeros(len(link), bool)
    counts[stretch], is_divided[stretch] = sizes, True
    step_of = np.repeat(np.arange(len(link)), counts)
    steps = np.column_stack([np.ones(len(link)), *values]).take(step_of, axis=0)
    steps[is_divided[step_of], : found.shape[1]] = found
    return step_of, steps


def _unreadable(table: Table, row: int, name: str) -> InputError:
    return InputError(
        tr(
            '{where}: this was edited, merged or written by a later Vado; run "Road interruption" again.',
            where=table.where(row, name),
        )
    )
