"""What is being studied: a graph ensemble, a transmission law and a removal strategy."""
