"""Serving a built book on this computer."""

import errno
import os
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from chainkit.core import files
from chainkit.core.errors import ChainError

_PORTS_TO_TRY = 20
# Python's own table follows the system's, and Windows often calls a script plain text.
_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".mjs": "text/javascript; charset=utf-8",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".woff2": "font/woff2",
    ".pdf": "application/pdf",
}


class _Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: "str | os.PathLike[str]") -> str:
        return _TYPES.get(Path(path).suffix.lower(), "application/octet-stream")

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # so that a rebuild shows at once
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        pass


class Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # on Windows it would take a port that is in use
    request_queue_size = 64  # a page asks for many files at once

    def handle_error(self, request: object, client_address: object) -> None:
        """Say nothing: a browser drops connections whenever it leaves a page."""


def _site(folder: str) -> Path:
    place = Path(files.folder(folder))
    for site in (place / "_build/html", place):
        if os.path.isfile(site / "index.html") and os.path.isdir(site / "_static"):
            return site
    raise ChainError(
        f"There is no built book in '{folder}'. Run 'jupyter-book build .' in the book's folder, "
        "or name the folder that holds its index.html."
    )


def listen(folder: str, port: int) -> Server:
    """Return a server on localhost, at the first free port from the given one."""
    handler = partial(_Handler, directory=str(_site(folder)))
    ports = range(port, min(port + _PORTS_TO_TRY, 65536))
    for candidate in ports:
        try:
            return Server(("127.0.0.1", candidate), handler)
        except OSError as problem:
            if problem.errno not in (errno.EADDRINUSE, errno.EACCES):
                raise ChainError(f"Port {candidate} cannot be used: {problem.strerror}.") from None
    raise ChainError(f"Ports {port} to {ports[-1]} are in use or not allowed. Give another --port.")
