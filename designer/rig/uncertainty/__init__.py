"""The uncertainty of a meter test on a rig: planned for each point, or found for a real run."""
