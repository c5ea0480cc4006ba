"""A trainee's own copy of the book."""

import os
from importlib.util import find_spec
from pathlib import Path

from chainkit.core import files
from chainkit.core.errors import ChainError
from chainkit.units import with_noun


def original() -> Path:
    """Return where the book is: inside an installed wheel, or round a checkout's package."""
    package = Path(__file__).parent
    return package / "handbook" if (package / "handbook").is_dir() else package.parents[1]


def contents(source: Path) -> list[Path]:
    """Return the names of the book's files, from its root."""
    names = []
    for file in (source / "_config.yml", source / "_toc.yml", *sorted(source.glob("book/**/*"))):
        name = file.relative_to(source)
        # chainbook stays installed: a copy of it would be left behind by the next release.
        left_out = any(part.startswith((".", "__")) or part == "chainbook" for part in name.parts)
        if file.is_file() and not left_out:
            names.append(name)
    return names


def _trust(source: Path, target: Path) -> None:
    """Sign the chapters that are as they were shipped, or JupyterLab would hide their drawings."""
    import nbformat.sign

    notary = nbformat.sign.NotebookNotary()
    for shipped in source.glob("book/*.ipynb"):
        copy = target / shipped.relative_to(source)
        if copy.read_bytes() == shipped.read_bytes():
            notary.sign(nbformat.read(copy, as_version=4))


def make(folder: str) -> str:
    """Copy the files that the folder lacks, leave all others alone, and say what to do next."""
    source = original()
    target = Path(files.folder(folder))
    copied = kept = 0
    try:
        for name in contents(source):
            if os.path.lexists(target / name):
                kept += 1
                continue
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            with files.replacing(target / name) as spare:
                Path(spare).write_bytes((source / name).read_bytes())
            copied += 1
    except OSError as problem:
        raise ChainError(
            f"The handbook cannot be copied to '{folder}': {problem.strerror}."
        ) from None
    done = f"Copied {with_noun(copied, 'file')} to {target}."
    lines = [f"{done} Kept {kept} that were there." if kept else done]
    if find_spec("jupyterlab") and find_spec("jupyter_book"):
        _trust(source, target)
    else:
        lines.append(
            "Install chainkit again, from the same place, with its [book] extra, and repeat this "
            "command."
        )
    lines += [
        "Then, in that folder:",
        "  jupyter lab book/chain.ipynb    opens the first chapter; choose Run > Run All Cells",
        "  jupyter-book build .            builds the site",
        "  chainkit serve                  shows it in your browser",
    ]
    return "\n".join(lines)
