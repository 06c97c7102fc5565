"""A frame of the turning cut-away, against filling a picture of that size with a gradient."""

import os
import time
from collections.abc import Callable

from PySide6.QtGui import QImage, QLinearGradient, QPainter

import designer
from designer.gui.app import application
from designer.gui.cutaway.canvas import CutawayCanvas
from designer.gui.cutaway.painting import picture
from designer.gui.cutaway.solid import HalfSolid
from designer.nozzle.shapes import SHAPES

SIZE = 700, 400
FRAMES = 40


def seconds_per_frame(paint: Callable[[], object]) -> float:
    start = time.process_time()
    for _ in range(FRAMES):
        paint()
    return (time.process_time() - start) / FRAMES


def gradient() -> None:
    image = QImage(*SIZE, QImage.Format.Format_ARGB32_Premultiplied)
    with QPainter(image) as painter:
        painter.fillRect(image.rect(), QLinearGradient(0, 0, *SIZE))


def turning(shape: str) -> Callable[[], object]:
    nozzle = {"shape": shape, "body": "flanged"}
    project = designer.Project.from_dict({"requirements": {"flows_m3_h": [60]}, "nozzle": nozzle})
    body = designer.design(project).nozzles[0].body
    canvas, solid = CutawayCanvas(), HalfSolid(body)
    canvas.resize(*SIZE)

    def frame() -> None:
        canvas.turn += 6.3 / FRAMES
        picture(solid, canvas.camera(body), 1)

    return frame


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application()
    baseline = seconds_per_frame(gradient)
    print(f"gradient: {baseline * 1000:.1f} ms")
    for shape in SHAPES:
        seconds = seconds_per_frame(turning(shape))
        print(f"{shape}: {seconds * 1000:.1f} ms, {seconds / baseline:.0f} times the gradient")


if __name__ == "__main__":
    main()
