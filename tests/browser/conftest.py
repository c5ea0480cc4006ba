import os
import re
import shutil
import socket
import threading
import time
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect, sync_playwright

from ..helpers import ROOT, missing

SITE = ROOT / "_build/html"
LIVE = "form[data-state=live]"
# No test is timed. This only ends a wait that would never end, so it allows for a busy machine.
TIMEOUT_MS = 120_000
expect.set_options(timeout=TIMEOUT_MS)
# The site takes a worker for dead after 8 s of silence, which a busy machine can cause. This makes
# it wait ten times as long, until a test sets window.impatient.
PATIENT = """{
  const plainTimeout = setTimeout;
  window.setTimeout = (action, ms, ...rest) =>
    plainTimeout(action, ms >= 8000 && !window.impatient ? 10 * ms : ms, ...rest);
}"""


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for_port(port):
    for _ in range(TIMEOUT_MS // 100):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    pytest.fail(f"Nothing listens on port {port}.")


def wait_until(page, condition):
    """Wait for something that the test sees and the page does not, such as a held request."""
    for _ in range(TIMEOUT_MS // 50):
        if condition():
            return
        page.wait_for_timeout(50)  # unlike time.sleep, this lets Playwright deliver its events
    pytest.fail("What the test waited for did not happen.")


def new_context(browser, **options):
    """Return a fresh browser profile that allows for a busy machine."""
    context = browser.new_context(**options)
    context.set_default_timeout(TIMEOUT_MS)
    context.add_init_script(PATIENT)
    return context


def selector(page, base, query=""):
    page.goto(f"{base}book/selector.html{query}")
    page.wait_for_selector(LIVE)
    return page.locator(".ck-result")


def economies(browser):
    """Return the switches that spare Chromium more than half of its work in a short test."""
    command = browser.new_browser_cdp_session().send("SystemInfo.getInfo")["commandLine"]
    # Chromium reads only one such list, so ours must repeat Playwright's.
    features = re.findall(r"--disable-features=(\S+)", command)
    # Each new window would load the address bar's menus, and start a spare process.
    features += ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"]
    return [
        f"--disable-features={','.join(features)}",
        # Each start of Pyodide would be followed by seconds of optimising its WebAssembly.
        "--js-flags=--wasm-tiering-budget=2000000000",
    ]


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, (shutil.which(name) for name in names if name)), None)
    if not path:
        missing("No browser: install Chromium, or set CHROMIUM to its path.")
    with sync_playwright() as playwright:
        launch = partial(playwright.chromium.launch, executable_path=path)
        with launch() as plain:
            switches = economies(plain)
        with launch(args=switches) as thrifty:
            yield thrifty


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *words):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 128  # the default of 5 drops a browser's connections on a busy machine


@contextmanager
def serving(handler, folder):
    """Serve a folder on this machine, at a free port."""
    with Server(("127.0.0.1", 0), partial(handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


@pytest.fixture(scope="session")
def base(tmp_path_factory):
    if not (SITE / "index.html").exists():
        missing("No site: run `make book` first.")
    root = tmp_path_factory.mktemp("host")
    (root / "plant").mkdir()
    (root / "plant/handbook").symlink_to(SITE)
    with serving(Quiet, root) as server:
        yield f"http://127.0.0.1:{server.server_port}/plant/handbook/"


@pytest.fixture
def shares_python():
    """Playwright can neither see nor hold a shared worker's requests, so most tests go without."""
    return False


def watched_page(context, base):
    """Return a page that records its requests and faults, and can reach no other host."""
    page = context.new_page()
    page.faults = []
    page.urls = []
    elsewhere = re.compile(f"^(?!{re.escape(base)}|file:|blob:)")

    def requested(request):
        page.urls.append(request.url)
        if elsewhere.match(request.url):
            page.faults.append(f"Outside the site: {request.url}")

    def answered(response):
        if response.status >= 400:
            page.faults.append(f"{response.status}: {response.url}")

    def failed(request):
        # Leaving a page cancels whatever it is still fetching, and that is no fault of the site.
        if request.failure != "net::ERR_ABORTED":
            page.faults.append(f"{request.failure}: {request.url}")

    context.route(elsewhere, lambda route: route.abort())
    context.on("request", requested)
    context.on("response", answered)
    context.on("requestfailed", failed)
    page.on("console", lambda m: m.type == "error" and page.faults.append(m.text))
    page.on("pageerror", lambda error: page.faults.append(str(error)))
    return page


@pytest.fixture
def page(browser, base, shares_python):
    """A watched page of a phone's size."""
    with new_context(browser, viewport={"width": 375, "height": 800}) as context:
        if not shares_python:
            context.add_init_script("delete window.SharedWorker")
        yield watched_page(context, base)


@pytest.fixture
def tab(browser):
    """A page of a desktop's size, which is not watched and so may open any test's own server."""
    with new_context(browser) as context:
        yield context.new_page()
