"""Groups of parameters that a single tool and `assess` both offer."""
