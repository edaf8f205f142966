// The first view: a word, its numbers, its jumps and its pictures.

const ERROR_CONTEXT = 30;

const wordsView = {
  fields: FIELDS.filter((field) => field.closest("#words-view")),
  // The latest answer, or null while the input is bad.
  shown: null,

  start() {
    for (const id of ["word", "index"]) onChange(byId(id), go);
    for (const field of this.fields) onChange(field, (change, key) => go({ ...(key && this.place()), ...change }, key));
    onChange(byId("family"), (change) => {
      const keepsTree = this.is("unordered") && address.read().word?.includes(";");
      const dropped = this.fields.filter(({ id }) => !this.takes(id)).map(({ id }) => [id, DEFAULTS[id]]);
      const rules = RULES.map((id) => [id, id === change.family ? byId(id).value || byId(id).dataset.example : ""]);
      go({ ...(!keepsTree && this.place()), ...change, ...Object.fromEntries([...dropped, ...rules]) });
    });
    byId("prev").addEventListener("click", () => this.move("prev", byId("word").value));
    byId("next").addEventListener("click", () => this.move("next", byId("word").value));
    byId("random").addEventListener("click", () => this.move("random", byId("random-size").value));
    byId("step-start").addEventListener("click", () => this.step(0));
    byId("step-back").addEventListener("click", () => this.step(Number(this.shown?.step) - 1));
    byId("step-on").addEventListener("click", () => this.step(Number(this.shown?.step) + 1));
  },

  takes(parameter) {
    return familyFields(byId("family").value).includes(parameter);
  },

  // Whether the family's trees are "unordered", or "named".
  is(trait) {
    return trait in (byId("family").selectedOptions[0]?.dataset ?? {});
  },

  // Another family has other words, so a change of family keeps the index, but for a pasted tree.
  place() {
    return { index: byId("index").value || "1" };
  },

  show(state, step = "") {
    setField("family", state.family);
    for (const { id } of this.fields) {
      setField(id, state[id]);
      byId(`${id}-field`).hidden = !this.takes(id);
    }
    byId("word-label").textContent = this.is("unordered") ? "Tree, in Newick" : "Word";
    byId("count-name").textContent = `${this.is("unordered") ? "Trees" : "Words"} of this size`;
    byId("size-name").textContent = `Size, in ${byId("family").selectedOptions[0]?.dataset.unit ?? "pairs"}`;
    const source = state.word === undefined ? "index" : "word";
    const text = state[source];
    setField(source, text);
    byId(source).classList.toggle("long", text.length > LONG_TEXT);
    engine.ask({ ...state, ...seriesView.request(), source, text, step }, (answer) => this.render(answer, source, text), seriesView.seconds(state));
  },

  move(source, text) {
    engine.ask({ ...address.read(), ...seriesView.request(), source, text }, (answer) => {
      if (answer.error) return this.render(answer, null, text);
      // An index does not keep the names of the leaves.
      const given = answer.index && !this.is("named") ? "index" : "word";
      address.write({ [given]: answer[given] });
      this.render(answer, null, text);
    }, seriesView.seconds(address.read()));
  },

  step(step) {
    if (step >= 0 && step <= this.shown?.jumps?.length) this.show(address.read(), String(step));
  },

  // `typed` is the field that the answer came from; it keeps its spelling.
  render(answer, typed, text) {
    this.shown = answer.error ? null : answer;
    this.renderError(answer, answer.field || typed, answer.field ? answer.source : text);
    seriesView.render(answer.series);
    if (answer.error) {
      if (typed && !answer.field) setText(typed === "word" ? "index" : "word", "");
      return;
    }
    for (const id of ["word", "index", "size", "relative", "rank", "count"]) {
      if (id !== typed) setText(id, answer[id] ?? "");
    }
    byId("index").placeholder = answer.index ? "" : "the empty word has none";
    byId("prev").setAttribute("aria-disabled", !answer.index || answer.index === "1");
    setPicture("triangle", answer.triangle, true);
    for (const name of ["tree", "arcs", "path"]) setPicture(name, answer[name], name === "tree" && this.is("named"));
    byId("tree-picture").parentElement.classList.toggle("named", this.is("named"));
    setNotes("notes", answer.notes);
    setRows("statistics", answer.statistics);
    setRows("notations", answer.notations);
    if (answer.jumps) {
      this.renderStep(answer);
      this.showJump(answer.triangle);
    }
    const unexplained = byId("family").value === "dyck" && !answer.jumps && !answer.series;
    byId("omitted").hidden = !unexplained && (!answer.statistics || Boolean(answer.tree));
    byId("omitted").textContent =
      "Jumps are drawn for Dyck words of any depth with 1 to 50 pairs; trees, arcs and notations for up to 500 edges.";
  },

  renderError({ error, kind, position, field }, typed, text) {
    document.body.classList.toggle("stale", Boolean(error));
    for (const id of ["word", "index", ...this.fields.map((one) => one.id)]) byId(id).setAttribute("aria-invalid", Boolean(error) && id === typed);
    byId("error").hidden = !error;
    byId("error-text").replaceChildren();
    if (!error) return;
    byId("error-rule").textContent = explanation({ error, kind, position, field });
    if (!position) return;
    const at = position - 1;
    const fault = at < text.length ? String.fromCodePoint(text.codePointAt(at)) : " ";
    const end = at + fault.length + ERROR_CONTEXT;
    byId("error-text").append(
      (at > ERROR_CONTEXT ? "…" : "") + text.slice(Math.max(0, at - ERROR_CONTEXT), at),
      element("mark", fault),
      text.slice(at + fault.length, end) + (end < text.length ? "…" : ""));
  },

  // Scrolls the triangle to the latest jump, which is the ring furthest right, or else to the origin.
  showJump(svg) {
    const [left, top, width] = / viewBox="([^"]*)"/.exec(svg)[1].split(" ").map(Number);
    const rings = [...svg.matchAll(/<rect x="([-\d.]+)" y="(-[\d.]+)" width="([\d.]+)" height="([\d.]+)" rx="10"[^>]*stroke-width="2"/g)];
    const [x, y] = rings.map((ring) => ring.slice(1).map(Number))
      .map(([ringX, ringY, across, down]) => [ringX + across / 2, ringY + down / 2])
      .reduce((a, b) => (b[0] > a[0] ? b : a), [0, 0]);
    const image = byId("triangle-picture");
    image.onload = () => {
      const frame = image.parentElement;
      const scale = image.clientWidth / width;
      frame.scrollTo((x - left) * scale - frame.clientWidth / 2, (y - top) * scale - frame.clientHeight / 2);
    };
    if (image.complete) image.onload();
  },

  renderStep({ jumps, step, working, word }) {
    const taken = Number(step);
    let text = "The working index starts at 1.";
    if (taken > 0) {
      const [label, position, node, mirror] = jumps[taken - 1];
      text = `Jump ${taken} of ${jumps.length}: bracket ${position} is “${word[position - 1]}”, which skips ${label} `
        + `${label === "1" ? "word" : "words"}, counted at ${node}, the mirror of ${mirror}.`;
    }
    if (taken === jumps.length) text += " The sum is now the relative index.";
    byId("step-text").textContent = text;
    const terms = ["1", ...jumps.slice(0, taken).map(([label]) => label)];
    const last = terms.pop();
    byId("sum").replaceChildren(terms.map((term) => `${term} + `).join(""), element("mark", last), ` =\u00a0${working}`);
    byId("step-start").setAttribute("aria-disabled", taken === 0);
    byId("step-back").setAttribute("aria-disabled", taken === 0);
    byId("step-on").setAttribute("aria-disabled", taken === jumps.length);
  },
};
