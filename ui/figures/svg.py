"""Figures as plain SVG with real text.

matplotlib's own writer keeps text only under a global setting, and relies on clip paths and font shorthand, which
Qt cannot draw. This one clips the geometry itself, so a print layout shows what a browser does.
"""

from __future__ import annotations

import base64
import io
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.image import imsave
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ..text import one_line
from .base import MM_PER_INCH, text_extent

FAMILIES = ("DejaVu Sans", "Arial", "Helvetica")
# Qt drops what follows the 32,767th point of a path.
MOST_POINTS = 10_000

_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_SHARES, _ANCHORS = {"left": 0.0, "center": 0.5, "right": 1.0}, {0.0: "start", 0.5: "middle", 1.0: "end"}


@dataclass(frozen=True)
class Words:
    """In pixels from the top left. The `share` of the text's width falls `shift` along its baseline from (x, y)."""

    words: str
    x: float
    y: float
    angle: float
    shift: float
    share: float
    size: float
    bold: bool
    colour: str

    def element(self) -> str:
        return (
            f'<text transform="translate({self.x:.1f} {self.y:.1f}) rotate({-self.angle:g})" x="{self.shift:.1f}" '
            f'text-anchor="{_ANCHORS[self.share]}" font-family="{", ".join(FAMILIES)}, sans-serif" '
            f'font-size="{self.size:.1f}" font-weight="{"bold" if self.bold else "normal"}" fill="{self.colour}">'
            f"{escape(self.words, False)}</text>"
        )


@dataclass(frozen=True, eq=False)
class Vectors:
    """A drawn figure: its size in millimetres and in pixels, its shapes as SVG, and the text that goes over them."""

    size: tuple[float, float]
    pixels: tuple[float, float]
    shapes: str
    texts: list[Words]

    @classmethod
    def of(cls, figure: Figure) -> Vectors:
        renderer = _Renderer(figure)
        figure.draw(renderer)
        width, height = (figure.get_size_inches() * MM_PER_INCH).tolist()
        pixels = (float(renderer.width), float(renderer.height))
        return cls((width, height), pixels, "\n".join(renderer.elements), renderer.texts)

    def svg(self, with_text: bool = True) -> bytes:
        head = (
            '<?xml version="1.0" encoding="UTF-8"?>\n'
            '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.1" '
            f'width="{self.size[0]:.2f}mm" height="{self.size[1]:.2f}mm" '
            f'viewBox="0 0 {self.pixels[0]:.1f} {self.pixels[1]:.1f}">'
        )
        texts = [text.element() for text in self.texts] if with_text else []
        return "\n".join([head, self.shapes, *texts, "</svg>\n"]).encode()


