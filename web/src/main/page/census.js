// The census: a file's most frequent trees. The file is read on the device, and is in no address.

const censusView = {
  // The file's name and bytes, or its name and why it was refused.
  file: null,
  groups: null,

  fields: FIELDS.filter((field) => field.closest("#census-view")),

  start() {
    for (const id of ["file", "groups"]) byId(id).addEventListener("change", () => this.open(byId(id).files, id));
    byId("no-groups").addEventListener("click", () => {
      this.groups = null;
      byId("groups").value = "";
      show();
    });
    for (const field of [byId("as"), ...this.fields]) onChange(field, go);
    for (const type of ["dragover", "dragleave", "drop"]) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        byId("drop").classList.toggle("over", type === "dragover");
        if (type !== "drop") return;
        byId("file").files = event.dataTransfer.files;
        this.open(event.dataTransfer.files, "file");
      });
    }
  },

  async open(files, role) {
    if (files.length === 0) return;
    const [file] = files;
    const limit = Number(byId("file").dataset.limit);
    engine.stop();
    engine.setBusy(true);
    try {
      if (files.length > 1) throw new RangeError("the page's limit is one file at a time");
      if (file.size > limit) throw new RangeError(`this file is past the page's limit of ${limit / 1e6} MB`);
      this[role] = { name: file.name, bytes: await file.arrayBuffer() };
    } catch (error) {
      this[role] = { name: file.name, error: error.message, kind: error instanceof RangeError ? "limit" : "input" };
    }
    go({ view: "census" });
  },

  show(state) {
    setField("as", state.as);
    for (const field of this.fields) setField(field.id, state[field.dataset.key]);
    byId("no-groups").hidden = !this.groups;
    const groups = this.groups && { groupsName: this.groups.name, groupsBytes: this.groups.bytes };
    if (this.file?.bytes && !this.groups?.error) return engine.ask({ ...state, ...this.file, ...groups }, (answer) => this.render(answer));
    engine.stop();
    this.render(this.groups?.error ? this.groups : this.file ?? {});
  },

  render({ error, kind, summary, notes, rows = [], plot, figure, table }) {
    setPicture("plot", plot, true);
    setError("census-error", { error, kind });
    byId("census-result").hidden = !summary;
    byId("census-trees").replaceChildren(...rows.map((row, place) => this.card(row, place + 1)));
    if (!summary) return;
    byId("census-summary").textContent = `${this.file.name}: ${summary}.`;
    setNotes("census-notes", notes);
    byId("census-key").hidden = !rows.some((row) => row[4].includes('stroke-width="4.5"'));
    setDownload("census-figure", figure, "image/svg+xml");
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
        styled(element("span", `${count.includes(".") ? `weight ${Number(Number(count).toPrecision(4))}` : `${count} ${count === "1" ? "tree" : "trees"}`}, ${percent(cumulative)} so far`), "note")), "heading"),
      styled(element("div", bar), "share"),
      styled(element("div", svg ? image : styled(element("p", "Too large to draw."), "note")), "picture named"),
      styled(element("code", newick), "newick"));
  },
};
