// Every change goes into the address first, and the page is drawn from there.

const VIEWS = { words: wordsView, census: censusView, distribution: distributionView, triangle: triangleView };

function go(changes, field = null) {
  address.write(changes, field);
  show();
}

function show() {
  const state = address.read();
  if (!Object.hasOwn(VIEWS, state.view)) state.view = "words";
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== state.view;
    byId(`show-${name}`).setAttribute("aria-current", name === state.view);
  }
  VIEWS[state.view].show(state);
}

for (const [name, view] of Object.entries(VIEWS)) {
  view.start();
  byId(`show-${name}`).addEventListener("click", () => go({ view: name }));
}
seriesView.start();
for (const button of document.querySelectorAll("[data-copy]")) button.addEventListener("click", () => copy(button));
addEventListener("popstate", () => {
  address.typingIn = null;
  show();
});
show();
