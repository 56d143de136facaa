"""Vector layers and tables, read through QGIS into the core's types."""

from __future__ import annotations

import gc
from array import array
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes

from ...core.arrays import Geometries, Ints
from ...core.crs import LOCAL_METRES, Crs, reproject
from ...core.errors import TooLargeError
from ...core.language import tr
from ...core.libraries import shapely
from ...core.progress import Progress
from ...core.roads.lines import Vertices
from ...core.tables import Column, Table
from .cells import read_batches

MAX_FEATURES = 5_000_000
BATCH = 2000
_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_PLAIN_WKB = tuple(b"\1" + kind.to_bytes(4, "little") for kind in range(1, 7))  # from a point to a multipolygon


@dataclass(frozen=True)
class Features:
    """A layer's features, a row each.

    `geometries` have curves made of short straight lines, and None for a null or empty geometry. `source` and `ids`
    lead back to the features as they are, so that a result can keep them; a text table has neither.
    """

    table: Table
    geometries: Geometries
    crs: Crs = LOCAL_METRES
    source: QgsProcessingFeatureSource | None = None
    ids: Ints | None = None
    path: Path | None = None

    @classmethod
    def from_table(cls, table: Table, path: Path | None = None) -> Features:
        return cls(table, np.full(len(table), None), path=path)

    @property
    def name(self) -> str:
        return self.table.name

    @property
    def field_names(self) -> list[str]:
        """Give all the layer's fields, including those that were not read."""
        return list(self.table.header) if self.source is None else self.source.fields().names()

    def __len__(self) -> int:
        return len(self.table)

    def geometries_in(self, crs: Crs) -> Geometries:
        return reproject(self.geometries, self.crs, crs)


def is_text_table(value: Any) -> bool:
    return isinstance(value, (str, Path)) and str(value).lower().endswith(_TEXT_SUFFIXES) and Path(value).is_file()


def has_geometry(source: Any) -> bool:
    return bool(source.wkbType() != QgsWkbTypes.Type.NoGeometry)


def batches(source: QgsProcessingFeatureSource, request: QgsFeatureRequest, progress: Progress) -> Iterator[list[Any]]:
    features, report, done = _every_feature(source, request), _reporter(source, progress), 0
    while batch := list(islice(features, BATCH)):
        done += len(batch)
        report(done)
        yield batch


def _every_feature(source: QgsProcessingFeatureSource, request: QgsFeatureRequest) -> Any:
    """Go through a source's features, valid or not: a flawed geometry must not stop an emergency map."""
    return source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def _reporter(source: QgsProcessingFeatureSource, progress: Progress) -> Callable[[int], None]:
    """Give a function that takes the count of features read, and refuses a layer with too many."""
    total = source.featureCount()

    def report(done: int) -> None:
        if max(total, done) > MAX_FEATURES:
            raise TooLargeError(
                tr(
                    '"{layer}" has more than {limit} million features: select or clip a part of it.',
                    layer=source.sourceName(),
                    limit=MAX_FEATURES // 10**6,
                )
            )
        progress(done / total if total > 0 else 0.5)

    return report


@contextmanager
def _without_collection() -> Iterator[None]:
    """Pause the garbage collector, which new rows would set walking through all of QGIS's objects again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_without_collection()
def read_features(
    source: QgsProcessingFeatureSource,
    name: str,
    crs: Crs,
    wanted: Callable[[str], bool] | None,
    progress: Progress,
    *,
    into: Vertices | None = None,
) -> Features:
    """Read geometries and the `wanted` fields in one pass. Geometries that go `into` vertices are not kept."""
    names = source.fields().names()
    places = [place for place, title in enumerate(names) if wanted is None or wanted(title)]
    ids = array("q")
    rows: list[tuple[Any, ...]] = []
    parts = [np.empty(0, object)]
    report, is_spatial = _reporter(source, progress), has_geometry(source)
    features = _every_feature(source, QgsFeatureRequest().setSubsetOfAttributes(places))
    for batch in read_batches(features, source.fields(), places, BATCH, is_spatial=is_spatial):
        ids.extend(batch.ids)
        report(len(ids))
        rows += zip(*batch.columns, strict=True) if places else [()] * len(batch.ids)
        if into is not None:
            into.add_wkb(batch.wkb, _to_shapely)
        else:
            parts.append(_to_shapely(batch.wkb) if is_spatial else np.full(len(batch.ids), None))
    table = Table(name, [names[place] for place in places], rows)
    return Features(table, np.concatenate(parts), crs, source, np.array(ids, np.int64))


def past_title_rows(features: Features, expect: Sequence[Column]) -> Features:
    """Find the real header of a sheet whose first row, which QGIS took for the header, is a title."""
    table = features.table
    if has_geometry(features.source) or not expect or any(map(table.has, expect)):
        return features
    return Features.from_table(Table.from_cells(table.name, [table.header, *table.rows], expect), features.path)


def _to_shapely(wkb: Sequence[bytes]) -> Geometries:
    flat = [data if data.startswith(_PLAIN_WKB) else _flat_wkb(data) for data in wkb]
    with np.errstate(invalid="ignore"):
        result = shapely.from_wkb(np.array(flat, object), on_invalid="ignore")
    result[shapely.is_empty(result)] = None
    return result


def _flat_wkb(data: bytes) -> bytes | None:
    """Rework a geometry that GEOS might not read, such as one with curves or measures."""
    geometry = QgsGeometry()
    if data:
        geometry.fromWkb(data)
    if geometry.isEmpty():
        return None
    shape = geometry.constGet().segmentize()
    shape.dropZValue()
    shape.dropMValue()
    return shape.asWkb().data()
