"""What a lab needs to begin: a project of its own, schemas for its editor, and working reports."""
