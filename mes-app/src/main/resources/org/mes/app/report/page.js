// The heading, the problems and the tables. All text is set with text(), so none is read as markup.
"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const byId = new Map(data.elements.map(element => [element.id, element]));
const PAGE_ROWS = 50;
// Okabe and Ito's colours, which colour-blind readers can tell apart.
const carrierColour = d3.scaleOrdinal(["gas", "power", "heat", "water", "couplings"],
  ["#e69f00", "#0072b2", "#cc79a7", "#009e73", "#555555", "#56b4e9", "#f0e442"]);
const number = value => value == null ? "" : Math.abs(value) < 1e-10 ? "0" : String(+value.toPrecision(6));
const heading = column => column.name + (column.unit ? ` [${column.unit}]` : "");
const section = id => d3.select(id).attr("hidden", null);
const columnOf = (element, name) => element.table?.columns.find(column => column.name === name);
const valueOf = (element, name) => columnOf(element, name)?.values[element.row];

function elementButton(parent, id) {
  if (!byId.has(id)) return parent.append("span").text(id + " ");
  return parent.append("button").text(id).on("click", () => goTo(byId.get(id)));
}

/** Shows a long list a page at a time. Returns what draws it again. */
function paged(parent, items, draw) {
  let shown = PAGE_ROWS;
  const more = parent.append("button");
  const refresh = () => {
    draw(items.slice(0, shown));
    more.attr("hidden", items.length > shown ? null : "").text(`${shown} of ${items.length} shown: show more`);
  };
  more.on("click", () => { shown *= 4; refresh(); });
  refresh();
  return refresh;
}

function showProblem(parent, problem) {
  const box = parent.append("div").attr("class", problem.severity);
  box.append("b").text(problem.severity + ": ");
  box.append("span").text(problem.message + (problem.place ? ` (${problem.place})` : ""));
  const names = box.append("div");
  paged(box, problem.elements, ids => { names.text(""); ids.forEach(id => elementButton(names, id)); });
  for (const cure of problem.suggestions) {
    const line = box.append("div").text(`Possible cure: ${cure.action} ${cure.quantity} of `);
    elementButton(line, cure.element);
  }
}

/** A sortable table whose columns have a name, a unit and values. */
function showTable(parent, columns) {
  const table = parent.append("div").attr("class", "scroll").append("table");
  const heads = table.append("thead").append("tr").selectAll("th").data(columns).join("th");
  const body = table.append("tbody");
  const order = d3.range(columns[0].values.length);
  const refresh = paged(parent, order, rows => {
    body.text("").selectAll("tr").data(rows).join("tr").selectAll("td")
      .data(row => columns.map(column => column.values[row])).join("td").each(function (value) {
        if (typeof value === "string") elementButton(d3.select(this), value);
        else this.textContent = number(value);
      });
  });
  const words = new Intl.Collator("en", {numeric: true}).compare;
  heads.append("button").text(heading).on("click", function (event, {values}) {
    const sign = this.parentNode.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    heads.attr("aria-sort", null);
    this.parentNode.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = (a, b) => (a == null) - (b == null) || sign * (typeof a === "string" ? words(a, b) : a - b);
    order.sort((a, b) => compare(values[a], values[b]));
    refresh();
  });
}

document.title = data.title;
d3.select("h1").text(data.title);
d3.select("#description").text(data.description);
d3.select("#outcome").append("b").text(data.verdict + (data.iterations ? `, iterations: ${data.iterations}` : ""));

data.problems.sort((a, b) => d3.ascending(a.severity, b.severity));
for (const problem of data.problems) {
  for (const id of new Set([...problem.elements, ...problem.suggestions.map(cure => cure.element)])) {
    if (byId.has(id)) (byId.get(id).problems ??= []).push(problem);
  }
}
const problemList = d3.select("#problems").append("div");
paged(d3.select("#problems"), data.problems, problems => {
  problemList.text(problems.length ? "" : "None.");
  problems.forEach(problem => showProblem(problemList, problem));
});

for (const table of data.tables.filter(table => table.columns.length)) {
  table.ids.forEach((id, row) => Object.assign(byId.get(id) ?? {}, {table, row}));
  section("#tables").append("h3").text(`${table.section}: ${table.type}`);
  showTable(section("#tables"), [{name: "id", values: table.ids}, ...table.columns]);
}
