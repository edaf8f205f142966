// The distribution: all the words of a size, counted by one or two statistics or by a mark.

class DistributionView extends View {
  // Whether the user has picked the mark, which may be still to be typed.
  wantsMark = false;

  constructor() {
    super("distribution", "tally-error");
    this.chooser = new Chooser(this, "tally-", (example, suited) => {
      this.wantsMark = false;
      this.go({ ...example, ...suited, by: "", and: "" });
    });
  }

  change(key, value, field = null) {
    if (key === "by") this.wantsMark = value === "";
    super.change(key, value, field);
  }

  open(pairs) {
    super.open(pairs);
    this.wantsMark = false;
  }

  // Until the user picks a statistic, it is the mark if there is one, and else one that the family has.
  across() {
    const { by, mark, family } = this.state;
    if (by || mark.trim() || this.wantsMark || ["regex", "grammar", "natural"].includes(family)) return by;
    if (this.chooser.is("unordered")) return "cherries";
    return ["dyck", "peaks", "arity"].includes(family) ? "area" : "peaks";
  }

  async update() {
    setField("tally-by", this.across());
    byId("tally-unit").textContent = `Size, in ${this.chooser.option()?.dataset.unit ?? "pairs"}`;
    const answer = await this.ask({ by: this.across() });
    if (answer) this.render(answer);
  }

  render(answer) {
    const { error, picture, count, rows, variables, polynomial, notes, table } = answer;
    this.setError(answer);
    setPicture("tally", picture, true);
    if (error) return;
    const word = this.chooser.is("unordered") ? "tree" : "word";
    byId("tally-summary").textContent = `${plural(count, word)}, in ${plural(rows, "class", "classes")}.`;
    byId("tally-variables").textContent = `Polynomial, where ${variables.map((name, i) => `${"qt"[i]} marks ${name}`).join(" and ")}`;
    setText("tally-polynomial", polynomial);
    this.setNotes("tally-notes", notes);
    setDownload("tally-table", table, "text/tab-separated-values");
  }
}
