"""Hardware-in-the-loop acceptance tests for railway level crossing controllers."""
