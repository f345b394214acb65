"""The steps that turn a checkout into the Windows program, its setup file and its portable zip."""
