"""Single functions and sub-models. No value here is official.

Those marked are from floden's or ENVI's notes. The others come from trial programs of ours that were written from the same
second-hand equations, so they show a slip, but not a wrong reading.
"""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from nord2000.bands import NOMINAL_FREQUENCIES, a_weighted, constant, to_level
from nord2000.cases.straight import CASES
from nord2000.propagation import air, rays, screen, screen_finder, surface
from nord2000.propagation.coherence import turbulence_coherence
from nord2000.propagation.flat_ground import flat_ground_effect
from nord2000.propagation.fresnel_zone import ground_zone
from nord2000.propagation.geometry import Point, direction_ahead, direction_back, length
from nord2000.propagation.linear_profile import linear_profile
from nord2000.propagation.mixed_ground import Strip, mixed_ground_effect
from nord2000.propagation.multiple_reflections import multiple_reflection_effect
from nord2000.propagation.path import Ground, Path, Wall
from nord2000.propagation.phase_difference import frequency_of_phase, phase_differences
from nord2000.propagation.point_to_point import propagate
from nord2000.propagation.relative_height import min_concave_height
from nord2000.propagation.screened_ground import screened_ground
from nord2000.propagation.shadow_zone import shadow_effect
from nord2000.propagation.turbulent_scattering import scattering_behind_edge
from nord2000.propagation.uneven_ground import uneven_ground
from nord2000.propagation.weather import Weather
from nord2000.propagation.wedge import Faces, Leg, WedgeAngles, diffraction_coefficient
from nord2000.road.atmosphere import Atmosphere
from nord2000.road.directivity import directivity
from nord2000.road.emission import Vehicle, sub_sources

OCTAVES = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
SPEED = Weather().sound_speed
GRASS = Ground(200)


def at(spectrum, *frequencies):
    return [spectrum[NOMINAL_FREQUENCIES.index(frequency)] for frequency in frequencies]


def two_decimals(values):
    return approx(values, abs=0.006)


def wind(speed):
    return Atmosphere(t0=15, u=speed, su=0.5, Cv2=0.12, Ct2=0.008).along_path(1)


def perpendicular(case, source_height):
    road = CASES[case].road
    point = next(point for point in road.section.source_points() if point.degrees == 0)
    return road.section.path_from(point, source_height, road.atmosphere.along_path(math.cos(math.radians(road.wind_angle))))


def flat(distance, weather, **more):
    return Path((Point(0, 0), Point(distance, 0)), (GRASS,), 0.3, 1.5, weather, **more)


def test_air_absorption():  # ENVI
    assert at(air.attenuation_per_metre(Weather()), 1000, 10000) == approx([4.079240e-3, 1.435243e-1], abs=1e-7)
    assert air.band_effect(np.array([10, 20, 100])) == approx([-9.89, -19.38918, -81.9], abs=0.05)


def test_ground_surface():
    reflection = surface.spherical_reflection(97.520510663 / SPEED, math.radians(1.175133), 200)
    assert at(surface.impedance(200), 1000) == approx([3.715553 + 3.675351j], abs=1e-6)  # ENVI
    assert at(reflection, 1000) == approx([-0.873836 + 0.135191j], abs=1e-5)  # ENVI
    assert at(surface.incoherent_reflection(200), 1000) == approx([0.66261], abs=1e-5)


def test_turbulence_coherence():
    assert at(turbulence_coherence(wind(0), SPEED, 97.5, 0.5, 1.5), 1000, 8000) == approx([0.97863, 0.23430], abs=1e-5)


def test_fresnel_zone():
    zone = ground_zone(97.5, 0.5, 1.5, linear_profile(0.5, 1.5, Weather()))
    assert zone.ends(SPEED / 4000) == approx([1.2842, 86.7511], abs=1e-4)


def test_frequency_of_phase():
    phases = phase_differences(97.5, 0.5, 1.5, 200, SPEED)
    assert [frequency_of_phase(phases, math.pi), frequency_of_phase(phases, 2 * math.pi)] == approx([694.45, 11151.6], abs=0.05)


