"""A seeded fuzzer for the parsers: `python -m tests.fuzz --seconds 180 --seed 1`."""
