"""Finding and reading the YAML files that users type."""
