// The distribution: all Dyck words of a size, counted by one or two statistics.

const TALLY_KEYS = ["size", "by", "and"];

const distributionView = {
  start() {
    for (const key of TALLY_KEYS) {
      const field = byId(`tally-${key}`);
      field.addEventListener(key === "size" ? "input" : "change", () => go({ [key]: field.value }, key === "size" ? key : null));
    }
  },

  show(state) {
    for (const key of TALLY_KEYS) setField(`tally-${key}`, state[key]);
    engine.ask(state, (answer) => this.render(answer));
  },

  render({ error, kind, picture, count, rows, polynomial, table }) {
    setError("tally-error", { error, kind });
    setPicture("tally", picture, true);
    if (error) return;
    byId("tally-summary").textContent = `${count} ${count === "1" ? "word" : "words"}, in ${rows} ${rows === "1" ? "class" : "classes"}.`;
    setText("tally-polynomial", polynomial);
    setDownload("tally-table", table, "text/tab-separated-values");
  },
};
