"""Exposure, prices and flood damage."""
