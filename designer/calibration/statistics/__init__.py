"""Statistical checks of a standard: series, the line of error, drift and comparisons."""
