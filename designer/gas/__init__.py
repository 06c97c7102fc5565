"""The state of the gas at a nozzle's inlet."""
