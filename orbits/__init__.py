"""Where things are: the Earth, areas on it, and satellites around it."""
