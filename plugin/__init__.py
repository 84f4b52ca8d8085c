"""What QGIS sees: the provider, menu, translator, styles and print layouts."""
