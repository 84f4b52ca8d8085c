"""Seismic hazard, liquefaction and deformation, and the options that reduce them."""
