"""Writing files out of sight, and moving them into place only when all are whole."""

from __future__ import annotations

import shutil
import uuid
from pathlib import Path

from ..refraction.core.errors import OutputError
from ..refraction.core.language import tr

# Left by an earlier file of the same name, these would corrupt the new one or describe it wrongly.
STALE_ENDINGS = ("-wal", "-shm", ".aux.xml", ".ovr")


class Staging:
    """Use as a context manager: unless `commit` is reached, nothing changes on disk."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._targets: set[Path] = set()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *exception: object) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def path_for(self, target: Path) -> Path:
        """Where to write what is to become `target`. Files written beside it move with it."""
        target = target.absolute()
        if target in self._targets or target.is_dir():
            message = tr("{file} is a folder, or is named for two outputs. Give each output a file of its own.")
            raise OutputError(message.format(file=target))
        self._targets.add(target)
        return self.folder_for(target.parent) / target.name

    def folder_for(self, target: Path) -> Path:
        """Where to write files that are to go into the folder `target`."""
        target = target.absolute()
        if target not in self._folders:
            # Not mkdtemp: on Windows its private permissions would stay with the files when they move.
            hidden = target / f".rockhead-{uuid.uuid4().hex[:8]}"
            try:
                (hidden / "new").mkdir(parents=True)
                (hidden / "old").mkdir()
            except OSError as error:
                message = tr("Nothing can be written in {folder} ({reason}). Choose another folder.")
                raise OutputError(message.format(folder=target, reason=error.strerror)) from error
            self._folders[target] = hidden
        return self._folders[target] / "new"

    def commit(self) -> None:
        """Move every file into place, or, if one is locked, none."""
        done: list[tuple[Path, Path]] = []
        for source, destination, shown in self._moves():
            try:
                source.replace(destination)
            except OSError as error:
                for earlier_source, earlier_destination in reversed(done):
                    earlier_destination.replace(earlier_source)
                message = tr(
                    "{file} could not be replaced ({reason}). Close it in QGIS or in the program that has it open, or "
                    "choose another name."
                )
                raise OutputError(message.format(file=shown, reason=error.strerror)) from error
            done.append((source, destination))

    def _moves(self) -> list[tuple[Path, Path, Path]]:
        """Earlier files step aside first, so that they can be put back."""
        aside, arrivals = {}, []
        for folder, hidden in self._folders.items():
            for file in sorted((hidden / "new").iterdir()):
                target = folder / file.name
                for earlier in (folder / f"{file.name}{ending}" for ending in ("", *STALE_ENDINGS)):
                    if earlier.is_file():
                        aside[earlier] = (earlier, hidden / "old" / earlier.name, target)
                arrivals.append((file, target, target))
        return [*aside.values(), *arrivals]
