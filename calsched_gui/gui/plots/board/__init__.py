"""The planning board: what runs when."""
