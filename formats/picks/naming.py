"""Joining the picks of several files, with names that keep their lines and stations apart."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import PurePath

import numpy as np

from ...refraction.core.arrays import object_array
from ...refraction.core.feedback import Note, listed
from ...refraction.core.language import tr
from ...refraction.core.survey import Survey
from ...refraction.geometry.places import distinct, distinct_places
from .pick_file import PickFile


def stems(files: Sequence[PickFile]) -> list[str]:
    """The names of files without their endings, numbered where two are alike."""
    plain = [PurePath(file.name).stem for file in files]
    counts = Counter(plain)
    return [stem if counts[stem] == 1 else f"{stem}_{index + 1}" for index, stem in enumerate(plain)]


def join_files(files: Sequence[PickFile], line: str = "") -> tuple[Survey, list[Note]]:
    """All picks on one `line` if that is given.

    Otherwise a profile that names no line is called after its file, and files of one shot each are together one line.
    """
    labels, notes = stems(files), []
    lines = [label if file.is_profile else "" for label, file in zip(labels, files)]
    gathers = [index for index, file in enumerate(files) if lines[index] and not np.ptp(file.picks.shot_xyz[:, 0])]
    for index in gathers:
        lines[index] = labels[gathers[0]]
    if len(gathers) > 1 and not line:
        message = tr("{files} hold one shot each, and were taken as one line. If they are not, import them apart.")
        notes.append(Note(message.format(files=listed(files[index].name for index in gathers))))
    parts = [
        file.picks.but(line=line, shot_line="")
        if line
        else file.picks.but(line=np.where(file.picks.line == "", own, file.picks.line))
        for file, own in zip(files, lines)
    ]
    return _kept_apart(parts, labels), notes


def _kept_apart(parts: Sequence[Survey], labels: Sequence[str]) -> Survey:
    """Where files use one name for different stations of a line, names gain their file's."""
    survey = Survey.joined(parts)
    for end, kind in enumerate(("shot", "geophone") if len(parts) > 1 else ()):
        names = getattr(survey, kind)
        key, first = distinct(survey.line, names)
        place = distinct_places(survey.geometry[:, end, :2], key)[1]
        if ((np.bincount(key[place]) > 1) & (names[first] != "")).any():
            prefixes = np.repeat(object_array(f"{label}:" for label in labels), [len(picks) for picks in parts])
            survey = survey.but(**{kind: np.where(names == "", "", prefixes + names)})
    return survey
