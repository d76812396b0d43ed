"""`rig console`: a local web page over the journal, and over a process that has the bench."""
