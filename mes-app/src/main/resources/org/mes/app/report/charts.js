// The energy diagram, the convergence plot and the Jacobian's blocks.
"use strict";
const watts = value => d3.format(".4~s")(value).replace(/([a-zµ]?)$/i, " $1W");
const chart = (id, width, height) => section(id).append("svg")
  .attr("viewBox", [0, 0, width, height]).attr("width", width);

/** Each carrier has a lane, left of the units if it feeds them on balance and right of them if they feed it. */
function energyFlows() {
  const boxes = [], flows = [];
  const box = (name, column, lane) => boxes[boxes.push({name, column, lane, in: 0, out: 0}) - 1];
  const least = 1e-9 * d3.max(data.balances, balance => Math.abs(balance.sources) + Math.abs(balance.fromUnits));
  const flow = (from, to, value, carrier) => {
    if (!(Math.abs(value) > least)) return;
    if (value < 0) [from, to, value] = [to, from, -value];
    flows.push({from, to, value, carrier, start: from.out, end: to.in});
    from.out += value;
    to.in += value;
  };
  // What leaves the system ends on the right. If it is negative it enters, so it starts on the left.
  const outside = (inner, value, leaving, entering, carrier) =>
    flow(inner, box(value > 0 ? leaving : entering, value > 0 ? 4 : 0, inner.lane), value, carrier);
  const units = box("units", 2, 1);
  data.balances.forEach(({carrier, sources, loads, losses, toUnits, fromUnits}, index) => {
    const feeds = toUnits > fromUnits, lane = (feeds ? 0 : 2) + index / data.balances.length;
    const network = box(carrier, feeds ? 1 : 3, lane);
    flow(units, network, fromUnits, carrier);
    outside(network, -sources, `${carrier} taken by sources`, `${carrier} sources`, carrier);
    outside(network, loads, `${carrier} loads`, `${carrier} fed in by loads`, carrier);
    outside(network, losses, `${carrier} losses`, `${carrier} gains`, carrier);
    flow(network, units, toUnits, carrier);
  });
  outside(units, units.in - units.out, "conversion losses", "ambient energy", "couplings");
  return {boxes: boxes.filter(each => each.in + each.out > 0), flows};
}

function showSankey() {
  const {boxes, flows} = energyFlows();
  if (!flows.length) return;
  const size = box => Math.max(box.in, box.out), scale = 170 / d3.max(boxes, size);
  let bottom = 0;
  for (const lane of d3.group(d3.sort(boxes, box => box.lane), box => box.lane).values()) {
    const next = Array(5).fill(bottom + 26);
    for (const box of lane) {
      Object.assign(box, {x: 190 + 185 * box.column, y: next[box.column]});
      next[box.column] += size(box) * scale + 18;
    }
    bottom = d3.max(next) - 18;
  }
  const svg = chart("#sankey", 1160, bottom + 20);
  svg.selectAll("path").data(flows).join("path").attr("fill", "none").attr("opacity", 0.5)
    .attr("stroke", flow => carrierColour(flow.carrier)).attr("stroke-width", flow => Math.max(1, flow.value * scale))
    .attr("d", ({from, to, value, start, end}) => {
      const y1 = from.y + (start + value / 2) * scale, y2 = to.y + (end + value / 2) * scale;
      const bend = to.x > from.x ? (to.x - from.x) / 2 : 160;
      return `M${from.x + 12},${y1}C${from.x + bend},${y1} ${to.x - bend},${y2} ${to.x},${y2}`;
    })
    .append("title").text(flow => `${flow.from.name} to ${flow.to.name}: ${watts(flow.value)}`);
  for (const box of boxes) {
    const height = Math.max(1, size(box) * scale), side = box.column === 0 ? -1 : box.column === 4 ? 1 : 0;
    svg.append("rect").attr("x", box.x).attr("y", box.y).attr("width", 12).attr("height", height).attr("fill", "#444");
    svg.append("text").attr("x", box.x + 6 + 12 * side).attr("y", side ? box.y + height / 2 + 4 : box.y - 6)
      .attr("text-anchor", ["end", "middle", "start"][side + 1]).text(`${box.name} ${watts(size(box))}`);
  }
  showTable(section("#sankey"), [{name: "carrier", values: data.balances.map(balance => balance.carrier)},
    ...["sources", "fromUnits", "loads", "toUnits", "losses"]
      .map(name => ({name, unit: "kW", values: data.balances.map(balance => Math.round(balance[name]) / 1e3)}))]);
}

function showConvergence() {
  const steps = data.history.map(({residual}, step) => [step, Math.max(residual, 1e-16)])
    .filter(([, residual]) => Number.isFinite(residual));
  if (steps.length < 2) return;
  const svg = chart("#convergence", 640, 250);
  const x = d3.scaleLinear([0, data.history.length - 1], [60, 620]);
  const y = d3.scaleLog(d3.extent(steps, step => step[1]), [210, 28]).nice();
  svg.append("g").attr("transform", "translate(0,210)")
    .call(d3.axisBottom(x).tickValues(x.ticks().filter(Number.isInteger)).tickFormat(String));
  svg.append("g").attr("transform", "translate(60,0)").call(d3.axisLeft(y).ticks(6, ".0e"));
  svg.append("text").attr("y", 14).text("largest scaled residual");
  svg.append("text").attr("x", 330).attr("y", 244).text("step");
  svg.append("path").attr("fill", "none").attr("stroke", "#0072b2").attr("stroke-width", 2)
    .attr("d", d3.line(step => x(step[0]), step => y(step[1]))(steps));
  svg.selectAll("circle").data(steps).join("circle").attr("r", 3).attr("fill", "#0072b2")
    .attr("cx", step => x(step[0])).attr("cy", step => y(step[1]));
}

function showBlocks() {
  if (!data.blocks.length) return;
  const rows = new Map(data.blocks.map(block => [block.equationsOf, block.rows]));
  const columns = new Map(data.blocks.map(block => [block.unknownsOf, block.columns]));
  const owners = [...new Set([...rows.keys(), ...columns.keys()])];
  const side = Math.min(900, 42 * owners.length), band = d3.scaleBand(owners, [0, side]).padding(0.06);
  const svg = chart("#blocks", side + 280, side + 120).append("g").attr("transform", "translate(170,115)");
  const cells = svg.selectAll("g").data(data.blocks.filter(block => block.entries)).join("g")
    .attr("transform", block => `translate(${band(block.unknownsOf)},${band(block.equationsOf)})`);
  cells.append("rect").attr("width", band.bandwidth()).attr("height", band.bandwidth())
    .attr("fill", block => block.equationsOf === block.unknownsOf ? "#8fcdf0" : "#f3cf80");
  cells.append("title").text(block => `${block.equationsOf} by ${block.unknownsOf}: ${block.entries} entries`);
  if (band.step() > 30) {
    cells.append("text").attr("x", band.bandwidth() / 2).attr("y", band.bandwidth() / 2 + 4)
      .attr("text-anchor", "middle").text(block => d3.format(".3~s")(block.entries));
  }
  if (band.step() < 12) return;
  const name = sizes => owner => `${owner.length > 20 ? owner.slice(0, 19) + "…" : owner} (${sizes.get(owner) ?? 0})`;
  svg.append("g").call(d3.axisLeft(band).tickFormat(name(rows)));
  svg.append("g").call(d3.axisTop(band).tickFormat(name(columns)))
    .selectAll("text").attr("text-anchor", "start").attr("transform", "translate(8,-4) rotate(-45)");
}

showSankey();
showConvergence();
showBlocks();
