// Moves text between a panel's form and chainbook.frontends.form. No engineering happens here.

const LOADING = "Loading the calculator. You can type meanwhile.";
const BROKE = "The calculation stopped unexpectedly. Change an input, or reload the page.";
const DIM_AFTER_MS = 150;

function readTexts(form) {
  const texts = {};
  for (const { name, type, checked, value } of all("[name]", form)) {
    if (type === "checkbox") texts[name] = checked ? "yes" : "no";
    else if (type === "radio" && !checked) texts[name] ??= "";
    else texts[name] = value;
  }
  return texts;
}

function writeTexts(form, texts) {
  for (const control of all("[name]", form)) {
    const text = texts[control.name];
    if (text === undefined) continue;
    if (control.type === "checkbox") control.checked = text === "yes";
    else if (control.type === "radio") control.checked = text === control.value;
    else change(control, "value", text);
  }
}

function readCaptions(form) {
  return Object.fromEntries(all("[data-caption]", form).map((one) => [one.dataset.caption, one.textContent]));
}

function writeCaptions(form, captions) {
  for (const caption of all("[data-caption]", form)) {
    change(caption, "textContent", captions[caption.dataset.caption]);
  }
}

// A refusal stands under its field, where a phone's keyboard does not hide it.
function showProblems(form, problems) {
  for (const old of all(".ck-problem", form)) old.remove();
  for (const [name, textContent] of Object.entries(problems)) {
    const label = form.querySelector(`label > [name="${name}"]`)?.parentElement;
    label?.after(element("p", { className: "ck-problem", ariaHidden: "true", textContent }));
    label?.closest("details")?.setAttribute("open", "");
  }
}

function showAnswer(form, answer, handles) {
  writeTexts(form, answer.texts);
  for (const control of all("[name]:not([type=hidden], [type=radio])", form)) {
    change(control, "ariaInvalid", String(answer.invalid.includes(control.name)));
  }
  showProblems(form, answer.problems);
  writeCaptions(form, answer.captions);
  for (const slider of all("[data-for]", form)) {
    change(slider, "value", String(answer.stops[slider.dataset.for] ?? slider.value));
    change(slider, "ariaValueText", answer.texts[slider.dataset.for]);
  }
  for (const slot of all("[data-slot]", form)) showHtml(slot, answer.slots[slot.dataset.slot]);
  handles.show(answer.html);
  for (const radio of all("[data-sets]", form)) radio.checked = radio.defaultChecked;
}

// A row of options sets a hidden field. Their radio buttons share no name, which would be a field.
// The first row empties the field, so that the result follows the recommendation again.
function connectOptions(result, set) {
  const pick = (radio) => set(radio.dataset.sets, radio === result.querySelector("[data-sets]") ? "" : radio.value);
  result.addEventListener("click", ({ target }) => {
    const radio = target.closest("tr")?.querySelector("[data-sets]");
    if (radio) pick(radio);
  });
  result.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const radios = all("[data-sets]", result);
    const next = radios.includes(event.target) && radios[radios.indexOf(event.target) + step];
    if (!next) return;
    event.preventDefault();
    next.focus();
    pick(next);
  });
}

