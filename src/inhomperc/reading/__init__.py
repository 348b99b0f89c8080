"""From bytes to a `Network`. `registry.py` is the way in, and `formats/` has a file a format."""
