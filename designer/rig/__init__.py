"""Proving rigs: what must be verified, the nozzles that do it, and the safety of each point."""
