"""The job table: what it shows, how it is handled, and the edits that it makes."""
