"""Fans over a round body in a level refractor. Rays bend at the body's edge, by Fermat's principle."""

import numpy as np

from rockhead.refraction.core.survey import Survey

V_COVER, V_NORMAL, DEPTH = 900.0, 2500.0, 10.0
INTERCEPT = 2 * DEPTH * np.sqrt(V_COVER**-2 - V_NORMAL**-2)


def fan(name, shot, towards, radius=400.0, opening=70.0, count=24):
    """Geophones on an arc about the shot; `towards` is the azimuth of its middle."""
    azimuth = np.radians(towards + np.linspace(-opening / 2, opening / 2, count))
    return rays(name, shot, np.array(shot) + radius * np.column_stack([np.sin(azimuth), np.cos(azimuth)]))


def rays(name, shot, geophones):
    ends = np.stack([np.broadcast_to(shot, geophones.shape), geophones], axis=1)
    names = [f"{name}-G{index + 1}" for index in range(len(ends))]
    return Survey.of(np.dstack([ends, np.zeros((len(ends), 2))]), line=name, shot=f"{name}-S", geophone=names)


def two_fans(profile=True):
    parts = [fan("A", (0.0, 200.0), 90.0), fan("B", (200.0, 0.0), 0.0)]
    along = np.column_stack([np.arange(1, 25) * 17.0, np.full(24, -60.0)])
    return Survey.joined(parts + [rays("P", (0.0, -60.0), along)] * profile)


def over_round_body(survey, centre, radius, velocity):
    """For a body faster than the refractor, or a slow one that rays are taken to cross straight."""
    angle = np.linspace(0, 2 * np.pi, 180, endpoint=False)
    rim = np.array(centre) + radius * np.column_stack([np.cos(angle), np.sin(angle)])
    start, end = survey.shot_xyz[:, :2], survey.geophone_xyz[:, :2]
    way = survey.offset / V_NORMAL
    if velocity > V_NORMAL:
        to_rim, from_rim = (np.linalg.norm(place[:, None] - rim, axis=2) / V_NORMAL for place in (start, end))
        through = np.linalg.norm(rim[:, None] - rim, axis=2) / velocity
        way = np.minimum(way, (to_rim[:, :, None] + through + from_rim[:, None]).min(axis=(1, 2)))
    else:
        steps = start[:, None] + np.linspace(0, 1, 2000)[:, None] * (end - start)[:, None]
        inside = (np.linalg.norm(steps - centre, axis=2) < radius).mean(axis=1)
        way = way + inside * survey.offset * (1 / velocity - 1 / V_NORMAL)
    return survey.but(time=np.minimum(survey.offset / V_COVER, INTERCEPT + way))
