"""Figures as data: the paper's, the extensions and users' own are all experiments."""
