"""The sheets as they would be exported, shown before they are."""
