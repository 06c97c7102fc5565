"""The project file's table about the nozzles' shape and body."""

from typing import Annotated

from designer.nozzle.body import Body, plain_insert
from designer.nozzle.shapes import Shape, Toroidal
from designer.project.schema import Number, Table, typed_in
from designer.quantities import ANGLE

# The keys of the inputs that the calculations name in their errors.
KEYS = {
    "diffuser_half_angle": "nozzle.diffuser_half_angle_deg",
    "diffuser_length_ratio": "nozzle.diffuser_length_ratio",
}


class NozzleTable(Table):
    diffuser_half_angle_deg: Annotated[float, typed_in(ANGLE)] = 4
    diffuser_length_ratio: Number = 7

    def body_for(self, throat_diameter: float) -> Body:
        return plain_insert(self.to_si().profile(throat_diameter))

    def to_si(self) -> Shape:
        return Toroidal(
            diffuser_half_angle=ANGLE.to_si(self.diffuser_half_angle_deg),
            diffuser_length_ratio=self.diffuser_length_ratio,
        )
