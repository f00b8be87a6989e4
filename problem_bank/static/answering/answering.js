// Enter goes on to the next answer, so that a form is never sent half filled in.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches(".answer input")) return;
  event.preventDefault();
  const stops = [...event.target.form.querySelectorAll(".answer :is(input, select), button.primary")];
  const ahead = stops.slice(stops.indexOf(event.target) + 1);
  ahead.find((stop) => stop.name !== event.target.name && !stop.closest("details:not([open])"))?.focus();
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (!target.matches(".answer-reading")) return;
  const input = target.closest(".answer").querySelector("input");
  input.setAttribute("aria-invalid", Boolean(target.querySelector(".reading-fault")));
});
