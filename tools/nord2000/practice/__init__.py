"""The four practice workbooks: this package's levels for the 120 calculations, in the layout of the publisher's workbooks.

We have not seen those. Their layout is second-hand, from floden and ENVI, and from the sheets that RL 18-18 prints.
"""
