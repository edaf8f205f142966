// The second view: a supporting triangle whose nodes can be picked.

const ARROWS = { ArrowLeft: [[-2, 0], [-1, -1]], ArrowRight: [[2, 0], [1, -1]], ArrowUp: [[1, 1], [-1, 1]], ArrowDown: [[-1, -1]] };

const triangleView = {
  start() {
    for (const id of ["n", "i", "j"]) byId(id).addEventListener("input", () => go({ [id]: byId(id).value }, id));
    byId("grid").addEventListener("click", ({ target }) => {
      if (target.matches("button")) go({ ...target.dataset });
    });
    byId("grid").addEventListener("keydown", (event) => {
      const { i, j } = event.target.dataset;
      const next = ARROWS[event.key]?.map(([di, dj]) => this.button(`(${Number(i) + di},${Number(j) + dj})`)).find(Boolean);
      if (!next) return;
      event.preventDefault();
      next.focus();
      go({ ...next.dataset }, "grid");
    });
  },

  button(node) {
    return byId(`node${node}`);
  },

  show(state) {
    for (const id of ["n", "i", "j"]) setField(id, state[id]);
    engine.ask(state, (answer) => this.render(answer));
  },

  render(answer) {
    const problem = answer.error ?? answer.why;
    document.body.classList.toggle("stale", Boolean(answer.error));
    byId("node-error").hidden = !problem;
    byId("node-error").textContent = problem ? sentence(problem) : "";
    if (answer.error) return;
    this.renderGrid(answer);
    byId("label-name").textContent = `Label of ${answer.node}`;
    byId("polynomial-name").textContent = answer.isoline ? `Polynomial, at n = ${answer.isoline}` : "Polynomial";
    for (const id of ["label", "mirror", "inverse", "paths", "polynomial"]) setText(id, answer[id] ?? "–");
    setPicture("wedge", answer.wedge, true);
    setPicture("matrix", answer.matrix, true);
    if (!answer.wedge) return;
    const [main, difference, dead] = answer.segments;
    byId("wedge-text").textContent =
      `Counting up from the origin uses ${main} nodes, and counting down from the Catalan numbers ${difference}. `
      + (answer.top ? `The ${dead} that neither uses form the wedge, with its top at ${answer.top}.` : "There is no wedge.");
  },

  // The buttons are kept while the size stays, so that the keyboard's focus does too.
  renderGrid({ isolines, node, mirror }) {
    const grid = byId("grid");
    const size = isolines.length - 1;
    if (grid.dataset.size !== String(size)) {
      grid.dataset.size = size;
      grid.style.gridTemplateColumns = `repeat(${2 * size + 2}, 1fr)`;
      grid.replaceChildren(...isolines.flatMap((labels, n) => labels.map((label, j) => this.newButton(2 * n - j, j, label, size))));
    }
    const chosen = this.button(node);
    for (const button of grid.children) {
      button.setAttribute("aria-current", button === chosen);
      button.classList.toggle("mirror", button === this.button(mirror) && button !== chosen);
      button.tabIndex = button === (chosen ?? grid.firstChild) ? 0 : -1;
    }
    const frame = grid.parentElement;
    if (chosen) frame.scrollLeft += chosen.getBoundingClientRect().left - frame.getBoundingClientRect().left - frame.clientWidth / 2;
  },

  newButton(i, j, label, size) {
    const button = element("button", label);
    button.id = `node(${i},${j})`;
    Object.assign(button.dataset, { i, j });
    button.setAttribute("aria-label", `node (${i},${j}), label ${label}`);
    button.style.gridArea = `${size - j + 1} / ${i + 1} / auto / span 2`;
    return button;
  },
};
