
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

// The values under the pointer, at once and on a touch screen too. Without the script, a chart's titles show them.
const tip = Object.assign(document.body.appendChild(document.createElement("div")), { id: "tip", hidden: true });
const reachPixels = 40;
for (const title of document.querySelectorAll(".values title")) {
  title.parentNode.dataset.tip = title.textContent;
  title.remove();
}

function nearestSpot(event) {
  let [nearest, least] = [null, reachPixels];
  for (const spot of event.target.closest("svg")?.querySelectorAll(".values circle") ?? []) {
    const box = spot.getBoundingClientRect();
    const distance = Math.hypot(box.x + box.width / 2 - event.clientX, box.y + box.height / 2 - event.clientY);
    if (distance < least) [nearest, least] = [spot, distance];
  }
  return nearest;
}

document.onpointermove = document.onpointerdown = event => {
  const source = nearestSpot(event) ?? event.target.closest("[data-tip]");
  document.querySelector(".near")?.classList.remove("near");
  tip.hidden = !source;
  if (!source) return;
  source.classList.add("near");
  tip.textContent = source.dataset.tip;
  tip.style.left = "0";
  tip.style.left = `${Math.max(0, Math.min(event.pageX + 12, document.documentElement.clientWidth - tip.offsetWidth - 4))}px`;
  tip.style.top = `${event.pageY - tip.offsetHeight - 12}px`;
};

// The front page's full list. A row is its cells, then the address of its page.
function showList(list) {
  const pageSize = 10;
  const [search, matches, more] = ["search", "matches", "more"].map(id => document.getElementById(id));
  const rows = JSON.parse(document.getElementById("rows").textContent);
  const headings = [...list.tHead.rows[0].cells].map(heading => heading.textContent);
  const textOf = row => row.text ??= `${row[0] ?? ""} ${row[1]} ${row[2]} ${row[8]}`.toLowerCase();
  let shown = pageSize;

  function lineOf(row) {
    const line = document.createElement("tr");
    row.slice(0, -1).forEach((value, column) => {
      const cell = line.insertCell();
      cell.className = typeof value === "number" ? "number" : "text";
      cell.dataset.label = headings[column];
      const link = column === 0 && row.at(-1) && Object.assign(document.createElement("a"), { href: row.at(-1) });
      (link ? cell.appendChild(link) : cell).textContent = value ?? (column === 0 ? row[1] : "");
    });
    return line;
  }

  function show() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = rows.filter(row => words.every(word => textOf(row).includes(word)));
    list.tBodies[0].replaceChildren(...found.slice(0, shown).map(lineOf));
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
}

document.querySelectorAll("#list").forEach(showList);
