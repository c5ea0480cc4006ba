// The page's address, which holds what is on the screen. chainkit/core/links.py has the format.

// Each panel that a link opened or the reader changed, and its query. The latest is last.
const queries = new Map();

// Calculators that released links expect on another page, and the page that has each one now.
const MOVED = new Map([["rating-table", "skf-tables-ansi.html"]]);

// If a link's own calculator has moved, go there with its values, and return true.
function forwardAddress(forms) {
  const whole = new URLSearchParams(location.search);
  const newPage = (query) => !forms.some((form) => form.dataset.panel === query.get("panel")) && MOVED.get(query.get("panel"));
  if (newPage(whole)) {
    location.replace(newPage(whole) + location.search);
    return true;
  }
  // A link may also hold other calculators. The page stays, and points to any that have moved.
  for (const query of whole.getAll("also").map((text) => new URLSearchParams(text)).filter(newPage)) {
    const link = element("a", { href: `${newPage(query)}?${query}` }, "another page");
    const form = forms.find((one) => one.dataset.panel === whole.get("panel"));
    form?.prepend(element("p", {}, "This link also holds a calculator that is now on ", link, "."));
  }
  return false;
}

// Not every browser opens a folded table when a link points at one of its rows.
function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  const folded = target?.closest("details:not([open])");
  if (!folded) return;
  folded.open = true;
  target.scrollIntoView();
}

function readAddress(forms) {
  const whole = new URLSearchParams(location.search);
  if (!forms.length || !(whole.has("panel") || whole.has("v"))) return;
  const others = whole.getAll("also").map((text) => new URLSearchParams(text));
  whole.delete("also");
  for (const query of [...others, whole]) {
    const named = forms.find((form) => form.dataset.panel === query.get("panel"));
    if (named || query === whole) queries.set((named ?? forms[0]).dataset.panel, String(query));
  }
}

let addressTimer;
let addressDue = 0;

function writeAddress() {
  clearTimeout(addressTimer);
  if (!queries.size) return;
  const earlier = [...queries.values()];
  const latest = earlier.pop();
  const search = [...earlier.map((query) => new URLSearchParams({ also: query })), latest].join("&");
  if (location.search !== `?${search}`) history.replaceState(null, "", `?${search}${location.hash}`);
  addressDue = performance.now() + 350;
}

// Changing the address is slow, and Safari refuses to do it more than three times a second.
function setAddress(query) {
  queries.delete(query.panel);
  queries.set(query.panel, String(new URLSearchParams(query)));
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, addressDue - performance.now());
}

addEventListener("hashchange", unfoldTarget);
addEventListener("popstate", writeAddress); // Back, after following an anchor
addEventListener("click", ({ target }) => target.closest("a") && writeAddress(), true); // for Back
addEventListener("blur", writeAddress); // on the way to the address bar
