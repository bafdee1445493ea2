// The ways to colour the network, and the legend. A colouring has a name, a colour for each element, and a legend.
const SHADES = d3.quantize(share => d3.interpolateViridis(0.86 * share), 32);
const BY_CARRIER = {
  name: "carrier",
  colour: element => (element.kind === "unit" ? INK : carrierColour(element.carrier)),
};
const LINK_QUANTITIES = ["loading", "velocity"];

/** A carrier's quantity on its nodes or, by its size, on its links. */
function byQuantity(carrier, kind, {name, unit}) {
  const own = element => {
    const value = element.carrier === carrier && element.kind === kind ? quantityOf(element, name) : null;
    return value != null && kind === "link" ? Math.abs(value) : value;
  };
  const range = d3.extent(data.elements, own),
    varies = range[1] - range[0] > 1e-9 * Math.max(1, Math.abs(range[1]));
  const shade = varies ? d3.scaleQuantize(range, SHADES) : () => SHADES[16];
  const valueAt = element =>
    kind === "node" && element.kind === "link" && element.edge
      ? d3.mean([element.edge.source, element.edge.target], own)
      : own(element);
  const title = `${carrier}: ${words(name)}`;
  return {
    name: title,
    carrier,
    quantity: name,
    kind,
    range,
    unit,
    varies,
    colour: element =>
      valueAt(element) != null ? shade(valueAt(element)) : element.carrier === carrier ? NEUTRAL : FAINT,
    caption: element => (own(element) == null ? null : measure(own(element), unit, 4, inUnit(range[1], unit))),
    legend: parent => addColourBar(parent, title, varies ? range : [range[0]], unit),
  };
}

function addColourBar(parent, title, range, unit) {
  parent.append("b").text(title + (unit.symbol ? ` [${unit.symbol}]` : ""));
  const ends = range.map(value => inUnit(value, unit));
  if (ends.length === 1) return parent.append("span").text(`${number(ends[0])} everywhere`);
  const svg = addChart(parent, 440, 34, "Colour scale"),
    x = d3.scaleLinear(ends, [30, 410]),
    width = 380 / SHADES.length;
  svg
    .selectAll("rect")
    .data(SHADES)
    .join("rect")
    .attr("x", (_, index) => 30 + index * width)
    .attr("y", 3)
    .attr("width", width + 0.6)
    .attr("height", 11)
    .attr("fill", shade => shade);
  const digits = Math.min(10, 3 + Math.floor(Math.log10(d3.max(ends, Math.abs) / (ends[1] - ends[0]) + 1)));
  addAxis(
    svg,
    d3
      .axisBottom(x)
      .tickSize(0)
      .tickValues(d3.quantize(d3.interpolate(...ends), 5))
      .tickFormat(value => number(value, digits, ends[1])),
    0,
    14,
  );
}

function quantityColourings() {
  return carriers.flatMap(carrier => {
    const tables = data.tables.filter(table => table.section === carrier);
    const onNodes = tables.filter(table => table.category === "NODE").flatMap(table => table.columns);
    const onLinks = tables
      .filter(table => table.category === "LINK")
      .flatMap(table =>
        table.columns.filter(column => LINK_QUANTITIES.includes(column.name) || column.name === table.flow),
      );
    return [
      ...onNodes.map(column => byQuantity(carrier, "node", column)),
      ...d3.groups(onLinks, column => column.name).map(([, columns]) => byQuantity(carrier, "link", columns[0])),
    ].filter(colouring => colouring.range[0] != null);
  });
}

/** What an engineer looks at first in a carrier's nodes. */
function mainColourings(colourings, carrier) {
  const own = colourings.filter(colouring => colouring.carrier === carrier),
    pressure = own.some(({quantity}) => quantity === "gaugePressure") ? "gaugePressure" : "pressure";
  const main = own.filter(
    ({quantity, varies}) =>
      ["voltagePu", pressure].includes(quantity) ||
      (varies && /^(supplyTemperature|temperature|fraction\.hydrogen|loading)$/.test(quantity)),
  );
  main.unshift(...own.filter(({quantity}) => quantity === "pricePerMWh"));
  return main.length ? main : own.slice(0, 1);
}

/** The legend's symbols are drawn by the network's own painter. */
function showSymbols(colouring) {
  d3.select("#symbols").text("");
  const add = (text, draw) => {
    const item = d3.select("#symbols").append("span");
    const pen = item.append("canvas").attr("width", 72).attr("height", 72).node().getContext("2d");
    pen.scale(3, 3);
    draw(pen);
    item.append("span").text(text);
  };
  const point = (sample, colour) => pen => paintPoints(pen, [{...sample, sx: 12, sy: 12}], 6, () => colour);
  const line = (element, direction) => pen =>
    paintEdges(pen, [{element, direction, x1: -4, y1: 12, x2: 28, y2: 12, mx: 12, my: 12, bend: 0}], 6, () => QUIET);
  const has = test => data.elements.some(test);
  carriers.forEach(carrier =>
    add(`${carrier} node`, point({kind: "node", carrier}, colouring === BY_CARRIER ? carrierColour(carrier) : NEUTRAL)),
  );
  if (has(element => element.kind === "unit")) add("unit", point({kind: "unit"}, INK));
  add("source", point({kind: "terminal", supplies: true}, QUIET));
  add("load", point({kind: "terminal"}, QUIET));
  if (edges.some(edge => edge.direction)) add("actual flow", line({kind: "link"}, 1));
  if (has(isEquipment)) add("transformer, valve or other equipment", line({kind: "link", type: "valve"}, 0));
  if (has(element => element.off)) add("out of service or unsupplied", line({kind: "link", off: true}, 0));
  const meanings = data.outages
    ? {error: "cut off or at fault", warning: "limit or warning"}
    : {error: "error", warning: "warning"};
  for (const [mark, meaning] of Object.entries(meanings)) {
    if (data.outages || has(element => element.mark === mark))
      add(meaning, pen => paintRings(pen, [[12, 12]], 9, mark));
  }
}
