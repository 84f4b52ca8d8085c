"""An embankment's section and soil, and the probability that it slides in rain."""
