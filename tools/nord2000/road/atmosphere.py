"""The weather as it is measured, and what it gives along one path."""

import math
from typing import NamedTuple

from nord2000.propagation.weather import STANDARD_PRESSURE, ZERO_CELSIUS, Weather


class Atmosphere(NamedTuple):
    """The names are those of the test cases' sheets. The wind's direction belongs to the road or the scene."""

    t0: float  # Degrees Celsius.
    humidity: float = 70.0
    pressure: float = STANDARD_PRESSURE
    z0: float = 0.05
    zu: float = 10.0  # The height of u.
    u: float = 0.0  # Wind speed, m/s. A negative one is the opposite wind.
    su: float = 0.0  # Its standard deviation, which is the same in all directions.
    dtdz: float = 0.0  # Temperature gradient, K/m.
    sdtdz: float = 0.0
    Cv2: float = 0.0
    Ct2: float = 0.0

    def along_path(self, wind_share: float) -> Weather:
        """wind_share is the cosine of the angle between the wind and the path."""
        wind = self.u * round(wind_share, 12)  # A wind straight across must not refract.
        logarithm = math.log(self.zu / self.z0 + 1)
        speed_per_degree = 10.025 / math.sqrt(self.t0 + ZERO_CELSIUS)
        return Weather(
            t0=self.t0,
            z0=self.z0,
            A=wind / logarithm,
            B=self.dtdz * speed_per_degree,
            sA=self.su / logarithm,
            sB=self.sdtdz * speed_per_degree,
            Cv2=self.Cv2,
            Ct2=self.Ct2,
            humidity=self.humidity,
            pressure=self.pressure,
        )
