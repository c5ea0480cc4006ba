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

function connectPage() {
  const forms = all("form[data-panel]");
  if (forwardAddress(forms)) return;
  unfoldTarget();
  readAddress(forms);
  for (const form of forms) connectForm(form, pythonForPanels(), queries.get(form.dataset.panel));
  connectProgress();
  const cells = document.getElementById("ck-cells");
  if (cells) connectCells(JSON.parse(cells.textContent));
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", connectPage);
else connectPage();
