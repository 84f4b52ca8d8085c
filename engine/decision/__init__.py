"""Ranking, its uncertainty, the response surface and countermeasures."""
