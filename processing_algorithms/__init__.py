"""One thin module a tool: declare parameters, call the engine, write the outputs."""
