"""Damage predicted by the response surface, for dams that were not simulated."""
