// The page's whole state is the part of its address after the #, such as index=1329&order=close-first.

const DEFAULTS = {
  view: "words", family: "dyck", order: "open-first", brackets: "()[]", depth: "", n: "12", i: "15", j: "9",
  arity: "3", peaks: "2", rooting: "", as: "topology", burnin: "", size: "20", by: "area", and: "",
};

const address = {
  // The field whose keystrokes share the newest history entry.
  typingIn: null,

  read() {
    const state = { ...DEFAULTS };
    for (const part of location.hash.slice(1).split("&")) {
      const [, key, value] = /^([a-z]+)=(.*)$/s.exec(part) ?? [];
      if (key === "word" || key === "index" || Object.hasOwn(DEFAULTS, key)) state[key] = this.decode(value);
      // As on the command line, these two pick their family.
      if ((key === "arity" || key === "peaks") && state.family === DEFAULTS.family) state.family = key;
    }
    if (state.word === undefined) state.index ??= "1329";
    else delete state.index;
    return state;
  },

  // A stray % is kept as it is, and then refused like any other foreign character.
  decode(value) {
    try {
      return decodeURIComponent(value);
    } catch {
      return value;
    }
  },

  write(changes, field = null) {
    const state = { ...this.read(), ...changes };
    if ("word" in changes) delete state.index;
    if ("index" in changes) delete state.word;
    const hash = Object.entries(state)
      .filter(([key, value]) => value !== DEFAULTS[key])
      .map(([key, value]) => `${key}=${encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\uFFFD"))}`)
      .join("&");
    const replace = `#${hash}` === location.hash || (field !== null && field === this.typingIn);
    history[replace ? "replaceState" : "pushState"](null, "", `#${hash}`);
    this.typingIn = field;
  },
};
