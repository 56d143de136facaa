"""One run of an algorithm: its inputs as the core's types, its progress, its notes and its outputs."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QVariant

from ...core.crs import Crs, require_crs
from ...core.errors import CancelledError, InputError
from ...core.language import tr
from ...core.notes import Notes
from ...core.progress import SILENT, Progress
from ...core.raster import Raster
from ...core.roads.lines import Vertices
from ...core.staging import Staging
from ...core.tables import Column, Table, read_table
from ...core.version import VERSION
from .crs import from_qgis
from .outputs import Outputs
from .rasters import raster_files, read_raster
from .vectors import Features, has_geometry, is_text_table, past_title_rows, read_features

T = TypeVar("T")

_SECONDS_BETWEEN_REPORTS = 0.05


class Run:
    """Inputs are asked for by their parameter's key. Ask `given` before reading an optional one."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback or QgsProcessingFeedback()
        self.notes = Notes()
        self.progress = Progress(self._report)
        self._reported = (0.0, 0.0)
        self._input_files: set[Path] = set()
        self._rasters: list[Raster] = []
        self._staging = Staging(self._input_files)
        self.outputs = Outputs(algorithm, parameters, context, self._staging)
        self._finished = False

    def __enter__(self) -> Run:
        try:
            self.progress(0)
            for definition in self.algorithm.parameterDefinitions():
                if definition.type() in {"source", "raster"} and self.given(definition.name()):
                    self.protect(self._input_path(definition.name()))
            self.outputs.check()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_exception: object) -> None:
        self.progress = SILENT  # the callback leads back here, and that cycle would keep the inputs' files open
        self._rasters.clear()
        self._staging.discard()
        if not self._finished:
            self.outputs.withdraw()
        for note in self.notes:
            (self.feedback.pushWarning if note.is_warning else self.feedback.pushInfo)(str(note))

    def finish(self) -> dict[str, Any]:
        """Put the outputs in place, and give the algorithm's results."""
        self.progress(1)
        made_by = f"Vado {VERSION}, vado:{self.algorithm.name()}"
        self.outputs.commit([made_by, *self.algorithm.help_paragraphs(), self._settings(), *map(str, self.notes)])
        self._finished = True
        return self.outputs.values

    def say(self, text: str) -> None:
        """Write a finding in the log."""
        self.feedback.pushInfo(text)

    def protect(self, path: Path | None) -> None:
        """Keep the outputs from replacing a file that the run reads."""
        if path is not None:
            self._input_files.add(path)

    def has(self, key: str) -> bool:
        """Tell whether the algorithm has such a parameter."""
        return self.algorithm.parameterDefinition(key) is not None

    def given(self, key: str) -> bool:
        """Tell whether an optional parameter has a value."""
        value = self.parameters.get(key, self.algorithm.parameterDefinition(key).defaultValue())
        return not all(map(_is_empty, value if isinstance(value, list) else [value]))

    def number(self, key: str) -> float:
        return float(self._value("Double", key))

    def optional_number(self, key: str) -> float | None:
        return self.number(key) if self.given(key) else None

    def integer(self, key: str) -> int:
        return int(self._value("Int", key))

    def flag(self, key: str) -> bool:
        return bool(self._value("Boolean", key))

    def text(self, key: str) -> str:
        """Give a text, or the name of a chosen field; "" if there is none."""
        return str(self._value("String", key)).strip() if self.given(key) else ""

    def field_names(self, key: str) -> list[str]:
        getter = "Strings" if hasattr(self.algorithm, "parameterAsStrings") else "Fields"
        return list(self._value(getter, key))

    def choice(self, key: str, options: Mapping[T, str]) -> T:
        return list(options)[self._value("Enum", key)]

    def crs(self, crs: Any) -> Crs:
        """Give the core's form of a QgsCoordinateReferenceSystem."""
        return from_qgis(crs, self.context.transformContext())

    def features(
        self,
        key: str,
        progress: Progress | None = None,
        *,
        expect: Sequence[Column] = (),
        only: Callable[[str], bool] | None = None,
        needs_crs: bool = True,
        into: Vertices | None = None,
    ) -> Features:
        """Read a layer or a table.

        `expect` helps to find the header under title rows. `only` picks the fields to read, by name, which saves time
        on large layers; a result still keeps them all. A CSV file with no geometry goes through Vado's own reader.
        Geometries that go `into` vertices are not kept.
        """
        path = self._input_path(key)
        if path is not None and is_text_table(path) and self._is_whole_table(key):
            features = Features.from_table(read_table(path, expect), path)
            if into is not None:
                into.add(features.geometries)
            return features
        source, layer = self._value("Source", key), self.layer(key)
        if source is None or (layer is not None and not layer.isValid()):
            raise InputError(self.algorithm.invalidSourceError(self.parameters, key))
        name = source.sourceName() or self.algorithm.parameterDefinition(key).description()
        crs = self.crs(source.sourceCrs())
        if needs_crs and has_geometry(source):
            require_crs(crs, name)
        features = read_features(source, name, crs, only, progress or self.progress.part(0, 0), into=into)
        return past_title_rows(replace(features, path=path), expect)

    def table(self, key: str, expect: Sequence[Column] = ()) -> Table:
        return self.features(key, expect=expect, needs_crs=False).table

    def typed_table(self, key: str, header: Sequence[str]) -> Table:
        """Give the table typed in the dialog, under the core's names for its columns and without its empty rows."""
        name = self.algorithm.parameterDefinition(key).description()
        cells = [None if _is_empty(cell) else cell for cell in self._value("Matrix", key)] if self.given(key) else []
        if len(cells) % len(header):
            raise InputError(tr('"{table}" needs {count} cells in each row.', table=name, count=len(header)))
        rows = {line: cells[i : i + len(header)] for line, i in enumerate(range(0, len(cells), len(header)), 1)}
        filled = {line: row for line, row in rows.items() if any(cell is not None for cell in row)}
        return Table(name, header, list(filled.values()), list(filled))

    def raster(self, key: str, *, band: int | None = None, needs_crs: bool = True) -> Raster:
        """Open a raster parameter. With no `band` it is the first, and a note says so if there are more."""
        layer = self._value("RasterLayer", key)
        if layer is None:
            raise InputError(self.algorithm.invalidRasterError(self.parameters, key))
        return self.raster_of(layer, band=band, needs_crs=needs_crs)

    def raster_of(self, layer: Any, *, band: int | None = None, needs_crs: bool = True) -> Raster:
        crs = self.crs(layer.crs())
        if needs_crs:
            require_crs(crs, layer.name())
        if band is None and layer.bandCount() > 1:
            self.notes.assume(tr("A raster has several bands, and the first was read."), about=layer.name())
        self._input_files.update(raster_files(layer))
        # Garbage that waits for collection must not keep the file open: closing it after QGIS has quit is a crash.
        rasters, place = self._rasters, len(self._rasters)
        rasters.append(read_raster(layer, band or 1, crs))
        return replace(rasters[place], read=lambda window: rasters[place].read(window))

    def find_raster(self, reference: str, folder: Path | None) -> Any:
        """Find the raster layer that a table's cell names, by a path from `folder` or by a layer's name; or None."""
        spellings = [Path(reference), Path(reference.replace("\\", "/"))]
        path = next((found for path in spellings if (found := (folder or Path()) / path).is_file()), None)
        hint = QgsProcessingUtils.LayerHint.Raster
        layer = QgsProcessingUtils.mapLayerFromString(str(path or reference), self.context, False, hint)
        if layer is None and path is not None:
            layer = QgsRasterLayer(str(path), path.stem)
        return layer if layer is not None and layer.isValid() else None

    def named_raster(self, reference: str, table: Path | None, where: str) -> Any:
        """Find the raster layer that a cell names, from the table's folder or else the project's; or name the cell."""
        project = self.context.project()
        folders = [*([table.parent] if table else []), *([Path(project.homePath())] if project else []), Path()]
        for folder in folders:
            if (layer := self.find_raster(reference, folder)) is not None:
                return layer
        text = tr(
            '{where}: "{raster}" is neither a raster layer of the project nor a raster file; correct its name '
            "or its path."
        )
        raise InputError(text.format(where=where, raster=reference))

    def _value(self, kind: str, key: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, key, self.context)

    def layer(self, key: str) -> Any:
        """Give the map layer behind a parameter, or None."""
        is_raster = self.algorithm.parameterDefinition(key).type() == "raster"
        value = self.parameters.get(key)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            return self.algorithm.parameterAsVectorLayer({key: value.source}, key, self.context)
        return self._value("RasterLayer" if is_raster else "VectorLayer", key)

    def _input_path(self, key: str) -> Path | None:
        if is_text_table(self.parameters.get(key)):
            return Path(self.parameters[key])
        layer = self.layer(key)
        if layer is None:
            return None
        path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
        return Path(path) if path else None

    def _is_whole_table(self, key: str) -> bool:
        """Tell whether the user means the file as it is: no geometry, selection, filter, edits or added fields."""
        value, layer = self.parameters.get(key), self.layer(key)
        if layer is None:
            return True
        is_part = isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
        )
        has_more_fields = layer.fields().count() > layer.dataProvider().fields().count()
        return not (is_part or has_geometry(layer) or layer.subsetString() or layer.isModified() or has_more_fields)

    def _settings(self) -> str:
        """List the inputs, for the results' metadata. Layers go by name, since a source may hold a password."""
        lines = []
        for definition in self.algorithm.parameterDefinitions():
            key = definition.name()
            if definition.isDestination() or not self.given(key):
                continue
            value = self.parameters.get(key, definition.defaultValue())
            if definition.type() in {"source", "raster"}:
                path, layer = self._input_path(key), self.layer(key)
                value = path.name if path else layer and layer.name()
            elif definition.type() == "enum" and not definition.allowMultiple():
                value = definition.options()[self._value("Enum", key)]
            elif isinstance(value, list):
                value = ", ".join(item.name() if hasattr(item, "source") else str(item) for item in value)
            lines.append(f"{definition.description()}: {value}")
        return "\n".join(lines)

    def _report(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. No result was written."))
        last_fraction, last_time = self._reported
        is_due = fraction - last_fraction >= 0.01 or time.monotonic() - last_time > _SECONDS_BETWEEN_REPORTS
        if fraction > last_fraction and (is_due or fraction == 1):
            self._reported = (fraction, time.monotonic())
            self.feedback.setProgress(100 * fraction)


def _is_empty(value: Any) -> bool:
    if isinstance(value, QVariant):
        return bool(value.isNull())
    return value is None or (isinstance(value, str) and not value.strip())
