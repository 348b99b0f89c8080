"""The questions that users ask. Each is a plain function that returns a frozen result."""
