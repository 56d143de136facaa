"""Routes for six classes on Porto, beside QGIS's own for one; then a million links beside 100,000."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path
from typing import Any

import numpy as np

from .layers import write_shapes
from .measure import REAL_DATA, WORK, Scorecard, best_seconds, hand_back, in_process

PORTO = REAL_DATA / "porto" / "porto_portugal.osm.pbf"
ORIGINS, ROUNDS, RUNS_A_ROUND = 200, 5, 3
ALGORITHMS = ("saferoutes", "isolation")
BLOCK_M, WEST, SOUTH, UTM = 100.0, 400_000.0, 4_400_000.0, "EPSG:32630"
DRIVEN = "'motorway|trunk|primary|secondary|tertiary|unclassified|residential|living_street|service|road|track'"


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    from tools.headless import start_qgis

    start_qgis()
    import processing

    return processing.run(algorithm, {"OUTPUT": "TEMPORARY_OUTPUT", **parameters})


def write_flood(path: Path, bounds: tuple[float, ...], crs: str, cells: tuple[int, int], pools: float) -> None:
    """Write pools up to 1.5 m deep over about a seventh of the ground, `pools` of them to a side."""
    from osgeo import gdal, osr

    (west, south, east, north), (rows, cols) = bounds, cells
    y, x = (np.linspace(0, 2 * np.pi * pools, size, dtype=np.float32) for size in cells)
    depth = 3 * (np.sin(x + 1.5 * np.sin(y / 2.3)[:, None]) * np.sin(y[:, None] + np.sin(x / 1.7)) - 0.5)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), cols, rows, 1, gdal.GDT_Float32, ["TILED=YES"])
    dataset.SetGeoTransform((west, (east - west) / cols, 0, north, 0, (south - north) / rows))
    dataset.SetProjection(osr.GetUserInputAsWKT(crs))
    dataset.GetRasterBand(1).WriteArray(np.maximum(depth, 0))
    dataset.FlushCache()


def write_places(folder: Path, xy: Any, crs: str, destination: Any) -> None:
    import shapely

    chosen = np.random.default_rng(1).choice(len(xy), ORIGINS, replace=False)
    write_shapes(folder / "origins.gpkg", shapely.points(xy[chosen]), crs)
    write_shapes(folder / "destination.gpkg", shapely.points([destination]), crs)


def prepare_porto(folder: Path) -> None:
    """Flood every line of the file. QGIS gets only the roads for cars, and a destination that is dry."""
    import geopandas
    import shapely

    lines = f"{PORTO}|layername=lines"
    driven = f"regexp_match(highway, {DRIVEN})"
    run("native:extractbyexpression", INPUT=lines, EXPRESSION=driven, OUTPUT=str(folder / "driven.gpkg"))
    roads = geopandas.read_file(folder / "driven.gpkg")
    write_flood(
        folder / "depth.tif", tuple(roads.total_bounds + np.repeat([-0.01, 0.01], 2)), "EPSG:4326", (3000, 3000), 12
    )
    run("vado:roadinterruption", ROADS=lines, DEPTH=str(folder / "depth.tif"), OUTPUT=str(folder / "roads.gpkg"))
    roads = geopandas.read_file(folder / "roads.gpkg")
    streets = shapely.get_coordinates(np.array(roads[roads.highway == "residential"].geometry))
    dry = shapely.get_coordinates(np.array(roads[(roads.highway == "primary") & (roads.state == "dry")].geometry))
    write_places(folder, streets, "EPSG:4326", dry[np.hypot(*(dry - np.median(streets, axis=0)).T).argmin()])
    one_way = "coalesce(map_get(hstore_to_map(other_tags), 'oneway'), 'no')"
    open_roads = run(
        "native:extractbyexpression", INPUT=str(folder / "roads.gpkg"), EXPRESSION=f"{driven} AND p_car <= 0.2"
    )
    run(
        "native:fieldcalculator",
        INPUT=open_roads["OUTPUT"],
        FIELD_NAME="oneway",
        FIELD_TYPE=2,
        FORMULA=one_way,
        OUTPUT=str(folder / "open.gpkg"),
    )


def prepare_town(folder: Path, links: int) -> None:
    """Flood a square town of bent streets, listed in no order."""
    import shapely

    side, rng = round((links / 2) ** 0.5) + 1, np.random.default_rng(2)
    corners = np.stack(np.meshgrid(np.arange(side), np.arange(side)), axis=-1) * BLOCK_M + (WEST, SOUTH)
    corners += rng.uniform(-20, 20, corners.shape)
    start, end = (
        np.vstack([a.reshape(-1, 2), b.reshape(-1, 2)])
        for a, b in ((corners[:-1], corners[:, :-1]), (corners[1:], corners[:, 1:]))
    )
    xy = np.stack([start, (start + end) / 2 + rng.uniform(-5, 5, start.shape), end], axis=1)
    write_shapes(folder / "town.gpkg", shapely.linestrings(rng.permutation(xy)), UTM)
    bounds = (WEST - BLOCK_M, SOUTH - BLOCK_M, WEST + side * BLOCK_M, SOUTH + side * BLOCK_M)
    write_flood(folder / "depth.tif", bounds, UTM, (5 * side, 5 * side), side / 30)
    write_places(folder, start, UTM, start[0])
    run(
        "vado:roadinterruption",
        ROADS=str(folder / "town.gpkg"),
        DEPTH=str(folder / "depth.tif"),
        OUTPUT=str(folder / "roads.gpkg"),
    )


def prepare(name: str) -> None:
    folder = WORK / f"routes-{name}"
    if not (folder / "done").exists():
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        prepare_porto(folder) if name == "porto" else prepare_town(folder, int(name))
        (folder / "done").touch()
    hand_back()


def time_vado(name: str, algorithm: str) -> None:
    """Time the whole algorithm, from the layers on disk to the result."""
    folder = WORK / f"routes-{name}"
    files = {"ROADS": "roads", "ORIGINS": "origins", "DESTINATIONS": "destination"}
    inputs: dict[str, Any] = {key: str(folder / f"{stem}.gpkg") for key, stem in files.items()}
    inputs |= {"ALL_CLASSES": True} if algorithm == "saferoutes" else {}
    run("native:extractbyexpression", INPUT=inputs["ORIGINS"], EXPRESSION="true")  # starts QGIS
    hand_back(seconds=best_seconds(lambda: run(f"vado:{algorithm}", **inputs), 1))


def time_qgis() -> None:
    folder = WORK / "routes-porto"
    end = next(
        run("native:extractbyexpression", INPUT=str(folder / "destination.gpkg"), EXPRESSION="true")[
            "OUTPUT"
        ].getFeatures()
    )
    point = end.geometry().asPoint()
    inputs = {
        "INPUT": str(folder / "open.gpkg"),
        "START_POINTS": str(folder / "origins.gpkg"),
        "END_POINT": f"{point.x()},{point.y()} [EPSG:4326]",
        "STRATEGY": 1,
        "DIRECTION_FIELD": "oneway",
        "VALUE_FORWARD": "yes",
        "VALUE_BACKWARD": "-1",
    }
    hand_back(seconds=best_seconds(lambda: run("native:shortestpathlayertopoint", **inputs), 1))


def step(*arguments: object) -> dict[str, Any]:
    return in_process("benchmarks.bench_routes", *arguments)


def beside_qgis(card: Scorecard) -> None:
    """Time the sides in turns, each run in a new process.

    A slow spell of the machine takes up all of a short run and only part of a long one. So Vado runs more often, and
    means are compared: a median or a best time would drop the spells from its side alone.
    """
    peer, ours = [], []
    for _ in range(ROUNDS):
        peer.append(step("time_qgis")["seconds"])
        ours += [[step("time_vado", "porto", name)["seconds"] for name in ALGORITHMS] for _ in range(RUNS_A_ROUND)]
    card.figure('Porto: QGIS\'s "Shortest path (layer to point)", one class', np.mean(peer), "s")
    for algorithm, seconds in zip(ALGORITHMS, np.transpose(ours), strict=True):
        card.figure(f"Porto: {algorithm}, six classes, mean of {len(seconds)} runs", seconds.mean(), "s")
        card.figure("  faster than QGIS by", np.mean(peer) / seconds.mean(), "times", at_least=10)
        card.figure("  its slowest run", seconds.max(), "s")


def at_scale(card: Scorecard) -> None:
    """Time the two sizes in turns, as the two sides are on Porto."""
    for links in (100_000, 1_000_000):
        step("prepare", links)
    for algorithm in ALGORITHMS:
        small, large = [], []
        for _ in range(2):
            small += [step("time_vado", 100_000, algorithm) for _ in range(RUNS_A_ROUND)]
            large.append(step("time_vado", 1_000_000, algorithm))
        small_s, large_s = (np.mean([each["seconds"] for each in runs]) for runs in (small, large))
        card.figure(f"100,000 links: {algorithm}, six classes", small_s, "s")
        card.figure("  a million links take longer by", large_s / small_s, "times", at_most=13)
        card.figure("  and at their peak hold", max(each["peak_gb"] for each in large), "GB", at_most=2)


def main() -> None:
    card = Scorecard("Emergency routes")
    if PORTO.exists():
        step("prepare", "porto")
        beside_qgis(card)
    else:
        print(f"  Porto is left out, since {PORTO} is missing.")
    at_scale(card)
    card.finish()


if __name__ == "__main__":
    if len(sys.argv) > 1:
        {"prepare": prepare, "time_vado": time_vado, "time_qgis": time_qgis}[sys.argv[1]](*sys.argv[2:])
    else:
        main()
