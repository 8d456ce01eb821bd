"""Spectra, emission masks and filters, and their integrals over a band.

Importing a module adds its shapes to `SPECTRA` or `FILTERS`, so every module is imported here.
"""

import pkgutil
from importlib import import_module

for _module in pkgutil.iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