def test_curved_rays():
    down, up = linear_profile(0.3, 1.5, wind(3)), linear_profile(0.3, 1.5, wind(-3))
    reflected = rays.reflected_ray(100, 0.3, 1.5, down)
    assert [down.xi, up.xi] == approx([2.0550972e-3, -2.0671005e-3], abs=1e-10)
    assert rays.direct_ray(100, 0.3, 1.5, up) == approx([0.294720204, 100.184868, -0.1031799], abs=1e-6)
    assert [reflected.time, reflected.psi, reflected.reflection_point] == approx([0.292134416, 0.1149443, 2.662341], abs=1e-6)


def test_shadow_zone():
    effect = shadow_effect(100, 0.3, 1.5, linear_profile(0.3, 1.5, wind(-3)))
    assert at(effect, *OCTAVES) == two_decimals([0, -0.34, -1.23, -2.78, -5.23, -8.69, -11.28, -14.11])


def test_thin_hard_wedge():  # floden, at the nominal frequencies
    source, top, receiver = Point(0, 0.5), Point(10, 3), Point(30, 1.5)
    angles = WedgeAngles(2 * math.pi, 2 * math.pi - direction_back(top, source), direction_ahead(top, receiver))
    before, after = (Leg(metres, metres / 340) for metres in (length(source, top), length(top, receiver)))
    coefficient = diffraction_coefficient(angles, before, after, Faces(lambda *_: 1, lambda *_: 1))
    effect = 20 * np.log10(np.abs(coefficient) * length(source, receiver) / before.then(after).length)
    assert at(effect, 25, 63, 250, 1000, 4000, 10000) == approx([-6.705, -8.678, -12.633, -17.957, -23.881, -27.853], abs=0.03)


@pytest.mark.parametrize(
    ("speed", "roughness", "expected"),
    [
        (0, 0.5, [5.83, 4.70, -0.90, -13.54, -11.09, -5.31, -0.78, 0.45]),
        (3, 0, [5.83, 4.70, -0.89, -16.07, -9.13, 1.67, 1.04, 0.95]),
        (-3, 0, [5.83, 4.36, -2.13, -18.84, -25.14, -24.41, -22.24, -18.74]),
    ],
)
def test_sub_model_1(speed, roughness, expected):
    assert at(flat_ground_effect(100, 0.3, 1.5, Ground(200, roughness), wind(speed), 1), *OCTAVES) == two_decimals(expected)


@pytest.mark.parametrize(
    ("speed", "expected"),
    [
        (0, [5.89, 4.94, 0.02, -13.93, -15.21, -14.20, -13.50, -13.57]),
        (3, [5.89, 4.96, 0.24, -12.48, -4.48, -0.65, 1.61, 4.01]),
        (-3, [5.78, 4.47, -1.08, -16.10, -32.92, -43.49, -43.25, -38.33]),
    ],
)
def test_sub_model_2(speed, expected):
    strips = [Strip(0, 1.75, Ground(20000)), Strip(1.75, 96.75, GRASS)]
    assert at(mixed_ground_effect(96.75, 0.01, 1.5, strips, wind(speed), 1), *OCTAVES) == two_decimals(expected)


def test_min_concave_height():
    assert min_concave_height(1.5, 20, 100, np.array(SPEED / 16000)) == approx(1.40760, abs=1e-5)


@pytest.mark.parametrize(
    ("case", "source_height", "expected"),
    [
        ("51", 0.01, [6.90, 4.49, -6.32, -4.74, 0.62, -3.56, -7.25, -8.52]),
        ("52", 0.01, [8.23, 5.23, -5.49, -2.60, -3.61, -1.41, -1.04, 1.56]),
        ("103", 0.3, [4.87, 2.55, -5.79, -11.87, -13.14, -14.63, -16.62, -17.38]),
    ],
)
def test_sub_model_3(case, source_height, expected):
    assert at(uneven_ground(perpendicular(case, source_height), 1).effect, *OCTAVES) == two_decimals(expected)


def test_share_of_flat_ground():  # floden
    shares = {model.number: model.share for model in propagate(perpendicular("61", 0.01)).terrain.sub_models}
    assert shares[2][:10] == two_decimals([1, 1, 1, 1, 0.93, 0.77, 0.59, 0.36, 0.11, 0])


