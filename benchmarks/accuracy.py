"""How well each depth method finds the deepest refractor of simulated ground, from picks with noise and blunders.

Run it with the system's Python: python3 benchmarks/accuracy.py [lines of each kind]
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any, Callable

import numpy as np
from measure import print_table
from simulated import BLUNDERS, GEOPHONES, KINDS, NOISE, SHOTS, ground, shoot

from rockhead.refraction.core.arrays import Floats
from rockhead.refraction.core.errors import InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Interpretation, Refractor, Settings
from rockhead.refraction.delay.plus_minus import plus_minus
from rockhead.refraction.delay.time_term import time_term
from rockhead.refraction.rays.fit_layers import fit_layers
from rockhead.refraction.rays.fitting.selection import Gradients
from rockhead.refraction.rays.model import LayeredModel
from rockhead.refraction.tomography.tomography import Options, tomography

LINES = 10
METHODS: dict[str, Callable[..., Interpretation]] = {
    "plusminus": plus_minus,
    "timeterm": time_term,
    "tomography": tomography,
    "tomography, from layers": partial(tomography, options=Options(from_layers=True)),
    "fitlayers": fit_layers,
    "fitlayers, gradients in every layer": partial(fit_layers, gradients=Gradients.ALWAYS),
}


def errors(points: Refractor, model: LayeredModel) -> Floats:
    """Per point of the deepest refractor, in per cent: the error of depth, its stated error, and that of velocity."""
    points = points.take(points.refractor == points.refractor.max(initial=0))
    true = model.at(points.geometry[:, 0])
    depth, velocity = true.depth[-1], true.velocity[-1]
    return 100 * np.abs([points.depth / depth - 1, points.depth_sd / depth, points.v_below / velocity - 1])


def rows(lines: int) -> Iterator[list[Any]]:
    for kind in KINDS:
        found: dict[str, list[Floats]] = {}
        for seed in range(lines):
            model = ground(kind, seed)
            survey = shoot(model, seed)
            for name, method in METHODS.items():
                with suppress(InsufficientDataError):
                    points = method(survey, Settings(), unwatched).points
                    found.setdefault(name, []).append(errors(points, model))
        for name, parts in found.items():
            depth, stated, velocity = np.hstack(parts)
            shares = 100 * np.mean(depth <= 2 * stated), 100 * len(depth) / (lines * len(GEOPHONES))
            yield [
                kind,
                name,
                *np.percentile(depth, [50, 90]),
                np.median(stated),
                shares[0],
                np.median(velocity),
                shares[1],
            ]


def main(lines: int) -> None:
    print(
        f"{lines} simulated lines of each kind, with {len(GEOPHONES)} geophones and {len(SHOTS)} shots, "
        f"{1000 * NOISE:g} ms of noise and {100 * BLUNDERS:g}% blunders. All figures are in per cent."
    )
    depth = ["Median depth error", "90th percentile", "Median standard error", "Within two standard errors"]
    print_table(
        "Accuracy", ["Ground", "Method", *depth, "Median velocity error", "Geophones with a depth"], rows(lines)
    )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else LINES)
