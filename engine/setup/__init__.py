"""What is installed, how fast it runs, and adding Numba to a QGIS that lacks it."""
