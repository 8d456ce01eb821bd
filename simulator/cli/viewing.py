"""`plot`."""

from pathlib import Path
from typing import Annotated

import typer

from simulator.cli.common import Force


def plot(
    result: Annotated[Path, typer.Argument(metavar="FILE.nc", help="A result of `quietband run`.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A .png, .svg or .pdf file. Default: FILE.png.")
    ] = None,
    force: Force = False,
) -> None:
    """Draw a result's exceedance curves against its criterion."""
    from results.files import open_result
    from results.plots import plot_exceedance, save_figure

    figure = plot_exceedance(open_result(result))
    output = output or result.with_suffix(".png")
    save_figure(figure, output, force)
    print(f"Wrote {output}")
