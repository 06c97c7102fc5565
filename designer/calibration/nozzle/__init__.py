"""Calibrating a critical nozzle against a reference standard (Bezghachniuk, 2013)."""
