"""What the tools share: the base class and the conversions at the border with QGIS."""
