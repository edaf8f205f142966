// Makes the views, and shows the one that the address names. The others keep their state.

const VIEWS = { words: new WordsView(), census: new CensusView(), distribution: new DistributionView(), triangle: new TriangleView() };

function reveal(shown) {
  for (const view of Object.values(VIEWS)) {
    view.root.hidden = view !== shown;
    byId(`show-${view.name}`).setAttribute("aria-current", view === shown);
  }
  if (!shown.isDrawn) shown.show();
}

function switchTo(view) {
  address.write(view.link());
  reveal(view);
}

// A released link has the keys of all views. Its family is that of the first view, and an index or a word stands beside it.
function followLink() {
  const pairs = address.read();
  const name = pairs.findLast(([key]) => key === "view")?.[1];
  const shown = Object.hasOwn(VIEWS, name) ? VIEWS[name] : VIEWS.words;
  const isReleased = shown === VIEWS.distribution && pairs.some(([key]) => key === "index" || key === "word");
  const owner = (key) => [isReleased ? VIEWS.words : shown, ...Object.values(VIEWS)].find((view) => view.owns(key));
  for (const view of Object.values(VIEWS)) {
    const own = pairs.filter(([key]) => owner(key) === view);
    if (view === shown || own.length > 0) view.open(own);
  }
  reveal(shown);
}

for (const view of Object.values(VIEWS)) byId(`show-${view.name}`).addEventListener("click", () => switchTo(view));
for (const one of document.querySelectorAll("[data-copy]")) one.addEventListener("click", () => copy(one));
addEventListener("popstate", followLink);
followLink();
