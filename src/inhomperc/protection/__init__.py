"""Searches for the nodes to protect. They use the simulator to score, and never the reverse."""
