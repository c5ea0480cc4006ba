// A class's record files as one table, for the trainer. Nothing is stored, and nothing is sent.

const MISSED = "Most often missed";

function testColumns(record) {
  const attempts = sittingsOf(record);
  const passes = attempts.filter((one) => one.counts && one.passed);
  const shown = passes.at(-1) ?? attempts.findLast((one) => one.counts);
  if (!shown) return ["Not submitted", "", "", 0];
  const words = `${shown.passed ? "Passed" : "Not passed"}${shown.earlierEdition ? ", earlier edition" : ""}`;
  return [words, `${shown.right} of ${shown.out_of}`, dayOf(shown.date), attempts.length];
}

function classRows(files, steps) {
  const head = ["Name", "Final test", "Marks", "Date", "Attempts", ...steps.map(({ title }) => title), "File"];
  const rows = files.map(({ file, record }) => [
    record.name.trim() || "No name",
    ...testColumns(record),
    ...steps.map((step) => stepDone(record, step.needs)),
    file,
  ]);
  return [head, ...rows.sort((a, b) => a[0].localeCompare(b[0]))];
}

// Each person counts once for a question: their first attempt at an exercise, and their first test.
// A test's question is known by its number, because editions word its label differently.
function missedRows(records, steps) {
  const tests = records.map((record) => record.sittings.toSorted(byDate)[0]).filter(Boolean);
  const numberOf = (label) => label.split(".")[0];
  const labels = tests.toSorted(byDate).flatMap(({ missed }) => missed);
  const latest = new Map(labels.map((label) => [numberOf(label), label]));
  const rows = [...latest].map(([number, label]) => [
    `Final test, ${label}`,
    tests.filter(({ missed }) => missed.map(numberOf).includes(number)).length,
    tests.length,
  ]);
  for (const { title, needs } of steps) {
    for (const panel of needs.filter((name) => name.startsWith("exercise-"))) {
      const tries = records.map(({ scores }) => scores[panel]?.[""]).filter(Boolean);
      const missed = tries.filter(({ first, out_of }) => first < out_of).length;
      const question = document.querySelector(`[data-question="${panel}"]`).textContent;
      if (missed) rows.push([`${title}: ${question}`, missed, tries.length]);
    }
  }
  return [["Question", "Missed by", "Attempted by"], ...rows.sort((a, b) => b[1] - a[1] || a[2] - b[2])];
}

function tableOf(title, [head, ...rows]) {
  const row = (cells, kind) => element("tr", {}, ...cells.map((cell) => element(kind, {}, element("span", {}, cell))));
  const body = element("tbody", {}, ...rows.map((cells) => row(cells, "td")));
  const table = element("table", {}, element("thead", {}, row(head, "th")), body);
  const scroller = { className: "ck-scroll", tabIndex: 0, role: "region", ariaLabel: title };
  return [element("p", { className: "ck-title" }, title), element("div", scroller, table)];
}

// An apostrophe keeps a spreadsheet from running a cell as a formula, and the first mark says UTF-8.
function asCsv(rows) {
  const cell = (value) => `"${String(value).replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;
  return `\ufeff${rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;
}

// Two saves by one trainee have the same name, and the later one has the marks of the earlier one.
// Two trainees who share a name have no mark in common.
function sameTrainee(one, other) {
  if (nameKey(one) !== nameKey(other)) return false;
  const [marks, otherMarks] = [one, other].map(datedMarks);
  return !marks.length || !otherMarks.length || marks.some((mark) => otherMarks.includes(mark));
}

// Return one save for each trainee: the latest, with anything that only an earlier one has.
function byTrainee(saves) {
  const count = ({ record }) => datedMarks(record).length;
  const trainees = [];
  for (const save of saves.toSorted((a, b) => count(b) - count(a) || b.modified - a.modified)) {
    const later = trainees.find(({ record }) => sameTrainee(record, save.record));
    if (later) joinRecords(later.record, structuredClone(save.record));
    else trainees.push(structuredClone(save));
  }
  return trainees;
}

function sharedNames(trainees) {
  return trainees.flatMap(({ file, record }, index) => {
    const other = trainees.slice(0, index).find((one) => nameKey(record) && nameKey(one.record) === nameKey(record));
    return other ? [`${other.file} and ${file} have the same name but no marks in common, so they are shown as two trainees.`] : [];
  });
}

function connectClass(root) {
  const steps = courseSteps().filter(({ needs }) => !needs.includes(TEST));
  let saves = [];
  const tables = element("div", { className: "ck-class" });
  const status = element("div", { className: "ck-status", role: "status" });
  const picker = element("input", { type: "file", accept: ".json", multiple: true, hidden: true });

  function printTables() {
    const sheet = document.querySelector("link[href*='results.css']").outerHTML;
    const style = "<style>@page { size: A4 landscape; margin: 12mm; } body { font: 9pt sans-serif; }</style>";
    printPage(`<!doctype html><title>The class</title>${sheet}${style}<div class="ck">${tables.outerHTML}</div>`);
  }

  function saveCsv() {
    const trainees = byTrainee(saves);
    const missed = missedRows(trainees.map(({ record }) => record), steps);
    saveFile("chain-course-class.csv", asCsv([...classRows(trainees, steps), [], [MISSED], ...missed]));
  }

  function startAgain() {
    saves = [];
    show();
  }

  const outputs = [
    button("Print the tables", printTables),
    button("Save as CSV", saveCsv),
    button("Start again", startAgain),
  ];

  function show(refusals = []) {
    const trainees = byTrainee(saves);
    const records = trainees.map(({ record }) => record);
    const passed = records.filter((record) => hasPassed(record, TEST)).length;
    const summary = `Trainees: ${trainees.length}. Passed the final test: ${passed}.`;
    const shown = [...tableOf(summary, classRows(trainees, steps)), ...tableOf(MISSED, missedRows(records, steps))];
    tables.replaceChildren(...(saves.length ? shown : []));
    status.replaceChildren(...[...refusals, ...sharedNames(trainees)].map((words) => element("p", {}, words)));
    for (const one of outputs) one.disabled = !saves.length;
  }

  async function add(dropped) {
    const refusals = [];
    for (const file of [...dropped]) {
      try {
        const record = await readRecordFile(file);
        saves.push({ file: file.name, modified: file.lastModified, record });
      } catch (problem) {
        refusals.push(`${file.name} was left out. ${problem.message}`);
      }
    }
    picker.value = "";
    show(refusals);
  }

  picker.onchange = () => add(picker.files);
  root.ondragover = (event) => event.preventDefault();
  root.ondrop = (event) => {
    event.preventDefault();
    add(event.dataTransfer.files);
  };
  const invitation = element("p", {}, `Drop the class's record files here. Each file may be up to ${MOST_MEGABYTES} MB.`);
  const buttons = element("p", { className: "ck-buttons" }, button("Choose files", () => picker.click()), ...outputs, picker);
  root.append(element("div", { className: "ck-panel ck-record" }, invitation, buttons, status, tables));
  show();
}
