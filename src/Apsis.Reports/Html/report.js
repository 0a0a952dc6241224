
"use strict";
const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const isEmpty = value => value === null || value === "";

// Empty cells go last in either direction.
function compare(a, b, direction) {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) - isEmpty(b);
  return direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b));
}

function makeSortable(table, sort) {
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, column) => {
    heading.tabIndex = 0;
    heading.onkeydown = event => { if (event.key === "Enter") heading.click(); };
    heading.onclick = () => {
      const direction = heading.ariaSort === "ascending" ? -1 : 1;
      headings.forEach(other => other.removeAttribute("aria-sort"));
      heading.ariaSort = direction > 0 ? "ascending" : "descending";
      sort(column, direction);
    };
  });
}

for (const table of document.querySelectorAll("table:not(#list)")) {
  const valueOf = cell => {
    const number = parseFloat(cell.textContent.replaceAll(",", ""));
    return cell.className === "number" && !isNaN(number) ? number : cell.textContent;
  };
  makeSortable(table, (column, direction) => table.tBodies[0].append(
    ...[...table.tBodies[0].rows].sort((a, b) => compare(valueOf(a.cells[column]), valueOf(b.cells[column]), direction))));
}

// The full list. A row is its cells, then the address of its page.
const pageSize = 20;
const [list, search, matches, more] = ["list", "search", "matches", "more"].map(id => document.getElementById(id));
const rows = JSON.parse(document.getElementById("rows").textContent);
let shown = pageSize;

function show() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const found = rows.filter(row => words.every(word => (row.text ??= `${row[0] ?? ""} ${row[1]} ${row[2]} ${row[8]}`.toLowerCase()).includes(word)));
  list.tBodies[0].replaceChildren(...found.slice(0, shown).map(row => {
    const line = document.createElement("tr");
    row.slice(0, -1).forEach((value, column) => {
      const cell = line.insertCell();
      const text = column === 0 ? value ?? row[1] : value ?? "";
      cell.className = typeof value === "number" ? "number" : "text";
      cell.append(column === 0 && row.at(-1) ? Object.assign(document.createElement("a"), { href: row.at(-1), textContent: text }) : String(text));
    });
    return line;
  }));
  matches.textContent = `${found.length.toLocaleString("en")} of ${rows.length.toLocaleString("en")}`;
  more.hidden = found.length <= shown;
}

makeSortable(list, (column, direction) => {
  rows.sort((a, b) => compare(a[column], b[column], direction));
  show();
});
search.oninput = () => { shown = pageSize; show(); };
more.onclick = () => { shown += 10 * pageSize; show(); };
show();
