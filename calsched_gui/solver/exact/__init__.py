"""The exact methods for one line with a flat cleaning time. See docs/methods.md."""
