"""The two sheets that CalSched writes, and reading them back.

Their labels are part of the file format, so they stay English in every language.
"""
