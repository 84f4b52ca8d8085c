"""Rain, catchments and ponds, and the probability of overflow."""
