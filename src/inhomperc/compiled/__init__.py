"""What all compiled code shares: the compiler's cache, intrinsics and bit sets."""
