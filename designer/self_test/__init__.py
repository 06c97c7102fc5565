"""Checks that an installation works. A feature with a native library adds one to `catalogue`."""
