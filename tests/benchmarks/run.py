"""Measure the speed targets, each beside its baseline. Needs a built site and Chromium."""

import compileall
import gc
import os
import platform
import random
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median, quantiles

import nbformat
import numpy as np
from playwright.sync_api import Browser, Page, sync_playwright
from site_assets import package

import chainkit as ck
from chainbook import server
from chainkit import vectorized

ROOT = Path(__file__).parents[2]
SETTLE_MS = 1500  # a new window first loads Chromium's own address bar, on the same cores
LIVE = """new MutationObserver(() => {
  if (document.querySelector("[data-state=live]")) window.done ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] });"""
EDIT = """async (text) => {
  const input = document.querySelector("[name=power]"), start = performance.now();
  const watched = { childList: true, subtree: true, characterData: true };
  const changed = new Promise((resolve) => new MutationObserver((changes, observer) => {
    observer.disconnect();
    resolve();
  }).observe(document.querySelector(".ck-result"), watched));
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  await changed;
  document.body.offsetHeight;
  return performance.now() - start;
}"""
WATCH_A_MOVE = """() => {
  const result = document.querySelector("[data-panel=layout] .ck-result");
  window.moved = new Promise((resolve, reject) => addEventListener("pointermove", () => {
    const start = performance.now();
    setTimeout(reject, 5000, "The drawing did not follow.");
    new MutationObserver((changes, observer) => {
      if (result.ariaBusy === "true") return;
      observer.disconnect();
      document.body.offsetHeight;
      resolve(performance.now() - start);
    }).observe(result, { attributeFilter: ["aria-busy"] });
  }, { once: true, capture: true }));
}"""
KERNEL = """import time
from chainbook import registry
from chainbook.frontends.widgets import PanelWidget
power = PanelWidget(registry.get("selector")).controls["power"]
for kw in range(1, 61):
    start = time.perf_counter()
    power.value = str(kw)
    print(1000 * (time.perf_counter() - start))
"""


def report(name: str, value: float, limit: float, unit: str, detail: str) -> None:
    verdict = "met" if value <= limit else "MISSED"
    print(f"| {name} | {limit:g} {unit} | {value:.3g} {unit}: {verdict} | {detail} |", flush=True)


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


def spread(times: list[float]) -> tuple[float, str]:
    return quantiles(times, n=20)[-1], f"median {median(times):.1f} ms, worst {max(times):.1f} ms"


def python() -> None:
    gc.freeze()  # or one selection pays for a collection of all that this script has imported
    rng, times = random.Random(1), []
    for _ in range(501):
        rpm, limited = 10 ** rng.uniform(1, 3.3), rng.random() < 0.25
        duty = ck.Duty(
            10 ** rng.uniform(-0.5, 2),
            rpm,
            rpm / rng.uniform(1, 5),
            centres_mm=600 if limited else None,
            max_space_mm=1000 if limited else None,
        )
        times.append(milliseconds(partial(ck.select, duty)))
    value, detail = spread(times[1:])
    report("`ck.select`, all series, teeth searched", value, 2, "ms", detail)
    report("Its worst", max(times[1:]), 40, "ms", "")

    compileall.compile_dir(ROOT / "chainkit", quiet=1)  # as pip does when it installs
    first = "import chainkit as ck; ck.select(ck.Duty(7.5, 57, 32))"
    runs = [
        [milliseconds(partial(subprocess.run, [sys.executable, "-c", c])) for c in ("pass", first)]
        for _ in range(31)
    ]
    bare, full = map(median, zip(*runs, strict=True))
    report(
        "Import and first selection", full / bare, 4, "×", f"{full:.1f} ms against {bare:.1f} ms"
    )
    peak = "; print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    if sys.platform == "linux":
        kilobytes = int(subprocess.check_output([sys.executable, "-c", first + peak]))
        report("Its memory", kilobytes * 1024 / 1e6, 40, "MB", "peak resident")


def arrays() -> None:
    rng = np.random.default_rng(1)
    teeth, speeds = rng.integers(13, 26, 200_000), rng.uniform(5, 400, 200_000)
    points = list(zip(teeth.tolist(), speeds.tolist(), strict=True))
    looped = milliseconds(lambda: [ck.rating("24B-1", *point).kw for point in points])
    whole = median(
        milliseconds(lambda: vectorized.rating_kw("24B-1", teeth, speeds)) for _ in range(9)
    )
    detail = f"{whole:.0f} ms against {looped:.0f} ms: {looped / whole:.0f} times as fast"
    report("200,000 ratings as arrays, against a loop", whole / looped, 0.02, "×", detail)


def kernel() -> None:
    from nbclient import NotebookClient

    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(KERNEL)])
    NotebookClient(notebook).execute()
    printed = "".join(output.get("text", "") for output in notebook.cells[0].outputs)
    value, detail = spread([float(line) for line in printed.split()])
    report("Input to result, in a kernel", value, 50, "ms", detail)


