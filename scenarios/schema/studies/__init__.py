"""The kinds of study other than `dynamic`.

`study: guard-band` is the class `Keys` of the module `guard_band` here, and is worked out by `solve` in the module
of the same name in `simulator.studies`. Modules that start with an underscore hold shared parts.
"""

import pkgutil
from importlib import import_module

from scenarios.schema.study import Study


def kinds() -> list[str]:
    return [
        module.name.replace("_", "-") for module in pkgutil.iter_modules(__path__) if module.name[0] != "_"
    ]


def keys_for(kind: str) -> type[Study]:
    keys: type[Study] = import_module(f"{__name__}.{kind.replace('-', '_')}").Keys
    return keys
