"""Readers of network files. Each turns a `Source` into `Records`."""
