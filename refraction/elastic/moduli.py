"""Small-strain elastic moduli of isotropic ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints, Names
from ..core.rows import Rows, Shape, ordinal, real, text

PER_MEGAPASCAL = 1e-6
# Below this ratio of P to S velocity, Poisson's ratio is negative, as it is in no ordinary soil or rock.
LEAST_RATIO = float(np.sqrt(2))

# The words of Moduli.flag.
LOW_RATIO, ONE_SIDED = "low_ratio", "unshared_boundary"


@dataclass(frozen=True, eq=False)
class Moduli(Rows):
    """A point in each layer below each station: at the layer's middle, or at the top of the deepest."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line of the P interpretation")
    station: Names = text("station", "The station of the P interpretation")
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    layer: Ints = ordinal("layer", "Counted from the top, between the boundaries of both interpretations")
    top: Floats = real("top_m", "Depth to the top of the layer")
    base: Floats = real("base_m", "Depth to its base; none for the deepest")
    vp: Floats = real("vp", "P velocity, m/s")
    vs: Floats = real("vs", "S velocity, m/s")
    density: Floats = real("density", "Density, kg/m³")
    poisson: Floats = real("poisson", "Poisson's ratio")
    poisson_sd: Floats = real("poisson_sd", "Standard error of Poisson's ratio")
    shear: Floats = real("shear_mpa", "Shear modulus, MPa", scale=PER_MEGAPASCAL)
    shear_sd: Floats = real("shear_sd", "Standard error of the shear modulus, MPa", scale=PER_MEGAPASCAL)
    bulk: Floats = real("bulk_mpa", "Bulk modulus, MPa", scale=PER_MEGAPASCAL)
    bulk_sd: Floats = real("bulk_sd", "Standard error of the bulk modulus, MPa", scale=PER_MEGAPASCAL)
    young: Floats = real("young_mpa", "Young's modulus, MPa", scale=PER_MEGAPASCAL)
    young_sd: Floats = real("young_sd", "Standard error of Young's modulus, MPa", scale=PER_MEGAPASCAL)
    flag: Names = text("flag", "low_ratio: Vp/Vs is under 1.41; unshared_boundary: only one wave shows a boundary")


def with_moduli(layers: Moduli, vp_error: Floats, vs_error: Floats, density_error: float) -> Moduli:
    """G = ρ Vs², K = ρ (Vp² - 4 Vs²/3), ν = (r² - 2) / (2 (r² - 1)) with r = Vp/Vs, and E = 2 G (1 + ν).

    The errors given are relative and independent, and are carried to first order.
    """
    low = layers.vp < LEAST_RATIO * layers.vs
    squared = np.where(low, np.nan, (layers.vp / layers.vs) ** 2)
    shear, poisson = np.where(low, np.nan, layers.density * layers.vs**2), (squared - 2) / (2 * (squared - 1))
    bulk, young = shear * (squared - 4 / 3), 2 * shear * (1 + poisson)
    poisson_rate = squared / (squared - 1) ** 2

    def relative_error(by_vp: Floats | float) -> Floats:
        """A modulus is of degree 2 in the velocities, so its logarithmic derivatives by the two add up to 2."""
        return np.sqrt((by_vp * vp_error) ** 2 + ((2 - by_vp) * vs_error) ** 2 + density_error**2)

    return layers.but(
        poisson=poisson,
        poisson_sd=poisson_rate * np.hypot(vp_error, vs_error),
        shear=shear,
        shear_sd=shear * relative_error(0.0),
        bulk=bulk,
        bulk_sd=bulk * relative_error(2 * squared / (squared - 4 / 3)),
        young=young,
        young_sd=young * relative_error(poisson_rate / (1 + poisson)),
        flag=np.where(low, LOW_RATIO, layers.flag),
    )
