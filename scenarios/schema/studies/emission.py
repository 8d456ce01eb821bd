from scenarios.schema.base import Power
from scenarios.schema.carriers import Carrier, VictimBand
from scenarios.schema.study import Study


class Keys(Study):
    """The power that a carrier puts into a band."""

    carrier: Carrier
    band: VictimBand
    limit_dbw: Power | None = None
