"""A file dropped on the window goes to the page that takes it."""
