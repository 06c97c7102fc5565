"""Long work, done in worker processes so that the window stays responsive."""
