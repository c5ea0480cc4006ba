// What is done: the ticks on the course's steps, and the page "Your record".

const courseSteps = () =>
  all("[data-needs]").map((item) => ({
    item,
    title: item.firstElementChild.textContent,
    needs: item.dataset.needs.split(" "),
  }));

function stepDone(record, needs) {
  const done = needs.filter((panel) => hasPassed(record, panel)).length;
  return done === needs.length ? "✓" : done ? `${done} of ${needs.length}` : "";
}

function showCourse() {
  const record = progress.read();
  for (const { item, needs } of courseSteps()) {
    const done = stepDone(record, needs);
    item.classList.toggle("ck-done", done === "✓");
    item.lastElementChild.textContent = done.replace("✓", "✓ Done");
  }
}

function sittingLine({ paper, date, right, best, out_of, passed, counts, earlierEdition }) {
  const again = best > right ? ` at the first attempt, and ${best} at the best attempt` : "";
  const rules = earlierEdition ? " This test was marked by the easier rules of an earlier edition." : "";
  const verdict = counts ? `${passed ? "Passed" : "Not passed"}.${rules}` : "Repeat attempt: not counted.";
  return `Final test ${paper}, ${dayOf(date)}: ${right} of ${out_of}${again}. ${verdict}`;
}

// The names prove nothing: on a colleague's computer, a reader may have typed over the name.
function loadingQuestion(file, here, loaded) {
  const named = (record) => (record.name.trim() ? `has the name ${record.name.trim()}` : "has no name");
  const joined = structuredClone(here);
  joinRecords(joined, structuredClone(loaded));
  const losesPass = (hasPassed(here, TEST) || hasPassed(loaded, TEST)) && !hasPassed(joined, TEST);
  const warning = losesPass
    ? " If you join them, the passed test will not count, because its number has an earlier attempt."
    : "";
  return (
    `This browser holds work that is not in ${file.name}. The file ${named(loaded)}, and the record ` +
    `in this browser ${named(here)}. Join the two records only if all the work is yours.${warning}`
  );
}

function connectRecord(root) {
  const name = element("input", { type: "text", maxLength: 100, autocomplete: "name" });
  const tests = element("div");
  const status = element("p", { className: "ck-status", role: "status" });
  const choices = element("p", { className: "ck-buttons" });
  const picker = element("input", { type: "file", accept: ".json", hidden: true });
  const damaged = button("Save the unreadable record", () =>
    saveFile("chain-course-unreadable.txt", progress.damagedText()),
  );

  function show(words = "", ...buttons) {
    const record = progress.read();
    const lines = sittingsOf(record).map(sittingLine);
    change(name, "value", record.name);
    tests.replaceChildren(...(lines.length ? lines : ["You have not submitted the final test."]).map((line) => element("p", {}, line)));
    damaged.hidden = !progress.damagedText();
    status.textContent = `${words} ${progress.trouble}`.trim();
    choices.replaceChildren(...buttons);
    showCourse();
  }

  function load(file, loaded) {
    function join() {
      progress.change((record) => joinRecords(record, loaded));
      show(`Loaded ${file.name}.`);
    }

    function replace() {
      const inDoubt = [nameKey(loaded), ""].includes(nameKey(progress.read()));
      const owner = inDoubt ? prompt("Whose work is in this browser? Enter a name for its file:") : progress.read().name;
      if (!progress.save(owner?.trim() ?? "")) return;
      progress.write(loaded);
      show(`The record that was in this browser is saved to a file. Loaded ${file.name} in its place.`);
    }

    const here = progress.read();
    if (!hasMoreThan(here, loaded)) {
      progress.write({ ...loaded, name: loaded.name || here.name });
      return show(`Loaded ${file.name}.`);
    }
    show(
      loadingQuestion(file, here, loaded),
      button("Save this browser's record, then replace it", replace),
      button("Both are mine: join them", join),
      button("Cancel", () => show("Nothing was loaded.")),
    );
  }

  name.oninput = () => progress.change((record) => (record.name = name.value));
  picker.onchange = async () => {
    const [file] = picker.files;
    try {
      load(file, await readRecordFile(file));
    } catch (problem) {
      show(`${file.name} was not loaded. ${problem.message} Your record has not been changed.`);
    }
    picker.value = "";
  };
  const buttons = [
    button("Print", () => print()),
    button("Save to a file", () => progress.save() && show("Saved.")),
    button("Load a file", () => picker.click()),
    button("Clear", () => {
      if (!confirm("Remove all your answers and marks from this browser?")) return;
      progress.clear();
      show("Cleared.");
    }),
    damaged,
  ];
  root.append(
    element(
      "div",
      { className: "ck-panel ck-record" },
      element("div", { className: "ck-fields" }, element("label", { className: "ck-wide" }, "Your name", name)),
      tests,
      element("p", { className: "ck-buttons" }, ...buttons, picker),
      status,
      choices,
    ),
  );
  progress.onChange(show);
  show();
}
