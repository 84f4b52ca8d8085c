"""Statistics and land use, indexed once so that any flood can look up what it reaches."""
