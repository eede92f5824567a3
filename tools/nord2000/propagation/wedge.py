"""Diffraction by a wedge whose faces reflect (78)-(94)."""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from nord2000.bands import OMEGA, ComplexSpectrum, PerBand, clamp

from .fresnel_integral import auxiliary_fresnel
from .rays import DirectRay

# The reflection coefficient of a face, from a travel time and a grazing angle.
Face: TypeAlias = Callable[[PerBand, PerBand], PerBand | ComplexSpectrum]


class Faces(NamedTuple):
    source_side: Face
    receiver_side: Face


class WedgeAngles(NamedTuple):
    """Each is measured through the air from the face on the receiver's side."""

    beta: float  # To the other face: 2 pi for a thin screen.
    theta_s: float  # To the source.
    theta_r: float  # To the receiver.


class Leg(NamedTuple):
    """A ray to or from an edge."""

    length: PerBand
    time: PerBand

    @staticmethod
    def of(ray: DirectRay) -> "Leg":
        return Leg(ray.length, ray.time)

    def then(self, other: "Leg") -> "Leg":
        return Leg(self.length + other.length, self.time + other.time)


def diffraction_coefficient(angles: WedgeAngles, before: Leg, after: Leg, faces: Faces) -> ComplexSpectrum:
    """Dwedge (92)-(94): the pressure, relative to that of a free ray as long as both legs."""
    beta, theta_s, theta_r = _opened(angles)
    whole = before.then(after)

    # (79): direct, mirrored in the receiver's face, in the source's, and in both. Below, each has a row.
    thetas = np.array([theta_s - theta_r, theta_s + theta_r, 2 * beta - theta_s - theta_r, 2 * beta - theta_s + theta_r])
    thetas = np.where(np.abs(thetas - math.pi) < 1e-8, thetas - 1e-8, thetas)
    lit = thetas < math.pi
    nu, times = math.pi / beta, before.time * after.time
    a = (nu / 2 * (thetas - beta - math.pi) + math.pi * lit)[:, np.newaxis]  # (82)
    n = np.sqrt(nu * nu + (2 * times / whole.time**2 + 0.5) * np.cos(a) ** 2)
    b = np.sqrt(4 * OMEGA * times / (math.pi * whole.time)) * np.cos(a) / n  # (83)
    terms = auxiliary_fresnel(np.abs(b)) * (np.sign(b) * nu * np.sin(a) / n)  # (81), (84)

    # (80), where the print has the faces exchanged.
    q_s = faces.source_side(whole.time, min(beta - theta_s, math.pi / 2))
    q_r = faces.receiver_side(whole.time, min(theta_r, math.pi / 2))
    coefficient: ComplexSpectrum = -(0.5 + 0.5j) * (terms[0] + q_r * terms[1] + q_s * terms[2] + q_s * q_r * terms[3])  # (78)

    def straight_ray(theta: float, face: Face | None = None, over_s: float = 0, over_r: float = 0) -> ComplexSpectrum:
        """over_s and over_r are the angles from the mirroring face to the source and to the receiver."""
        length = np.sqrt(before.length**2 + after.length**2 - 2 * before.length * after.length * math.cos(theta))
        time = np.sqrt(before.time**2 + after.time**2 - 2 * times * math.cos(theta))
        pressure = np.asarray(np.exp(1j * OMEGA * (time - whole.time)) * whole.length / length, dtype=np.complex128)
        if face is None:
            return pressure
        sine = np.clip((before.length * math.sin(over_s) + after.length * math.sin(over_r)) / length, 0, 1)
        return pressure * face(time, np.arcsin(sine))

    if lit[0]:
        coefficient += straight_ray(thetas[0])  # (88)
    if lit[1]:
        coefficient += straight_ray(thetas[1], faces.receiver_side, theta_s, theta_r)  # (89)
    if lit[2]:
        coefficient += straight_ray(thetas[2], faces.source_side, beta - theta_s, beta - theta_r)  # (90)
    return coefficient


def _opened(angles: WedgeAngles) -> WedgeAngles:
    """An image or a curved ray can lie inside the wedge. That face is then turned, until 0 <= theta_r <= theta_s <= beta."""
    beta = clamp(angles.beta, math.pi + 1e-9, 2 * math.pi)
    turn = clamp(-angles.theta_r, 0, 2 * math.pi - beta)
    theta_s = clamp(angles.theta_s + turn, 0, 2 * math.pi)
    return WedgeAngles(max(beta + turn, theta_s), theta_s, clamp(angles.theta_r, 0, theta_s))
