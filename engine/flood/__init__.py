"""The shallow-water solver, breach hydrographs, breach siting and catchments."""
