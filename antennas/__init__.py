"""Where antennas look and how much they gain: patterns, scans and pointing."""
