"""The site on the hosts that people have, and what it says when Python cannot start."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from ..helpers import missing
from .conftest import SITE, free_port, selector, wait_for_port

NGINX = """
daemon off; master_process off; pid nginx.pid;
events {{}}
http {{
  include /etc/nginx/mime.types;
  default_type application/octet-stream;
  access_log off;
  client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .;
  uwsgi_temp_path .; scgi_temp_path .;
  server {{ listen 127.0.0.1:{port}; root "{root}"; }}
}}
"""
POLICY = (  # as book/publishing.md gives it
    "default-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' blob: data:"
)


def calculates(page, address):
    result = selector(page, address)
    page.fill("[name=power]", "10 hp")
    expect(result).to_contain_text("design power 7.46 kW")


def with_headers(page, pattern, headers):
    def answer(route):
        response = route.fetch()
        route.fulfill(response=response, headers={**response.headers, **headers})

    page.context.route(pattern, answer)


def test_debians_nginx(tab, base, tmp_path):
    nginx = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
    if not (nginx and Path("/etc/nginx/mime.types").exists()):
        missing("No nginx: install Debian's nginx-light.")
    port = free_port()
    (tmp_path / "nginx.conf").write_text(NGINX.format(port=port, root=SITE))
    with subprocess.Popen([nginx, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"]) as server:
        try:
            wait_for_port(port)
            calculates(tab, f"http://127.0.0.1:{port}/")
        finally:
            server.terminate()


def test_chainkit_serve(tab, base):
    command = [sys.executable, "-m", "chainkit", "serve", SITE, f"--port={free_port()}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://localhost:\d+/", server.stdout.readline())[0]
            calculates(tab, address)
        finally:
            server.terminate()


def test_a_host_that_calls_everything_plain_text(page, base):
    with_headers(page, re.compile(r"\.(js|wasm|zip|bin)\b"), {"content-type": "text/plain"})
    calculates(page, base)


def test_the_documented_security_policy_is_enough(page, base):
    assert POLICY in (SITE.parents[1] / "book/publishing.md").read_text(encoding="utf-8")
    with_headers(page, "**/*.html", {"content-security-policy": POLICY})
    calculates(page, base)


def says_why_and_shows_nothing_stale(page, address, cause):
    page.goto(f"{address}book/selector.html")
    expect(page.locator(".ck-status")).to_contain_text(cause)
    expect(page.locator(".ck-result")).to_contain_text("design power 7.5 kW")
    page.fill("[name=power]", "20")
    expect(page.locator(".ck-result")).to_be_empty()


@pytest.mark.parametrize(
    ("file", "answer", "cause"),
    [
        ("chainkit.bin*", {"status": 404}, "answered 404 for chainkit.bin"),
        ("*.wasm", {"status": 403}, "answered 403 for pyodide.asm.wasm"),
        ("pyodide.js", {"status": 404}, "answered 404 for pyodide.js"),
        ("python.zip*", {"content_type": "text/html"}, "a web page in place of python.zip"),
        ("*.wasm", {"body": "cut short"}, "the file is damaged"),
    ],
)
def test_a_file_that_does_not_arrive_is_named(page, base, file, answer, cause):
    page.context.route(f"**/{file}", lambda route: route.fulfill(**answer))
    says_why_and_shows_nothing_stale(page, base, cause)


def test_a_policy_that_forbids_the_worker(page, base):
    with_headers(page, "**/*.html", {"content-security-policy": "worker-src 'none'"})
    says_why_and_shows_nothing_stale(page, base, "security policy")


def test_a_page_opened_from_disk(page):
    says_why_and_shows_nothing_stale(page, f"{SITE.as_uri()}/", "chainkit serve")


def test_a_redeploy_cannot_leave_our_files_stale(page, base):
    selector(page, base)
    ours = re.compile(r"/(results\.css|site\.css|handbook\.js|chainkit\.bin|python\.zip)(.*)")
    stamps = dict(found.groups() for url in page.urls if (found := ours.search(url)))
    assert len(stamps) == 5 and all(re.search(r"\?.*[0-9a-f]{8}", s) for s in stamps.values())


def test_what_publishing_needs(base):
    (notice,) = SITE.glob("_static/pyodide-*/NOTICE.txt")
    assert "Mozilla Public License" in notice.read_text(encoding="utf-8")
    assert (SITE / ".nojekyll").exists() and not list(SITE.rglob("*.mjs"))
