import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.refraction.core.errors import InputError, InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Refractor
from rockhead.refraction.elastic.pairing import ModuliSettings, elastic_moduli
from support.lines import warnings_in


def points(velocities, depths, y=0.0):
    return Refractor.joined(
        [
            Refractor.of(
                [[x, y, -depth] for x in range(0, 20, 2)],
                line="A",
                refractor=number + 1,
                ground=0,
                depth=depth,
                v_above=velocities[number],
                v_below=velocities[number + 1],
            )
            for number, depth in enumerate(depths)
        ]
    )


def moduli_of(p, s, densities=(2000,)):
    return elastic_moduli(p, s, ModuliSettings(densities), unwatched)


@given(st.floats(1e7, 5e10), st.floats(0.02, 0.49), st.floats(1200, 3000))
def test_the_moduli_that_gave_the_velocities_come_back(young, poisson, density):
    shear = young / (2 * (1 + poisson))
    vp, vs = np.sqrt(np.array([young * (1 - poisson) / ((1 + poisson) * (1 - 2 * poisson)), shear]) / density)
    found = moduli_of(points([vp / 2, vp], [5]), points([vs / 2, vs], [5]), (1800, density))[0]
    rock = found.take(found.layer == 2)
    expected = [young, poisson, shear, young / (3 * (1 - 2 * poisson))]
    assert [rock.young[0], rock.poisson[0], rock.shear[0], rock.bulk[0]] == pytest.approx(expected)
    assert rock.shear_sd[0] / shear == pytest.approx(np.hypot(0.1, 2 * 0.05))


def test_a_water_table_divides_a_layer_that_shear_waves_see_whole():
    found, notes = moduli_of(points([500, 1600, 4000], [3, 10]), points([250, 2200], [10.5]))
    first = found.take(found.geometry[:, 0] == 0)
    assert (list(first.vp), list(first.vs)) == ([500, 1600, 4000], [250, 250, 2200])
    assert first.poisson[1] > 0.48
    assert "only one wave" in warnings_in(notes)


def test_swapped_layers_are_refused():
    with pytest.raises(InputError, match="swapped"):
        moduli_of(points([250, 2200], [5]), points([500, 4000], [5]))


def test_lines_that_lie_apart_are_refused():
    with pytest.raises(InsufficientDataError, match="share no stations"):
        moduli_of(points([500, 4000], [5]), points([250, 2200], [5], y=60))