// Returns a promise of the form's first answer.
function connectForm(form, python, link) {
  const [result, status] = [".ck-result", ".ck-status"].map((part) => form.querySelector(part));
  const panel = form.dataset.panel;
  const submit = form.querySelector("[data-submit]"); // only where answers are marked
  const unitsField = form.querySelector("[name=units]");
  const handles = connectHandles(form, result, setAll);
  const opening = readTexts(form);
  const paper = submit && connectPaper(form, refresh);
  const draft = paper ? null : takeDraft(panel); // a quiz has its answers in the record
  const typed = new Set(draft?.typed); // since the page opened
  const edited = new Set(draft?.edited); // since the last answer
  let units = draft?.units ?? opening.units ?? "metric"; // what the numbers in the form are written in
  let edits = 0;
  let running = false;
  let wantedFile;
  let wantedStep; // a Next link that was clicked while its values were out of date
  let unfolded = false; // until the working or the code has been opened, both are left out

  function say(words, aloudOnly = false) {
    change(status, "textContent", words);
    status.classList.toggle("visually-hidden", aloudOnly || !words);
  }

  // What was on show before Python came no longer belongs to the inputs.
  function clearStale() {
    result.replaceChildren();
    if (readTexts(form).number === opening.number && !link) return;
    for (const slot of all("[data-slot]", form)) slot.replaceChildren();
  }

  function show(answer) {
    showAnswer(form, answer, handles);
    const filledIn = link || (draft && form.dataset.state !== "live");
    for (const control of filledIn ? all(".ck-more [name]", form) : []) {
      if (answer.texts[control.name] !== opening[control.name]) control.closest("details").open = true;
    }
    const paperTrouble = paper?.answered(answer, edited);
    const handedOver = new URLSearchParams(link).has("rest");
    if (answer.query && (typed.size || handedOver)) setAddress(answer.query);
    if (answer.file?.printed) printPage(answer.file.content);
    else if (answer.file) saveFile(answer.file.name, answer.file.content);
    const verdict = all(submit ? ".ck-verdict" : ".ck-result > .ck-verdict", form).at(submit ? -1 : 0);
    const trouble = answer.status ?? (typed.size ? paperTrouble : "");
    say(trouble || (typed.size && verdict?.textContent) || "", !trouble);
    units = answer.texts.units ?? units;
    link = wantedFile = undefined;
    edited.clear();
  }

  // One request at a time. An answer that an edit has overtaken is dropped, and asked again.
  async function update() {
    if (running) return;
    running = result.ariaBusy = true;
    // Not a delayed CSS transition: that would paint the result on a new layer at every key.
    const dimming = setTimeout(() => result.classList.add("ck-stale"), DIM_AFTER_MS);
    let reply, asked;
    do {
      asked = edits;
      reply = await python.ask({
        panel,
        topic: form.dataset.topic,
        texts: readTexts(form),
        typed: [...typed],
        edited: [...edited],
        export: wantedFile,
        page: location.origin + location.pathname,
        folded: !unfolded,
        units,
        link,
      });
    } while (asked !== edits);
    clearTimeout(dimming);
    result.classList.remove("ck-stale");
    if (reply.answer) show(reply.answer);
    else {
      console.error(reply.error);
      result.replaceChildren();
      say(BROKE);
    }
    for (const exporter of all("[data-sheet]", form)) exporter.disabled = !reply.answer?.exportable;
    form.dataset.state = "live";
    running = result.ariaBusy = false;
    handles.sendWaiting();
    if (wantedStep && !running) followStep();
  }

  function holdStep(click) {
    const step = click.target.closest(".ck-next a");
    if (!step || !running || !edited.size || click.button > 1) return;
    click.preventDefault();
    wantedStep = { label: step.textContent, elsewhere: opensElsewhere(click) };
  }

  // If what was typed has no such step, the page stays, and the result says what is wrong.
  function followStep() {
    const { label, elsewhere } = wantedStep;
    wantedStep = undefined;
    const step = all(".ck-next a", result).find((one) => one.textContent === label);
    if (step && elsewhere) window.open(step.href);
    else step?.click();
  }

  function leave() {
    const answered = form.dataset.state === "live" && !edited.size;
    if (paper || !typed.size || (answered && queries.get(panel) === written.get(panel))) return;
    const texts = readTexts(form);
    const captions = readCaptions(form);
    keepDraft(panel, { texts, captions, units, link, typed: [...typed], edited: [...edited] });
  }

  function askAgain() {
    edits += 1;
    if (form.dataset.state === "live") update();
  }

  function refresh() {
    askAgain();
    if (form.dataset.state === "live") return;
    clearStale();
    if (form.dataset.state === "loading") say(LOADING);
  }

  function edit(...names) {
    if (!names.includes("marked")) edited.delete("marked"); // what is typed after Enter is not marked yet
    for (const name of names) {
      typed.add(name);
      edited.add(name);
    }
    if (paper && names.includes("number")) {
      paper.turn();
      edited.clear(); // or Python would empty the answers that were just put back
      link = undefined;
    } else paper?.edited(names);
    refresh();
  }

  function setAll(texts) {
    writeTexts(form, texts);
    edit(...Object.keys(texts));
  }

  const set = (name, text) => setAll({ [name]: text });

  form.addEventListener("input", ({ target }) => {
    if (target.dataset.for) set(target.dataset.for, target.dataset.stops.split(" ")[target.value]);
    else if (target.name) edit(target.name);
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  submit?.addEventListener("click", () => paper.mayHandIn() && set("marked", submit.dataset.submit));
  connectOptions(result, set);
  result.addEventListener("click", holdStep);
  result.addEventListener("auxclick", holdStep);
  addEventListener("pagehide", leave);
  addEventListener("pageshow", ({ persisted }) => persisted && takeDraft(panel)); // the form is as it was left
  const onToggle = ({ target }) => {
    if (unfolded || !target.querySelector(".ck-steps, .ck-code")) return;
    unfolded = true;
    askAgain();
  };
  result.addEventListener("toggle", onToggle, true);
  for (const exporter of all("[data-sheet]", form)) {
    exporter.onclick = () => {
      wantedFile = exporter.dataset.sheet;
      askAgain();
    };
  }

  form.querySelector("fieldset").disabled = false;
  form.dataset.state = "loading";
  if (draft) {
    writeTexts(form, draft.texts);
    writeCaptions(form, draft.captions);
    link = draft.link;
  }
  if (paper) link = paper.open(link);
  const kept = Object.entries(readTexts(form)).some(([name, text]) => text !== opening[name]);
  if (kept || link) clearStale();
  say(submit && !kept && !link ? "" : LOADING);
  // Until Python can convert the numbers, other units would only mislabel them.
  if (unitsField) unitsField.disabled = true;
  return python.ready.then(
    () => update().then(() => unitsField && (unitsField.disabled = false)),
    (reason) => {
      form.dataset.state = "static";
      say(reason);
    },
  );
}
