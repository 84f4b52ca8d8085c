"""What a stored flood means for residents: priority criteria, facilities and hazard maps."""
