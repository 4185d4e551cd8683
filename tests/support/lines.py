"""The usual 48-channel line, and short ways to run a method on it."""

import numpy as np

from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.line import Line
from rockhead.refraction.core.results import Settings
from support.ground import spread

GEOPHONES = 2.0 * np.arange(48)
SHOTS = (-30, -1, 11, 23, 35, 47, 59, 71, 83, 95, 124)


def usual_line(**layout):
    return spread(SHOTS, GEOPHONES, **layout)


def on_line(method, survey, *options, **settings):
    return method(Line.of(survey), Settings(**settings), *options, unwatched)


def warnings_in(notes):
    return " ".join(note.text for note in notes if note.is_warning)
