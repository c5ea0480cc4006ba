// The format of a reader's record, in the browser and in a file.
//
// Version 2. A PAPER is a problem's or a test's number, or "" where there is none.
//   { format: "chainkit-progress", version: 2, name,
//     answers: { PANEL: { PAPER: { FIELD: text } } },
//     open: { PANEL: PAPER },
//     scores: { PANEL: { PAPER: { first, best, out_of, passed, date } } },
//     sittings: [{ paper, right, out_of, passed, date, missed: [question], answers }] }
// A sitting is an attempt at the final test. A date is ISO 8601, in the reader's own time zone.
//
// Version 1 had no `open` or `sittings`, one paper's answers for each panel, and dates in UTC. Its
// final tests stay in `scores`, since they could be submitted again and a weak design could pass.

const PROGRESS = "chainkit-progress";
const PROGRESS_VERSION = 2;
const TEST = "final-test";
const MOST_MEGABYTES = 2; // of a file

const emptyRecord = () => ({
  format: PROGRESS,
  version: PROGRESS_VERSION,
  name: "",
  answers: {},
  open: {},
  scores: {},
  sittings: [],
});

const paperOf = (texts) => (/^\s*\d{1,9}\s*$/.test(texts.number) ? String(Number(texts.number)) : "");

function localTime(moment = new Date()) {
  const east = -moment.getTimezoneOffset();
  const clock = (ms) => new Date(ms).toISOString();
  const zone = `${east < 0 ? "-" : "+"}${clock(Math.abs(east) * 60_000).slice(11, 16)}`;
  return clock(moment.getTime() + east * 60_000).replace("Z", zone);
}

const dayOf = (date) => (date.endsWith("Z") ? localTime(new Date(date)) : date).slice(0, 10);
const byDate = (a, b) => Date.parse(a.date) - Date.parse(b.date);

const isTable = (value, holds) =>
  value?.constructor === Object &&
  Object.entries(value).every(([key, entry]) => /^([a-z\d][\w-]*)?$/.test(key) && holds(entry));
const isText = (value) => typeof value === "string";
const isTexts = (value) => isTable(value, isText);
const isList = (value, holds) => Array.isArray(value) && value.every(holds);
const hasMarks = (score, ...counts) =>
  counts.every((key) => Number.isInteger(score?.[key])) &&
  typeof score.passed === "boolean" &&
  isText(score.date) &&
  !Number.isNaN(Date.parse(score.date));
const isScore = (score) => hasMarks(score, "first", "best", "out_of");
const isSitting = (one) =>
  hasMarks(one, "right", "out_of") && isText(one.paper) && isList(one.missed, isText) && isTexts(one.answers);

function fromVersion1({ name, answers, scores }) {
  const record = { ...emptyRecord(), name, scores };
  for (const [panel, texts] of Object.entries(answers)) {
    record.open[panel] = paperOf(texts);
    record.answers[panel] = { [paperOf(texts)]: texts };
  }
  return record;
}

class NewerRecord extends Error {}

function parseRecord(text) {
  let record;
  try {
    record = JSON.parse(text);
  } catch {
    throw new Error("The file is incomplete, or is not a record.");
  }
  if (record?.format !== PROGRESS) throw new Error("The file is not a record from this handbook.");
  if (record.version > PROGRESS_VERSION) throw new NewerRecord("The record is from a newer edition of the handbook.");
  if (record.version === 1 && isTable(record.answers, isTexts)) record = fromVersion1(record);
  const whole =
    record.version === PROGRESS_VERSION &&
    isText(record.name) &&
    isTable(record.answers, (papers) => isTable(papers, isTexts)) &&
    isTexts(record.open) &&
    isTable(record.scores, (papers) => isTable(papers, isScore)) &&
    isList(record.sittings, isSitting);
  if (!whole) throw new Error("A part of the record is damaged.");
  return record;
}

// Notepad may have saved it again as UTF-16, or in Windows' own Western encoding.
function decoded(bytes) {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function readRecordFile(file) {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`The file is larger than ${MOST_MEGABYTES} MB.`);
  return parseRecord(decoded(new Uint8Array(await file.arrayBuffer())));
}

// Every test that was submitted, oldest first. One that repeats a number does not count.
function sittingsOf(record) {
  const earlier = Object.entries(record.scores[TEST] ?? {}).map(([paper, score]) => ({
    ...score,
    paper,
    right: score.first,
    earlierEdition: true,
  }));
  const every = [...earlier, ...record.sittings].sort(byDate);
  return every.map((one) => ({ ...one, counts: one === every.find(({ paper }) => paper === one.paper) }));
}

function hasPassed(record, panel) {
  const tries = panel === TEST ? sittingsOf(record).filter((one) => one.counts) : record.scores[panel];
  return Object.values(tries ?? {}).some((one) => one.passed);
}

const nameKey = ({ name }) => name.normalize().toLowerCase().replace(/\s+/g, "");

// The entries of `answers` or `scores`, as [panel, paper, entry].
const entriesOf = (table) =>
  Object.entries(table).flatMap(([panel, papers]) => Object.entries(papers).map((pair) => [panel, ...pair]));

// What was marked, and when. Every later save of a record has all of these.
const datedMarks = (record) => [
  ...entriesOf(record.scores).map(([panel, paper, { date }]) => `${panel} ${paper} ${date}`),
  ...record.sittings.map(({ paper, date }) => `${TEST} ${paper} ${date}`),
];

// Whether a record has an answer, a mark or an attempt that another record lacks.
function hasMoreThan(record, other) {
  const isAnswer = ([field, text]) => !["number", "marked", "key"].includes(field) && !["", "no"].includes(text);
  const otherAnswer = ([panel, paper, texts]) =>
    Object.entries(texts)
      .filter(isAnswer)
      .some(([field, text]) => text !== other.answers[panel]?.[paper]?.[field]);
  const betterScore = ([panel, paper, { best }]) => best > other.scores[panel]?.[paper]?.best;
  const known = new Set(datedMarks(other));
  return (
    datedMarks(record).some((mark) => !known.has(mark)) ||
    entriesOf(record.scores).some(betterScore) ||
    entriesOf(record.answers).some(otherAnswer)
  );
}

// An older score is joined to a newer: the first attempt stays first, and a pass stays a pass.
function joinScore(record, panel, paper, score) {
  const papers = (record.scores[panel] ??= {});
  const [older, newer] = [papers[paper] ?? score, score].sort(byDate);
  const best = Math.max(older.best, newer.best);
  papers[paper] = { ...older, best, passed: older.passed || newer.passed };
}

// An answer that is already there stays, unless `over` has another.
function joinAnswers(record, panel, paper, texts, over = {}) {
  const papers = (record.answers[panel] ??= {});
  const given = Object.entries(papers[paper] ?? {}).filter(([, text]) => text !== "");
  papers[paper] = { ...texts, ...Object.fromEntries(given), ...over };
}

function joinRecords(record, other) {
  record.name ||= other.name;
  record.open = { ...record.open, ...other.open };
  for (const entry of entriesOf(other.answers)) joinAnswers(record, ...entry);
  for (const entry of entriesOf(other.scores)) joinScore(record, ...entry);
  const known = (one) => record.sittings.some(({ paper, date }) => paper === one.paper && date === one.date);
  record.sittings.push(...other.sittings.filter((one) => !known(one)));
}
