"""How well modelled times explain the picks."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, robust_sd
from .feedback import Note, warning
from .language import tr
from .line import Line

# A typical misfit of this many pick errors means that the ground is not like the model.
POOR_FIT = 2.5
# Picks that fit within this share of their times fit well, however small their errors seem.
GOOD_RELATIVE_FIT = 0.02


def rms(residuals: Floats) -> float:
    known = residuals[np.isfinite(residuals)]
    return float(np.sqrt(np.mean(known**2))) if len(known) else float("nan")


def misfit_notes(line: Line, model: Floats, errors: Floats) -> tuple[Note, ...]:
    """The misfit of a layered model's times, and a warning where it is much worse than the errors allow."""
    used = line.usable & np.isfinite(model)
    return fit_notes(line.time[used], model[used], errors[used])


def fit_notes(time: Floats, model: Floats, errors: Floats) -> tuple[Note, ...]:
    residuals = time - model
    misfit, error = 1000 * rms(residuals), 1000 * float(np.median(errors))
    figures = tr("RMS misfit {misfit:.2f} ms on {count} picks, whose error is about {error:.2f} ms.")
    notes = [Note(figures.format(misfit=misfit, count=len(time), error=error))]
    allowed = np.maximum(POOR_FIT * errors, GOOD_RELATIVE_FIT * np.median(time))
    if robust_sd(residuals / allowed) > 1:
        poor = tr(
            "Layers explain the picks much worse than their errors allow, so the depths are doubtful. Check the picks "
            "and positions, and compare with Tomography."
        )
        notes.append(warning(poor))
    return tuple(notes)
