// The Sankey diagram, and the balance that it draws.
const BOX_WIDTH = 12,
  SIDE_ROOM = 175,
  COLUMN_ROOM = 145;

/** Sources stand in the first column and loads in the last; a loss or gain stands next to where it arises. */
function assignColumns(boxes, flows) {
  const {nodes} = d3.sankey().iterations(0)({nodes: structuredClone(boxes), links: structuredClone(flows)});
  const last = d3.max(nodes, node => node.depth);
  return nodes.map(node => {
    if (node.role === "BALANCE") return node.sourceLinks.length ? node.sourceLinks[0].target.depth - 1 : node.depth;
    return node.sourceLinks.length ? node.depth : last;
  });
}

/** A flow gets a waypoint in each column that it passes, so that the layout keeps boxes out of its way. */
function layOutSankey({boxes, flows}) {
  const nodes = assignColumns(boxes, flows).map((column, index) => ({...boxes[index], column})),
    links = [];
  const bands = flows.map(flow => {
    const source = nodes[flow.source],
      target = nodes[flow.target];
    const waypoints = d3.range(source.column + 1, target.column).map(column => ({column}));
    const legs = d3.pairs([source, ...waypoints, target], (source, target) => ({source, target, value: flow.value}));
    nodes.push(...waypoints);
    links.push(...legs);
    return {...flow, source, target, legs};
  });
  const columns = d3.rollup(
      nodes,
      column => column.length,
      node => node.column,
    ),
    last = columns.size - 1;
  const width = Math.max(last > 2 ? 1230 : 900, 2 * SIDE_ROOM + COLUMN_ROOM * last);
  const height = (last > 2 ? 250 : 170) + 36 * d3.max(columns.values());
  d3
    .sankey()
    .nodeWidth(BOX_WIDTH)
    .nodePadding(36)
    .iterations(48)
    .nodeAlign(node => node.column)
    .extent([
      [SIDE_ROOM, 36],
      [width - SIDE_ROOM, height - 18],
    ])({nodes, links});
  return {boxes: nodes.filter(node => node.name != null), bands, width, height, last};
}

/** The outline of a flow, as high at every point as at its ends. */
function bandPath({legs}) {
  const half = Math.max(0.5, legs[0].width / 2);
  const points = legs.flatMap(leg => [
    [leg.source.x1, leg.y0],
    [leg.target.x0, leg.y1],
  ]);
  return d3
    .area(
      point => point[0],
      point => point[1] - half,
      point => point[1] + half,
    )
    .curve(d3.curveBumpX)(points);
}

function addSankey(section) {
  const {boxes, bands, width, height, last} = layOutSankey(data.energy);
  const svg = addChart(section, width, height, "Energy from sources through networks and units to loads and losses");
  svg
    .append("g")
    .attr("fill-opacity", 0.45)
    .selectAll("path")
    .data(d3.sort(bands, band => -band.value))
    .join("path")
    .attr("d", bandPath)
    .attr("fill", band => carrierColour(band.carrier))
    .append("title")
    .text(band => `${band.source.name} → ${band.target.name}: ${watts(band.value)}`);
  const groups = svg.append("g").selectAll("g").data(boxes).join("g");
  groups.append("title").text(box => `${box.name}: ${watts(box.value)}`);
  groups
    .append("rect")
    .attr("x", box => box.x0)
    .attr("y", box => box.y0)
    .attr("width", BOX_WIDTH)
    .attr("height", box => Math.max(2.5, box.y1 - box.y0))
    .attr("fill", box => (box.carrier != null ? carrierColour(box.carrier) : box.role === "UNIT" ? INK : NEUTRAL));
  groups.append("text").each(function (box) {
    const middle = (box.y0 + box.y1) / 2;
    const [anchor, x, y, room] =
      box.column === 0
        ? ["end", box.x0 - 6, middle, SIDE_ROOM - 8]
        : box.column === last
          ? ["start", box.x1 + 6, middle, SIDE_ROOM - 8]
          : ["middle", box.x0 + BOX_WIDTH / 2, box.y0 - 16, (width - 2 * SIDE_ROOM) / last - 6];
    const label = d3.select(this).attr("text-anchor", anchor).attr("transform", `translate(${x},${y})`);
    const name = label
      .append("tspan")
      .attr("y", -2)
      .attr("font-weight", ["UNIT", "NETWORK"].includes(box.role) ? 600 : null);
    // A loss is told from its unit by its last word, so that word stays.
    const ending = box.role === "BALANCE" ? box.name.slice(box.name.lastIndexOf(" ")) : "";
    const start = box.name.slice(0, box.name.length - ending.length);
    let most = Math.min(start.length, 60);
    do name.text(shorten(start, most--) + ending);
    while (name.node().getComputedTextLength() > room && most > 3);
    label
      .append("tspan")
      .attr("x", 0)
      .attr("y", 12)
      .attr("fill", QUIET)
      .text(watts(box.value) + (box.members > 1 ? ` (${box.members.toLocaleString("en")})` : ""));
  });
  if (boxes.some(box => box.members > 1))
    addNote(section, "A number in brackets counts the elements that a box sums up.");
}

function addBalances(parent, balances, unitFor) {
  const terms = ["sources", "fromUnits", "loads", "toUnits", "losses"];
  const largest = d3.max(balances, balance => d3.max(terms, term => Math.abs(balance[term]))),
    unit = unitFor(largest / 10);
  const decimals = decimalsFor(inUnit(largest, unit));
  addTable(parent, [
    {name: "carrier", kind: "text", values: balances.map(balance => balance.carrier)},
    ...terms.map(name => ({name, unit, decimals, values: balances.map(balance => balance[name])})),
  ]);
}

function energyUnit(joules) {
  const {symbol, factor} = powerUnit(joules / 3600);
  return {symbol: `${symbol}h`, factor: 3600 * factor, offset: 0};
}

function addStores(parent, stores) {
  if (!stores.length) return;
  parent.append("h3").text("Stores").append("small").text("drawn = supplied + losses + stored");
  const terms = ["heldBefore", "drawn", "supplied", "losses", "stored", "heldAfter"];
  const largest = d3.max(stores, store => d3.max(terms, term => Math.abs(store[term]))),
    unit = energyUnit(largest / 10);
  const decimals = decimalsFor(inUnit(largest, unit));
  addTable(parent, [
    {name: "store", kind: "id", values: stores.map(store => store.id)},
    ...terms.map(name => ({name, unit, decimals, values: stores.map(store => store[name])})),
  ]);
}

function showEnergy() {
  if (!data.energy.flows.length) return;
  const section = openSection("#energy");
  addSankey(section);
  section.append("h3").text("Balance").append("small").text("sources + from units = loads + to units + losses");
  addBalances(section, data.balances, powerUnit);
  addStores(section, data.stores);
}
