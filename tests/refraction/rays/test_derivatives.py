"""The Jacobian against finite differences."""

import numpy as np
import pytest

from rockhead.refraction.core.line import Line
from rockhead.refraction.rays.fitting.section import Section
from rockhead.refraction.rays.fitting.unknowns import Unknowns
from rockhead.refraction.rays.model import LayeredModel
from support.ground import spread


@pytest.mark.parametrize("gradients", [(0, 0, 0), (50, 30, 20)])
@pytest.mark.parametrize("burial", [0.0, 0.8])
def test_each_group_of_unknowns(gradients, burial):
    survey = spread([-11, 1, 33, 61, 90], np.arange(0, 82, 2), ground=lambda x: 2 * np.sin(x / 15), burial=burial)
    section = Section.of(Line.of(survey.but(time=0.01)), np.arange(len(survey)), 10.0)
    x, ground = section.x, section.ground
    start = LayeredModel.of(x, ground, [ground - 3, ground - 10 + np.sin(x / 9)], [450, 1500, 3800], gradients)
    unknowns = Unknowns(section, start, [None] * 3, np.ones(len(survey), bool), 1e-3)
    graded, usual = start.gradient > 0, [prior.usual for prior in unknowns.priors]
    vector = unknowns.following(start, usual)
    ground = unknowns.ground(vector, graded)
    jacobian = unknowns.jacobian(vector, ground, section.trace(ground.model)[0])
    random = np.random.default_rng(0)
    for prior, group in list(zip(unknowns.priors, unknowns.groups))[: -1 if graded.any() else -2]:
        step = np.zeros(unknowns.size)
        step[group] = 1e-4 * random.normal(0, np.sqrt(prior.variances[prior.usual]))
        later, earlier = (section.trace(unknowns.ground(vector + own, graded).model)[1] for own in (step, -step))
        miss = np.abs((later - earlier) / 2 - jacobian @ step)
        assert np.percentile(miss, 90) < 0.03 * np.abs(jacobian @ step).max()
