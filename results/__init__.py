"""What a run leaves: histograms, criteria, the netCDF file and plots."""
