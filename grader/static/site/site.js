// Small behaviours that pages ask for with data attributes, since the content security policy allows no inline script.

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) window.print();
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(event.target)) menu.open = false;
  }
});

document.addEventListener("keydown", (event) => {
  const menu = document.querySelector("details.menu[open]");
  if (event.key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

// If the server is down, the browser shows its own error page. The form's values then wait in the tab for its next load.
for (const form of document.querySelectorAll("form[data-keep]")) {
  const key = `typed:${location.pathname}`;
  const fields = [...form.querySelectorAll("input:not([type=hidden]), select, textarea")];
  const kept = JSON.parse(sessionStorage.getItem(key)) ?? {};
  sessionStorage.removeItem(key);
  for (const field of fields.filter((each) => each.name in kept)) {
    if (field.type === "radio") field.checked = field.value === kept[field.name];
    else field.value = kept[field.name];
    if (field.value) field.closest("details")?.setAttribute("open", "");
  }
  form.addEventListener("submit", () => {
    const sent = fields.filter((field) => field.type !== "radio" || field.checked).map((field) => [field.name, field.value]);
    sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(sent)));
  });
}
