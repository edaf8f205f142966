// The part of the first view that shows a series' formula, and settles a claim about it.

const COUNTING_KEYS = ["stride", "mark", "weight"];

class FormulaView {
  // These name the series, the text of the fields, the formula that was asked for, and the claim.
  series = null;
  typed = "";
  asked = null;
  claimed = null;
  answer = {};
  terms = null;
  lane = new Lane();
  claimLane = new Lane();

  constructor(view) {
    this.view = view;
    byId("formula-section").addEventListener("toggle", () => this.ask());
    for (const form of ["text", "latex"]) byId(`copy-${form}`).addEventListener("click", ({ target }) => this.copy(target, this.answer[form]));
  }

  // The formula of a series by rule is shown at once, and any other when it is asked for.
  show(series, hasRule) {
    const typed = [...COUNTING_KEYS, "claim"].map((key) => this.view.state[key]).join("");
    byId("formula-section").hidden = series === null;
    if ((hasRule && series !== this.series) || (typed && typed !== this.typed)) byId("formula-section").open = true;
    Object.assign(this, { series, typed });
    this.offer();
    this.ask();
  }

  request(lane, view) {
    return lane.ask({ ...this.view.state, view }, this.series);
  }

  ask() {
    const { state } = this.view;
    const asked = this.series === null || !byId("formula-section").open ? null : JSON.stringify([this.series, COUNTING_KEYS.map((key) => state[key])]);
    const claimed = asked && state.claim.trim() ? asked + state.claim : null;
    if (asked !== this.asked) this.askForFormula((this.asked = asked));
    if (claimed !== this.claimed) this.askForVerdict((this.claimed = claimed));
  }

  async askForFormula(asked) {
    this.lane.cancel();
    this.render({}, asked !== null);
    const answer = asked && await this.request(this.lane, "formula");
    if (!answer) return;
    this.render(answer, !answer.error);
    const terms = answer.error ? {} : await this.request(this.lane, "terms");
    if (!terms) return;
    this.terms = terms.file;
    byId("formula").setAttribute("aria-busy", false);
    this.offer();
  }

  async askForVerdict(claimed) {
    this.claimLane.cancel();
    byId("verdict").textContent = claimed ? "Checking…" : "";
    byId("verdict").setAttribute("aria-busy", Boolean(claimed));
    byId("claim").setAttribute("aria-invalid", false);
    const answer = claimed && await this.request(this.claimLane, "claim");
    if (!answer) return;
    byId("verdict").setAttribute("aria-busy", false);
    byId("verdict").textContent = answer.error ? this.view.refusal(answer) : sentence(answer.verdict.replace(">=", "≥"));
    byId("claim").setAttribute("aria-invalid", answer.field === "claim");
  }

  render(answer, isBusy) {
    const { error, field, lines = [], stride } = answer;
    Object.assign(this, { answer, terms: null });
    byId("formula").setAttribute("aria-busy", isBusy);
    for (const key of COUNTING_KEYS) byId(key).setAttribute("aria-invalid", Boolean(error) && key === (field || culpritIn(error)));
    const hint = stride > 1 && !this.view.state.stride ? [[`only the multiples of ${stride} have terms, and `, ["stride", stride], " leaves the zeros out"]] : [];
    this.view.setNotes("formula-state", hint);
    if (error || (isBusy && !answer.lines)) byId("formula-state").textContent = error ? this.view.refusal(answer) : "Looking for a formula…";
    byId("formula").replaceChildren(...lines.map((line) => this.row(line)));
    this.offer();
  }

  row([name, text, latex]) {
    const copier = (label, copied) => styled(button(label, ({ target }) => this.copy(target, copied)), "quiet");
    const copiers = latex ? [copier("Copy", text), copier("LaTeX", latex)] : [];
    return element("div", element("dt", name), element("dd", ...typeset(name, text)), styled(element("dd", ...copiers), "copiers"));
  }

  copy(button, text) {
    if (text !== undefined) copyText(button, text);
  }

  // The view drops all its downloads while it works, so they are offered again.
  offer() {
    byId("formula-offers").hidden = !this.answer.lines;
    byId("proof-link").hidden = !this.answer.proof;
    byId("terms-link").hidden = !this.terms;
    if (this.view.root.matches(".busy")) return;
    if (this.answer.proof) setDownload("proof-link", this.answer.proof, "text/plain");
    if (this.terms) setDownload("terms-link", this.terms, "text/plain");
  }
}
