"""What is said about a plan: its output columns, totals, verdict and warnings.

The window, the workbook, the printout, the text tables and JSON all take them from here.
"""
