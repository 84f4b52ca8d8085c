"""Lists the wheel's packages. pyproject.toml cannot search for them under a root that is itself a package."""

from setuptools import find_packages, setup

engine = find_packages(include=["engine", "engine.*"])
setup(packages=["tameike_risk", *(f"tameike_risk.{name}" for name in engine)])
