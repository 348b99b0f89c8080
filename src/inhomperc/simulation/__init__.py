"""Random graphs, sweeps and threshold estimates. Nothing here imports the theory."""
