"""Jobs, the machine, plans, and schedules with their figures: frozen values, no I/O."""
