"""Other tools' formats: what a run is exported as, and where a requirement list comes from."""
