// The order of the search's results. site_search.py puts PLACES and SYMPTOMS before this script.
// A place is [names, address, description], and a symptom is [pattern, place].

// The Python reference comes after every chapter, and keeps its own order. No score exceeds 100.
Scorer.score = ([page, , , , score]) => (page === "book/api" ? score - 100 : score);

// Reduce a name to what matters, so that "#60" is "60", and "Taper-Locks" is "taperlock".
function nameKey(text) {
  const plain = text.normalize("NFKC").toLowerCase().replaceAll("sulph", "sulf");
  const parts = plain.match(/\p{Letter}+|\d+(\.\d+)?/gu) ?? [];
  const words = parts.map((part) => part.replace(/^0(?=\d)|(?<=\p{Letter}{2})s$/u, ""));
  return words.join(" ").replace(/^fig /, "figure ").replace(/(?<!\d) | (?!\d)/g, "");
}

// Words that may stand beside a chain's name, as in "ANSI no. 60 roller chain rating".
const BESIDE_A_NAME = /\b(ansi|asa|bs|din|iso|no|size|roller|chains?|power|ratings?)\b/gi;
// Words that may stand beside a symptom, as in "my chain keeps skipping teeth".
const BESIDE_A_SYMPTOM = new RegExp(
  "\\b(a|an|the|my|it|is|are|has|why|does|keeps?|too|very|and|on|over|under|in|at|to|one|out|up|" +
    "about|makes?|making|comes?|coming|came|falls?|falling|fell|gets?|getting|runs?|running|" +
    "(chain|drive|sprocket|link|plate|pin|roller|joint|span|load)s?|teeth|tooth)\\b",
  "g",
);

function placesNamed(query) {
  const keys = [nameKey(query)];
  if (/\d/.test(query)) keys.push(nameKey(query.replace(BESIDE_A_NAME, "")));
  return PLACES.filter(([names]) => names.some((name) => keys.includes(nameKey(name) || null)));
}

// A query describes a symptom only if it has no other subject: "fatigue limit" does not.
function symptomsDescribed(query) {
  let rest = query.toLowerCase();
  const found = [];
  for (const [starts, place] of SYMPTOMS) {
    const words = new RegExp(`\\b(?:${starts})\\w*`, "gi");
    if (query.match(words)) found.push(place);
    rest = rest.replace(words, "");
  }
  return /\w/.test(rest.replace(BESIDE_A_SYMPTOM, "")) ? [] : found;
}

function asResult([, address, description]) {
  const [, name, rest] = address.match(/^([\w-]+)\.html(.*)/);
  const page = Search._index.docnames.indexOf(`book/${name}`);
  return [`book/${name}`, Search._index.titles[page], rest, description, 100];
}

// Sphinx has no setting that adds results, so extend its function. It shows the last result first.
const searchTheText = Search._performSearch;
Search._performSearch = (query, ...terms) => {
  const named = [...placesNamed(query), ...symptomsDescribed(query)].map(asResult);
  const results = [...named, ...searchTheText(query, ...terms).reverse()];
  const addresses = results.map(([page, , rest]) => page + rest);
  return results.filter((_, i) => addresses.indexOf(addresses[i]) === i).reverse();
};
