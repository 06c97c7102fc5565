"""A drawing as a DXF in millimetres.

The main view is true to size, with the origin where its axis meets the inlet face, so that CAM can
take its outline. The sheet is scaled around it, and the detail's dimensions carry the factor that
makes them read true.
"""

import cmath
import io
import math
import re
from typing import Any

from ezdxf import colors, units
from ezdxf.entities.dimstyleoverride import DimStyleOverride
from ezdxf.enums import MTextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout
from ezdxf.math import Vec2

from designer.export.output.seal import blank_seal, sealed
from designer.export.shop.dimensions import OVERSHOOT, TEXT_GAP, Angular, Dimension, Linear, Radial
from designer.export.shop.drawing import Drawing
from designer.export.shop.marks import (
    ARROW_LENGTH,
    CENTRE_DASHES,
    HATCH_SPACING,
    TEXT_HEIGHT,
    Arrowhead,
    Bow,
    Hatch,
    Mark,
    Path,
    Pen,
    Place,
    Stroke,
    Text,
    text_last,
    width_of,
)
from designer.export.shop.sheet import PAPER

_STYLE = "NOZZLE"
_ANSI31_SPACING = 3.175
_NO_TRAILING_ZEROS = 8


def drawing_dxf(drawing: Drawing, path: str) -> bytes:
    """`path` is where the file will stand in the output folder."""
    writer = _Writer(drawing)
    for mark in text_last(drawing.marks):
        writer.add_mark(writer.space, mark)
    for dimension in drawing.dimensions:
        writer.add_dimension(dimension)
    stream = io.StringIO()
    writer.document.write(stream)
    return sealed(f"{stream.getvalue()}999\n{blank_seal(path)}\n".encode(), path)


def plain_mtext(text: str) -> str:
    r"""MTEXT that shows `text` as it is. An empty group splits what would be a control code.

    >>> print(plain_mtext(r"{5%%d} \P"))
    \{5%{}%d\} \\{}P
    """
    escapes = {"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ ", "%": "%{}"}
    return re.sub(r"[\\{}^]|%(?=[%<])", lambda found: escapes[found[0]], text)


