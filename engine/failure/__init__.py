"""The failure modes: overflow, erosion, slip, liquefaction and deformation."""
