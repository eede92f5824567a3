"""Propagation from a point source to a receiver, over the terrain profile in their vertical plane.

Start at point_to_point.py. An "effect" is in dB relative to the free field, and is added to a level. Lengths are in metres, times
in seconds and angles in radians. The time factor is exp(-j omega t). Formulas keep the method's symbols:

    d        distance between the foot points of source and receiver, along the plane in question
    hs, hr   their heights over that plane
    xi, c0   the linear sound speed profile c(z) = c0 (1 + xi z); a positive xi bends sound downwards
    tau      travel time
    psi      grazing angle, measured from the surface
"""
