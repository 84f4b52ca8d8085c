"""The ranking, how sure it is, and what to build or survey first."""
