// The part of the first view that shows the whole series: its counts, first words and a sample, its formula, and its test cases.

const FIRST_ROWS = 10;

class SeriesView {
  rows = FIRST_ROWS;
  // What is drawn now, so that a click on a word does not draw it again.
  drawn = null;
  name = null;
  cases = null;
  hasFormula = false;
  formulaLane = new Lane();
  casesLane = new Lane();

  constructor(view) {
    this.view = view;
    byId("draw-again").addEventListener("click", () => view.go({ seed: String(BigInt(/^-?\d+$/.exec(view.state.seed.trim())?.[0] ?? 0) + 1n) }));
    byId("more-counts").addEventListener("click", () => {
      this.rows *= 2;
      view.update();
    });
    byId("formula-section").addEventListener("toggle", () => this.askForFormula());
  }

  render({ series, error, inItem }) {
    const isStated = Boolean(series || !error || inItem);
    const name = isStated ? this.view.chooser.name() : null;
    byId("series").hidden = !series;
    byId("formula-section").hidden = !isStated;
    if (name !== this.name) this.changeTo(name, Boolean(series));
    this.offerCases();
    if (!series || JSON.stringify(series) === this.drawn) return;
    this.drawn = JSON.stringify(series);
    this.view.setNotes("doubts", series.doubts);
    setRows("counts", series.counts);
    byId("more-counts").hidden = series.rest !== "more";
    byId("counts-rest").textContent = { "": "There are no longer words.", more: "" }[series.rest] ?? "The command line counts larger sizes.";
    byId("sample-heading").textContent = `Uniform, of size ${series.sampleSize}`;
    for (const id of ["first", "sample"]) this.list(id, series[id]);
  }

  // The formula of a series by rule is shown at once, and any other when it is asked for.
  changeTo(name, hasRule) {
    Object.assign(this, { name, cases: null, hasFormula: false });
    this.formulaLane.cancel();
    this.casesLane.cancel();
    byId("formula").replaceChildren();
    for (const id of ["formula", "cases"]) byId(id).setAttribute("aria-busy", false);
    if (name === null) return;
    if (hasRule) byId("formula-section").open = true;
    this.askForFormula();
    if (this.view.chooser.is("own") && this.view.state.family !== "steps") this.askForCases();
  }

  async askForFormula() {
    if (!byId("formula-section").open || this.hasFormula || this.name === null) return;
    this.hasFormula = true;
    byId("formula").setAttribute("aria-busy", true);
    byId("formula-state").textContent = "Looking for a formula…";
    const answer = await this.formulaLane.ask({ ...this.view.state, view: "formula" }, this.name);
    if (!answer) return;
    byId("formula").setAttribute("aria-busy", false);
    byId("formula-state").textContent = answer.error ? this.refusal(answer) : "";
    byId("formula").replaceChildren(...(answer.lines ?? []).map(([name, text]) => element("div", element("dt", name), element("dd", ...typeset(name, text)))));
  }

  async askForCases() {
    byId("cases").setAttribute("aria-busy", true);
    const answer = await this.casesLane.ask({ ...this.view.state, view: "cases" }, this.name);
    if (!answer) return;
    this.cases = answer;
    byId("cases").setAttribute("aria-busy", false);
    for (const id of ["valid", "misses"]) this.list(id, answer[id] ?? []);
    const cut = answer.cut ? ` Up to ${answer.cut} are shown, and the file has all.` : "";
    byId("cases-use").textContent = answer.error ? this.refusal(answer) : `${answer.use}.${cut}`;
    byId("misses-note").textContent = answer.misses?.length ? `Each is one edit away from a valid string, and the rule rejects it.${cut}` : "None was found.";
    if (!this.view.root.classList.contains("busy")) this.offerCases();
  }

  offerCases() {
    byId("cases").hidden = !this.cases;
    if (!this.cases || this.cases.error) return;
    for (const id of ["valid", "misses"]) setDownload(`${id}-link`, this.cases[`${id}File`], "application/jsonl");
  }

  refusal({ error, kind }) {
    return sentence(this.view.worded(error)) + (kind === "limit" ? " For more, use the dyck command line." : "");
  }

  list(id, entries) {
    byId(id).replaceChildren(...entries.map(([word, from, svg, remark]) => {
      const entry = button(word, () => {
        this.view.go(this.view.at("word", word, from));
        byId("word").closest("section").scrollIntoView({ block: "start" });
      });
      entry.title = "Go to this word";
      if (svg) setImage(entry.appendChild(Object.assign(element("img"), { alt: "" })), svg, false);
      return element("li", entry, ...(remark ? [element("small", remark)] : []));
    }));
  }
}
