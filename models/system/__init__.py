"""The system under study, as all documents share it."""
