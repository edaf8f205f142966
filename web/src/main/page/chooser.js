// The controls that choose a view's series: a family, the rules that narrow it, or a series of the user's own.

const NARROWING = ["avoid", "forbid", "like", "regex", "letters"];

// For the family of an expression, these state the series. For any other, they narrow it.
const OF_EXPRESSION = ["regex", "letters"];

const EXAMPLES = {
  "No three opening brackets in a row": { avoid: "(((", size: "8" },
  "No peak that starts on the axis": { forbid: "<0>UD", size: "8" },
  "Brackets with some places given": { like: "?(??)*", size: "6" },
  "RNA with no short hairpin": { family: "motzkin", avoid: "()\n(.)\n(..)", size: "20" },
  "Schröder paths with no flat step on the axis": { family: "steps", forbid: "<0>H", size: "12" },
  "Paths that may go below the axis": { family: "steps", steps: "U=1,D=-1", floor: "none", size: "12" },
  "Paths with falls of any depth": { family: "steps", steps: "U=1,D=..-1", forbid: "DD", size: "8" },
  "Number plates": { family: "regex", regex: "[A-Z]{2}-\\d{4}", size: "7", mark: "0" },
  "Passwords with a letter and a digit": { family: "regex", regex: "(?=.*\\d)(?=.*[a-z])\\w+", size: "12", mark: "\\d" },
  "Sums with brackets, by a grammar": { family: "grammar", size: "15", mark: "\\(" },
};

class Chooser {
  // What the fields held when each family was left, and the rules that were last put aside.
  drafts = {};
  setAside = {};
  isNarrowing = false;
  lastFamily = { own: "regex", builtIn: "dyck" };

  // `onExample` takes the state of an example, and a size and a mark that suit it.
  constructor(view, prefix, onExample) {
    this.view = view;
    this.part = (name) => byId(`${prefix}${name}`);
    this.keys = [...this.part("chooser").querySelectorAll("[data-key]")].map(({ dataset }) => dataset.key).filter((key) => key !== "family");
    this.part("own").addEventListener("click", () => view.change("family", this.lastFamily[this.is("own") ? "builtIn" : "own"]));
    this.part("narrow").addEventListener("click", () => this.toggleNarrowing());
    for (const kind of this.kinds()) kind.addEventListener("click", () => view.change("family", kind.dataset.family));
    const menu = this.part("example");
    menu.append(...Object.keys(EXAMPLES).map((name) => element("option", name)));
    menu.addEventListener("change", () => {
      const { size, mark = "", ...example } = EXAMPLES[menu.value];
      menu.value = "";
      this.drafts[view.state.family] = this.values();
      this.isNarrowing = false;
      onExample({ ...this.values(view.defaults), family: view.defaults.family, ...example }, { size, mark });
    });
  }

  kinds() {
    return this.part("own-panel").querySelectorAll("[data-family]");
  }

  option(family = this.view.state.family) {
    return [...this.part("family").options].find(({ value }) => value === family);
  }

  takes(key, family = this.view.state.family) {
    return this.option(family)?.dataset.takes.split(" ").includes(key) ?? false;
  }

  // Whether the family is the user's "own", or its trees are "unordered", or "named".
  is(trait) {
    return trait in (this.option()?.dataset ?? {});
  }

  values(state = this.view.state) {
    return Object.fromEntries(this.keys.map((key) => [key, state[key]]));
  }

  narrowingKeys() {
    return NARROWING.filter((key) => this.view.state.family !== "regex" || !OF_EXPRESSION.includes(key));
  }

  isNarrowed() {
    return this.narrowingKeys().some((key) => this.view.state[key]);
  }

  name() {
    return JSON.stringify([this.view.state.family, this.values()]);
  }

  // Names the series if a rule gives or narrows it.
  rule() {
    return this.is("own") || this.isNarrowed() ? this.name() : null;
  }

  // As on the command line, a parameter that has the name of a family picks it, and an expression does where no other is named.
  // In released links, the key brackets picks nothing.
  open(keys) {
    const { state, defaults } = this.view;
    const namesDyck = keys.some((key) => key === "family" || (this.takes(key, defaults.family) && !NARROWING.includes(key)));
    const picked = keys.find((key) => this.option(key) && key !== "brackets" && key !== "regex");
    if (state.family === defaults.family) state.family = picked ?? (state.regex && !namesDyck ? "regex" : state.family);
    this.isNarrowing = false;
  }

  // Returns the changes for another family. It gets back what it had, or else those settings of this one that it takes.
  pick(family) {
    const { state, defaults, fields } = this.view;
    this.drafts[state.family] = this.values();
    const fresh = Object.fromEntries(this.keys.map((key) => [key, this.takes(key, family) && !NARROWING.includes(key) ? state[key] : defaults[key]]));
    if (family === "regex") fresh.regex = fields.get("regex").dataset.example;
    this.isNarrowing = false;
    return { family, ...(this.drafts[family] ?? fresh) };
  }

  toggleNarrowing() {
    const { state } = this.view;
    const wasOpen = this.isNarrowing;
    const rules = this.narrowingKeys().map((key) => [key, wasOpen ? "" : this.setAside[state.family]?.[key] ?? ""]);
    if (wasOpen) this.setAside[state.family] = this.values();
    this.isNarrowing = !wasOpen;
    this.view.go(Object.fromEntries(rules));
    if (!wasOpen) this.view.fields.get("avoid").focus();
  }

  show() {
    const { family } = this.view.state;
    const isOwn = this.is("own");
    if (this.option()) this.lastFamily[isOwn ? "own" : "builtIn"] = family;
    this.isNarrowing ||= this.isNarrowed();
    const home = this.part(family === "regex" ? "own-fields" : "narrow-fields");
    const labels = OF_EXPRESSION.map((key) => this.part(`${key}-field`));
    if (labels[0].parentElement !== home) home.append(...labels);
    // A field that holds something stays in sight, even if the family refuses it.
    for (const key of this.keys) this.part(`${key}-field`).hidden = !this.takes(key) && this.view.state[key] === this.view.defaults[key];
    for (const kind of this.kinds()) kind.setAttribute("aria-pressed", kind.dataset.family === family);
    this.part("own").setAttribute("aria-pressed", isOwn);
    this.part("own-panel").hidden = !isOwn;
    this.part("narrow").hidden = !this.takes("avoid") && !this.isNarrowing;
    this.part("narrow").setAttribute("aria-pressed", this.isNarrowing);
    this.part("narrow-panel").hidden = !this.isNarrowing;
    this.part("narrow-title").textContent = `Keep only some of “${this.option()?.text ?? family}”.`;
    this.part("example-field").hidden = !isOwn && !this.isNarrowing;
  }
}
