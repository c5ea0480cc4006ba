// Code cells that the reader can edit and run. They have a worker of their own, so that stopping
// an endless loop leaves the calculators alone. Code comes only from the page and the keyboard.
// An edit is kept in this browser, and is never run until the reader presses Run.

const EDITED = "Edited: the output below is from an earlier run.";
let cellsPython;
let stopRunningCell;

// The path keeps two handbooks on one host apart, and the source ties an edit to its own cell.
const editKey = (cell) => `chainkit-cell ${location.pathname} ${cell.source}`;

function keptEdit(cell) {
  try {
    return localStorage.getItem(editKey(cell));
  } catch {
    return null;
  }
}

function keepEdit(cell, text) {
  cell.edited = text;
  try {
    if (text === cell.source) localStorage.removeItem(editKey(cell));
    else localStorage.setItem(editKey(cell), text);
  } catch {
    // The browser stores nothing, so the edit lasts while the page is open.
  }
}

function fileButton({ name, base64 }) {
  const onclick = () => saveFile(name, Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  return button(`Save ${name}`, onclick);
}

function connectCell(input, cell, above) {
  const printed = input.firstElementChild;
  const stored = input.closest(".cell").querySelector(".cell_output");
  const box = element("textarea", { hidden: true, spellcheck: false, wrap: "off", ariaLabel: "Python code" });
  const output = element("div", { className: "ck ck-output" });
  const status = element("span", { role: "status" });
  const buttons = {
    edit: button("Edit and run", () => {
      open(cell.source);
      box.focus();
    }),
    run: button("Run", run),
    stop: button("Stop", () => stopRunningCell?.()),
    reset: button("Reset", reset),
    restore: button("Restore my edit", () => {
      open(discarded);
      box.focus();
    }),
  };
  let running = false;
  let discarded; // the edit that Reset last took away

  function offer(...names) {
    // Restoring must not take a newer edit away.
    if (discarded && !running && cell.edited === cell.source) names.push("restore");
    const focused = Object.values(buttons).includes(document.activeElement);
    for (const [name, one] of Object.entries(buttons)) one.hidden = !names.includes(name);
    if (focused) buttons[names[0]].focus();
  }

  function open(text) {
    box.value = text;
    [printed.hidden, box.hidden] = [true, false];
    box.oninput();
  }

  function reset() {
    if (box.value !== cell.source) discarded = box.value;
    keepEdit(cell, cell.source);
    [printed.hidden, box.hidden] = [false, true];
    if (stored) stored.hidden = false;
    output.replaceChildren();
    status.textContent = "";
    offer("edit");
  }

  function replaceOutput(...parts) {
    if (stored) stored.hidden = true;
    output.replaceChildren(...parts);
  }

  function showAnswer({ html, files }) {
    replaceOutput();
    showHtml(output, html);
    if (files.length) output.append(element("p", { className: "ck-run" }, ...files.map(fileButton)));
    for (const form of all("form[data-panel]", output)) connectForm(form, pythonForPanels());
  }

  async function run() {
    if (running) return;
    stopRunningCell?.();
    const python = (cellsPython ??= startPython("chainbook.frontends.cells"));
    const stopped = new Promise((resolve) => {
      stopRunningCell = () => {
        python.stop();
        cellsPython = stopRunningCell = undefined;
        resolve({ words: "Stopped." });
      };
    });
    running = true;
    status.textContent = "Running…";
    offer("stop");
    const request = { above: above.map((one) => one.edited ?? one.source), source: box.value };
    // The earlier output stays until there is something to put in its place.
    const soFar = new Text();
    const onPrint = (text) => {
      if (!soFar.length) replaceOutput(element("pre", {}, soFar));
      soFar.appendData(text);
    };
    const answered = python.ready.then(() => python.ask(request, onPrint), (words) => ({ words }));
    const reply = await Promise.race([answered, stopped]);
    if (cellsPython === python) stopRunningCell = undefined;
    if (!reply.answer && cellsPython === python) {
      python.stop(); // it may be beyond use, so the next run starts afresh
      cellsPython = undefined;
    }
    const edited = box.value !== request.source;
    if (reply.answer) {
      showAnswer(reply.answer);
      status.textContent = edited ? EDITED : "Done.";
    } else {
      const shown = output.hasChildNodes() || (stored && !stored.hidden);
      const older = shown && (edited || !soFar.length) ? " The output below is from an earlier run." : "";
      status.textContent = (reply.words ?? "Python stopped unexpectedly. Run the cell again.") + older;
    }
    running = false;
    offer("run", "reset");
  }

  box.oninput = () => {
    keepEdit(cell, box.value);
    box.rows = box.value.split("\n").length + 1;
    if (running) return;
    offer("run", "reset");
    if (box.value !== cell.source || output.hasChildNodes()) status.textContent = EDITED;
  };
  box.onkeydown = (event) => {
    if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run();
  };
  input.append(box);
  input.after(element("p", { className: "ck-run" }, ...Object.values(buttons), status), output);
  offer("edit");
  const kept = keptEdit(cell);
  if (kept === null) return;
  open(kept);
  input.closest("details")?.setAttribute("open", ""); // it bears on the cells below, so show it
}

// The page lists even the cells that it does not show, since they may define names too.
// It does not list a plot cell, which needs JupyterLab.
function connectCells(cells) {
  const inputs = all(".cell:not(.tag_plot) div.cell_input");
  cells.forEach((cell, i) => {
    const input = cell.shown && inputs.shift();
    if (input) connectCell(input, cell, cells.slice(0, i));
  });
}
