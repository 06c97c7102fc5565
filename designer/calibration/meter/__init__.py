"""Calibrating a reference meter against a reference standard (Bezghachniuk, 2013)."""
