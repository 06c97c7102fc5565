"""Builds the Windows installer, on Linux or Windows. See docs/installer.md."""
