"""The PDF sheets. A sheet is a list of sections, and a section is one function."""
