"""Results as files and tables. Each module loads only the library that it needs."""
