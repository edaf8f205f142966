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
  if (byId(id).type === "checkbox") byId(id).checked = value === "true";
  else if (byId(id).value !== value) byId(id).value = value;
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
  byId(id).blob = new Blob([text], { type });
  byId(id).href = URL.createObjectURL(byId(id).blob);
}

// A link has no target while its result is out of date, so nothing stale can be saved.
function dropDownloads(root) {
  for (const link of root.querySelectorAll("a[download][href]")) {
    URL.revokeObjectURL(link.href);
    link.removeAttribute("href");
  }
}

const styled = (made, className) => Object.assign(made, { className });
const plural = (count, one, many = `${one}s`) => `${count} ${String(count) === "1" ? one : many}`;

function button(label, onClick) {
  const made = Object.assign(element("button", label), { type: "button" });
  made.addEventListener("click", onClick);
  return made;
}

// A message that begins with a file's name keeps its spelling.
function sentence(text) {
  const end = /[.?!]$/.test(text) ? "" : ".";
  return (/^\S+:/.test(text) ? text : text[0].toUpperCase() + text.slice(1)) + end;
}

function copy(button) {
  const source = byId(button.dataset.copy);
  return button.closest(".busy, .failed") ? Promise.resolve() : copyText(button, source.value ?? source.textContent, source);
}

// Where the clipboard is closed to the page, the text is selected in its source, or else offered in a dialogue.
async function copyText(button, text, source = null) {
  button.dataset.label ??= button.textContent;
  // A shorter label would move the next button from under the pointer.
  button.style.minWidth ||= `${button.getBoundingClientRect().width}px`;
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = "Copied";
  } catch {
    if (!source) prompt("Copy this text:", text);
    else if (source.select) source.select();
    else getSelection().selectAllChildren(source);
    if (source) button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = button.dataset.label), 1500);
}
