"""Grids, coordinate systems, and raster reading and writing."""
