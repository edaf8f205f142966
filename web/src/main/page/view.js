// What all views have: a state that their fields show, a lane to the library, and messages in the words of their own controls.

const ERROR_CONTEXT = 30;

const valueOf = (field) => (field.type === "checkbox" ? (field.checked ? "true" : "") : field.value);

// The first parameter that a message names is its cause, unless it has a value and so is advice.
const culpritIn = (message) => message?.find((part) => typeof part !== "string" && !part[1])?.[0];

class View {
  // The controls that set a parameter of another name.
  aliases = {};
  chooser = null;
  isDrawn = false;

  constructor(name, errorId) {
    this.name = name;
    this.root = byId(`${name}-view`);
    this.errorBox = byId(errorId);
    this.fields = new Map([...this.root.querySelectorAll("[data-key]")].map((field) => [field.dataset.key, field]));
    this.defaults = Object.fromEntries([...this.fields].map(([key, field]) => [key, field.dataset.start]));
    this.state = { ...this.defaults };
    this.lane = new Lane((share) => this.root.hidden || (byId("progress").value = share));
    for (const [key, field] of this.fields) this.listen(key, field);
  }

  listen(key, field) {
    const isTyped = !field.matches("select, [type=checkbox]");
    field.addEventListener(isTyped ? "input" : "change", () => this.change(key, valueOf(field), isTyped ? field : null));
    field.addEventListener("blur", () => (address.typing = null));
  }

  change(key, value, field = null) {
    this.go(key === "family" ? this.chooser.pick(value) : { [key]: value }, field);
  }

  go(changes, field = null) {
    Object.assign(this.state, changes);
    address.write(this.link(), { field });
    this.show();
  }

  owns(key) {
    return this.fields.has(key);
  }

  // Takes its state from the keys and values of a link. A rule's key may be repeated.
  open(pairs) {
    this.state = { ...this.defaults };
    const seen = new Set();
    for (const [key, value] of pairs) {
      const isFurther = seen.has(key) && this.fields.get(key)?.matches("textarea");
      this.state[key] = isFurther ? `${this.state[key]}\n${value}` : value;
      seen.add(key);
    }
    this.chooser?.open(pairs.map(([key]) => key));
    this.isDrawn = false;
  }

  link() {
    return Object.entries({ view: this.name === "words" ? undefined : this.name, ...this.state })
      .filter(([key, value]) => value !== undefined && (value !== this.defaults[key] || (key === "family" && this.state.regex)));
  }

  // Draws the fields from the state, and asks for the rest.
  show() {
    for (const [key, field] of this.fields) setField(field.id, this.state[key]);
    this.chooser?.show();
    this.isDrawn = true;
    this.update();
  }

  // Promises the answer, or null if it is no longer wanted. Until then the results are marked as out of date.
  async ask(request) {
    this.setBusy(true);
    const answer = await this.lane.ask({ ...this.state, view: this.name, ...request }, this.chooser?.rule() ?? null);
    if (answer) this.setBusy(false);
    return answer;
  }

  setBusy(busy) {
    this.root.classList.toggle("busy", busy);
    this.root.setAttribute("aria-busy", busy);
    if (!busy) return;
    byId("progress").removeAttribute("value");
    dropDownloads(this.root);
  }

  control(key) {
    return this.fields.get(key) ?? this.aliases[key];
  }

  // A message is a list of texts, and of parameters with their values.
  worded(message) {
    return message.map((part) => (typeof part === "string" ? part : this.mention(part))).join("");
  }

  mention([key, value]) {
    const control = this.control(key);
    if (!control) return `the command line's --${key}${value && ` ${value}`}`;
    const label = control.labels[0].querySelector("span").textContent;
    const named = (one) => [...(control.options ?? [])].find((option) => option.value === one)?.text ?? one;
    return value && control.type !== "checkbox" ? `“${label}: ${value.split(", ").map(named).join(", ")}”` : `“${label}”`;
  }

  // Returns a button for each setting that a message advises.
  remedies(message) {
    const isOffered = ([key, value]) => {
      const control = this.control(key);
      return value && control && valueOf(control) !== value && (!control.options || [...control.options].some((option) => option.value === value));
    };
    return message.filter((part) => typeof part !== "string" && isOffered(part))
      .map(([key, value]) => button(`Use ${this.mention([key, value])}`, () => this.follow(this.control(key).dataset.key, value)));
  }

  // As on the command line, a parameter that has the name of a family picks it.
  follow(key, value) {
    if (this.chooser?.option(key) && !this.chooser.takes(key)) this.go({ ...this.chooser.pick(key), [key]: value });
    else this.change(key, value);
  }

  refusal({ error, kind }) {
    return sentence(this.worded(error)) + (kind === "limit" ? " For more, use the dyck command line." : "");
  }

  setNotes(id, notes = []) {
    byId(id).replaceChildren(...notes.map((note) =>
      element("p", sentence(this.worded(note).replace(/^(?!\S+:\d)(note: )?/, "Note: ")), " ", ...this.remedies(note).map((one) => styled(one, "quiet")))));
  }

  // Shows an error or none, and outlines the control at fault. `item` is the field that holds a bad item.
  setError({ error, kind, position, field, source }, item = null) {
    const [excerpt, reason, remedies] = this.errorBox.children;
    const culprit = field ? this.control(field) : item ?? this.control(culpritIn(error)) ?? this.aliases.file;
    for (const control of this.root.querySelectorAll(":is(input, select, textarea):not(#formula-section *)")) control.setAttribute("aria-invalid", Boolean(error) && control === culprit);
    this.root.classList.toggle("failed", Boolean(error));
    this.errorBox.hidden = !error;
    if (error) dropDownloads(this.root);
    const text = error && this.worded(error);
    reason.textContent = !error ? "" : (position && !field ? sentence(`Position ${position}: ${text}`) : sentence(text))
      + (kind === "limit" ? " For more, use the dyck command line." : "");
    remedies.replaceChildren(...this.remedies(error ?? []));
    excerpt.replaceChildren(...(position && (field || item) ? marked(field ? source : item.value, position - 1) : []));
  }
}

// Returns the text around an offset, with the letter there marked.
function marked(text, at) {
  const fault = at < text.length ? String.fromCodePoint(text.codePointAt(at)) : " ";
  const end = at + fault.length + ERROR_CONTEXT;
  return [
    (at > ERROR_CONTEXT ? "…" : "") + text.slice(Math.max(0, at - ERROR_CONTEXT), at),
    element("mark", fault),
    text.slice(at + fault.length, end) + (end < text.length ? "…" : ""),
  ];
}
