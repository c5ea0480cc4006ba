"""Compile chainkit, and the standard modules that it loads, for the site.

Pyodide ships source, and would spend most of its start compiling it. Only its own Python can write
its bytecode, so ``site_python`` runs this file in Pyodide under Node, with /work mounted.
"""

import importlib
import sys

# Loaded by a function or by a reader's cell, and so not by importing chainkit
LATER = ("difflib", "linecache", "random", "statistics", "traceback", "urllib.parse")
# For processes, sockets and terminals, none of which a browser has
LEFT_OUT = (
    *("multiprocessing/", "concurrent/futures/process"),
    *("xmlrpc/", "wsgiref/", "http/server", "http/cookie", "socketserver"),
    *("imaplib", "smtplib", "ftplib", "poplib", "mailbox", "logging/handlers", "logging/config"),
    "_pyrepl/",
    # For other operating systems
    *("_aix_support", "_android_support", "_apple_support", "_ios_support", "_osx_support"),
    "asyncio/windows_",
    # Copies in Python of modules that are built into the interpreter
    *("_pydatetime", "_pyio", "importlib/_bootstrap"),
    # Tools for working on Python itself
    *("pickletools", "modulefinder", "compileall", "pyclbr", "tabnanny", "zipapp", "trace.py"),
    # Text encodings for mainframes, DOS and old Macs, and older ones for single languages
    *("encodings/cp", "encodings/mac_", "encodings/iso", "encodings/koi8", "encodings/kz"),
    *("encodings/hp_", "encodings/palmos", "encodings/ptcp", "encodings/tis_"),
)
# These are served, though their names start as one above does.
KEPT = (
    # help() and doctest import them.
    *("_pyrepl/__init__", "_pyrepl/pager", "_pyrepl/trace", "_pyrepl/types", "_pyrepl/utils"),
    # Spreadsheets are saved in them, and zipfile reads names in cp437.
    *("encodings/cp125", "encodings/cp437", "encodings/cp850", "encodings/cp9"),
    *("encodings/iso8859_1.", "encodings/iso8859_15", "encodings/mac_roman."),
)
WORK = "/work"


def load_what_the_site_uses() -> set[str]:
    sys.path.insert(0, WORK)
    registry = importlib.import_module("chainbook.registry")
    form = importlib.import_module("chainbook.frontends.form")
    for name in (*registry.names(), "exercise-chain-1"):
        form.render(registry.get(name))
    for name in ("chainbook.frontends.cells", "chainkit.notebook", *LATER):
        importlib.import_module(name)
    return {getattr(module, "__file__", None) or "" for module in list(sys.modules.values())}


def compiled(source: bytes, name: str, optimize: int) -> bytes:
    """Return a .pyc file that is not checked against any source."""
    import marshal
    from importlib.util import MAGIC_NUMBER, source_hash

    code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
    return MAGIC_NUMBER + (1).to_bytes(4, "little") + source_hash(source) + marshal.dumps(code)


def main() -> None:
    used = load_what_the_site_uses()  # before this file's own tools are loaded
    import zipfile
    from pathlib import Path

    stock = next(path for path in sys.path if path.endswith(".zip"))
    with zipfile.ZipFile(stock) as old, zipfile.ZipFile(f"{WORK}/python.zip", "w") as new:
        for entry in old.infolist():
            if entry.filename.startswith(LEFT_OUT) and not entry.filename.startswith(KEPT):
                continue
            content = old.read(entry)
            if f"{stock}/{entry.filename}" in used:
                content = compiled(content, f"{stock}/{entry.filename}", optimize=2)
                entry = zipfile.ZipInfo(f"{entry.filename}c", entry.date_time)
            new.writestr(entry, content, zipfile.ZIP_DEFLATED, 9)
    for path in Path(WORK).rglob("*.py"):
        name = str(path.relative_to(WORK))
        path.with_suffix(".pyc").write_bytes(compiled(path.read_bytes(), name, optimize=0))


if __name__ == "__main__":
    main()
