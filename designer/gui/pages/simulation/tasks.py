"""The page's jobs."""

from pathlib import Path

from designer.errors import DesignerError
from designer.flow.result import Simulation
from designer.flow.settings import SimulationSettings
from designer.progress import Monitor
from designer.project import conditions_table, nozzle_table
from designer.project.model import Project
from designer.project.simulations import simulate_in


def run_simulation(
    project: Project, throat_diameter: float, settings: SimulationSettings, monitor: Monitor
) -> Simulation:
    try:
        return simulate_in(project, throat_diameter, settings, monitor)
    except DesignerError as error:
        keys = conditions_table.KEYS | nozzle_table.KEYS
        error.field = keys.get(error.field or "", error.field)
        raise


def save_files(run: Simulation, folder: Path, _monitor: Monitor) -> tuple[str, ...]:
    from designer.export.simulation_files import export_simulation

    return export_simulation(run, folder)
