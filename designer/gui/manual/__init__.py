"""The manual's own window. Nothing here loads until the manual is asked for."""
