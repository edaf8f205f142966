// The first view: a word, its numbers, its jumps and its pictures.

const FIRST_INDEX = "1329";

class WordsView extends View {
  // The latest answer, or null while the input is bad.
  shown = null;
  // The clicks on Previous, Next and Random that are still to be made.
  moves = [];
  // The series for which the user gave the index. In another one, an index out of range gives way to the first word.
  indexedIn = null;
  // Whether the word or the index is as the user typed it. Then nothing but a step replaces it.
  isTyped = false;
  // The jump that the latest click has asked for.
  wantedStep = null;

  constructor() {
    super("words", "error");
    this.chooser = new Chooser(this, "", (example, { size }) => {
      this.isTyped = false;
      this.go({ ...example, "sample-size": size, stride: "", mark: "", weight: "", ...this.at("index", "1") });
    });
    this.series = new SeriesView(this);
    for (const id of ["word", "index"]) {
      this.listen(id, byId(id));
      byId(id).addEventListener("keydown", (event) => event.key === "Enter" && !event.shiftKey && event.preventDefault());
    }
    for (const move of ["prev", "next", "random"]) byId(move).addEventListener("click", () => this.move(move));
    byId("step-start").addEventListener("click", () => this.step(0));
    byId("step-back").addEventListener("click", () => this.step((this.wantedStep ?? Number(this.shown?.step)) - 1));
    byId("step-on").addEventListener("click", () => this.step((this.wantedStep ?? Number(this.shown?.step)) + 1));
  }

  owns(key) {
    return key === "word" || key === "index" || super.owns(key);
  }

  open(pairs) {
    super.open(pairs);
    this.isTyped = false;
    if (this.state.word !== undefined) delete this.state.index;
    this.indexedIn = this.state.index === undefined ? null : this.chooser.name();
  }

  // Returns the changes that go to a word or an index.
  at(source, text, from = "") {
    return { word: undefined, index: undefined, [source]: text, from };
  }

  place() {
    return this.state.word === undefined ? { source: "index", text: this.state.index ?? FIRST_INDEX } : { source: "word", text: this.state.word };
  }

  change(key, value, field = null) {
    if (key === "index") this.indexedIn = this.chooser.name();
    this.isTyped ||= key === "index" || key === "word";
    // The page writes a word with a line break as a JSON string. What is typed over it need not be one.
    const from = byId("from").value === "json-string" && !/^\s*"/.test(value) ? "" : byId("from").value;
    if (key === "index" || key === "word") this.go(this.at(key, value, key === "word" ? from : ""), field);
    else if (key === "from") this.go(this.at("word", byId("word").value, value));
    else if (key === "family") this.go({ ...this.placeIn(value), ...this.chooser.pick(value) });
    else super.change(key, value, field);
  }

  // Another family has other words, so it gets the index. What was typed stays, and so does a tree or a refused word.
  placeIn(family) {
    const { word } = this.state;
    const isTree = word?.includes(";") && "unordered" in this.chooser.option(family).dataset;
    return this.isTyped || isTree || (word !== undefined && !this.shown) ? {} : this.at("index", byId("index").value || "1");
  }

  async update(step = "") {
    this.moves = [];
    this.wantedStep = step === "" ? null : Number(step);
    const { source, text } = this.place();
    byId("word-label").textContent = this.chooser.is("unordered") ? "Tree, in Newick" : "Word";
    byId("count-name").textContent = `${this.chooser.is("unordered") ? "Trees" : "Words"} of this size`;
    byId("size-name").textContent = `Size, in ${this.chooser.option()?.dataset.unit ?? "pairs"}`;
    setField(source, text);
    byId(source).classList.toggle("long", text.length > LONG_TEXT);
    const answer = await this.request({ step });
    if (!answer) return;
    if (answer.moved && !answer.error) this.arrive(answer, true);
    this.render(answer, answer.moved ? null : source);
  }

  request(more) {
    const lenient = this.isTyped || this.indexedIn === this.chooser.name() ? "" : "true";
    return this.ask({ ...this.place(), lenient, rows: this.series.rows, ...more });
  }

  // Each click is made in its turn, from where the one before it has led.
  async move(move) {
    const moves = this.moves;
    if (moves.push(move) > 1) return;
    for (; moves.length > 0; moves.shift()) {
      const answer = await this.request({ move: moves[0] });
      if (!answer || moves !== this.moves) return;
      if (!answer.error) this.arrive(answer);
      // At an end of the series there is nowhere to go, and the word stays.
      if (answer.error && moves[0] !== "random" && this.shown) this.render({ ...this.shown, notes: [answer.error] }, null);
      else this.render(answer, null);
    }
  }

  // An index does not keep the names of the leaves, and the words of an ambiguous grammar have none.
  arrive(answer, amend = false) {
    Object.assign(this.state, answer.index && !this.chooser.is("named") ? this.at("index", answer.index) : this.at("word", answer.word, answer.from));
    this.indexedIn = this.chooser.name();
    Object.assign(this, { isTyped: false, wantedStep: null });
    if (!this.root.hidden) address.write(this.link(), { amend });
  }

  step(step) {
    if (step >= 0 && step <= this.shown?.jumps?.length) this.update(String(step));
  }

  // `typed` is the field that the answer came from; it keeps its spelling.
  render(answer, typed) {
    this.shown = answer.error ? null : answer;
    this.setError(answer, answer.inItem ? byId(typed) : null);
    // An error stands under what it is about.
    (answer.inItem ? this.root.querySelector(".pair") : byId("chooser")).after(this.errorBox);
    this.series.render(answer);
    if (answer.error) {
      if (typed && answer.inItem) setText(typed === "word" ? "index" : "word", "");
      return;
    }
    for (const id of ["word", "index"]) if (id !== typed) setText(id, answer[id] ?? "");
    for (const id of ["size", "relative", "rank", "count"]) setText(id, answer[id] ?? "not counted");
    if (typed !== "word") setField("from", answer.from);
    byId("index").placeholder = answer.index ? "" : answer.count ? "the empty word has none" : "not counted";
    byId("prev").setAttribute("aria-disabled", answer.size === "0" || answer.index === "1");
    const isNamed = this.chooser.is("named");
    for (const name of ["tree", "arcs", "path"]) setPicture(name, answer[name], name === "tree" && isNamed);
    byId("tree-picture").parentElement.classList.toggle("named", isNamed);
    this.setNotes("notes", answer.notes);
    setRows("statistics", answer.statistics);
    setRows("notations", answer.notations);
    jumpsView.render(answer);
    const isUnexplained = this.state.family === "dyck" && !answer.jumps && !answer.series;
    byId("omitted").hidden = !isUnexplained && Boolean(!answer.statistics || answer.tree || answer.series || answer.arcs);
  }
}
