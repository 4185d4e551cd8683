"""Builds dist/rockhead-VERSION.zip, for "Install from ZIP" and the plugin repository."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

FILES = ("__init__.py", "metadata.txt", "icon.svg", "LICENSE", "README.md")
# The Python API is left out: it needs pyproj, which can crash QGIS.
FOLDERS = {
    "plugin": ("*.py",),
    "processing_provider": ("*.py", "*.model3"),
    "ui": ("*.py", "*.svg"),
    "gis": ("*.py",),
    "formats": ("*.py",),
    "refraction": ("*.py",),
    "i18n": ("*.qm",),
    "examples": ("*.csv", "*.geojson", "*.sgt"),
    "docs": ("*.md", "*.png"),
}


def shipped_files() -> list[Path]:
    found = [ROOT / name for name in FILES]
    for folder, patterns in FOLDERS.items():
        found += sorted(path for pattern in patterns for path in (ROOT / folder).rglob(pattern))
    return found


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"rockhead-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in shipped_files():
            # A fixed date and mode make the same sources give the same zip.
            entry = zipfile.ZipInfo(f"rockhead/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
