"""The time-stepped engine: a plan of flat arrays, the window search and the kernel."""
