"""Each dam's breach flood, from its task to its priced result, on threads or a cluster."""
