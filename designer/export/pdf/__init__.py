"""The kit that every PDF is built from. All text goes in plain, and is printed as typed."""
