"""The one parser for values, read or typed, and the way back from a value to text."""
