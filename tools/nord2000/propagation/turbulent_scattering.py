"""Sub-model 7: sound that turbulence scatters into the shadow of a screen (271)-(277)."""

import math

import numpy as np

from nord2000.bands import FREQUENCY, Array, Spectrum, clamp, silence

from .geometry import Point, direction_ahead, direction_back, length, project
from .path import Path
from .screen_rays import ScreenRays
from .weather import Weather

# Tables 6 and 7, in dB. The rows are for 40 h/r1 = 5, 10 ... 40, and the columns for 40 r2/r1 = 10, 20 ... 100.
_WIND = np.array(
    [
        [-41.6, -33.9, -30.2, -27.9, -26.2, -24.9, -23.9, -23.1, -22.4, -21.8],
        [-49.9, -44.0, -39.5, -36.7, -34.7, -33.1, -31.8, -30.9, -30.1, -29.3],
        [-52.1, -48.9, -45.8, -42.9, -40.7, -39.1, -37.7, -36.6, -35.5, -34.7],
        [-53.8, -51.0, -48.8, -46.8, -45.0, -43.5, -42.1, -40.9, -39.9, -39.1],
        [-55.4, -52.4, -50.4, -48.8, -47.5, -46.2, -45.1, -44.0, -43.1, -42.2],
        [-57.0, -53.8, -51.5, -50.6, -48.9, -47.8, -46.8, -45.9, -45.2, -44.4],
        [-58.6, -55.1, -52.7, -51.1, -49.8, -48.8, -47.9, -47.1, -46.4, -45.7],
        [-59.9, -56.5, -53.9, -52.1, -50.7, -49.6, -48.7, -48.0, -47.3, -46.6],
    ]
)
_TEMPERATURE = np.array(
    [
        [-44.0, -39.1, -36.0, -34.0, -32.5, -31.3, -30.4, -29.6, -28.9, -28.3],
        [-47.4, -44.7, -42.4, -40.5, -39.1, -37.9, -36.9, -36.0, -35.3, -34.7],
        [-48.9, -46.7, -45.1, -43.6, -42.4, -41.4, -40.5, -39.7, -39.0, -38.4],
        [-50.2, -48.0, -46.4, -45.2, -44.1, -43.2, -42.4, -41.7, -41.1, -40.5],
        [-51.4, -49.0, -47.4, -46.2, -45.2, -44.3, -43.6, -42.9, -42.3, -41.8],
        [-52.5, -50.0, -48.3, -47.0, -46.0, -45.1, -44.4, -43.7, -43.2, -42.6],
        [-53.6, -51.0, -49.2, -47.8, -46.7, -45.8, -45.0, -44.4, -43.8, -43.3],
        [-54.6, -52.0, -50.0, -48.5, -47.4, -46.4, -45.6, -44.9, -44.3, -43.8],
    ]
)


def scattering_effect(path: Path, rays: ScreenRays, ground_effect: Spectrum) -> Spectrum:
    """To be added by energy to the screen's effect."""
    first, last, before, after = rays.edges[0].top, rays.edges[-1].top, rays.legs[0], rays.legs[-1]

    # (275), (276): where source and receiver appear to be, seen along the curved rays.
    back, ahead = direction_back(first, path.source) + before.bend, direction_ahead(last, path.receiver) + after.bend
    source = Point(first.x - before.length * math.sin(back), first.z - before.length * math.cos(back))
    receiver = Point(last.x + after.length * math.sin(ahead), last.z - after.length * math.cos(ahead))

    # (277): two edges count as one, where the lines over them cross.
    distance = length(source, receiver)
    (to_first, first_height), (to_last, last_height) = project(source, receiver, first), project(source, receiver, last)
    from_last = distance - to_last
    if min(first_height, last_height, to_first, from_last) <= 0:
        return silence()
    r2 = distance / (1 + last_height / first_height * to_first / from_last)
    r1 = distance - r2
    return scattering_behind_edge(r1, r2, first_height * r1 / to_first, ground_effect, path.weather)


def scattering_behind_edge(r1: float, r2: float, height: float, ground_effect: Spectrum, weather: Weather) -> Spectrum:
    """(271)-(274). The edge stands that high over the line of sight, r1 along it from the source and r2 from the receiver."""
    power = sum(
        10 * strength * 10 ** (max(_table_level(table, r1, r2, height), _table_level(table, r2, r1, height)) / 10)
        for table, strength in ((_WIND, weather.Cv2), (_TEMPERATURE, weather.Ct2))
    )
    if power == 0:
        return silence()
    f0 = weather.sound_speed / (2 * math.sin((math.atan(height / r1) + math.atan(height / r2)) / 2))
    low_cut = 15 * np.log10(np.minimum(1, FREQUENCY / f0) * np.minimum(1, 2 * FREQUENCY / f0))
    ground = np.maximum(ground_effect, 0) / 2  # A ratio of pressures; (272) prints its square.
    effect: Spectrum = 10 * math.log10(power) + ground + 10 / 3 * np.log10(FREQUENCY / 2000) + low_cut
    return effect


def _table_level(table: Array, r1: float, r2: float, height: float) -> float:
    """Bilinear, and constant beyond the table."""
    row, column = clamp(8 * height / r1 - 1, 0, 7), clamp(4 * r2 / r1 - 1, 0, 9)
    i, j = min(int(row), 6), min(int(column), 8)
    above, below = table[i : i + 2, j] + (column - j) * (table[i : i + 2, j + 1] - table[i : i + 2, j])
    return float(above + (row - i) * (below - above)) + 10 * math.log10(r1 / 40)
