"""What users store and type, and the design that follows from it."""
