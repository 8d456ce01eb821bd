"""Scenarios: their schema and readers, the catalogue and the bundled studies."""
