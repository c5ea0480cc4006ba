"""Check the checker: a request that fails is a fault, and one that is cancelled is not."""

import threading

import pytest

from .conftest import Quiet, serving, wait_until, watched_page

ASK_FOR_A_FONT = "url => { new FontFace('Test', `url(${url})`).load().catch(() => {}) }"


class Host(Quiet):
    def do_GET(self):
        self.server.asked.append(self.path)
        if self.path == "/slow.woff2":
            self.server.test_is_over.wait()
        elif self.path != "/dropped.woff2":  # for that one, the connection closes with no answer
            super().do_GET()


@pytest.fixture
def host(tmp_path):
    for name in ("first", "second"):
        (tmp_path / f"{name}.html").write_text('<link rel="icon" href="data:,">')
    with serving(Host, tmp_path) as server:
        server.asked = []
        server.test_is_over = threading.Event()
        server.address = f"http://127.0.0.1:{server.server_port}/"
        yield server
        server.test_is_over.set()


@pytest.fixture
def page(tab, host):
    page = watched_page(tab.context, host.address)
    page.goto(f"{host.address}first.html")
    return page


def ask_for_a_font_that_fails(page, url):
    with page.context.expect_event("requestfailed", lambda request: request.url == url):
        page.evaluate(ASK_FOR_A_FONT, url)


def test_a_request_that_is_cancelled_by_leaving_the_page_is_no_fault(page, host):
    page.evaluate(ASK_FOR_A_FONT, "slow.woff2")
    wait_until(page, lambda: "/slow.woff2" in host.asked)
    with page.context.expect_event("requestfailed", lambda request: "slow" in request.url):
        page.goto(f"{host.address}second.html")
    assert page.faults == []


def test_a_missing_file_is_a_fault(page, host):
    url = f"{host.address}missing.woff2"
    with page.context.expect_event("response", lambda response: response.url == url):
        page.evaluate(ASK_FOR_A_FONT, url)
    assert f"404: {url}" in page.faults


def test_a_dropped_connection_is_a_fault(page, host):
    url = f"{host.address}dropped.woff2"
    ask_for_a_font_that_fails(page, url)
    assert f"net::ERR_EMPTY_RESPONSE: {url}" in page.faults


def test_a_refused_connection_is_a_fault(page, host):
    host.shutdown()
    host.socket.close()
    url = f"{host.address}refused.woff2"
    ask_for_a_font_that_fails(page, url)
    assert [f for f in page.faults if f.startswith("net::ERR_CONNECTION_") and f.endswith(url)]


def test_a_request_to_another_host_is_a_fault_and_never_arrives(page, tmp_path):
    with serving(Host, tmp_path) as other:
        other.asked = []
        url = f"http://127.0.0.1:{other.server_port}/font.woff2"
        ask_for_a_font_that_fails(page, url)
    assert f"Outside the site: {url}" in page.faults
    assert other.asked == []
