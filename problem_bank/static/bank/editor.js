// Line numbers, kept indentation, a jump to an error's line, and a copy of the text that outlives the page.

const form = document.querySelector("[data-editor]");
const text = form.elements.source;
const gutter = form.querySelector(".gutter");
const draftNotice = form.querySelector("[data-draft]");
const draftKey = `draft:${location.pathname}`;

function numberLines() {
  const faulty = Number(document.querySelector("[data-line]")?.dataset.line);
  const numbers = text.value.split("\n").map((_, index) => {
    const number = document.createElement("span");
    number.textContent = index + 1;
    number.classList.toggle("faulty", index + 1 === faulty);
    return number;
  });
  gutter.replaceChildren(...numbers);
  gutter.scrollTop = text.scrollTop;
}

function goToLine(line) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, words) => length + words.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  text.scrollTo(0, (line - 5) * parseFloat(getComputedStyle(text).lineHeight));
  text.scrollIntoView({ block: "nearest" });
}

// Session storage, since a computer may be shared: the draft goes when the tab is closed.
const draft = sessionStorage.getItem(draftKey);
draftNotice.hidden = !draft || draft === text.value || "sent" in form.dataset;
draftNotice.querySelector("button").addEventListener("click", () => {
  text.value = draft;
  draftNotice.hidden = true;
  text.dispatchEvent(new Event("input"));
});

text.addEventListener("input", () => {
  sessionStorage.setItem(draftKey, text.value);
  numberLines();
});
text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
text.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  const line = text.value.slice(0, text.selectionStart).split("\n").pop();
  // Unlike setting the value, this keeps the browser's undo history.
  if (document.execCommand("insertText", false, `\n${line.match(/^ */)[0]}`)) event.preventDefault();
});

document.addEventListener("click", (event) => {
  const line = event.target.closest("[data-line]")?.dataset.line;
  if (line) goToLine(Number(line));
});
document.addEventListener("htmx:afterSwap", numberLines);

numberLines();
if ("sent" in form.dataset) {
  sessionStorage.setItem(draftKey, text.value);
  document.querySelector("#preview .notice")?.scrollIntoView({ block: "end" });
}
