"""What a P-wave velocity suggests. The ranges overlap, so a velocity never names a material."""

from __future__ import annotations

from ..core.language import tr


def typical_velocities() -> list[tuple[str, float, float]]:
    """Each material with its usual least and greatest velocity, m/s."""
    return [
        (tr("topsoil"), 100, 500),
        (tr("air wave"), 325, 350),
        (tr("dry sand or gravel"), 200, 1000),
        (tr("saturated sand"), 800, 2200),
        (tr("clay"), 1000, 2500),
        (tr("water"), 1400, 1550),
        (tr("saturated till"), 1500, 2500),
        (tr("weathered or fractured rock"), 1000, 3500),
        (tr("sandstone"), 1400, 4300),
        (tr("concrete or ice"), 3300, 3900),
        (tr("limestone"), 3000, 6100),
        (tr("granite"), 4300, 5900),
        (tr("basalt"), 4500, 6500),
    ]


def likely_materials(velocity: float) -> str:
    """The materials whose usual range holds a velocity in m/s, as a list for people; empty if there is none."""
    return ", ".join(name for name, least, greatest in typical_velocities() if least <= velocity <= greatest)
