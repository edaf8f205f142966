// The census: a file's most frequent trees. The file is read on the device, and is in no address.

const censusView = {
  // The file's name and bytes, or its name and why it was refused.
  file: null,

  fields: FIELDS.filter((field) => field.closest("#census-view")),

  start() {
    byId("file").addEventListener("change", () => this.open(byId("file").files));
    for (const field of [byId("as"), ...this.fields]) onChange(field, go);
    for (const type of ["dragover", "dragleave", "drop"]) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        byId("drop").classList.toggle("over", type === "dragover");
        if (type !== "drop") return;
        byId("file").files = event.dataTransfer.files;
        this.open(event.dataTransfer.files);
      });
    }
  },

  async open(files) {
    if (files.length === 0) return;
    const [file] = files;
    const limit = Number(byId("file").dataset.limit);
    engine.stop();
    engine.setBusy(true);
    try {
      if (files.length > 1) throw new RangeError("the page's limit is one file at a time");
      if (file.size > limit) throw new RangeError(`this file is past the page's limit of ${limit / 1e6} MB`);
      this.file = { name: file.name, bytes: await file.arrayBuffer() };
    } catch (error) {
      this.file = { name: file.name, error: error.message, kind: error instanceof RangeError ? "limit" : "input" };
    }
    go({ view: "census" });
  },

  show(state) {
    setField("as", state.as);
    for (const field of this.fields) setField(field.id, state[field.dataset.key]);
    if (this.file?.bytes) return engine.ask({ ...state, ...this.file }, (answer) => this.render(answer));
    engine.stop();
    this.render(this.file ?? {});
  },

  render({ error, kind, summary, notes, rows = [], table }) {
    setError("census-error", { error, kind });
    byId("census-result").hidden = !summary;
    byId("census-trees").replaceChildren(...rows.map((row, place) => this.card(row, place + 1)));
    if (!summary) return;
    byId("census-summary").textContent = `${this.file.name}: ${summary}.`;
    setNotes("census-notes", notes);
    setDownload("census-link", table, "text/tab-separated-values");
  },

  card([count, share, cumulative, newick, svg], place) {
    const percent = (value) => `${(100 * value).toFixed(value < 0.001 ? 3 : 1)}%`;
    const styled = (made, className) => Object.assign(made, { className });
    const bar = element("div");
    bar.style.width = `${100 * share}%`;
    const image = Object.assign(element("img"), { alt: `Tree ${place}` });
    if (svg) setImage(image, svg, true);
    return element("section",
      styled(element("div", element("h2", `#${place}: ${percent(share)}`),
        styled(element("span", `${count} ${count === "1" ? "tree" : "trees"}, ${percent(cumulative)} so far`), "note")), "heading"),
      styled(element("div", bar), "share"),
      styled(element("div", svg ? image : styled(element("p", "Too large to draw."), "note")), "picture named"),
      styled(element("code", newick), "newick"));
  },
};
