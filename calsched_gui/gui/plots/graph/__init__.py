"""The paper's layered graph, and the color lanes that stand in for it."""
