"""The dialogs. Each takes values and gives values; none changes the plan itself."""
