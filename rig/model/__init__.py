"""Units, and what the typed files hold: equipment, wires, trains, clauses and plans. No I/O."""
