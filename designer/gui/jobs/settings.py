"""Process-wide settings, which a worker must share with the window."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ProcessSettings:
    """Sent with every job, from `JobRunner.settings`. Its fields must pickle."""

    def apply(self) -> None:
        """Called in a worker before its first job, and again whenever the settings differ."""
