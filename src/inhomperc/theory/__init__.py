"""Infinite graphs: one multi-type branching process, and the closed forms of the paper."""
