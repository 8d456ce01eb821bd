"""The one place where a user's file is read and decoded."""

import codecs
import hashlib
from dataclasses import dataclass, field
from pathlib import Path

from scenarios.errors import ScenarioError

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, name: str, cautions: list[str]) -> str:
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    for encoding in marked[:1] or ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            break
        if encoding == "cp1252":
            cautions.append(
                f"{name}: not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8"
            )
        return text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")
    raise ScenarioError(f"{name}: this is not text in an encoding that can be recognised; save it as UTF-8")


@dataclass
class Inputs:
    """Reads the files of one scenario, and keeps their digests and cautions for the result."""

    folder: Path
    digests: dict[str, str] = field(default_factory=dict)
    cautions: list[str] = field(default_factory=list)

    def read(self, name: str) -> str:
        path = self.folder / Path(name).expanduser()
        try:
            data = path.read_bytes()
        except OSError as error:
            raise ScenarioError(
                f"cannot read {path}: {error.strerror}; paths are relative to the scenario file"
            ) from None
        self.digests[name] = f"sha256:{hashlib.sha256(data).hexdigest()}"
        return decode(data, name, self.cautions)
