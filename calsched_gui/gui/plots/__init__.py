"""The pictures of a plan.

A `Plot` widget turns a `Picture` into a `Drawing`, which lists the shapes that are in view. Its
`Canvas` shows them with pyqtgraph's items, axes and legend.
"""