@pytest.mark.parametrize(
    ("case", "screen_effect", "ground_effect"),
    [
        ("71", [-6.91, -10.45, -14.99, -20.66, -27.66], [11.53, 8.09, -4.42, 7.40, 2.36]),
        ("111", [3.76, -0.98, -11.21, -14.47, -19.84], [3.43, 2.45, -2.36, -2.74, -0.18]),
        ("91", [-8.81, -14.25, -20.43, -29.42, -42.78], [14.72, 8.05, 1.08, -0.27, 1.81]),
    ],
)
def test_sub_models_4_to_6(case, screen_effect, ground_effect):
    path = replace(perpendicular(case, 0.3), weather=Weather(Cv2=0.12, Ct2=0.008))
    primary, secondary, second_edge = screen_finder.find_screens(path)
    if secondary:
        layout = screen.two_screens(path, primary, secondary)
    else:
        layout = screen.thick_screen(path, primary, second_edge) if second_edge else screen.one_edge(path, primary)
    result = screened_ground(path, layout, 1)
    assert at(result.screen_effect, 25, 125, 500, 2000, 10000) == two_decimals(screen_effect)
    assert at(result.ground_effect, 25, 125, 500, 2000, 10000) == two_decimals(ground_effect)


def test_screens_change_roles_with_the_source_height():  # floden
    near, far = (2, 3, 4), (5, 7, 9)
    assert screen_finder.find_screens(perpendicular("91", 0.3)) == (near, far, None)
    assert screen_finder.find_screens(perpendicular("91", 0.75)) == (far, near, 8)


@pytest.mark.parametrize(
    ("case", "share", "largest"),
    [
        ("31", lambda path, screens: screen_finder.primary_share(path, screens.primary), 0.96),
        ("84", screen_finder.second_edge_share, 0.92),
        ("94", screen_finder.secondary_share, 0.91),
        ("114", screen_finder.second_edge_share, 0.87),
    ],
)
def test_shares_of_screens(case, share, largest):  # floden
    path = perpendicular(case, 0.01)
    assert share(path, screen_finder.find_screens(path)).max() == two_decimals(largest)


def test_sub_model_7():  # floden
    effect = scattering_behind_edge(10.03, 89.98, 2.58, constant(0), wind(0))
    assert at(effect, 25, 500, 1250, 10000) == approx([-87.1, -43.8, -35.4, -32.4], abs=0.06)


def test_sub_model_8():
    effect = multiple_reflection_effect(flat(1000, wind(5)))
    assert at(effect, *OCTAVES) == two_decimals([-5.31, -9.15, -13.69, -18.35, -20.67, -18.98, -15.89, -13.30])


def test_sub_model_10():
    effect = propagate(perpendicular("121", 0.01)).forest
    assert at(effect, 250, 315, 500, 800, 1250, 2000, 4000) == two_decimals([0, -0.47, -2.68, -6.97, -11.73, -13.41, -15])


def test_sub_model_11():
    wall = Wall(x=13, angle=1.2, forward=8, backward=3, height=6)
    assert at(propagate(flat(33, Weather(), walls=(wall,))).walls, 25, 50, 80) == two_decimals([-2.18, -1.01, -0.11])


@pytest.mark.parametrize(
    ("vehicle", "low", "high"),
    [(Vehicle(1, 80), 102.53, 98.17), (Vehicle(2, 80), 105.89, 106.37), (Vehicle(3, 80, axles=5), 109.38, 108.27)],
)
def test_sound_power(vehicle, low, high):
    assert [a_weighted(to_level(source.power)) for source in sub_sources(vehicle, 15)] == two_decimals([low, high])


@pytest.mark.parametrize(
    ("height", "expected"),
    [
        (0.01, [0, 0, -1.5, -1.189, 0.811, 0]),
        (0.30, [0, -2.828, -2.5, -3, -2.5, -2.343]),
        (0.75, [-2.496, -2.496, -3.996, -3.996, -3.082, -3.082]),
    ],
)
def test_directivity(height, expected):
    correction = directivity(height, math.radians(150), math.radians(45))
    assert at(correction, 40, 125, 500, 1000, 4000, 8000) == approx(expected, abs=0.001)
