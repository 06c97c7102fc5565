"""A nozzle cut in half, drawn in three dimensions with QPainter alone."""
