"""What the top level of every scenario has."""

from typing import Annotated

from pydantic import Field

from scenarios.schema.base import Block, Count

FORMAT = 1


class Study(Block):
    format: Annotated[int, Count(FORMAT, FORMAT)]
    study: str = "dynamic"
    title: str = ""
    assumptions: list[str] = Field(default_factory=list)
