"""The window's file commands: opening, saving, merging, output and crash recovery."""
