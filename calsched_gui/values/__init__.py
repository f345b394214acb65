"""Parses values, whether read from a file or typed, and formats them as text."""
