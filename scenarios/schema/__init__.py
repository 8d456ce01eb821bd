"""The scenario format: one module for each kind of block. `scenario` puts them together."""
