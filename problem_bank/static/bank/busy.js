// Saving solves every variant first, which takes seconds: say so, and do not send the form twice.

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || !form.querySelector(".htmx-indicator")) return;
  if (form.classList.contains("htmx-request")) event.preventDefault();
  form.classList.add("htmx-request");
});

window.addEventListener("pageshow", () => {
  for (const form of document.forms) form.classList.remove("htmx-request");
});
