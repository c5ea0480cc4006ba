// The way to Python. The build supplies worker.js as WORKER_SOURCE, and as the file WORKER_FILE.

const settings = { ...document.currentScript.dataset, folder: new URL(".", document.currentScript.src).href };

const FOR_PANELS = "chainbook.frontends.form";
const PATIENCE_MS = 8000; // a worker that is silent for so long is taken for dead
const FROM_FILE =
  "Python cannot start in a page opened as a file. Run “chainkit serve” in the book’s folder, " +
  "and open the address that it prints.";

function ownWorker(name) {
  const source = new Blob([WORKER_SOURCE], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(source), { type: "module", name });
}

// One for each edition at each address. Tabs share it, which is safe since it keeps nothing of a request.
function sharedWorker(name) {
  return new SharedWorker(settings.folder + WORKER_FILE, { type: "module", name, extendedLifetime: true });
}

// A browser reads the options that it knows before it refuses an address, so this starts nothing.
function canOutliveThePage() {
  let known = false;
  try {
    new SharedWorker("http://[", {
      get extendedLifetime() {
        return (known = true);
      },
    });
  } catch {}
  return known && location.protocol !== "file:";
}

// `answerer` is the module whose respond() gets each request. `ready` is rejected with the cause.
function startPython(answerer, makeWorker = ownWorker) {
  const waiting = new Map();
  let worker, port, silence;
  let lastId = 0;
  const ready = new Promise((resolve, reject) => {
    if (location.protocol === "file:") return reject(FROM_FILE);
    const fail = (why) => reject(`Python could not start: ${why}`);
    const forbidden = "the site’s security policy, or this browser, does not allow its worker.";
    try {
      const { folder, pyodide, edition } = settings;
      worker = makeWorker(JSON.stringify({ folder, pyodide, edition, answerer }));
    } catch {
      return fail(forbidden);
    }
    // Nothing tells of a shared worker's death, so it sends a pulse while it starts.
    const listen = () => {
      clearTimeout(silence);
      if (worker.port) silence = setTimeout(fail, PATIENCE_MS, "its worker is silent.");
    };
    port = worker.port ?? worker;
    worker.onerror = (event) => fail(event.message ?? forbidden);
    port.onmessage = ({ data }) => {
      if (data.pulse) listen();
      else if (data.ready) resolve();
      else if (data.failed) fail(data.failed);
      else waiting.get(data.id)?.(data);
    };
    listen();
  });
  ready.catch(() => {}); // whoever asks reports it
  // `onPrint` is for a cell, and gets its text as it is printed.
  const ask = (request, onPrint) =>
    new Promise((resolve) => {
      waiting.set(++lastId, (reply) => {
        if (reply.printed) return onPrint(reply.printed);
        waiting.delete(reply.id);
        resolve(reply);
      });
      port.postMessage({ id: lastId, request, live: Boolean(onPrint) });
    });
  return { ready, ask, stop: () => (worker?.port ? port.close() : worker?.terminate()) };
}

// The panels' Python: shared where that can be had, and replaced by the page's own if it fails or dies.
function lastingPython() {
  const shared = canOutliveThePage();
  let python = startPython(FOR_PANELS, shared ? sharedWorker : ownWorker);

  function replace() {
    python.stop();
    python = startPython(FOR_PANELS);
    return python.ready;
  }

  // Each try waits longer, in case the work is only slow. A request holds all of a form's input.
  async function ask(request) {
    for (const patience of [1, 2, 8]) {
      const asked = python;
      const error = await asked.ready.catch((why) => why);
      if (error) return { error };
      const silence = new Promise((resolve) => setTimeout(resolve, patience * PATIENCE_MS, { dead: true }));
      const reply = await Promise.race([asked.ask(request), silence]);
      if (!reply.dead) return reply;
      if (asked === python) replace();
    }
    return { error: "Python stopped three times." };
  }

  const ready = shared ? python.ready.catch(replace) : python.ready;
  ready.catch(() => {});
  return { ready, ask };
}

let panelsPython;
const pythonForPanels = () => (panelsPython ??= lastingPython());

// On a page with no panel: have Python ready for the next one, or keep it alive.
function warmPython() {
  if (canOutliveThePage() && !navigator.connection?.saveData) startPython(FOR_PANELS, sharedWorker);
}
