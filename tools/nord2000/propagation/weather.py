"""The weather along one path."""

import math
from dataclasses import dataclass

ZERO_CELSIUS = 273.15
STANDARD_PRESSURE = 101.325  # kPa


@dataclass(frozen=True)
class Weather:
    """The sound speed profile c(z) = A ln(z/z0 + 1) + B z + C (2), its fluctuation, the turbulence and the air."""

    t0: float = 15.0  # Temperature, degrees Celsius.
    z0: float = 0.05  # Aerodynamic roughness length.
    A: float = 0.0
    B: float = 0.0
    sA: float = 0.0  # Standard deviation of A.
    sB: float = 0.0
    Cv2: float = 0.0  # Turbulence strength of the wind.
    Ct2: float = 0.0  # Turbulence strength of the temperature.
    humidity: float = 70.0  # Per cent.
    pressure: float = STANDARD_PRESSURE

    @property
    def sound_speed(self) -> float:
        """C, at the ground (3), (335)."""
        return 20.05 * math.sqrt(self.t0 + ZERO_CELSIUS)

    @property
    def roughness_length(self) -> float:
        """z0, with the method's lower limit."""
        return max(self.z0, 0.001)

    @property
    def refracts(self) -> bool:
        return self.A != 0 or self.B != 0

    @property
    def fluctuates(self) -> bool:
        return self.sA > 0 or self.sB > 0

    def upper(self) -> "Weather":
        """The profile of A+ and B+ (10)."""
        return Weather(self.t0, self.z0, self.A + 1.7 * self.sA, self.B + 1.7 * self.sB)
