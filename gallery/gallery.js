// Adds controls for walking through each figure's steps, and a button that copies its code.
"use strict";

function make(name, className, text = "") {
  return Object.assign(document.createElement(name), { className, textContent: text });
}

function button(className, text, action) {
  const made = make("button", className, text);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

function addWalker(plate) {
  const links = [...plate.querySelectorAll(".steps a")];
  if (!links.length) return;
  const figure = plate.querySelector("figure");
  const image = figure.querySelector("img");
  const narrow = figure.querySelector("source");
  const caption = figure.querySelector("figcaption");
  // The finished figure comes after the last step, and is where the reader begins.
  const views = links.map((link) => ({ src: link.getAttribute("href"), text: link.textContent }));
  const finished = views.push({ src: image.getAttribute("src"), text: image.alt }) - 1;
  let at = finished;

  const back = () => show(Math.max(at - 1, 0));
  const next = () => show(at === finished ? 0 : at + 1);
  const buttons = {
    back: button("back", "Back", back),
    next: button("next", "", next),
    finish: button("finish", "Finished", () => show(finished)),
  };
  const controls = make("div", "controls");
  controls.append(...Object.values(buttons), make("span", "keys", "Keys: ← → Home End"));
  // Above the caption, whose length varies, so that the buttons stay under the pointer.
  caption.before(controls);

  function show(index) {
    at = index;
    const { src, text } = views[at];
    if (narrow) narrow.srcset = narrow.srcset.replace(/[^/]*$/, src.split("/").pop());
    image.src = src;
    image.alt = text;
    const place = make("b", "place", `Step ${at + 1} of ${finished}. `);
    caption.replaceChildren(at === finished ? "" : place, text);
    buttons.next.textContent = at === finished ? "Step through" : "Next";
    // A button that was really disabled would lose the keyboard's focus.
    buttons.back.setAttribute("aria-disabled", at === 0);
    buttons.finish.setAttribute("aria-disabled", at === finished);
  }

  const keys = {
    ArrowLeft: back,
    ArrowRight: next,
    Home: () => show(0),
    End: () => show(finished),
  };
  figure.addEventListener("keydown", (event) => {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (modified || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]();
  });

  show(finished);
  figure.tabIndex = 0;
  figure.setAttribute("aria-label", `Figure in ${finished} steps. Use the arrow keys.`);
  caption.setAttribute("aria-live", "polite");
  caption.setAttribute("aria-atomic", "true");
}

function addCopier(pre) {
  const copy = button("copy", "Copy", async () => {
    try {
      await navigator.clipboard.writeText(pre.textContent);
      copy.textContent = "Copied";
    } catch {
      // The clipboard is closed to pages served over plain http.
      getSelection().selectAllChildren(pre);
      copy.textContent = "Selected";
    }
    setTimeout(() => (copy.textContent = "Copy"), 2000);
  });
  copy.setAttribute("aria-live", "polite");
  pre.before(copy);
}

document.querySelectorAll(".plate").forEach(addWalker);
document.querySelectorAll(".code pre").forEach(addCopier);
