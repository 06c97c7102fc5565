"""Carrying a calibration to nozzles that the reference standard cannot measure alone."""
