"""Brings a changed job list into a plan, and keeps what the planner has done to the plan."""
