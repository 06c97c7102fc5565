"""A single critical nozzle: its discharge, size, shape and back pressure."""
