// A supporting triangle whose nodes can be picked.

const ARROWS = { ArrowLeft: [[-2, 0], [-1, -1]], ArrowRight: [[2, 0], [1, -1]], ArrowUp: [[1, 1], [-1, 1]], ArrowDown: [[-1, -1]] };

class TriangleView extends View {
  constructor() {
    super("triangle", "node-error");
    byId("grid").addEventListener("click", ({ target }) => {
      if (target.matches("button")) this.go({ ...target.dataset });
    });
    byId("grid").addEventListener("keydown", (event) => {
      const { i, j } = event.target.dataset;
      const next = ARROWS[event.key]?.map(([di, dj]) => this.button(`(${Number(i) + di},${Number(j) + dj})`)).find(Boolean);
      if (!next) return;
      event.preventDefault();
      next.focus();
      this.go({ ...next.dataset }, byId("grid"));
    });
  }

  button(node) {
    return byId(`node${node}`);
  }

  async update() {
    const answer = await this.ask({});
    if (answer) this.render(answer);
  }

  render(answer) {
    this.setError(answer);
    if (answer.error) return;
    if (answer.why) {
      this.errorBox.hidden = false;
      this.errorBox.children[1].textContent = sentence(answer.why);
    }
    this.renderGrid(answer);
    byId("label-name").textContent = `Label of ${answer.node}`;
    byId("polynomial-name").textContent = answer.isoline ? `Polynomial, at n = ${answer.isoline}` : "Polynomial";
    for (const id of ["label", "mirror", "inverse", "paths", "polynomial"]) setText(id, answer[id] ?? "–");
    setPicture("wedge", answer.wedge, true);
    byId("wedge-name").textContent = `Wedge of ${answer.node}`;
    setPicture("matrix", answer.matrix, true);
    if (!answer.wedge) return;
    const [main, difference, dead] = answer.segments;
    byId("wedge-text").textContent =
      `Counting up from the origin uses ${plural(main, "node")}, and counting down from the Catalan numbers ${difference}. `
      + (answer.top ? `The ${dead} that neither uses ${dead === "1" ? "forms" : "form"} the wedge, with its top at ${answer.top}.` : "There is no wedge.");
  }

  // The buttons are kept while the size stays, so that the keyboard's focus does too.
  renderGrid({ isolines, node, mirror }) {
    const grid = byId("grid");
    const size = isolines.length - 1;
    if (grid.dataset.size !== String(size)) {
      grid.dataset.size = size;
      grid.style.gridTemplateColumns = `auto repeat(${2 * size + 2}, 1fr)`;
      grid.replaceChildren(...isolines.flatMap((labels, n) => labels.map((label, j) => this.newButton(2 * n - j, j, label, size))), ...this.axes(size));
    }
    const chosen = this.button(node);
    for (const button of grid.querySelectorAll("button")) {
      button.setAttribute("aria-current", button === chosen);
      button.classList.toggle("mirror", button === this.button(mirror) && button !== chosen);
      button.tabIndex = button === (chosen ?? grid.firstChild) ? 0 : -1;
    }
    if (chosen) this.bringIntoSight(chosen, grid.parentElement);
  }

  // A node that is in sight stays where it is, under the finger that has picked it.
  bringIntoSight(node, frame) {
    const [inner, outer] = [node, frame].map((one) => one.getBoundingClientRect());
    if (inner.right < outer.left || inner.left > outer.right) frame.scrollLeft += inner.left - outer.left - frame.clientWidth / 2;
    if (inner.bottom < outer.top || inner.top > outer.bottom) frame.scrollTop += inner.top - outer.top - frame.clientHeight / 2;
  }

  axes(size) {
    const tick = (text, area) => Object.assign(element("small", text), { ariaHidden: "true", style: `grid-area: ${area}` });
    return Array.from({ length: size + 1 }, (_, k) =>
      [tick(k === size ? `j = ${k}` : k, `${size - k + 1} / 1`), tick(k === 0 ? "i = 0" : 2 * k, `${size + 2} / ${2 * k + 2} / auto / span 2`)]).flat();
  }

  newButton(i, j, label, size) {
    const button = element("button", label);
    button.id = `node(${i},${j})`;
    Object.assign(button.dataset, { i, j });
    button.setAttribute("aria-label", `node (${i},${j}), label ${label}`);
    button.style.gridArea = `${size - j + 1} / ${i + 2} / auto / span 2`;
    return button;
  }
}