def _stock_page(folder: Path) -> None:
    """Add a page that only starts Pyodide, as it comes from npm, in a worker."""
    shutil.copytree(package("pyodide"), folder / "stock")
    (folder / "stock.js").write_text(
        'import { loadPyodide } from "./stock/pyodide.mjs"; await loadPyodide(); postMessage(0);'
    )
    (folder / "stock.html").write_text(
        '<script>new Worker("stock.js", { type: "module" })'
        ".onmessage = () => { window.done = performance.now(); }</script>"
    )


def dragged(page: Page) -> list[float]:
    """Return the time from each move of the mouse until the drawing is laid out again."""
    handle = page.locator("[data-state=live] [data-handle]").last
    handle.evaluate("one => one.scrollIntoView({ block: 'center', behavior: 'instant' })")
    handle.hover()
    box = handle.bounding_box()
    assert box
    page.mouse.down()
    times = []
    for step in range(6, 126, 2):
        page.evaluate(WATCH_A_MOVE)
        page.mouse.move(box["x"] + box["width"] / 2 + step, box["y"] + box["height"] / 2)
        times.append(page.evaluate("window.moved"))
    return times


def site(browser: Browser, folder: Path) -> None:
    shutil.copytree(ROOT / "_build/html", folder)
    _stock_page(folder)
    host = server.listen(str(folder), 0)
    threading.Thread(target=host.serve_forever, daemon=True).start()
    address = f"http://127.0.0.1:{host.server_port}/"

    def load(*paths: str) -> list[float]:
        """Return the time to each page's first result, starting with an empty cache."""
        with browser.new_context() as context:
            context.add_init_script(LIVE)
            page, times = context.new_page(), []
            page.wait_for_timeout(SETTLE_MS)
            for path in paths:
                page.goto(address + path)
                times.append(page.wait_for_function("window.done", polling=200).json_value())
            return times

    runs = [load("stock.html") + load("book/selector.html", "book/ratings.html") for _ in range(9)]
    stock, cold, warm = map(median, zip(*runs, strict=True))
    detail = f"{cold:.0f} ms against {stock:.0f} ms"
    report("Page load to live calculator, empty cache", cold / stock, 0.55, "×", detail)
    report("The next page live", warm / stock, 0.15, "×", f"{warm:.0f} ms")

    page = browser.new_page()
    page.goto(address + "book/selector.html")
    page.wait_for_selector("[data-state=live]")
    times = [page.evaluate(EDIT, str(kw)) for kw in range(1, 61)]
    report("Input to result on the site, median", median(times), 16, "ms", "")
    report("Its 95th percentile", spread(times)[0], 33, "ms", f"worst {max(times):.1f} ms")
    page.goto(address + "book/layouts.html")
    page.wait_for_selector("[data-state=live]")
    report("Dragging a sprocket, input to drawing, median", median(dragged(page)), 16, "ms", "")
    host.shutdown()

    static = folder / "_static"
    ours = sum((static / name).stat().st_size for name in ("handbook.js", "chainkit.bin"))
    theirs = sum(
        path.stat().st_size for path in (static / "python.zip", *static.glob("pyodide-*/pyodide.*"))
    )
    detail = f"{ours / 1000:.0f} kB of it is chainkit and our script"
    report("All that a live page fetches for Python", (ours + theirs) / 1e6, 14.5, "MB", detail)


def build(folder: Path, trivial: bool) -> float:
    shutil.copytree(ROOT / "book", folder / "book")
    for name in ("_config.yml", "_toc.yml"):
        shutil.copy(ROOT / name, folder)
    for path in folder.glob("book/*.ipynb") if trivial else ():
        notebook = nbformat.read(path, 4)
        for cell in notebook.cells:
            cell.source = "1" if cell.cell_type == "code" else cell.source
        nbformat.write(notebook, path)
    command = [Path(sys.executable).with_name("jupyter-book"), "build", folder]
    return milliseconds(partial(subprocess.run, command, check=True, capture_output=True)) / 1000


def main() -> None:
    chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    if not chromium:
        sys.exit("No browser: install Chromium, or set CHROMIUM to its path.")
    print(f"Python {platform.python_version()}, {os.cpu_count()} {platform.machine()} cores\n")
    print("| | Target, at most | Measured | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        with sync_playwright() as playwright:
            site(playwright.chromium.launch(executable_path=chromium), Path(scratch, "site"))
        kernel()
        python()
        arrays()
        subprocess.run([sys.executable, Path(__file__).with_name("register.py")], check=True)
        bare, full = build(Path(scratch, "trivial"), True), build(Path(scratch, "real"), False)
        report("Book build", full / bare, 2.5, "×", f"{full:.0f} s against {bare:.0f} s")


if __name__ == "__main__":
    main()
