// Every change goes into the address first, and the page is drawn from there.

function go(changes, field = null) {
  address.write(changes, field);
  show();
}

function show() {
  const state = address.read();
  const triangle = state.view === "triangle";
  byId("words-view").hidden = triangle;
  byId("triangle-view").hidden = !triangle;
  byId("show-words").setAttribute("aria-current", !triangle);
  byId("show-triangle").setAttribute("aria-current", triangle);
  (triangle ? triangleView : wordsView).show(state);
}

wordsView.start();
triangleView.start();
byId("show-words").addEventListener("click", () => go({ view: "words" }));
byId("show-triangle").addEventListener("click", () => go({ view: "triangle" }));
for (const button of document.querySelectorAll("[data-copy]")) button.addEventListener("click", () => copy(button));
addEventListener("popstate", () => {
  address.typingIn = null;
  show();
});
show();
