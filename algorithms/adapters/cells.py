"""The ids, geometries and cells of a layer's features, taken from QGIS with the fewest and cheapest calls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice, repeat, takewhile
from operator import getitem
from typing import Any, NamedTuple

from qgis.core import QgsExpressionContext, QgsFeature, QgsFields, QgsGeometry, QgsProperty
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, QVariant

_QT_TYPES = frozenset({QVariant, QDate, QDateTime})


class Batch(NamedTuple):
    """Some features, with b"" for a null geometry and None for a null cell."""

    ids: Sequence[int]
    wkb: Sequence[bytes]
    columns: list[Sequence[Any]]


def read_batches(
    features: Any, fields: QgsFields, places: Sequence[int], size: int, *, is_spatial: bool
) -> Iterator[Batch]:
    """Empty a QgsFeatureIterator, `size` features at a time, with a column for each of the `places` among its fields.

    One feature is filled again and again, which takes half the time of making one for each row. Text is read through
    a QgsProperty, since PyQt takes twice as long to unpack it from a QVariant.
    """
    feature, context = QgsFeature(), QgsExpressionContext()
    context.setFields(fields)
    is_text = [fields[place].type() == QMetaType.Type.QString and bool(fields[place].name()) for place in places]
    moves = takewhile(features.nextFeature, repeat(feature))
    wkb = map(QByteArray.data, map(QgsGeometry.asWkb, map(QgsFeature.geometry, repeat(feature))))
    cells = [
        map(QgsProperty.fromField(fields[place].name()).valueAsString, repeat(context))
        if as_text
        else map(getitem, repeat(feature), repeat(place))
        for place, as_text in zip(places, is_text, strict=True)
    ]
    # `zip` goes from left to right, so each row moves to the next feature and then reads it.
    rows = zip(
        map(context.setFeature, moves) if any(is_text) else moves,
        map(QgsFeature.id, repeat(feature)),
        wkb if is_spatial else repeat(b""),
        *cells,
        strict=False,
    )
    while some := list(islice(rows, size)):
        _, ids, shapes, *columns = zip(*some, strict=True)
        yield Batch(ids, shapes, [(_texts if t else _values)(c) for c, t in zip(columns, is_text, strict=True)])


def _texts(answers: Sequence[tuple[str, bool]]) -> Sequence[str | None]:
    return [text if is_found else None for text, is_found in answers]


def _values(values: Sequence[Any]) -> Sequence[Any]:
    if _QT_TYPES.isdisjoint(map(type, values)):
        return values
    return [_from_qt(value) if type(value) in _QT_TYPES else value for value in values]


def _from_qt(value: Any) -> Any:
    if value.isNull():
        return None
    if isinstance(value, QVariant):
        return value.value()
    return value.toPyDate() if isinstance(value, QDate) else value.toPyDateTime()
