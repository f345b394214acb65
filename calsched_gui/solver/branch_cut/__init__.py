"""Branch and cut, shared by the two integer programs: `exact/mip/` and `rails/`.

HiGHS solves the relaxations. The tree is ours, because HiGHS takes no new rows while it branches,
and it is those rows that make the bounds tight.
"""
