"""Nord2000 Road in its plain form: a second implementation, which shares no code with the engine.

    propagation/  one path from a point source to a receiver
    road/         vehicles, and the levels of a straight road, a scene and a year
    cases/        the inputs of the 120 test calculations
    practice/     the practice workbooks

Each of these uses only those above it. The engine is tested against this package, so never copy from the engine or tune to it:
settle a difference from the method.

The method is that of DELTA AV 1106/07 (revised 2014), as amended by FORCE TC-101327 ("TC"). A number in brackets, such as (57),
is an equation of theirs. We have seen neither report. Equations and numbers are second-hand, from two public programs, floden
and ENVI. docs/nord2000.md lists the readings that depart from the print, and those marked "inferred" here. The engine follows the
same readings, so agreement with it rules out slips, but not a wrong reading.
"""
