// The distribution: all the words of a size, counted by one or two statistics or by a mark.

class DistributionView extends View {
  constructor() {
    super("distribution", "tally-error");
    this.chooser = new Chooser(this, "tally-", (example, size) => this.go({ ...example, size }));
  }

  // Until the user picks a statistic, it is the mark if there is one, and else one that the family has.
  across() {
    const { by, mark, family } = this.state;
    if (by || mark.trim() || ["regex", "grammar", "natural"].includes(family)) return by;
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
