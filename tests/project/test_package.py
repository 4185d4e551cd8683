"""The plugin as users install it."""

import configparser
import shutil
import subprocess
import zipfile
from pathlib import PurePosixPath

import pytest
from package import build_zip
from qgis_process import scratch_profile

from headless import ROOT
from support.ground import crossing_lines, over_plane
from support.toolbox import features, save_tables

REQUIRED = ("name", "description", "about", "version", "author", "email", "homepage", "tracker", "repository", "icon")


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


def test_the_zip_meets_the_repositorys_rules(archive):
    paths = [PurePosixPath(name) for name in archive.namelist()]
    assert {path.parts[0] for path in paths} == {"rockhead"}
    assert {"__init__.py", "metadata.txt", "LICENSE"} <= {path.name for path in paths if len(path.parts) == 2}
    assert {path.suffix for path in paths} <= {
        "",
        ".py",
        ".txt",
        ".md",
        ".svg",
        ".png",
        ".qm",
        ".model3",
        ".csv",
        ".sgt",
        ".geojson",
    }
    assert not [
        path for path in paths if path.parts[1] in ("tests", "scripts") or any(part[0] == "." for part in path.parts)
    ]
    assert sum(entry.file_size for entry in archive.infolist()) < 25e6


def test_the_metadata_is_complete(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("rockhead/metadata.txt").decode())
    metadata = dict(parser["general"])
    assert all(metadata[key] for key in REQUIRED)
    assert (metadata["qgisminimumversion"], metadata["qgismaximumversion"]) == ("3.22", "4.99")
    assert "supportsqt6" not in metadata
    assert archive.filename.endswith(f"rockhead-{metadata['version']}.zip")
    assert f"rockhead/{metadata['icon']}" in archive.namelist()


def unzipped(archive, folder):
    archive.extractall(folder)
    return folder / "rockhead"


def cloned(archive, folder):
    """From a repository of the working files, so that the test also holds before a commit and outside git."""
    source = shutil.copytree(
        ROOT, folder / "source", ignore=shutil.ignore_patterns(".git", ".venv*", ".*_cache", "build")
    )
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "All"], ["clone", source.as_uri(), folder / "rockhead"]):
        subprocess.run([*git, *arguments], cwd=source, check=True, capture_output=True)
    return folder / "rockhead"


@pytest.mark.parametrize("install", [unzipped, cloned])
def test_it_runs_the_main_job_with_awkward_paths_and_decimal_commas(archive, tmp_path, install):
    folder = tmp_path / "Größe és mérés"
    folder.mkdir()
    tables = save_tables(over_plane(crossing_lines(), [600, 2600], 9, 6, 140), folder)
    with scratch_profile(install(archive, folder), locale="de_DE") as qgis:
        qgis.run("rockhead:buildsurvey", **tables, OUTPUT=folder / "Aufmaß 1.gpkg")
        outputs = {
            "TRUE_DIPS": folder / "dőlés.gpkg",
            "DEPTH_CONTOURS": folder / "szint vonal.gpkg",
            "DEPTH": folder / "ü.tif",
        }
        qgis.run("rockhead:interpretsite", SURVEY=folder / "Aufmaß 1.gpkg", INTERVAL=0.5, **outputs)
    assert features(outputs["TRUE_DIPS"])[0]["depth_m"] == pytest.approx(9, rel=0.01)
    assert {8.5, 9, 9.5} <= {row["level"] for row in features(outputs["DEPTH_CONTOURS"])}
    assert outputs["DEPTH"].with_suffix(".qml").is_file()
