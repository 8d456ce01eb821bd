"""`reproduce`."""

import json
from collections import Counter
from typing import Annotated

import typer

from simulator.cli.common import Json


def reproduce(
    names: Annotated[
        list[str] | None, typer.Argument(help="Bundled studies or documents. Default: all.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Run the bundled studies, and set each computed value beside the published one."""
    from simulator.reproduce.comparing import chosen
    from simulator.reproduce.running import compute

    rows = [row for source in chosen(names or []) for row in compute(source)[1]]
    if as_json:
        print(json.dumps({"rows": rows}, allow_nan=False))
        return
    for row in rows:
        print(
            f"{row['status']:8} {row['item']}, {row['case']}: {row['published']:g} -> {row['computed']} {row['unit']}"
        )
    print(dict(Counter(row["status"] for row in rows)))
