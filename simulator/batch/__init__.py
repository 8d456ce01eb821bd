"""Long runs: shards, checkpoints, sweeps and cluster jobs."""