class _Renderer(RendererBase):
    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self.dpi, (self.width, self.height) = figure.dpi, figure.bbox.size
        self.elements: list[str] = []
        self.texts: list[Words] = []
        self._flip = Affine2D().scale(1, -1).translate(0, self.height)

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.width, self.height

    def points_to_pixels(self, points: Any) -> Any:
        return points * self.dpi / 72

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> tuple[float, ...]:
        if ismath:
            return tuple(super().get_text_width_height_descent(s, prop, ismath))
        return tuple(map(self.points_to_pixels, text_extent(s, prop.get_size_in_points(), prop.get_weight())))

    def draw_path(self, gc: Any, path: Path, transform: Any, rgbFace: Any = None) -> None:
        if rgbFace is None and path.codes is None and len(path) > MOST_POINTS:
            for start in range(0, len(path) - 1, MOST_POINTS - 1):
                self.draw_path(gc, Path(path.vertices[start : start + MOST_POINTS]), transform)
            return
        box, placed = gc.get_clip_rectangle(), transform.transform_path(path)
        corners = placed.vertices[np.isfinite(placed.vertices).all(axis=1)]
        if not len(corners):
            return
        if box is None or ((corners >= box.min - 0.5) & (corners <= box.max + 0.5)).all():
            self._add(_outline(placed, self._flip), f"{_fill(gc, rgbFace)} {self._stroke(gc)}")
            return
        if rgbFace is not None and (corners.max(axis=0) > box.min).all() and (corners.min(axis=0) < box.max).all():
            self._add(_outline(_clipped(placed, box), self._flip), _fill(gc, rgbFace))
        if stroke := self._stroke(gc):
            window = (box.xmin, self.height - box.ymax, box.xmax, self.height - box.ymin)
            self._add(_outline(placed, self._flip, window), f'fill="none" {stroke}')

    def draw_markers(
        self, gc: Any, marker_path: Path, marker_trans: Any, path: Path, trans: Any, rgbFace: Any = None
    ) -> None:
        box, centres = gc.get_clip_rectangle(), trans.transform(path.vertices)
        centres = centres[np.isfinite(centres).all(axis=1)]
        if box is not None:
            centres = centres[((centres >= box.min - 0.5) & (centres <= box.max + 0.5)).all(axis=1)]
        shape = list(marker_path.iter_segments(marker_trans + Affine2D().scale(1, -1), simplify=False))
        if not shape or not len(centres):
            return
        pattern = "".join(
            "Z" if code == Path.CLOSEPOLY else _COMMANDS[code] + "{:.1f} " * len(xy) for xy, code in shape
        )
        corners = np.concatenate([xy for xy, code in shape if code != Path.CLOSEPOLY]).reshape(-1, 2)
        placed, count = self._flip.transform(centres)[:, None] + corners, MOST_POINTS // len(corners)
        for batch in (placed[start : start + count] for start in range(0, len(placed), count)):
            self._add(
                (pattern * len(batch)).format(*batch.ravel().tolist()), f"{_fill(gc, rgbFace)} {self._stroke(gc)}"
            )

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        picture, (height, width) = io.BytesIO(), im.shape[:2]
        imsave(picture, np.ascontiguousarray(im[::-1]), format="png")
        self.elements.append(
            f'<image x="{x:.1f}" y="{self.height - y - height:.1f}" width="{width}" height="{height}" '
            f'xlink:href="data:image/png;base64,{base64.b64encode(picture.getvalue()).decode()}"/>'
        )

    def draw_text(
        self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        if ismath:
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        # Anchored as it is aligned, text keeps its place where the viewer has another font.
        share = _SHARES["center" if angle or mtext is None else mtext.get_horizontalalignment()]
        shift = share * self.get_text_width_height_descent(s, prop, False)[0]
        size, bold = self.points_to_pixels(prop.get_size_in_points()), prop.get_weight() in ("bold", 700)
        self.texts.append(Words(one_line(s), x, y, angle, shift, share, size, bold, to_hex(gc.get_rgb())))

    def _add(self, outline: str, paint: str) -> None:
        if outline:
            self.elements.append(f'<path d="{outline}" {paint}/>')

    def _stroke(self, gc: Any) -> str:
        colour, dashes = gc.get_rgb(), gc.get_dashes()[1]
        if not gc.get_linewidth() or not colour[3]:
            return ""
        pattern = "" if dashes is None else ",".join(f"{self.points_to_pixels(dash):.1f}" for dash in dashes)
        return (
            f'stroke="{to_hex(colour)}" stroke-opacity="{colour[3]:.2g}" stroke-linejoin="round" '
            f'stroke-width="{self.points_to_pixels(gc.get_linewidth()):.2f}" stroke-dasharray="{pattern or "none"}"'
        )


def _fill(gc: Any, colour: Any) -> str:
    if colour is None:
        return 'fill="none"'
    opacity = gc.get_alpha() if gc.get_forced_alpha() or len(colour) < 4 else colour[3]
    return f'fill="{to_hex(colour[:3])}" fill-opacity="{opacity:.2g}" fill-rule="nonzero"'


def _clipped(path: Path, box: Any) -> Path:
    """The part of a filled path inside a box. Clamping keeps the winding once every crossing of an edge is a vertex."""
    rings = []
    for ring in path.to_polygons():
        for axis in (0, 1):
            for edge in (box.min[axis], box.max[axis]):
                beyond = ring[:, axis] - edge
                cut = np.flatnonzero(beyond[:-1] * beyond[1:] < 0)
                share = (beyond[cut] / (beyond[cut] - beyond[cut + 1]))[:, None]
                ring = np.insert(ring, cut + 1, ring[cut] + share * (ring[cut + 1] - ring[cut]), axis=0)
        rings.append(Path(np.clip(ring, box.min, box.max), closed=True))
    return Path.make_compound_path(*rings)


def _outline(path: Path, transform: Any, window: tuple[float, ...] | None = None) -> str:
    segments = path.iter_segments(transform, clip=window, simplify=False)
    return "".join(_command(code, vertices) for vertices, code in segments)


def _command(code: int, vertices: Any) -> str:
    if code == Path.CLOSEPOLY:
        return "Z"
    return _COMMANDS[code] + " ".join(f"{value:.1f}" for value in vertices.tolist())
