"""The reader gives what QGIS's plain calls give, from every kind of layer."""

import datetime as dt

import pytest
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QDate

from support.layers import rows_of, vector
from vado.algorithms.adapters import vectors
from vado.core.crs import LOCAL_METRES
from vado.core.progress import SILENT

TEXTS = ["Peñón 🌊", None, "NULL", "007", 'a "b", c', "x" * 200, None]
ROWS = [
    {"wkt": f"LineString(0 {n}, 10 {n})", "n": n, "text": text, "depth": n / 2 or None, "other": f"o{n}"}
    for n, text in enumerate(TEXTS)
]


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(vectors, "BATCH", 3)


def read(layer, wanted=None):
    context = QgsProcessingContext()
    return vectors.read_features(QgsProcessingFeatureSource(layer, context), "layer", LOCAL_METRES, wanted, SILENT)


def column(layer, name):
    """Read all the fields, and check them against QGIS's own rows."""
    found, expected = read(layer), rows_of(layer)
    assert found.table.rows == [tuple(row[title] for title in found.table.header) for row in expected]
    assert found.ids.tolist() == [feature.id() for feature in layer.getFeatures()]
    assert [shape.wkb for shape in found.geometries] == [row["geometry"].asWkb().data() for row in expected]
    return found.table.raw_cells(name)


def saved(path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix), "UTF-8"
    layer = vector(ROWS)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return path


def test_a_memory_layer():
    assert column(vector(ROWS), "text") == TEXTS


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "sqlite"])
def test_a_file(tmp_path, suffix):
    assert column(QgsVectorLayer(str(saved(tmp_path / f"roads.{suffix}"))), "text") == TEXTS


def test_delimited_text(tmp_path):
    (path := tmp_path / "places.csv").write_text("x,y,text\n1,2,Peñón\n3,4,\n", encoding="utf-8")
    layer = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y", "places", "delimitedtext")
    assert column(layer, "text") == ["Peñón", None]


def test_a_virtual_layer(project):
    project.addMapLayer(vector(ROWS, name="roads"))
    assert column(QgsVectorLayer("?query=SELECT * FROM roads", "query", "virtual"), "text") == TEXTS


def test_unsaved_edits(tmp_path):
    layer = QgsVectorLayer(str(saved(tmp_path / "roads.shp")))
    first, place = next(layer.getFeatures()), layer.fields().indexOf("text")
    added = QgsFeature(layer.fields())
    added.setGeometry(first.geometry())
    added["text"] = "added"
    layer.startEditing()
    layer.changeAttributeValue(first.id(), place, "changed")
    layer.addFeature(added)
    assert column(layer, "text") == ["added", "changed", *TEXTS[1:]]
    layer.rollBack()


def test_joined_and_virtual_fields(project):
    layer, names = vector(ROWS), vector([{"key": 1, "name": "one"}])
    project.addMapLayers([layer, names])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(names)
    join.setJoinFieldName("key")
    join.setTargetFieldName("n")
    join.setPrefix("")
    layer.addJoin(join)
    loud = QgsField(layer.fields().field("other"))
    loud.setName("loud")
    layer.addExpressionField("upper(other)", loud)
    assert column(layer, "name") == [None, "one", *[None] * 5]
    assert read(layer, lambda name: name == "loud").table.rows == [(f"O{n}",) for n in range(7)]


def test_a_field_is_not_taken_for_one_with_a_like_name_or_alias():
    layer = vector([{"NAME": "upper", "name": "lower", "third": "other"}])
    layer.setFieldAlias(0, "third")
    assert read(layer).table.rows == [("upper", "lower", "other")]


def test_dates_and_no_fields_at_all():
    layer = QgsVectorLayer("None?field=day:date", "days", "memory")
    features = [QgsFeature(layer.fields()) for _ in range(2)]
    features[0]["day"] = QDate(1959, 12, 2)
    layer.dataProvider().addFeatures(features)
    assert read(layer).table.rows == [(dt.date(1959, 12, 2),), (None,)]
    assert read(layer, lambda _name: False).table.rows == [(), ()]
