"""Spectra, emission masks, filters, and their integrals over a band."""
