"""The YAML: its schema, the plan that is made from it, and the checks of that plan."""
