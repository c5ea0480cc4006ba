// Starts Python at once, if the page has a panel, and connects the page when it is there.

if ("panels" in settings) pythonForPanels();
else if (document.readyState === "complete") warmPython();
else addEventListener("load", warmPython);

function connectProgress() {
  const course = document.querySelector(".ck-course");
  const record = document.querySelector("[data-record]");
  if (!course) return;
  if (record) connectRecord(record);
  for (const root of all("[data-class]")) connectClass(root);
  showCourse();
  progress.onChange(showCourse);
  if (progress.trouble && !record) course.after(element("p", { className: "ck-status" }, progress.trouble));
}

// The results above the link's own calculator move it as they come, so it is brought back into view.
function scrollToLinked(forms, answers) {
  const linked = forms.find((form) => form.dataset.panel === [...queries.keys()].at(-1));
  if (!linked || location.hash) return;
  let readerActed = false;
  for (const type of ["wheel", "pointerdown", "keydown", "input"]) {
    addEventListener(type, () => (readerActed = true), { once: true, passive: true });
  }
  linked.scrollIntoView();
  if (queries.size > 1) Promise.all(answers).then(() => readerActed || linked.scrollIntoView());
}

function connectPage() {
  const forms = all("form[data-panel]");
  if (forwardAddress(forms)) return;
  unfoldTarget();
  readAddress(forms);
  const answers = forms.map((form) => connectForm(form, pythonForPanels(), queries.get(form.dataset.panel)));
  scrollToLinked(forms, answers);
  connectProgress();
  const cells = document.getElementById("ck-cells");
  if (cells) connectCells(JSON.parse(cells.textContent));
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", connectPage);
else connectPage();
