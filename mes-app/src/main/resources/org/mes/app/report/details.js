// The panel beside the network, and the cards below it.
const panel = d3.select("#details");
const portsOf = d3.group(
  data.elements.filter(element => element.kind === "port"),
  port => port.unit,
);

function addValues(element) {
  const table = panel.append("table").attr("data-element", element.id);
  const addRow = (name, text, fixed) => {
    const row = table.append("tr");
    row.append("th").attr("scope", "row").text(words(name));
    return row.append("td").text(text).classed("fixed", fixed);
  };
  const columns = element.table?.columns.filter(column => column.values[element.row] != null) ?? [];
  for (const {name, values, unit, largest, fixed, beyond} of columns) {
    addRow(name, measure(values[element.row], unit, 6, largest), fixed.has(element.row))
      .attr("data-quantity", name)
      .classed("beyond", beyond?.has(element.row));
    for (const [end, limit] of Object.entries(limitOf(element.id, name) ?? {})) {
      if (limit != null) addRow(`${end} ${words(name)}`, measure(limit, unit), true);
    }
  }
  for (const [name, text] of Object.entries(element.given ?? {})) {
    if (!columns.some(column => column.name === name)) addRow(name, text, true);
  }
}

function showDetails(element) {
  panel.text("").property("scrollTop", 0).append("h3").text(element.id);
  if (element.label) panel.append("p").text(element.label);
  const state = element.off ? `, ${element.off}` : "";
  const about = addNote(panel, `${element.carrier ?? ""} ${element.type}${state}`);
  for (const [field, word] of [
    ["unit", "of"],
    ["node", "at"],
    ["from", "from"],
    ["to", "to"],
    ["drives", "drives"],
  ]) {
    if (element[field] == null) continue;
    about.append("span").text(` ${word} `);
    addName(about, element[field]);
  }
  if (element.activeLimits) addNote(panel, `At a limit: ${element.activeLimits.join(", ")}`);
  if (element.outage) addOutage(panel, element.outage);
  addValues(element);
  for (const port of portsOf.get(element.id) ?? []) {
    addName(panel.append("h3"), port.id);
    addValues(port);
  }
  for (const problem of element.problems?.slice(0, 5) ?? []) addProblem(panel, problem);
  if (element.kind !== "node") return;
  const attached = edges.filter(edge => edge.source === element || edge.target === element);
  if (attached.length) panel.append("h3").text("Connected");
  addNames(
    panel,
    attached.map(edge => edge.element.id),
  );
}

function addProblemDetails(problem) {
  panel.append("h3").text(problem.severity === "error" ? "At fault" : "Concerned");
  addNames(panel, problem.elements);
  if (problem.cures.length) addCures(panel.append("div").attr("class", "problem"), problem);
  else addProblem(panel, problem);
}

function showIntroduction() {
  const errors = problems.filter(problem => problem.severity === "error" && problem.elements.length);
  panel.text("");
  errors.slice(0, 4).forEach(addProblemDetails);
  if (!errors.length) panel.append("h3").text("Details");
  addNote(
    panel,
    "Click a node, link or unit for its values; those in bold are given. Drag to pan, and scroll to zoom.",
  );
  if (vertices.length + satellites.length > MOST_NAMED)
    addNote(panel, "Loads, arrows and names appear as you zoom in.");
}

function showMatches(matches) {
  panel
    .text("")
    .append("h3")
    .text(matches.length ? `${count(matches.length, "element")} found` : "Nothing found");
  if (!matches.length) return addNote(panel, "No element has that id or label.");
  addNames(
    panel,
    matches.map(element => element.id),
    40,
  );
  addNote(panel, "Enter goes to the first.");
}

function showCarrierCards(colourings) {
  for (const carrier of carriers) {
    const card = d3
      .select("#carriers")
      .append("div")
      .attr("class", "card")
      .style("border-color", carrierColour(carrier));
    const amount = kind =>
      count(
        d3.sum(data.elements, each => each.carrier === carrier && each.kind === kind),
        kind,
      );
    const addLine = (...texts) =>
      card
        .append("p")
        .selectAll("span")
        .data(texts)
        .join("span")
        .text(text => text);
    card
      .append("h3")
      .text(carrier)
      .append("small")
      .text(`${amount("node")}, ${amount("link")}`);
    for (const {quantity, range, unit, varies} of mainColourings(colourings, carrier)) {
      const lowest = varies ? `${number(inUnit(range[0], unit), 4, inUnit(range[1], unit))} to ` : "";
      addLine(words(quantity).replace(" per unit", ""), lowest + measure(range[1], unit, 4));
    }
  }
}
