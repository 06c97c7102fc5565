"""Nozzle Designer."""
