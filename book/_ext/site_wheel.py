"""The wheel that the site offers, for a reader who has no clone of the project.

It is packed from the chainkit that builds the site. A build tool would have to be fetched, and a
trainee's copy of the book has no pyproject.toml to give it.
"""

import base64
import hashlib
import re
import zipfile
from importlib.metadata import distribution
from pathlib import Path

from sphinx.application import Sphinx

import chainbook
import chainkit
from chainbook import handbook_copy
from chainkit.core.version import __version__

NAME = f"chainkit-{__version__}-py3-none-any.whl"
_IN_A_PAGE = "chainkit-VERSION-py3-none-any.whl"
_ABOUT = f"chainkit-{__version__}.dist-info"
_FORMAT = "Wheel-Version: 1.0\nGenerator: chainkit\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def put_in_its_name(app: Sphinx, page: str, source: list[str]) -> None:
    source[0] = source[0].replace(_IN_A_PAGE, NAME)


def _packages() -> dict[str, bytes]:
    files = {}
    for root in (Path(ours.__path__[0]) for ours in (chainkit, chainbook)):
        for path in sorted(root.rglob("*")):
            name = path.relative_to(root.parent)
            hidden = any(part.startswith((".", "__pycache__")) for part in name.parts)
            if path.is_file() and not hidden and name.parts[1] != "handbook":
                files[name.as_posix()] = path.read_bytes()
    return files


def _book() -> dict[str, bytes]:
    """Return the book, less any notebook or sheet of the publisher's own among its chapters."""
    source = handbook_copy.original()
    pages = re.findall(r"book/([\w-]+)", (source / "_toc.yml").read_text(encoding="utf-8"))
    files = {}
    for name in handbook_copy.contents(source):
        is_a_page = name.stem in pages and name.suffix in (".ipynb", ".md")
        if is_a_page or name.parent != Path("book"):
            files[f"chainbook/handbook/{name.as_posix()}"] = (source / name).read_bytes()
    return files


def _about() -> dict[str, bytes]:
    installed = distribution("chainkit")
    texts = {"WHEEL": _FORMAT}
    for name in ("METADATA", "entry_points.txt", "licenses/LICENSE"):
        texts[name] = installed.read_text(name) or ""
    # A checkout's version may have changed since it was installed.
    version = f"Version: {__version__}"
    texts["METADATA"] = re.sub("(?m)^Version: .*", version, texts["METADATA"], count=1)
    return {f"{_ABOUT}/{name}": text.encode() for name, text in texts.items()}


def _record(files: dict[str, bytes]) -> bytes:
    """Return the list of files and checksums that every wheel has."""
    lines = []
    for name, content in files.items():
        checksum = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        lines.append(f'"{name}",sha256={checksum},{len(content)}\n')
    return "".join([*lines, f"{_ABOUT}/RECORD,,\n"]).encode()


def write(static: Path) -> None:
    for older in static.glob("chainkit-*.whl"):
        older.unlink()
    files = _packages() | _book() | _about()
    files[f"{_ABOUT}/RECORD"] = _record(files)
    with zipfile.ZipFile(static / NAME, "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