class _Writer:
    def __init__(self, drawing: Drawing) -> None:
        self._origin, self._scale = drawing.origin, drawing.scale
        # The first version whose text is UTF-8 is R2007; R2010 is the one that most programs read.
        self.document = document = new("R2010", units=units.MM)
        self.space = document.modelspace()
        document.header["$LWDISPLAY"] = 1
        document.styles.add(_STYLE, font="arial.ttf")
        dashes = [self._size(dash) * (-1) ** index for index, dash in enumerate(CENTRE_DASHES)]
        document.linetypes.add(Pen.CENTRE.value, [sum(map(abs, dashes)), *dashes])
        for pen in Pen:
            linetype = pen.value if pen is Pen.CENTRE else "Continuous"
            document.layers.add(pen.value, linetype=linetype, lineweight=round(100 * pen.width))
        for name in ("HATCH", "TEXT", "DIMENSIONS"):
            document.layers.add(name, lineweight=round(100 * Pen.THIN.width))
        document.dimstyles.add(_STYLE, dxfattribs=self._dimension_style())
        document.set_modelspace_vport(self._size(PAPER.imag), self._point(PAPER / 2))
        self.space.reset_extents(self._point(0).vec3, self._point(PAPER).vec3)
        self.space.reset_limits(self._point(0), self._point(PAPER))

    def add_mark(self, layout: BaseLayout, mark: Mark, layer: str | None = None) -> None:
        match mark:
            case Stroke():
                vertices = self._vertices(mark.path)
                closed = len(vertices) > 2 and Vec2(vertices[0]).isclose(Vec2(vertices[-1]))
                attributes = {"layer": layer or mark.pen.value}
                points = vertices[:-1] if closed else vertices
                layout.add_lwpolyline(points, "xyb", close=closed, dxfattribs=attributes)
            case Hatch():
                hatch = layout.add_hatch(colors.BYLAYER, {"layer": "HATCH"})
                spacing = self._size(HATCH_SPACING) / _ANSI31_SPACING
                hatch.set_pattern_fill("ANSI31", colors.BYLAYER, scale=spacing)
                hatch.paths.add_polyline_path(self._vertices(mark.boundary))
            case Arrowhead():
                corners = [self._point(corner) for corner in mark.corners]
                layout.add_solid(corners, {"layer": layer or Pen.THIN.value})
            case Text():
                self._add_text(layout, mark, layer or "TEXT")

    def add_dimension(self, dimension: Dimension) -> None:
        """A live DIMENSION entity, whose stored picture is the one that the PDF has."""
        style, label = self._defined(dimension), dimension.label
        entity = style.dimension
        entity.dxf.layer = "DIMENSIONS"
        entity.dxf.text = label.around("<>").replace("Ø", "%%c")
        entity.dxf.actual_measurement = dimension.value
        if isinstance(dimension, Angular):
            # A program that redraws the dimension adds the degree sign, and a radius's R, itself.
            entity.dxf.text = "<>"
            entity.dxf.actual_measurement = math.radians(dimension.value)
        else:
            style.update({"dimlfac": self._scale / dimension.scale, "dimdec": label.decimals})
        if isinstance(dimension, Radial):
            entity.dxf.text = "<>"
        if label.deviations:
            lower, upper = label.deviations
            style.update({"dimtol": 1, "dimtp": upper, "dimtm": -lower, "dimtdec": label.decimals})
        style.commit()
        block = self.document.blocks.new_anonymous_block("D")
        entity.dxf.geometry = block.name
        marks = dimension.marks
        for mark in text_last(marks):
            self.add_mark(block, mark, "DIMENSIONS")
        text = next(mark for mark in marks if isinstance(mark, Text))
        middle = text.place + text.direction * complex(width_of(text.text), text.height) / 2
        entity.dxf.text_midpoint = self._point(middle)

    def _defined(self, dimension: Dimension) -> DimStyleOverride:
        point = self._point
        match dimension:
            case Linear():
                return self.space.add_linear_dim(
                    point(dimension.ends[1]),
                    point(dimension.first),
                    point(dimension.second),
                    angle=math.degrees(cmath.phase(dimension.direction)),
                    dimstyle=_STYLE,
                )
            case Radial():
                centre, tip = point(dimension.centre), point(dimension.tip)
                return self.space.add_radius_dim(centre, tip, dimstyle=_STYLE)
            case Angular():
                bow = dimension.bow
                first, second = (
                    (point(bow.at(angle) - cmath.rect(1, angle)), point(bow.at(angle)))
                    for angle in (bow.start, bow.end)
                )
                base = point(dimension.middle)
                return self.space.add_angular_dim_2l(base, first, second, dimstyle=_STYLE)

    def _add_text(self, layout: BaseLayout, text: Text, layer: str) -> None:
        attributes = {"layer": layer, "style": _STYLE, "char_height": self._size(text.height)}
        entity = layout.add_mtext(plain_mtext(text.text), attributes)
        rotation = math.degrees(cmath.phase(text.direction))
        entity.set_location(self._point(text.place), rotation, MTextEntityAlignment.BOTTOM_LEFT)
        if text.masked:
            entity.set_bg_color("canvas", scale=1.1)

    def _vertices(self, path: Path) -> list[tuple[float, float, float]]:
        """Each with the bulge of the stretch that starts at it, which keeps arcs exact."""
        corners: list[tuple[Place, float]] = []
        for item in path:
            if isinstance(item, Bow):
                bulge = math.tan((item.end - item.start) / 4)
                following = [(item.at(item.start), bulge), (item.at(item.end), 0.0)]
            else:
                following = [(item, 0.0)]
            if corners and abs(corners[-1][0] - following[0][0]) < 1e-9:
                corners.pop()
            corners += following
        return [(self._point(place).x, self._point(place).y, bulge) for place, bulge in corners]

    def _dimension_style(self) -> dict[str, Any]:
        return {
            "dimscale": self._size(1),
            "dimtxsty": _STYLE,
            "dimtxt": TEXT_HEIGHT,
            "dimasz": ARROW_LENGTH,
            "dimexe": OVERSHOOT,
            "dimexo": 0,
            "dimgap": TEXT_GAP,
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimtfac": 0.7,
            "dimadec": 2,
            "dimazin": 2,
            "dimzin": _NO_TRAILING_ZEROS,
            "dimtzin": _NO_TRAILING_ZEROS,
            "dimdsep": ord("."),
        }

    def _size(self, on_paper: float) -> float:
        return on_paper / self._scale

    def _point(self, place: Place) -> Vec2:
        true = (place - self._origin) / self._scale
        return Vec2(true.real, true.imag)
