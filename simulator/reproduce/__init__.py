"""Setting what the bundled studies give beside what was published."""
