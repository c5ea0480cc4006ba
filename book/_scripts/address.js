// The page's address, which holds what is on the screen. chainkit/core/links.py has the format.

// Each panel that a link opened or the reader changed, and its query. The latest is last.
const queries = new Map();
let written = new Map(); // the same, as the address has them: it is written a moment later

// Calculators that released links expect on another page, and the page that has each one now.
const MOVED = new Map([["rating-table", "skf-tables-ansi.html"]]);

// Return each calculator's query in an address. The link's own calculator is last.
function queriesIn(search) {
  const own = new URLSearchParams(search);
  const others = own.getAll("also").map((text) => new URLSearchParams(text));
  own.delete("also");
  return own.has("panel") || own.has("v") ? [...others, own] : [];
}

function searchFor(texts) {
  const others = texts.slice(0, -1).map((query) => new URLSearchParams({ also: query }));
  return `?${[...others, texts.at(-1)].join("&")}`;
}

const formOf = (query, forms) => forms.find((form) => form.dataset.panel === query.get("panel"));
const newPage = (query, forms) => !formOf(query, forms) && MOVED.get(query.get("panel"));

// If a link's calculator has moved, go there with its values, and return true. If the link also
// holds a calculator that is still here, the page stays, and points to the one that has moved.
function forwardAddress(forms) {
  const given = queriesIn(location.search);
  const staying = given.map((query) => formOf(query, forms)).findLast(Boolean);
  for (const query of given.filter((one) => newPage(one, forms))) {
    const href = `${newPage(query, forms)}?${query}`;
    if (!staying) {
      location.replace(href);
      return true;
    }
    const link = element("a", { href }, "another page");
    staying.prepend(element("p", {}, "This link also holds a calculator that is now on ", link, "."));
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
  if (!forms.length) return;
  const given = queriesIn(location.search).filter((query) => !newPage(query, forms));
  for (const query of given) {
    const named = formOf(query, forms);
    if (named || query === given.at(-1)) queries.set((named ?? forms[0]).dataset.panel, String(query));
  }
  written = new Map(queries);
}

let addressTimer;
let addressDue = 0;

function writeAddress() {
  clearTimeout(addressTimer);
  if (!queries.size) return;
  const search = searchFor([...queries.values()]);
  if (location.search !== search) history.replaceState(null, "", search + location.hash);
  written = new Map(queries);
  addressDue = performance.now() + 350;
}

// Changing the address is slow, and Safari refuses to do it more than three times a second.
function setAddress(query) {
  queries.delete(query.panel);
  queries.set(query.panel, String(new URLSearchParams(query)));
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, addressDue - performance.now());
}

// A draft is the state of a form whose typing had not reached the address when the reader left.
// The tab keeps it until this page opens again with the same query for that calculator.
const draftKey = (panel) => `chainkit draft ${location.pathname} ${panel} ${written.get(panel) ?? ""}`;

function keepDraft(panel, draft) {
  try {
    sessionStorage.setItem(draftKey(panel), JSON.stringify(draft));
  } catch {} // the browser allows no storage
}

function takeDraft(panel) {
  try {
    const draft = JSON.parse(sessionStorage.getItem(draftKey(panel)));
    sessionStorage.removeItem(draftKey(panel));
    return draft;
  } catch {
    return null;
  }
}

const opensElsewhere = (click) => click.button === 1 || click.ctrlKey || click.metaKey || click.shiftKey;

// A link to this same page takes along the values of every calculator that it does not fill itself.
function followOnThisPage(click) {
  const link = click.target.closest("a[href]");
  if (!link || !queries.size || click.defaultPrevented || opensElsewhere(click)) return;
  const samePage = link.origin === location.origin && link.pathname === location.pathname;
  if (!samePage || link.search === location.search) return;
  const given = queriesIn(link.search);
  const kept = new Map(queries);
  for (const query of given) kept.delete(query.get("panel"));
  click.preventDefault();
  location.assign(searchFor([...kept.values(), ...given.map(String)]) + link.hash);
}

addEventListener("click", followOnThisPage);
addEventListener("hashchange", unfoldTarget);
addEventListener("popstate", writeAddress); // Back, after following an anchor
addEventListener("click", ({ target }) => target.closest("a") && writeAddress(), true); // for Back
addEventListener("blur", writeAddress); // on the way to the address bar
