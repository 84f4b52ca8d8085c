"""The solver's working parts: storage, and the two ways of running the scheme over it."""
