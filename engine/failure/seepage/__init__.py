"""Saturated and unsaturated seepage through a section, by finite elements."""
