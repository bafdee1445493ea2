// Sortable tables. A column has a name and values, and either a unit (numbers in SI) or a kind: id, text or prose.
const alphabetical = new Intl.Collator("en", {numeric: true}).compare;

/** The largest value gets five digits and the others as many decimals, so that the points line up. */
function decimalsFor(largest) {
  return Math.max(0, Math.min(12, 4 - Math.floor(Math.log10(largest || 1))));
}

function cellWriter(column) {
  if (column.kind === "id") return (cell, id) => addName(cell, id);
  if (column.kind) return (cell, text) => cell.text(text);
  let decimals = column.decimals ?? (column.largest < 1e-7 ? 0 : decimalsFor(column.largest));
  const endsInZero = value => value == null || inUnit(value, column.unit).toFixed(decimals).endsWith("0");
  while (decimals > 0 && column.values.every(endsInZero)) decimals--;
  return (cell, value) =>
    cell.text(
      inUnit(value, column.unit)
        .toFixed(decimals)
        .replace(/^-(?=[0.]*$)/, ""),
    );
}

/** The first column of ids is followed by their labels, if they have any. */
function withLabels(columns) {
  const index = columns.findIndex(column => column.kind === "id"),
    values = columns[index]?.values.map(id => labelOf(byId.get(id)));
  if (!values?.some(Boolean)) return columns;
  return [...columns.slice(0, index + 1), {name: "label", kind: "text", values}, ...columns.slice(index + 1)];
}

function addTable(parent, ownColumns, firstRows = 25) {
  const columns = withLabels(ownColumns);
  const table = parent.append("div").attr("class", "scroll").append("table");
  const heads = table
    .append("thead")
    .append("tr")
    .selectAll("th")
    .data(columns)
    .join("th")
    .attr("scope", "col")
    .classed("text", column => column.kind);
  const body = table.append("tbody"),
    writers = columns.map(cellWriter),
    order = d3.range(columns[0].values.length);
  const refresh = paged(parent, order, firstRows, rows => {
    body.text("");
    for (const row of rows) {
      const line = body.append("tr");
      columns.forEach((column, index) => {
        const cell = line
          .append("td")
          .classed("text", column.kind)
          .classed("prose", column.kind === "prose")
          .classed("fixed", column.fixed?.has(row))
          .classed("beyond", column.beyond?.has(row));
        if (column.values[row] != null) writers[index](cell, column.values[row]);
        if (column.bar && column.values[row]) cell.style("background", column.bar(column.values[row]));
      });
    }
  });
  heads
    .append("button")
    .text(column => words(column.name))
    .attr("title", column => column.help);
  heads.append("small").text(column => column.unit?.symbol);
  heads.on("click", function (event, {values, kind}) {
    const sign = this.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    heads.attr("aria-sort", null);
    this.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = (a, b) =>
      a == null || b == null ? (a == null) - (b == null) : sign * (kind ? alphabetical(a, b) : a - b);
    order.sort((a, b) => compare(values[a], values[b]));
    refresh();
  });
}

function showResultTables() {
  const tables = data.tables.filter(table => table.columns.length);
  if (!tables.length) return;
  const section = openSection("#tables");
  addNote(section, "Values in bold are fixed by the case. ")
    .append("span")
    .attr("class", "on-screen")
    .text("Click a heading to sort, and an id to see it in the network.");
  for (const table of tables) {
    const part = section.append("div").attr("data-table", `${table.section} ${table.type}`);
    part.append("h3").text(`${table.section}: ${table.type}`).append("small").text(count(table.ids.length, "row"));
    const given = ["node", "from", "to"]
      .map(name => ({name, kind: "id", values: table.ids.map(id => byId.get(id)?.[name])}))
      .filter(column => column.values.some(value => value != null));
    addTable(part, [{name: "id", kind: "id", values: table.ids}, ...given, ...table.columns]);
  }
}
