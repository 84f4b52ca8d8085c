"""Rain frequency analysis, design storms and quasi-rainfall."""
