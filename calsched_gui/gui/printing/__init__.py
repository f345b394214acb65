"""The run list and the board for the shop floor: on paper, in a preview, or as PDF."""
