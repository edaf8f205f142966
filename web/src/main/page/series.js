// The part of the first view that shows a series given by a rule: its counts, its first words and a sample.

const EXAMPLES = {
  "No three opening brackets in a row": { avoid: "(((", size: "8" },
  "Brackets with some places given": { like: "?(??)*", size: "6" },
  "RNA with no short hairpin": { family: "motzkin", avoid: "()\n(.)\n(..)", size: "20" },
  "Number plates": { family: "regex", regex: "[A-Z]{2}-\\d{4}", size: "7" },
  "Passwords with a letter and a digit": { family: "regex", regex: "(?=.*\\d)(?=.*[a-z])\\w+", size: "12" },
  "Sums with brackets, by a grammar": { family: "grammar", size: "15" },
};

const seriesView = {
  seed: 1,
  limitInSeconds: 10,

  start() {
    byId("example").append(...Object.keys(EXAMPLES).map((name) => element("option", name)));
    byId("example").addEventListener("change", () => {
      const { size, ...rule } = EXAMPLES[byId("example").value];
      byId("example").value = "";
      byId("random-size").value = size;
      go({ family: DEFAULTS.family, ...Object.fromEntries(wordsView.fields.map(({ id }) => [id, DEFAULTS[id]])), ...rule, index: "1" });
    });
    byId("random-size").addEventListener("input", () => byId("series").hidden || show());
    byId("draw-again").addEventListener("click", () => {
      this.seed++;
      show();
    });
  },

  request() {
    return { sampleSize: byId("random-size").value, seed: this.seed };
  },

  seconds(state) {
    return state.family === "grammar" || RULES.some((key) => state[key]) ? this.limitInSeconds : 0;
  },

  render(series) {
    byId("series").hidden = !series;
    setNotes("doubts", series?.doubts);
    if (!series) return;
    setRows("counts", series.counts);
    byId("sample-heading").textContent = `Uniform, of size ${series.sampleSize}`;
    for (const id of ["first", "sample"]) byId(id).replaceChildren(...series[id].map((word) => element("li", this.button(word))));
  },

  button(word) {
    const button = Object.assign(element("button", word), { type: "button", title: "Show this word's number" });
    button.addEventListener("click", () => go({ word }));
    return button;
  },
};
