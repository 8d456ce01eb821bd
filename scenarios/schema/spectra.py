"""Spectra and filters. Each one's keys come from its own dataclass in `masks`."""

from collections.abc import Mapping
from functools import cache, partial
from typing import Annotated, Any, Generic, Self, TypeVar

from pydantic import PrivateAttr, ValidationInfo, create_model, model_validator

from masks.base import FILTERS, SPECTRA, Filter, MaskError, Spectrum
from scenarios.errors import Problem, within
from scenarios.schema.base import Block, Reader, by_key, context_of, key_of
from scenarios.schema.generated import OnDemand, keys_of, values_of

S = TypeVar("S", Spectrum, Filter)

_KINDS: dict[str, Mapping[str, Any]] = {"spectrum": SPECTRA, "filter": FILTERS}


class Shaped(Block, Generic[S]):
    type: str
    _family: str = PrivateAttr()
    _model: S = PrivateAttr()

    @model_validator(mode="after")
    def _build(self, info: ValidationInfo) -> Self:
        family = self.__class__.__name__.split()[0]
        try:
            self._model = _KINDS[family][self.type](**values_of(self, "type"))
        except MaskError as error:
            raise Problem(key_of(error.field), str(error)) from None
        context_of(info).inputs.cautions += [
            f"{family} {self.type}: {line}" for line in self._model.cautions()
        ]
        return self

    @property
    def model(self) -> S:
        return self._model


@cache
def _block_for(family: str, name: str) -> type[Block]:
    return create_model(f"{family} {name}", __base__=Shaped, **keys_of(_KINDS[family][name]))


class _ShapeReader(Reader):
    """A name alone, or a mapping with a `type`."""

    def __init__(self, family: str) -> None:
        self._choice = by_key("type", OnDemand(_KINDS[family], partial(_block_for, family)))

    @property
    def example(self) -> str:
        return self._choice.example

    def read(self, given: Any, info: ValidationInfo) -> Any:
        return self._choice.read({"type": given} if isinstance(given, str) else given, info)


class _OneOrMany(_ShapeReader):
    def read(self, given: Any, info: ValidationInfo) -> list[Any]:
        if not isinstance(given, list):
            return [super().read(given, info)]
        shapes = []
        for at, item in enumerate(given):
            with within(at):
                shapes.append(super().read(item, info))
        return shapes


AnySpectrum = Annotated[Shaped[Spectrum], _ShapeReader("spectrum")]
Filters = Annotated[list[Shaped[Filter]], _OneOrMany("filter")]
