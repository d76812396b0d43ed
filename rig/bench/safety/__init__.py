"""The safe state, and all that makes sure that a bench reaches it."""
