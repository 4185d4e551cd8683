"""Surveys over known ground. The times come from closed forms and brute force, never from Rockhead's solvers."""

import numpy as np

from rockhead.refraction.core.survey import Survey


def spread(shots, geophones, name="A", ground=lambda x: 0 * x, azimuth=90.0, origin=(0.0, 0.0), burial=0.0):
    """A straight line on which every shot is recorded at every geophone; the times are still blank."""
    shots, geophones = np.asarray(shots, dtype=float), np.asarray(geophones, dtype=float)
    shot, geophone = (index.ravel() for index in np.indices((len(shots), len(geophones))))
    along = np.column_stack([shots[shot], geophones[geophone]])
    direction = np.round([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))], 15)
    return Survey.of(
        np.dstack([np.array(origin) + along[..., None] * direction, ground(along)]),
        line=name,
        shot=[f"{name}-S{index + 1}" for index in shot],
        geophone=[f"{name}-G{index + 1}" for index in geophone],
        burial=burial,
    )


def level_branches(offset, velocities, thicknesses):
    """The time of the direct wave and of each head wave over level layers: shape (layers, picks)."""
    slowness = 1 / np.asarray(velocities, dtype=float)
    intercepts = [
        2 * sum(thicknesses[j] * np.sqrt(slowness[j] ** 2 - slowness[k] ** 2) for j in range(k))
        for k in range(len(slowness))
    ]
    return np.array([offset * slow + intercept for slow, intercept in zip(slowness, intercepts)])


def over_level_layers(survey, velocities, thicknesses):
    return survey.but(time=level_branches(survey.offset, velocities, thicknesses).min(axis=0))


def uneven_branches(survey, velocities, interfaces, step=0.1):
    """The time through each layer for a line along x, by Fermat's principle on a dense row of points per interface.

    `interfaces` are functions of x that give elevations. Rays cross each layer straight and follow the refractor,
    which holds where the relief is gentle.
    """
    ends = survey.geometry[:, :, [0, 2]] - np.array([[0, 1], [0, 0]]) * survey.burial[:, None, None]
    stations, which = np.unique(ends.reshape(-1, 2), axis=0, return_inverse=True)
    shot, geophone = which.reshape(-1, 2).T
    x = np.arange(stations[:, 0].min() - 20, stations[:, 0].max() + 20, step)
    branches = [np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1) / velocities[0]]
    reach, above = None, stations
    for index, interface in enumerate(interfaces):
        nodes = np.column_stack([x, interface(x) + 0 * x])
        hop = np.hypot(above[:, None, 0] - x, above[:, None, 1] - nodes[:, 1]) / velocities[index]
        reach, above = hop if reach is None else np.array([(row[:, None] + hop).min(axis=0) for row in reach]), nodes
        run = np.r_[0, np.cumsum(np.hypot(*np.diff(nodes, axis=0).T))] / velocities[index + 1]
        rightwards = np.minimum.accumulate(reach - run, axis=1) + run
        leftwards = np.minimum.accumulate((reach + run)[:, ::-1], axis=1)[:, ::-1] - run
        branches.append((np.minimum(rightwards, leftwards)[shot] + reach[geophone]).min(axis=1))
    return np.array(branches)


def over_uneven_layers(survey, velocities, interfaces, step=0.1):
    return survey.but(time=uneven_branches(survey, velocities, interfaces, step).min(axis=0))


def with_noise(survey, sd, seed=1, blunders=0.0):
    """Gaussian noise of `sd` seconds, and a share of picks that are 4 to 10 ms late."""
    random = np.random.default_rng(seed)
    late = (random.random(len(survey)) < blunders) * random.uniform(0.004, 0.010, len(survey))
    return survey.but(time=survey.time + random.normal(0, sd, len(survey)) + late)


def plane_normal(dip_deg, direction_deg):
    dip, direction = np.radians([dip_deg, direction_deg])
    return np.array([np.sin(dip) * np.sin(direction), np.sin(dip) * np.cos(direction), np.cos(dip)])


def over_plane(survey, velocities, depth, dip_deg, direction_deg):
    """One plane refractor that passes `depth` below the origin, for stations anywhere above it in three dimensions."""
    normal = plane_normal(dip_deg, direction_deg)
    ends = survey.geometry - np.array([[0, 0, 1], [0, 0, 0]]) * survey.burial[:, None, None]
    heights = (ends + np.array([0, 0, depth])) @ normal
    feet = ends - heights[..., None] * normal
    top, rock = 1 / np.asarray(velocities, dtype=float)
    head = rock * np.linalg.norm(feet[:, 1] - feet[:, 0], axis=1) + heights.sum(axis=1) * np.sqrt(top**2 - rock**2)
    return survey.but(time=np.minimum(top * np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1), head))


def crossing_lines(azimuths=(90, 20), slope=(0.0, 0.0), shots=(-48, 0, 48)):
    """Lines A, B, ... of 48 geophones that cross at the origin, on plane ground with this east and north slope."""
    lines = Survey.joined(
        [spread(shots, np.arange(-47, 48, 2), name, azimuth=azimuth) for name, azimuth in zip("ABCDEF", azimuths)]
    )
    plan = lines.geometry[..., :2]
    return lines.but(geometry=np.dstack([plan, plan @ np.asarray(slope)]))
