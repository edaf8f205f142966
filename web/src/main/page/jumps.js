// The part of the first view that explains a word's index, jump by jump.

const jumpsView = {
  render(answer) {
    setPicture("triangle", answer.triangle, true);
    if (!answer.jumps) return;
    this.renderStep(answer);
    this.showJump(answer.triangle);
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
      text = `Jump ${taken} of ${jumps.length}: bracket ${position} is “${word[position - 1]}”, which skips ${plural(label, "word")}, `
        + `counted at ${node}, the mirror of ${mirror}.`;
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
