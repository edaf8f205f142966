// Sets the lines of a formula as MathML. They come as the command line prints them, such as A = (1 - sqrt(1 - 4*x))/(2*x).

const SIGNS = { "-": "−", "~": "∼", "->": "→", ">=": "≥" };

// A longer formula stays text.
const MAX_TYPESET = 4000;

function math(tag, ...children) {
  const made = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  made.append(...children);
  return made;
}

function operator(sign, form = null) {
  const made = math("mo", SIGNS[sign] ?? sign);
  if (form) made.setAttribute("form", form);
  if ("()".includes(sign)) made.setAttribute("stretchy", "false");
  return made;
}

// Returns a line's nodes. Each term is an element of its own, so that a long sum can wrap.
function typeset(name, text) {
  if (name === "terms") return [`${text}, …`];
  if (name === "status") return [text.replace("--format gp prints", "the link below downloads")];
  const parts = text.replace(" grows like ", " ~ ").split("; ").map((part) => /^(.*?)((?: for | \(?[a-z]{3,}[ ,]).*)?$/.exec(part));
  const isFormula = ([, formula]) => formula.length < MAX_TYPESET && !/[a-z]{2}/.test(formula.replaceAll("sqrt", "").replace(/\de-?\d/g, ""));
  if (!isFormula(parts[0])) return [text];
  return parts.flatMap((part, place) => {
    const terms = isFormula(part) ? new FormulaParser(part[1]).terms().map((term) => math("math", ...term)) : [];
    for (const term of terms) term.setAttribute("displaystyle", "true");
    const words = (isFormula(part) ? part[2] ?? "" : part[0]).replace(">=", "≥") + (place < parts.length - 1 ? ";\u2003" : "");
    return words ? [...terms, element("span", words)] : terms;
  });
}

class FormulaParser {
  constructor(text) {
    this.tokens = text.match(/\d+(?:\.\d+)?(?:e-?\d+)?|sqrt|->|\S/g);
  }

  takes(token) {
    return this.tokens[0] === token && Boolean(this.tokens.shift());
  }

  // Returns the terms of a sum or a relation, each with the sign before it.
  terms() {
    const terms = [];
    while (this.tokens.length > 0 && this.tokens[0] !== ")") {
      const signs = [];
      while (/^([-+=~]|->)$/.test(this.tokens[0])) signs.push(operator(this.tokens.shift(), terms.length > 0 && signs.length === 0 ? "infix" : "prefix"));
      terms.push([...signs, ...this.product()]);
    }
    return terms;
  }

  product() {
    let factors = [this.power()];
    while (this.tokens[0] === "*" || this.tokens[0] === "/") {
      if (this.tokens.shift() === "/") factors = [math("mfrac", this.bare(factors), this.bare([this.power()]))];
      else factors.push(.../^\d/.test(this.tokens[0]) ? [operator("·")] : [], this.power());
    }
    return factors;
  }

  power() {
    const base = this.atom();
    return this.takes("^") ? math("msup", base, this.bare([this.atom()])) : base;
  }

  atom() {
    const token = this.tokens.shift();
    if (token === "sqrt") return math("msqrt", this.bare([this.atom()]));
    if (token === "a") return math("mrow", math("mtext", "\u2009"), math("mi", "a"), this.atom());
    if (token === "(") {
      const group = math("mrow", operator("("), math("mrow", ...this.terms().flat()), operator(")"));
      this.takes(")");
      return Object.assign(group, { isBracketed: true });
    }
    const [digits, exponent] = token.split("e");
    if (!/^\d/.test(token)) return math("mi", token);
    return exponent ? math("mrow", math("mn", digits), operator("·"), math("msup", math("mn", "10"), math("mn", exponent.replace("-", "−")))) : math("mn", token);
  }

  // A fraction, a root and an exponent need no brackets around the whole.
  bare(factors) {
    return factors.length === 1 && factors[0].isBracketed ? factors[0].children[1] : math("mrow", ...factors);
  }
}
