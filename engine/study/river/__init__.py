"""River banks: the `levee` tool."""
