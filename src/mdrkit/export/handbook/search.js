// Searches the handbook as one types. The index is a script, because a page that is opened from
// a file may not fetch. It lists [file, title, description, keywords, fields] for each page, and
// [name, anchor, description, keywords] for each field.
"use strict";

const MOST_SHOWN = 200;
const box = document.getElementById("search");
const results = document.getElementById("results");
const content = document.getElementById("content");
let entries = null;
let asked = false;

function entry(name, href, page, description, keywords) {
  const own = `${name} ${keywords}`.toLowerCase();
  const all = `${own} ${description} ${page}`.toLowerCase();
  return { name, href, page, description, own, all };
}

function loadIndex() {
  if (asked) return;
  asked = true;
  const script = document.createElement("script");
  script.src = "search-index.js";
  script.onload = () => {
    entries = window.handbookIndex.flatMap(([file, title, description, keywords, fields]) => [
      entry(title, file, "", description, keywords),
      ...fields.map(([name, anchor, text, words]) => entry(name, file + anchor, title, text, words)),
    ]);
    show();
  };
  document.head.append(script);
}

// A match in the name counts most, then a whole word; a page comes before its fields.
function score(found, words) {
  const tokens = found.own.split(" ");
  const name = found.name.toLowerCase();
  const points = (word) => 3 * name.includes(word) + 2 * tokens.includes(word);
  return words.reduce((sum, word) => sum + points(word), found.page ? 0 : 1);
}

function element(name, text, className = "") {
  return Object.assign(document.createElement(name), { textContent: text, className });
}

function hit(found) {
  const link = element("a", "", "hit");
  link.href = found.href;
  link.append(
    element("code", found.name),
    element("span", found.page, "faint"),
    element("div", found.description),
  );
  return link;
}

function show() {
  const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  results.hidden = !words.length;
  content.hidden = !results.hidden;
  if (results.hidden) return;
  if (!entries) return loadIndex();
  const found = entries
    .filter((each) => words.every((word) => each.all.includes(word)))
    .map((each) => [score(each, words), each])
    .sort((a, b) => b[0] - a[0]);
  const count = `${found.length} ${found.length === 1 ? "match" : "matches"}`;
  const rest = found.length > MOST_SHOWN ? `, of which the first ${MOST_SHOWN}` : "";
  const hits = found.slice(0, MOST_SHOWN).map(([, each]) => hit(each));
  results.replaceChildren(element("h2", count + rest), ...hits);
  scrollTo(0, 0);
}

function clear() {
  box.value = "";
  show();
}

box.addEventListener("focus", loadIndex);
box.addEventListener("input", show);
box.addEventListener("keydown", (event) => {
  if (event.key === "Escape") clear();
  if (event.key === "Enter" && !results.hidden) results.querySelector("a")?.click();
});
document.addEventListener("click", (event) => {
  const plain = !(event.ctrlKey || event.metaKey || event.shiftKey);
  if (plain && event.target.closest("a") && !results.hidden) clear();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === box) return;
  event.preventDefault();
  box.focus();
});
box.value = new URLSearchParams(location.search).get("q") ?? "";
show();
