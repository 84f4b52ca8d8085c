"""The DEM and the land use: importing them, and reading them as a study's terrain."""
