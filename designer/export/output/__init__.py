"""Putting a command's files into a folder that the user also keeps things in."""
