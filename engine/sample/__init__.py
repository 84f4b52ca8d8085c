"""A synthetic district to try the tools on. Nothing in it is real."""
