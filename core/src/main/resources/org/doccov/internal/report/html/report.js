"use strict";
// Set before the body is parsed, so that the browser lays out one page of findings, not all.
document.documentElement.classList.add("scripted");

document.addEventListener("DOMContentLoaded", () => {
  const byId = (id) => document.getElementById(id);
  setUpTheme(byId("theme"));
  if (byId("list")) setUpFindings(byId);
});

function setUpTheme(button) {
  const root = document.documentElement;
  const isDark = () =>
    root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  const label = () => (button.textContent = isDark() ? "Light theme" : "Dark theme");
  button.addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    label();
  });
  label();
}

function setUpFindings(byId) {
  const PAGE = 200;
  const search = byId("search");
  const menus = Array.from(byId("filters").querySelectorAll("select"));
  const rows = Array.from(byId("list").children, (element) => ({ element, text: null }));
  let matches = [];
  let shown = 0;

  // A search covers the summary and every place, but not the lines of the excerpts.
  const textOf = (row) =>
    (row.text ??= Array.from(row.element.querySelectorAll("summary > *, small, :scope > .place"), (part) => part.textContent)
      .join(" ")
      .toLowerCase());

  function filter() {
    for (const row of matches.slice(0, shown)) row.element.classList.remove("shown");
    const words = search.value.normalize("NFC").toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = menus.filter((menu) => menu.value).map((menu) => ["data-" + menu.id, menu.value]);
    matches = rows.filter(
      (row) =>
        chosen.every(([name, value]) => row.element.getAttribute(name) === value) &&
        words.every((word) => textOf(row).includes(word)),
    );
    shown = 0;
    showMore();
  }

  function showMore() {
    const page = matches.slice(shown, shown + PAGE);
    for (const row of page) row.element.classList.add("shown");
    shown += page.length;
    byId("more").hidden = shown === matches.length;
    byId("count").textContent =
      matches.length === 0
        ? "No finding matches."
        : `${matches.length} of ${rows.length}` + (shown < matches.length ? `; the first ${shown} are shown` : "");
    return page;
  }

  function clear() {
    for (const control of [search, ...menus]) control.value = "";
  }

  const focusRow = (row) => row?.element.firstElementChild.focus();

  function step(by) {
    const current = document.activeElement.closest(".finding");
    const next = matches.findIndex((row) => row.element === current) + by;
    if (next >= shown) showMore();
    if (next < 0) search.focus();
    else focusRow(matches[next]);
  }

  search.addEventListener("input", filter);
  for (const menu of menus) menu.addEventListener("change", filter);
  byId("more").addEventListener("click", () => focusRow(showMore()[0]));
  for (const link of document.querySelectorAll("a[data-group]")) {
    link.addEventListener("click", () => {
      clear();
      byId("group").value = link.dataset.group;
      filter();
    });
  }
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const typing = event.target.matches("input, select");
    const inList = event.target.matches("summary");
    if (event.key === "/" && !typing) search.select();
    else if (event.key === "ArrowDown" && (inList || event.target === search)) step(1);
    else if (event.key === "ArrowUp" && inList) step(-1);
    else if (event.key === "Escape") {
      clear();
      filter();
    } else return;
    if (event.key === "/") search.focus();
    event.preventDefault();
  });
  filter();
}
