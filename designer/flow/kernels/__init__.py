"""The solver's inner loops, compiled by numba.

Lengths are in throat diameters, and the stagnation pressure, stagnation temperature and gas
constant are 1. A state is (p, u, v, T); a flux or a residual is (mass, axial momentum, radial
momentum, energy).
"""
