"""What a test author holds: the crossing under test, its parts, and expectations."""
