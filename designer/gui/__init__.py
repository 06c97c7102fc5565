"""The desktop window. It holds no formulas."""
