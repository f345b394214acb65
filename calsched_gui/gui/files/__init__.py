"""The window's dealings with files: opening, saving, merging, output and crash recovery."""
