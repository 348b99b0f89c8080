"""Drawing. It reads tables and computes nothing."""
