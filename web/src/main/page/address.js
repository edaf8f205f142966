// The page's whole state is the part of its address after the #, such as index=1329&order=close-first.

// Each field of a parameter has its key, and the value that it starts with.
const FIELDS = [...document.querySelectorAll("[data-key]")];

const DEFAULTS = {
  view: "words", family: byId("family").options[0].value, n: "12", i: "15", j: "9", as: "topology", size: "20", by: "area", and: "",
  ...Object.fromEntries(FIELDS.map(({ dataset }) => [dataset.key, dataset.start])),
};

// Released links have a shorter key for one parameter, and another that does not pick its family.
const RELEASED = { keys: { depth: "max-depth" }, picksNothing: "brackets" };

// As on the command line, a parameter that has the name of a family picks that family.
const picksFamily = (key) => key !== RELEASED.picksNothing && [...byId("family").options].some(({ value }) => value === key);

// An expression is a family only where no other is named. The keys of rules take one value a line, or may be repeated.
const NARROWS = "regex";
const RULES = FIELDS.filter((field) => field.closest(".lines")).map(({ dataset }) => dataset.key);
const familyFields = (family) => [...byId("family").options].find(({ value }) => value === family)?.dataset.takes.split(" ") ?? [];

const address = {
  // The field whose keystrokes share the newest history entry.
  typingIn: null,

  read() {
    const state = { ...DEFAULTS };
    const keys = new Set();
    for (const part of location.hash.slice(1).split("&")) {
      const [, given, value] = /^([a-z-]+)=(.*)$/s.exec(part) ?? [];
      const key = Object.hasOwn(RELEASED.keys, given) ? RELEASED.keys[given] : given;
      if (key === "word" || key === "index" || Object.hasOwn(DEFAULTS, key)) state[key] = (RULES.includes(key) && state[key] ? `${state[key]}\n` : "") + this.decode(value);
      if (picksFamily(key) && key !== NARROWS && Object.hasOwn(DEFAULTS, key) && state.family === DEFAULTS.family) state.family = key;
      keys.add(key);
    }
    const namesDyck = ["family", ...familyFields(DEFAULTS.family).filter((key) => !RULES.includes(key))].some((key) => keys.has(key));
    if (state[NARROWS] && state.family === DEFAULTS.family && !namesDyck) state.family = NARROWS;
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
      .filter(([key, value]) => value !== DEFAULTS[key] || (key === "family" && state[NARROWS]))
      .map(([key, value]) => `${key}=${encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\uFFFD"))}`)
      .join("&");
    const replace = `#${hash}` === location.hash || (field !== null && field === this.typingIn);
    history[replace ? "replaceState" : "pushState"](null, "", `#${hash}`);
    this.typingIn = field;
  },
};
