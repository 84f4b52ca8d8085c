"""What stands in a flood's way, and what its loss costs."""
