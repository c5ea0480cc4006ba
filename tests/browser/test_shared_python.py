"""One Python across pages, and the page's own when that cannot be had or dies."""

import pytest
from playwright.sync_api import expect

from .conftest import LIVE, SITE, Quiet, selector, serving, wait_until

# Keeps the page's way to its shared worker, so that a test can cut it as a crash would.
WATCH = """const Shared = window.SharedWorker;
window.SharedWorker = class extends Shared {
  constructor(...given) { super(...given); window.sharedPort = this.port; }
};"""


class Host(Quiet):
    def do_GET(self):
        self.server.asked.append(self.path.partition("?")[0])
        if self.server.missing and self.server.missing in self.path:
            self.send_error(404)
        else:
            super().do_GET()

    def end_headers(self):
        self.send_header("Cache-Control", "no-store")  # so that each start of Python is seen
        self.send_header("Content-Security-Policy", self.server.policy)
        super().end_headers()

    def guess_type(self, path):
        plain = self.server.plain and not str(path).endswith((".html", ".css", ".svg"))
        return "text/plain" if plain else super().guess_type(path)


@pytest.fixture
def host(base, tmp_path):
    """Two copies of the site, under a policy that allows no other host."""
    for name in ("one", "two"):
        (tmp_path / name).symlink_to(SITE)
    with serving(Host, tmp_path) as server:
        server.asked = []
        server.missing = ""
        server.plain = False
        server.policy = "default-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' blob: data:"
        server.one = f"http://127.0.0.1:{server.server_port}/one/"
        server.two = f"http://127.0.0.1:{server.server_port}/two/"
        yield server


def starts(host):
    return [path.split("/")[1] for path in host.asked if path.endswith("chainkit.bin")]


def test_one_python_serves_every_page_and_tab_but_not_another_copy(tab, host):
    tab.goto(f"{host.one}book/glossary.html")
    wait_until(tab, lambda: starts(host))
    assert starts(host) == ["one"], "it starts on a page that needs none"
    first = selector(tab, host.one)
    tab.select_option("[name=units]", "inch")
    expect(first).to_contain_text("design power 10.06 hp")
    other = tab.context.new_page()
    second = selector(other, host.one)
    other.fill("[name=power]", "3")
    tab.fill("[name=power]", "5")
    expect(second).to_contain_text("design power 3 kW")
    expect(first).to_contain_text("design power 5 hp")
    other.close()
    tab.goto(f"{host.one}book/ratings.html")
    tab.wait_for_selector(LIVE)
    assert starts(host) == ["one"] and not tab.workers
    selector(tab, host.two)
    assert starts(host) == ["one", "two"]


def test_an_endless_cell_does_not_stop_the_calculators(tab, host):
    result = selector(tab, host.one)
    tab.get_by_role("button", name="Edit and run").last.click()
    tab.locator("textarea").fill("import js\njs.console.log('looping')\nwhile True: pass")
    with tab.expect_console_message(lambda message: message.text == "looping"):
        tab.get_by_role("button", name="Run", exact=True).click()
    expect(tab.get_by_text("Running", exact=False).last).to_be_visible()
    tab.fill("[name=power]", "3")
    expect(result).to_contain_text("design power 3 kW")
    assert len(tab.workers) == 1


@pytest.mark.parametrize("shared", [True, False])
def test_a_dead_worker_is_replaced_and_no_input_is_lost(tab, host, shared):
    tab.add_init_script(WATCH if shared else "delete window.SharedWorker")
    result = selector(tab, host.one)
    tab.evaluate("window.impatient = true")
    if shared:
        tab.evaluate("sharedPort.close()")
    else:
        with tab.workers[0].expect_event("close"):
            tab.workers[0].evaluate("setTimeout(() => close())")
    tab.fill("[name=power]", "3")
    tab.select_option("[name=load]", "heavy")
    expect(result).to_contain_text("design power 4.5 kW")
    assert starts(host) == ["one", "one"]


def test_wrong_file_types_leave_the_page_its_own_python(tab, host):
    host.plain = True
    result = selector(tab, host.one)
    tab.fill("[name=power]", "3")
    expect(result).to_contain_text("design power 3 kW")
    assert len(tab.workers) == 1


def test_a_failed_start_is_named_and_not_kept(tab, host):
    host.missing = "chainkit.bin"
    tab.goto(f"{host.one}book/selector.html")
    expect(tab.locator(".ck-status")).to_contain_text("answered 404 for chainkit.bin")
    host.missing = ""
    selector(tab, host.one)
    assert not tab.workers


def test_the_working_comes_when_it_is_unfolded_and_then_follows(tab, host):
    result = selector(tab, host.one)
    tab.fill("[name=power]", "3")
    expect(result).to_contain_text("design power 3 kW")
    steps = result.locator(".ck-steps tbody")
    expect(steps).to_be_empty()
    result.get_by_text("Working", exact=True).click()
    expect(steps).to_contain_text("3 kW × 1")
    tab.fill("[name=power]", "4")
    expect(steps).to_contain_text("4 kW × 1")
