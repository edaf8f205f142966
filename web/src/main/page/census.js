// The census: the most frequent trees of some files. The files are read on the device, and are in no address.

const FILE_ROLES = ["file", "groups", "windows"];

const HEAD_BYTES = 65536;

class CensusView extends View {
  aliases = { file: byId("file"), family: byId("as"), groups: byId("groups"), windows: byId("windows") };
  // For each role, its files. One has its name and its bytes, or why it was refused.
  picked = {};
  reading = Promise.resolve();

  constructor() {
    super("census", "census-error");
    for (const role of FILE_ROLES) {
      byId(role).addEventListener("change", () => this.pick(role, byId(role).files));
      byId(`no-${role}`).addEventListener("click", () => {
        delete this.picked[role];
        this.show();
      });
    }
    byId("census-burnin-field").firstChild.textContent = "Burn-in, N or N%";
    for (const type of ["dragover", "dragleave", "drop"]) addEventListener(type, (event) => this.drag(event));
  }

  // Files that are dropped on no field are trees.
  drag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const role = event.target.closest?.(".slot")?.querySelector("input").id ?? "file";
    for (const one of FILE_ROLES) byId(one).closest(".slot").classList.toggle("over", event.type === "dragover" && one === role);
    if (event.type === "drop") this.pick(role, event.dataTransfer.files);
  }

  async pick(role, given) {
    const files = [...given];
    // A browser reports a file that is picked again only if the field has let go of it.
    byId(role).value = "";
    if (files.length === 0) return;
    this.lane.cancel();
    this.setBusy(true);
    // Files take their turn, however long each takes to read.
    const read = await (this.reading = this.reading.then(() => Promise.all(files.map((file) => this.read(file)))));
    if (role !== "file" && read.length > 1) read[0].error = [[role, ""], " takes one file"];
    if (role === "file") for (const file of read) this.add(file, read.length > 1 || this.picked.file);
    else this.picked[role] = read;
    this.isDrawn = false;
    switchTo(this);
  }

  // A file replaces one of its name. Beside trees, a table goes to the field that takes it.
  add(file, isBesideOthers) {
    const head = file.bytes && new TextDecoder("latin1").decode(file.bytes.slice(0, HEAD_BYTES));
    if (isBesideOthers && head && !/^\x1f|[(\0]|#NEXUS/i.test(head)) {
      this.picked[/\bstart\b.*\bend\b/i.test(head) ? "windows" : "groups"] = [file];
      return;
    }
    const files = (this.picked.file ?? []).filter(({ error }) => !error);
    const place = files.findIndex(({ name }) => name === file.name);
    files[place < 0 ? files.length : place] = file;
    this.picked.file = files;
  }

  // Each of several files of trees can be moved up or removed.
  listed(file, place, files) {
    const edit = (label, text, change) => Object.assign(styled(button(text, () => {
      change();
      this.show();
    }), "quiet"), { ariaLabel: `${label} ${file.name}` });
    return element("span", file.name,
      ...(place > 0 ? [edit("Move up", "↑", () => files.splice(place - 1, 2, file, files[place - 1]))] : []),
      ...(files.length > 1 ? [edit("Remove", "×", () => files.splice(place, 1))] : []));
  }

  async read(file) {
    const limit = Number(this.root.querySelector("[data-limit]").dataset.limit);
    const { name } = file;
    if (file.size > limit) return { name, error: [`${name}: this file is past the page's limit of ${limit / 1e6} MB`], kind: "limit" };
    try {
      return { name, bytes: await file.arrayBuffer() };
    } catch (error) {
      return { name, error: [`${name}: ${error.message}`] };
    }
  }

  names(role) {
    return this.picked[role]?.map(({ name }) => name).join(", ") ?? "";
  }

  async update() {
    for (const role of FILE_ROLES) {
      byId(`${role}-names`).replaceChildren(...(this.picked[role] ?? []).map((...entry) => this.listed(...entry)));
      byId(`no-${role}`).hidden = !this.picked[role];
    }
    byId("census-only-field").firstChild.textContent = `Only these ${this.picked.groups || this.state["group-by"] ? "groups" : "taxa"}`;
    const refused = Object.values(this.picked).flat().find(({ error }) => error);
    if (refused || !this.picked.file) {
      this.lane.cancel();
      this.setBusy(false);
      return this.render(refused ?? {});
    }
    const answer = await this.ask(this.picked);
    if (answer) this.render(answer);
  }

  render(answer) {
    const { summary, notes, rows = [], plot, figure, table } = answer;
    this.setError(answer);
    setPicture("plot", plot, true);
    byId("census-result").hidden = !summary;
    byId("census-trees").replaceChildren(...rows.map((row, place) => this.card(row, place + 1)));
    if (!summary) return;
    byId("census-summary").textContent = `${this.names("file")}: ${summary}.`;
    this.setNotes("census-notes", notes);
    byId("census-key").hidden = !rows.some((row) => row.at(-1).includes('stroke-width="4.5"'));
    setDownload("census-figure", figure, "image/svg+xml");
    setDownload("census-link", table, "text/tab-separated-values");
  }

  card([amount, share, percent, cumulative, newick, svg], place) {
    const bar = element("div");
    bar.style.width = `${100 * share}%`;
    const image = Object.assign(element("img"), { alt: `Tree ${place}` });
    if (svg) setImage(image, svg, true);
    return element("section",
      styled(element("div", element("h2", `#${place}: ${percent}`), styled(element("span", `${amount}, ${cumulative} so far`), "note")), "heading"),
      styled(element("div", bar), "share"),
      styled(element("div", svg ? image : styled(element("p", "Too large to draw."), "note")), "picture named"),
      styled(element("code", newick), "newick"));
  }
}
