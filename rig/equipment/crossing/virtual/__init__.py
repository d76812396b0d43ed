"""What the virtual road crossing and the virtual foot crossing share."""
