"""Writing a file that the user asked for."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from os import PathLike

from .errors import ChainError, quoted


@contextmanager
def replacing(path: str | PathLike[str]) -> Iterator[str]:
    """Give a spare name to write to, and rename that file to ``path`` once it is whole.

    So a full disk neither destroys the old file nor leaves half of a new one.
    """
    if os.path.exists(path) and not (os.path.isfile(path) and os.access(path, os.W_OK)):
        yield os.fspath(path)  # a printer or a pipe is written to, and a read-only file refuses
        return
    target = os.path.realpath(path) if os.path.islink(path) else path
    spare = os.path.join(os.path.dirname(target), f".chainkit-{os.urandom(6).hex()}.tmp")
    try:
        yield spare
        with suppress(OSError):  # there may be no old file, or no permissions on this disk
            os.chmod(spare, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(spare, target)
    finally:
        with suppress(OSError):
            os.remove(spare)


def save(path: str | PathLike[str], content: str, what: str) -> None:
    if not isinstance(path, str | PathLike):
        raise ChainError(f"path is {quoted(path)}; it must be a file's name.")
    try:
        with (
            replacing(os.path.expanduser(path)) as spare,
            open(spare, "w", encoding="utf-8", errors="replace") as file,
        ):
            file.write(content)
    except (OSError, ValueError) as problem:
        why = getattr(problem, "strerror", problem)
        raise ChainError(f"The {what} cannot be written to '{path}': {why}.") from None


def folder(path: str) -> str:
    """Return a folder's name, with the home folder in place of a leading ``~`` or ``~user``."""
    found = os.path.expanduser(path)
    if found.startswith("~"):
        raise ChainError(
            f"The folder '{path}' starts with the home folder of an unknown user. Give its full "
            f"path, or './{path}' if the ~ is part of its name."
        )
    return found


def make_folder(path: str) -> None:
    try:
        os.makedirs(folder(path), exist_ok=True)
    except OSError as problem:
        raise ChainError(f"The folder '{path}' cannot be made: {problem.strerror}.") from None
