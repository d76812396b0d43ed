"""The domain: crossings, trains, signal names and clauses. No I/O."""
