// Runs chainkit on Pyodide. The worker's name says where things are, and who answers, so that it
// can start without waiting for a page that is still busy with its own layout.
//
// The build writes this as a file, for a worker that pages share. It also puts it into handbook.js
// as text, for a page's own worker, which so needs no type from the host.

const nameOf = (url) => new URL(url).pathname.split("/").pop();
let fail;
const failure = new Promise((resolve) => (fail = resolve)); // of the reason why Python cannot start

// Pyodide fetches its own files, and says little when one is missing or has the wrong type.
const plainFetch = fetch;
self.fetch = async (url, options) => {
  const name = nameOf(url);
  const response = await plainFetch(url, options).catch((error) => {
    fail(`${name} could not be fetched. Check the connection, and reload.`);
    throw error;
  });
  const type = response.headers.get("Content-Type") ?? "";
  if (!response.ok) fail(`the server answered ${response.status} for ${name}. Is all of _static published?`);
  else if (type.startsWith("text/html")) fail(`the server sent a web page in place of ${name}.`);
  else if (name.endsWith(".wasm") && type !== "application/wasm") {
    return new Response(response.body, { headers: { "Content-Type": "application/wasm" } });
  }
  return response;
};

// It only warns, and then waits for ever, if its WebAssembly cannot be compiled.
const warn = console.warn;
console.warn = (...words) => {
  warn(...words);
  if (/instantiation failed/.test(words[0])) {
    setTimeout(() => fail("this browser could not run pyodide.asm.wasm. The browser is too old, or the file is damaged."));
  }
};

// A browser refuses a module that the host calls plain text, so then give it the right type.
async function importFrom(url) {
  try {
    return await import(url);
  } catch {
    const source = await (await fetch(url)).arrayBuffer();
    return import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  }
}

// chainkit.bin is gzipped: a line of JSON with each file's name and size, and then the files.
async function chainkitFiles(url) {
  const body = (await fetch(url)).body.pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(body).arrayBuffer());
  let at = bytes.indexOf(10) + 1;
  const sizes = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
  return Object.entries(sizes).map(([name, size]) => [name, bytes.subarray(at, (at += size))]);
}

async function start({ folder, pyodide: core, edition, answerer }) {
  if (!self.WebAssembly) throw new Error("this browser has WebAssembly turned off.");
  const indexURL = `${folder}${core}/`;
  const files = chainkitFiles(`${folder}chainkit.bin?${edition}`);
  const emscripten = importFrom(`${indexURL}pyodide.asm.js`);
  const { loadPyodide } = await importFrom(`${indexURL}pyodide.js`);
  const pyodide = await loadPyodide({
    indexURL,
    stdLibURL: `${folder}python.zip?${edition}`,
    lockFileContents: LOCK_FILE,
    createPyodideModule: async (settings) => (await emscripten).default(settings),
  });
  const made = new Set();
  for (const [name, content] of await files) {
    const path = `/home/pyodide/${name}`;
    const parent = path.slice(0, path.lastIndexOf("/"));
    if (!made.has(parent)) pyodide.FS.mkdirTree(parent);
    made.add(parent);
    pyodide.FS.writeFile(path, content, { canOwn: true });
  }
  return pyodide.pyimport(answerer).respond;
}

const started = start(JSON.parse(self.name)).catch((error) => {
  fail(String(error.message ?? error).trim().split("\n").pop());
  return failure;
});

async function serve(port) {
  const pulse = setInterval(() => port.postMessage({ pulse: true }), 1000);
  const respond = await Promise.race([started, failure]);
  clearInterval(pulse);
  if (typeof respond === "string") {
    port.postMessage({ failed: respond });
    return setTimeout(() => close()); // once every page is told, so that the next one starts afresh
  }
  port.onmessage = ({ data: { id, request, live } }) => {
    const onPrint = live ? [(printed) => port.postMessage({ id, printed })] : [];
    try {
      port.postMessage({ id, answer: JSON.parse(respond(JSON.stringify(request), ...onPrint)) });
    } catch (error) {
      const dead = error.name !== "PythonError"; // Pyodide itself is beyond use
      port.postMessage({ id, error: String(error), dead });
      if (dead) close();
    }
  };
  port.postMessage({ ready: true });
}

if ("onconnect" in self) onconnect = ({ ports }) => serve(ports[0]);
else serve(self);
