"""The summary's chapters on what was done: picks set aside, corrections, method and settings."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...refraction.core.arrays import Floats, factorize, groups
from ...refraction.core.feedback import MOST_LISTED, listed
from ...refraction.core.language import tr
from ...refraction.core.rows import MILLISECONDS
from ...refraction.core.survey import Survey
from ...refraction.quality.flags import describe
from ..numbers import length_range, value_range
from ..text import one_line
from .content import Chapter, Table
from .findings import Findings, shown


def picks_chapter(found: Findings) -> Chapter:
    survey = found.survey
    reasons = Counter(survey.flag[~survey.enabled])
    rows = [[shown(describe(flag)) or tr("By the user"), f"{count:,}"] for flag, count in reasons.most_common()]
    aside = tr("Picks set aside: {count:,} of {total:,}.").format(count=sum(reasons.values()), total=len(survey))
    if beside := sum(np.count_nonzero(~profile.line.in_line) for profile in found.profiles):
        text = tr("Picks from shots beside their line, left out of the sheets and the misfit: {count:,}.")
        aside += " " + text.format(count=beside)
    corrections = _corrections(found)
    changes = Table([tr("Correction"), tr("Picks"), tr("Size")], corrections)
    return Chapter(
        tr("Picks set aside and corrections"),
        [aside, Table([tr("Reason"), tr("Picks")], rows), changes if corrections else tr("No time was corrected.")],
    )


def _corrections(found: Findings) -> list[list[str]]:
    survey, units = found.survey, found.units
    shifted, static = survey.shift != 0, survey.static != 0
    moved, buried = np.isfinite(survey.first) & (survey.first != survey.time), survey.burial > 0
    on_datum = np.isfinite(survey.datum)
    kinds = [
        (f"{tr('Trigger time')}: {_shot_names(survey.take(shifted))}", shifted, _times(survey.shift[shifted])),
        (tr("Static correction"), static, _times(survey.static[static])),
        (tr("Datum"), on_datum, f"{length_range(survey.datum, units)} {units.symbol}"),
        (tr("Buried shots"), buried, f"{length_range(survey.burial[buried], units)} {units.symbol}"),
        (tr("Moved by the user"), moved, _times((survey.time - survey.first)[moved])),
        (tr("Layer chosen by the user"), survey.user_layer > 0, ""),
    ]
    return [[name, f"{np.count_nonzero(picks):,}", size] for name, picks, size in kinds if picks.any()]


def _shot_names(picks: Survey) -> str:
    """With the line, where shots' names do not tell it."""
    shots = dict.fromkeys(zip(np.where(picks.shot_line != "", picks.shot_line, picks.line), picks.shot))
    if len(shots) > MOST_LISTED:
        return tr("{count} shots").format(count=len(shots))
    return listed(shown(shot if line in shot else f"{line}/{shot}") for line, shot in shots)


def _times(seconds: Floats) -> str:
    return f"{value_range(MILLISECONDS * seconds, 1)} ms"


def method_chapter(found: Findings, version: str) -> Chapter:
    points, rows = found.points, []
    runs = groups(factorize(zip(points.method, points.settings))[0])
    for own in runs:
        method, settings = points.method[own[0]], one_line(points.settings[own[0]])
        lines = listed(map(shown, dict.fromkeys(points.line[own]))) if len(runs) > 1 else ""
        rows.append([found.method_names.get(method, shown(method)), settings or tr("Defaults"), lines])
    made = tr("Report made with Rockhead {version}, from the first arrivals of refracted waves.").format(
        version=version
    )
    return Chapter(tr("Method and settings"), [Table([tr("Method"), tr("Settings"), tr("Lines")], rows, 3), made])
