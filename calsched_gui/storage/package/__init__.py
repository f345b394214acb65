"""Puts sheets into an existing .xlsx package and leaves its other parts byte for byte."""
