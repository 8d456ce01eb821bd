"""Speed and memory, measured. Run `make bench`."""
