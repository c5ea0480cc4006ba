// Keeps a quiz's answers in the record, number by number, and closes a test that has been submitted.

const SAVE_NOW = "A browser can lose your record, so save it to a file now.";

// `redraw` is called when the answers in the form have been changed from elsewhere.
function connectPaper(form, redraw) {
  const panel = form.dataset.panel;
  const submit = form.querySelector("[data-submit]");
  const blank = readTexts(form);
  const questions = Object.keys(blank).filter((name) => !["number", "marked"].includes(name));
  const closing = element("p", { className: "ck-closed", hidden: true });
  const save = button("Save my record", () => progress.save());
  let linked = false; // the answers on show came in a link, so their marks are not the reader's

  const number = () => paperOf(readTexts(form));
  const sitting = (paper) =>
    panel === TEST ? sittingsOf(progress.read()).find((one) => one.paper === paper) : undefined;

  function showClosed() {
    const attempt = sitting(number());
    for (const control of all("[name]:not([name=number])", form)) control.disabled = Boolean(attempt);
    submit.disabled = Boolean(attempt);
    closing.hidden = !attempt;
    if (!attempt) return;
    const words = `${sittingLine(attempt)} This test is closed. To try again, enter another test number. ${SAVE_NOW} `;
    closing.replaceChildren(words, save);
  }

  // Put the kept answers for the form's number into it. Returns whether that changed anything.
  function restore() {
    const before = readTexts(form);
    const kept = sitting(number())?.answers ?? progress.read().answers[panel]?.[number()];
    writeTexts(form, { ...blank, ...kept, number: before.number });
    linked = false;
    showClosed();
    return Object.entries(readTexts(form)).some(([name, text]) => text !== before[name]);
  }

  function keep(...names) {
    const texts = readTexts(form);
    const over = Object.fromEntries([...names, "marked"].map((name) => [name, texts[name]]));
    progress.change((record) => {
      joinAnswers(record, panel, paperOf(texts), texts, over);
      record.open[panel] = paperOf(texts);
    });
  }

  function addScore({ paper, right, out_of, passed, missed }) {
    const marks = { out_of, passed, date: localTime() };
    if (sitting(paper)) return;
    progress.change((record) => {
      if (panel === TEST) record.sittings.push({ paper, right, ...marks, missed, answers: readTexts(form) });
      else joinScore(record, panel, paper, { first: right, best: right, ...marks });
    });
  }

  submit.after(closing);
  progress.onChange(() => !linked && restore() && redraw());

  return {
    // Returns the link if Python must read it. One that has only a number opens the reader's own answers.
    open(link) {
      const given = Object.fromEntries(new URLSearchParams(link));
      const hasAnswers = questions.some((name) => given[name] && given[name] !== blank[name]);
      const bare = paperOf(given) && given.panel === panel && !hasAnswers && given.v >= 2;
      linked = Boolean(link) && !bare && !sitting(paperOf(given));
      writeTexts(form, { number: (link ? given.number : progress.read().open[panel]) || blank.number });
      if (linked) return link;
      restore();
    },

    turn() {
      restore();
      progress.change((record) => (record.open[panel] = number()));
    },

    // An edit withdraws a test's submission before the edit is stored. Otherwise another tab, or
    // the next visit, would find a half-typed answer that seems to have been submitted.
    edited(names) {
      const submitted = names.includes("marked");
      if (!submitted && (panel === TEST || form.dataset.state !== "live")) writeTexts(form, { marked: "0" });
      linked &&= !submitted;
      keep(...(submitted ? questions : names));
    },

    mayHandIn() {
      if (panel !== TEST) return true;
      const missing = questions.filter((name) => !readTexts(form)[name].trim()).length;
      const question = `${missing} of the ${questions.length} answers are missing. You cannot change a test after you submit it. Submit it now?`;
      return !missing || confirm(question);
    },

    // The marks are recorded whenever they come, which may be on a later visit. Returns any trouble.
    answered({ score, invalid, texts }, edited) {
      const submitted = texts.marked === submit.dataset.submit;
      if (edited.size && panel !== TEST) keep(); // a test's `marked` is stored only by an edit or the button
      if (score && submitted && !linked) addScore(score);
      showClosed();
      const refused = panel === TEST && edited.has("marked") && invalid.length;
      return refused ? "The test is not submitted yet. Correct each answer that cannot be read, and press Submit again." : progress.trouble;
    },
  };
}
