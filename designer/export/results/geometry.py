"""A nozzle's dimensions."""

from designer.export.reports import Report
from designer.export.tables import TextTable, facts
from designer.language import tr
from designer.project.result import DesignedNozzle
from designer.quantities import ANGLE, BODY_LENGTH, LENGTH


def dimension_table(nozzle: DesignedNozzle) -> TextTable:
    profile, shape, body = nozzle.profile, nozzle.shape, nozzle.body
    throat = nozzle.throat_diameter
    relief = body.relief_diameter
    return facts(
        tr("Dimensions"),
        (tr("Throat diameter d"), LENGTH.text(throat)),
        (tr("Inlet diameter d₁"), LENGTH.text(profile.inlet_diameter)),
        (tr("Inlet radius rc"), LENGTH.text(shape.inlet_radius_ratio * throat)),
        (tr("Inlet face to throat"), LENGTH.text(profile.throat.z)),
        (tr("Diffuser half-angle θ"), ANGLE.text(shape.diffuser_half_angle)),
        (tr("Diffuser length"), LENGTH.text(shape.diffuser_length_ratio * throat)),
        (tr("Exit diameter d₂"), LENGTH.text(profile.exit_diameter)),
        (tr("Bore length L"), LENGTH.text(profile.length)),
        (tr("Body diameter"), BODY_LENGTH.text(body.outer_diameter)),
        (tr("Body length"), BODY_LENGTH.text(body.length)),
        *([(tr("Relief diameter"), BODY_LENGTH.text(relief))] if relief else []),
    )


def geometry_report(nozzle: DesignedNozzle) -> Report:
    profile, shape, body = nozzle.profile, nozzle.shape, nozzle.body
    lengths = {
        "inlet_diameter_mm": profile.inlet_diameter,
        "inlet_radius_mm": shape.inlet_radius_ratio * nozzle.throat_diameter,
        "throat_position_mm": profile.throat.z,
        "diffuser_length_mm": shape.diffuser_length_ratio * nozzle.throat_diameter,
        "exit_diameter_mm": profile.exit_diameter,
        "length_mm": profile.length,
        "body_diameter_mm": body.outer_diameter,
        "body_length_mm": body.length,
        "relief_diameter_mm": body.relief_diameter,
    }
    return {
        **{key: None if si is None else LENGTH.from_si(si) for key, si in lengths.items()},
        "diffuser_half_angle_deg": ANGLE.from_si(shape.diffuser_half_angle),
    }
