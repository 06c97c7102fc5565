"""Completing the name that was typed in a Save dialog."""

from pathlib import Path


def with_suffix(name: str, suffix: str) -> Path | None:
    """None after Cancel. The dialog has asked about overwriting only the name as it was typed."""
    if not name:
        return None
    completed = Path(name + suffix)
    return Path(name) if name.lower().endswith(suffix) or completed.exists() else completed
