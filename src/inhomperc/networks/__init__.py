"""Given networks: reading them, simulating them, and three predictions."""
