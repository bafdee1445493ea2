// The data, and how its values are written. Text reaches the page through text() only, so none is read as markup.
const data = JSON.parse(document.getElementById("data").textContent);
const byId = new Map(d3.reverse(data.elements).map(element => [element.id, element]));
const carriers = [...new Set(data.elements.filter(element => element.kind === "node").map(node => node.carrier))];

// Okabe and Ito's colours, which colour-blind readers can tell apart.
const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"];
const INK = "#1d2733",
  QUIET = "#566271",
  NEUTRAL = "#8e99a5",
  FAINT = "#c5cbd3",
  ALARM = "#a50f15",
  CAUTION = "#8a5a00";
const networkColour = d3.scaleOrdinal(["power", "gas", "water", "heat"], PALETTE);
const carrierColour = carrier => (carrier == null ? QUIET : networkColour(carrier));

for (const table of data.tables) {
  table.ids.forEach((id, row) => Object.assign(byId.get(id) ?? {}, {table, row}));
  table.byName = new Map(table.columns.map(column => [column.name, column]));
  for (const column of table.columns) {
    column.unit = unitOf(column.name, column.unit);
    column.fixed = new Set(column.fixed);
    column.largest = d3.max(column.values, value => (value == null ? null : Math.abs(inUnit(value, column.unit))));
  }
}

/** The given unit or, for a pure number, the one that engineers write it in. */
function unitOf(quantity, unit) {
  if (unit?.symbol) return unit;
  if (/^(loading$|fraction\.)/.test(quantity)) return {symbol: "%", factor: 0.01, offset: 0};
  return {symbol: quantity.endsWith("Pu") ? "pu" : "", factor: 1, offset: 0};
}

/** An element's value in SI, if it has one. */
function quantityOf(element, quantity) {
  return element.table?.byName.get(quantity)?.values[element.row] ?? null;
}

const labelOf = element => element?.label ?? byId.get(element?.unit)?.label;

/**
 * Planners read a gas's pressure above the atmosphere. Gives the quantity and the unit in which to show an element's
 * values, the largest of which is given, and what converts them.
 */
function asShown(id, quantity, unit, largest) {
  const element = byId.get(id) ?? {},
    gauge = quantity === "pressure" ? quantityOf(element, "gaugePressure") : null;
  if (gauge == null) return {quantity, unit: unitOf(quantity, unit), convert: si => si};
  const atmosphere = quantityOf(element, quantity) - gauge,
    [symbol, factor] = Math.abs(largest - atmosphere) < 1e4 ? ["mbarg", 100] : ["barg", 1e5];
  return {
    quantity: "gaugePressure",
    unit: {symbol, factor, offset: 0},
    convert: si => (si == null ? null : si - atmosphere),
  };
}

function inUnit(si, unit) {
  return (si - unit.offset) / unit.factor;
}

/** To so many significant digits; what is mere round-off beside `largest` is zero. */
function number(value, digits = 6, largest = 0) {
  return Math.abs(value) <= Math.max(1e-9 * largest, 1e-12) ? "0" : String(+value.toPrecision(digits));
}

function measure(si, unit, digits = 6, largest = 0) {
  // A share is round-off beside the whole, however small the others are.
  const beside = unit.symbol === "%" ? Math.max(largest, 100) : largest;
  return `${number(inUnit(si, unit), digits, beside)} ${unit.symbol}`.trim();
}

function powerUnit(largest) {
  const step = Math.max(0, Math.min(3, Math.floor(Math.log10(Math.abs(largest)) / 3)));
  return {symbol: ["W", "kW", "MW", "GW"][step], factor: 1000 ** step, offset: 0};
}

const watts = value => measure(value, powerUnit(value), 4);
const count = (amount, noun) => `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
const shorten = (text, most) => (text.length > most ? [...text].slice(0, most - 1).join("") + "…" : text);

/** "supplyTemperature" as "supply temperature". */
function words(name) {
  return name
    .replace(/^fraction\.(.*)/, "$1 share")
    .replace(/PerMWh$/, " per\u00a0MWh")
    .replace(/Pu$/, " per unit")
    .replace(/([a-z])([A-Z])/g, (_, a, b) => `${a} ${b.toLowerCase()}`);
}

/** Whose values the sections of a study show. */
const baseName = () => (data.optimum ? "first step" : "base case");

function openSection(id) {
  return d3.select(id).attr("hidden", null);
}

function addNote(parent, text) {
  return parent.append("p").attr("class", "note").text(text);
}

function addChart(parent, width, height, description) {
  return parent
    .append("svg")
    .attr("viewBox", [0, 0, width, height])
    .attr("width", width)
    .attr("role", "img")
    .attr("aria-label", description);
}

function addAxis(svg, axis, x, y) {
  return svg.append("g").attr("class", "axis").attr("transform", `translate(${x},${y})`).call(axis.tickPadding(6));
}

/** An id that leads to its element in the network. */
function addName(parent, id) {
  if (!byId.has(id)) return parent.append("span").text(id);
  return parent
    .append("button")
    .text(id)
    .attr("title", id)
    .on("click", () => goTo(byId.get(id)));
}

/** Draws the start of a long list, with a button for more. Returns what draws it again. */
function paged(parent, items, first, draw) {
  let shown = first;
  const line = parent.append("p").attr("class", "more"),
    state = line.append("span");
  const refresh = () => {
    draw(items.slice(0, shown));
    line.attr("hidden", items.length > shown ? null : "");
    state.text(`${shown.toLocaleString("en")} of ${items.length.toLocaleString("en")} shown. `);
  };
  line
    .append("button")
    .text("Show more")
    .on("click", () => {
      shown *= 4;
      refresh();
    });
  refresh();
  return refresh;
}

function addNames(parent, ids, first = 12) {
  const names = parent.append("div").attr("class", "names");
  paged(parent, ids, first, shown => {
    names.text("");
    shown.forEach(id => addName(names, id));
  });
}
