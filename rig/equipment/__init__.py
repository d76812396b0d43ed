"""One folder for each kind of equipment. `kind` is how a kind meets the rest of the rig."""
