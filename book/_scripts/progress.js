// The reader's record, kept in this browser.

// Each handbook on a host has its own. One that has none yet starts from version 1's, which they shared.
const OWN_KEY = `${PROGRESS} ${new URL("..", settings.folder).pathname}`;
const DAMAGED_KEY = `${PROGRESS}-damaged`;
const BLOCKED =
  "This browser will not store your answers, so they will be lost when you leave this page.";
const SET_ASIDE =
  "Your stored record could not be read, so a new one has been started. You can save " +
  "the unreadable record from the page Your record.";

const progress = {
  unstored: undefined, // the record, once it cannot be stored
  trouble: "",

  // Always from the store, since another tab may have added to it.
  read() {
    if (this.unstored) return this.unstored;
    let text;
    try {
      text = localStorage.getItem(OWN_KEY) ?? localStorage.getItem(PROGRESS);
      return text === null ? emptyRecord() : parseRecord(text);
    } catch (problem) {
      if (text === undefined) return this.keepHere(emptyRecord(), BLOCKED);
      if (problem instanceof NewerRecord) {
        return this.keepHere(emptyRecord(), `Your stored record cannot be opened, and has not been changed. ${problem.message}`);
      }
      return this.setAside(text);
    }
  },

  setAside(text) {
    try {
      localStorage.setItem(DAMAGED_KEY, this.damagedText() + text);
      this.trouble = SET_ASIDE;
      return this.write(emptyRecord());
    } catch {
      return this.keepHere(emptyRecord(), BLOCKED);
    }
  },

  damagedText() {
    try {
      return localStorage.getItem(DAMAGED_KEY) ?? "";
    } catch {
      return "";
    }
  },

  keepHere(record, trouble) {
    this.trouble = trouble;
    return (this.unstored = record);
  },

  write(record) {
    if (this.unstored) return (this.unstored = record);
    try {
      localStorage.setItem(OWN_KEY, JSON.stringify(record));
      return record;
    } catch {
      return this.keepHere(record, BLOCKED);
    }
  },

  change(how) {
    const record = this.read();
    how(record);
    this.write(record);
  },

  // When another tab changes the record, and after Back, when the page may not load again.
  onChange(listener) {
    addEventListener("storage", ({ key }) => key === OWN_KEY && listener());
    addEventListener("pageshow", ({ persisted }) => persisted && listener());
  },

  // Returns whether it was saved: a file needs its owner's name.
  save(name = this.read().name.trim() || prompt("Enter your name, for the record and its file:")?.trim()) {
    if (!name) return false;
    this.change((record) => (record.name = name));
    const words = name.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["record"];
    saveFile(`chain-course-${words.join("-").slice(0, 60)}.json`, JSON.stringify(this.read(), null, 1));
    return true;
  },

  clear() {
    this.write(emptyRecord());
    if (this.damagedText()) localStorage.removeItem(DAMAGED_KEY);
  },
};
