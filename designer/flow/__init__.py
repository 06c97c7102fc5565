"""The flow through a nozzle, computed from its profile."""
