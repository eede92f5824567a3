"""What must hold over any terrain, and what follows from the definition of Lden."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from nord2000.bands import total
from nord2000.cases import straight, yearly
from nord2000.propagation.geometry import Point
from nord2000.propagation.path import Ground, Path
from nord2000.propagation.point_to_point import propagate
from nord2000.propagation.weather import Weather
from nord2000.road.straight import straight_levels
from nord2000.road.yearly import WeatherClass, lden_spectrum


def random_paths(rng, count=60):
    for _ in range(count):
        distance, segments = 10 ** rng.uniform(1, 3.3), rng.integers(1, 8)
        x = np.sort([0, distance, *rng.uniform(0, distance, segments - 1)])
        z = rng.normal(0, distance * 10 ** rng.uniform(-3.5, -1.5), segments + 1)
        grounds = tuple(Ground(resistivity) for resistivity in rng.choice([12.5, 200, 2000, 20000], segments))
        heights = rng.choice([0.01, 0.3, 3]), rng.choice([1.5, 4, 10])
        yield Path(tuple(map(Point, x, z)), grounds, *heights, Weather(Cv2=0.12, Ct2=0.008))


def test_a_path_in_still_air_is_the_same_from_both_ends():
    for path in random_paths(np.random.default_rng(1)):
        profile = tuple(Point(-x, z) for x, z in reversed(path.profile))
        reverse = Path(profile, path.grounds[::-1], path.receiver_height, path.source_height, path.weather)
        assert_allclose(propagate(reverse).excess, propagate(path).excess, rtol=0, atol=0.001, equal_nan=False)


def test_a_path_in_wind_is_finite_and_ignores_a_nudge():
    rng = np.random.default_rng(2)
    for still in random_paths(rng):
        path = replace(still, weather=replace(still.weather, A=rng.uniform(-1, 1), B=rng.uniform(-0.1, 0.1), sA=0.1))
        nudged = replace(path, profile=tuple(Point(x, z + rng.normal(0, 1e-7)) for x, z in path.profile))
        effects = propagate(path)
        assert np.isfinite(effects.excess).all()
        assert_allclose(total(model.share for model in effects.terrain.sub_models), 1)
        assert_allclose(propagate(nudged).excess, effects.excess, rtol=0, atol=0.01)


@pytest.mark.parametrize(
    ("x", "segments", "message"), [([0], 0, "two points"), ([0, 5, 5], 2, "must increase"), ([0, 5, 9], 1, "one ground")]
)
def test_a_malformed_profile_is_refused(x, segments, message):
    with pytest.raises(ValueError, match=message):
        Path(tuple(Point(position, 0) for position in x), (Ground(200),) * segments, 1, 1, Weather())


def test_lden_in_one_weather_is_the_straight_road_with_the_penalty():
    day_level = straight_levels(straight.CASES["4"].road).equivalent
    calm = WeatherClass("M13", 0, 0, probability=(100,), temperature=(15,), humidity=(70,))
    road = yearly.CASES["1"]
    evening = road.periods[1]._replace(classes=(calm,))
    lden = lden_spectrum(road._replace(weather=Weather(), directions=(0,), periods=(evening,)))
    assert_allclose(lden, day_level + 5 + 10 * math.log10(791 / 10000), rtol=0, atol=1e-9)
