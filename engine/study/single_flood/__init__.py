"""Any water on any DEM: the `flood` tool."""
