// Small helpers for the document. Text only ever enters it as text nodes, and pictures as images.

const LONG_TEXT = 40;
const byId = (id) => document.getElementById(id);

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function setText(id, text) {
  const target = byId(id);
  target[target.matches("textarea") ? "value" : "textContent"] = text;
  target.classList.toggle("long", text.length > LONG_TEXT);
}

// A field that is being typed in is left alone, so that its caret stays.
function setField(id, value) {
  if (byId(id).value !== value) byId(id).value = value;
}

function setRows(name, rows) {
  byId(`${name}-section`).hidden = !rows;
  byId(name).replaceChildren(
    ...(rows ?? []).map(([key, value]) => element("div", element("dt", key), element("dd", value))));
}

// A wide picture shrinks only while its labels stay legible, and then scrolls.
function setPicture(name, svg, labelled = false) {
  byId(`${name}-picture`).closest("section").hidden = !svg;
  if (!svg) return;
  setDownload(`${name}-link`, svg, "image/svg+xml");
  setImage(byId(`${name}-picture`), svg, labelled);
}

function setImage(image, svg, labelled) {
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  image.style.minWidth = labelled ? `${0.7 * Number(/ width="([\d.]+)"/.exec(svg)[1])}px` : "";
}

function setDownload(id, text, type) {
  URL.revokeObjectURL(byId(id).href);
  byId(id).href = URL.createObjectURL(new Blob([text], { type }));
}

// The library's messages name options of the command line, which are fields here.
function reworded(message) {
  return message.replaceAll("give --", "choose ").replace(/(^| )--(?=[a-z])/g, "$1");
}

function sentence(text) {
  const words = reworded(text);
  return `${words[0].toUpperCase()}${words.slice(1)}.`;
}

function advice(error) {
  return error.includes("limit") ? " For more, use the dyck command line." : "";
}

function setError(id, error) {
  document.body.classList.toggle("stale", Boolean(error));
  byId(id).hidden = !error;
  byId(id).textContent = error ? (/^\S+:/.test(error) ? `${reworded(error)}.` : sentence(error)) + advice(error) : "";
}

function setNotes(id, notes = []) {
  byId(id).replaceChildren(...notes.map((note) => element("p", `${reworded(note.replace(/^<arguments>:1: note/, "Note"))}.`)));
}

async function copy(button) {
  const source = byId(button.dataset.copy);
  try {
    await navigator.clipboard.writeText(source.value ?? source.textContent);
    button.textContent = "Copied";
  } catch {
    if (source.select) source.select();
    else getSelection().selectAllChildren(source);
    button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), 1500);
}
