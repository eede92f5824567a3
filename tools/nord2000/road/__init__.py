"""Road traffic: the sound power of vehicles, and the sums over source points that give a road's levels.

The source model is that of H. G. Jonasson, SP Rapport 2006:12 ("SP"). Source points and levels follow B. Plovsing and E. Thysell,
Test Cases for Road Traffic Noise Nord2000 (RL 18-18). Spectra are levels in dB, unless they are called a power or an energy.
"""
