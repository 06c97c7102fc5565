"""Fluxes through a face of unit area: Roe's for the inviscid part, and the viscous stresses."""

import math
from typing import NamedTuple

from designer.flow.kernels.compiling import inlined

Four = tuple[float, float, float, float]
Pair = tuple[float, float]

_TURBULENT_PRANDTL = 0.9


class Physics(NamedTuple):
    """`viscosity` is that at the inlet, and nought for inviscid flow.

    `sutherland` is Sutherland's temperature. `smooth` is the square of the relative difference
    between neighbours below which the limiter stands back, and `linear_fix` the least speed given
    to the entropy and shear waves, as a share of that of sound. A relative kink in the pressure
    of `shock_kink` halves the slopes.
    """

    gamma: float
    viscosity: float
    sutherland: float
    prandtl: float
    back_pressure: float
    smooth: float
    linear_fix: float
    shock_kink: float


@inlined
def viscosity_at(temperature: float, physics: Physics) -> float:
    law = temperature * math.sqrt(temperature) / (temperature + physics.sutherland)
    return physics.viscosity * (1 + physics.sutherland) * law


@inlined
def euler_flux(state: Four, normal: Pair, gamma: float) -> Four:
    p, u, v, t = state
    mass = p / t * (u * normal[0] + v * normal[1])
    enthalpy = gamma / (gamma - 1) * t + 0.5 * (u * u + v * v)
    return mass, mass * u + p * normal[0], mass * v + p * normal[1], mass * enthalpy


@inlined
def _rounded(speed: float, width: float) -> float:
    """Harten's entropy fix: |speed| with its corner rounded."""
    size = abs(speed)
    return size if size >= width else 0.5 * (size * size / width + width)


@inlined
def roe_flux(left: Four, right: Four, normal: Pair, slowing: float, physics: Physics) -> Four:
    """With Turkel's preconditioning, which multiplies the squared speed of sound by `slowing`.

    Without it the scheme makes false losses, and a stiff matrix, in the slow flow upstream.
    """
    gamma = physics.gamma
    nz, nr = normal
    density_left, density_right = left[0] / left[3], right[0] / right[3]
    density = math.sqrt(density_left * density_right)
    share = density / (density + density_left)
    dp, du, dv = right[0] - left[0], right[1] - left[1], right[2] - left[2]
    u, v = left[1] + share * du, left[2] + share * dv
    kinetic = 0.5 * (u * u + v * v)
    sound_squared = gamma * (left[3] + share * (right[3] - left[3]))
    sound_squared += 0.5 * (gamma - 1) * share * (1 - share) * (du * du + dv * dv)
    enthalpy = sound_squared / (gamma - 1) + kinetic
    through, d_through = u * nz + v * nr, du * nz + dv * nr

    drift = 0.5 * (1 + slowing) * through
    wave = math.sqrt((drift - through) ** 2 + slowing * sound_squared)
    width = 0.2 * wave + abs(d_through)
    forward, backward = _rounded(drift + wave, width), _rounded(drift - wave, width)
    upwind = 0.5 * (forward - backward) / wave
    central = 0.5 * (forward + backward) - upwind * drift
    squeeze = (central / slowing + upwind * through) * dp / sound_squared
    squeeze += upwind * density * d_through
    push = (central + upwind * through) * density * d_through + upwind * dp
    carried = _rounded(through, physics.linear_fix * wave)
    entropy = carried * (density_right - density_left - dp / sound_squared)
    shear_z = carried * density * (du - d_through * nz)
    shear_r = carried * density * (dv - d_through * nr)

    mass = squeeze + entropy
    energy = squeeze * enthalpy + push * through + entropy * kinetic
    first, second = euler_flux(left, normal, gamma), euler_flux(right, normal, gamma)
    return (
        0.5 * (first[0] + second[0] - mass),
        0.5 * (first[1] + second[1] - mass * u - push * nz - shear_z),
        0.5 * (first[2] + second[2] - mass * v - push * nr - shear_r),
        0.5 * (first[3] + second[3] - energy - u * shear_z - v * shear_r),
    )


@inlined
def viscous_flux(
    left: Four, right: Four, sideways: Four, face: tuple[float, ...], eddy: float, physics: Physics
) -> Four:
    """`sideways` is the difference of the state along the face, and `face` its row of metrics."""
    _, nz, nr, radius, az, ar, bz, br = face
    du, dv, dt = right[1] - left[1], right[2] - left[2], right[3] - left[3]
    u, v = left[1] + 0.5 * du, left[2] + 0.5 * dv
    u_z, u_r = az * du + bz * sideways[1], ar * du + br * sideways[1]
    v_z, v_r = az * dv + bz * sideways[2], ar * dv + br * sideways[2]
    t_n = (az * nz + ar * nr) * dt + (bz * nz + br * nr) * sideways[3]
    molecular = viscosity_at(left[3] + 0.5 * dt, physics)
    viscosity = molecular + eddy
    heat_capacity = physics.gamma / (physics.gamma - 1)
    conductivity = heat_capacity * (molecular / physics.prandtl + eddy / _TURBULENT_PRANDTL)
    swelling = (u_z + v_r + v / radius) / 3
    axial = viscosity * (2 * (u_z - swelling) * nz + (u_r + v_z) * nr)
    radial = viscosity * (2 * (v_r - swelling) * nr + (u_r + v_z) * nz)
    return 0.0, axial, radial, u * axial + v * radial + conductivity * t_n
