// The part of the first view that shows the whole series: its counts, first words and a sample, and its test cases.

const FIRST_ROWS = 10;

class SeriesView {
  rows = FIRST_ROWS;
  // What is drawn now, so that a click on a word does not draw it again.
  drawn = null;
  name = null;
  cases = null;
  casesLane = new Lane();

  constructor(view) {
    this.view = view;
    byId("draw-again").addEventListener("click", () => view.go({ seed: String(BigInt(/^-?\d+$/.exec(view.state.seed.trim())?.[0] ?? 0) + 1n) }));
    byId("more-counts").addEventListener("click", () => {
      this.rows *= 2;
      view.update();
    });
    this.formula = new FormulaView(view);
  }

  render({ series, error, inItem }) {
    const isStated = Boolean(series || !error || inItem);
    const name = isStated ? this.view.chooser.name() : null;
    byId("series").hidden = !series;
    this.formula.show(name, Boolean(series));
    if (name !== this.name) this.changeTo(name);
    if (series?.doubts.some((doubt) => culpritIn(doubt) === "seed")) byId("seed").setAttribute("aria-invalid", true);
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

  changeTo(name) {
    Object.assign(this, { name, cases: null });
    this.casesLane.cancel();
    byId("cases").setAttribute("aria-busy", false);
    if (name !== null && this.view.chooser.is("own") && this.view.state.family !== "steps") this.askForCases();
  }

  async askForCases() {
    byId("cases").setAttribute("aria-busy", true);
    const answer = await this.casesLane.ask({ ...this.view.state, view: "cases" }, this.name);
    if (!answer) return;
    this.cases = answer;
    byId("cases").setAttribute("aria-busy", false);
    for (const id of ["valid", "misses"]) this.list(id, answer[id] ?? []);
    const cut = answer.cut ? ` Up to ${answer.cut} are shown, and the file has all.` : "";
    byId("cases-use").textContent = answer.error ? this.view.refusal(answer) : `${answer.use}.${cut}`;
    byId("misses-note").textContent = answer.misses?.length ? `Each is one edit away from a valid string, and the rule rejects it.${cut}` : "None was found.";
    if (!this.view.root.classList.contains("busy")) this.offerCases();
  }

  offerCases() {
    byId("cases").hidden = !this.cases;
    if (!this.cases || this.cases.error) return;
    for (const id of ["valid", "misses"]) setDownload(`${id}-link`, this.cases[`${id}File`], "application/jsonl");
  }

  list(id, entries) {
    byId(id).replaceChildren(...entries.map(([word, from, svg, remark]) => {
      const entry = button(word, () => {
        this.view.isTyped = false;
        this.view.go(this.view.at("word", word, from));
        byId("word").closest("section").scrollIntoView({ block: "start" });
      });
      entry.title = "Go to this word";
      if (svg) setImage(entry.appendChild(Object.assign(element("img"), { alt: "" })), svg, false);
      return element("li", entry, ...(remark ? [element("small", remark)] : []));
    }));
  }
}
