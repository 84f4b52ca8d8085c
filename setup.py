"""Lists the wheel's packages. pyproject.toml cannot search for them under a root that is itself a package."""

from setuptools import find_packages, setup

engine = find_packages(include=["engine", "engine.*"])
# Naming this script keeps it out of the package that it lies in.
setup(packages=["tameike_risk", *(f"tameike_risk.{name}" for name in engine)], script_name=__file__)
