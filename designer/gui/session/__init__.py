"""What the window keeps from one run to the next: preferences, recent files, autosaves and logs."""
