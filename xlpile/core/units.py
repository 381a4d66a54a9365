"""The old gravitational units, which some sources, tables and hand calculations use."""

GRAVITY = 9.80665  # kN in a tonne
