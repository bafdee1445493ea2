// Draws the graph on a canvas, with colouring, pan, zoom, search and details.
"use strict";
const canvas = document.querySelector("canvas");
const pen = canvas.getContext("2d");
const FLOWS = ["massFlow", "activePowerFrom", "activePower"];
const COLOURINGS = /^(pressure|voltagePu|(supply|return)?temperature|fraction\..*|wobbeIndex|loading|velocity)$/i;
let view = d3.zoomIdentity, selected = null, movedByUser = false, colourOf;
const zoom = d3.zoom().on("zoom", event => {
  view = event.transform;
  movedByUser ||= event.sourceEvent != null;
  draw();
});
const onScreen = point => view.apply([point.x, point.y]);
const middle = ({source, target}) => ({x: (source.x + target.x) / 2, y: (source.y + target.y) / 2});
const placeOf = element => pointSet.has(element) ? element : element.edge && middle(element.edge);
const visible = ([x, y]) => x > 0 && y > 0 && x < canvas.clientWidth && y < canvas.clientHeight;

for (const edge of edges) {
  const flow = FLOWS.map(name => valueOf(edge.element, name)).find(value => value != null) ?? 0;
  edge.direction = Math.abs(flow) < 1e-9 ? 0 : Math.sign(flow) * (edge.element.table.exchange === "DRAWS" ? -1 : 1);
}

function drawEdge({element, source, target, direction}, size) {
  const [x1, y1] = onScreen(source), [x2, y2] = onScreen(target);
  pen.strokeStyle = pen.fillStyle = element === selected ? "#000" : colourOf(element);
  pen.lineWidth = Math.max(0.6, size * (element.kind === "link" ? 0.45 : 0.2));
  pen.setLineDash(element.off ? [2, 5] : element.kind === "port" || element.kind === "unit" ? [6, 3] : []);
  pen.beginPath();
  pen.moveTo(x1, y1);
  pen.lineTo(x2, y2);
  pen.stroke();
  const length = Math.hypot(x2 - x1, y2 - y1);
  if (!direction || length < 22) return;
  const dx = direction * size * (x2 - x1) / length, dy = direction * size * (y2 - y1) / length;
  const x = (x1 + x2) / 2, y = (y1 + y2) / 2;
  pen.beginPath();
  pen.moveTo(x + dx, y + dy);
  pen.lineTo(x - dx - 0.75 * dy, y - dy + 0.75 * dx);
  pen.lineTo(x - dx + 0.75 * dy, y - dy - 0.75 * dx);
  pen.fill();
}

function drawPoint(point, size) {
  const [x, y] = onScreen(point), terminal = point.kind === "terminal";
  pen.beginPath();
  if (point.kind === "unit") pen.rect(x - size - 2, y - size - 2, 2 * size + 4, 2 * size + 4);
  else pen.arc(x, y, terminal ? 0.6 * size : size, 0, 2 * Math.PI);
  pen.fillStyle = terminal ? "#fff" : colourOf(point);
  pen.strokeStyle = carrierColour(point.carrier);
  pen.lineWidth = size / 4;
  pen.fill();
  pen.stroke();
}

function drawRing(element, colour, radius) {
  if (!placeOf(element)) return;
  pen.beginPath();
  pen.arc(...onScreen(placeOf(element)), radius, 0, 2 * Math.PI);
  pen.strokeStyle = colour;
  pen.lineWidth = 2.5;
  pen.stroke();
}

/** Puts each name on the first free side of its point, and leaves it out if there is none. */
function drawLabels(shown, size) {
  const taken = shown.map(onScreen).map(([x, y]) => [x - size, y - size, x + size, y + size]);
  Object.assign(pen, {font: "12px sans-serif", fillStyle: "#222", strokeStyle: "#fff", lineWidth: 3, lineJoin: "round"});
  for (const point of shown) {
    const text = point.label ?? point.id, width = pen.measureText(text).width, [x, y] = onScreen(point), gap = size + 4;
    const box = [[x + gap, y - 6], [x - gap - width, y - 6], [x - width / 2, y - gap - 12], [x - width / 2, y + gap]]
      .map(([left, top]) => [left, top, left + width, top + 12])
      .find(a => visible(a) && visible(a.slice(2))
        && !taken.some(b => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]));
    if (!box) continue;
    taken.push(box);
    pen.strokeText(text, box[0], box[3] - 2);
    pen.fillText(text, box[0], box[3] - 2);
  }
}

function draw() {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const size = Math.max(1, Math.min(6, 7 * view.k)), shown = points.filter(point => visible(onScreen(point)));
  edges.forEach(edge => drawEdge(edge, size));
  pen.setLineDash([]);
  shown.forEach(point => drawPoint(point, size));
  data.elements.filter(element => element.problems).forEach(element => drawRing(element, "#d55e00", size + 5));
  if (selected) drawRing(selected, "#000", size + 9);
  if (shown.length < 300) drawLabels(shown, size);
}

function centre(x, y, scale) {
  d3.select(canvas).call(zoom.transform,
    d3.zoomIdentity.translate(canvas.clientWidth / 2, canvas.clientHeight / 2).scale(scale).translate(-x, -y));
}

function showAll() {
  if (!points.length) return;
  const [left, right] = d3.extent(points, point => point.x), [top, bottom] = d3.extent(points, point => point.y);
  centre((left + right) / 2, (top + bottom) / 2,
    Math.min(3, 0.86 * canvas.clientWidth / (right - left), 0.9 * canvas.clientHeight / (bottom - top)));
}

function select(element) {
  selected = element;
  const details = d3.select("#details").text("");
  details.append("h3").text(element.id + (element.label ? ` (${element.label})` : ""));
  details.append("p").text(`${element.carrier ?? ""} ${element.type}${element.off ? ", out of service" : ""}`);
  const ends = details.append("p");
  [element.from, element.to, element.node].filter(id => id != null).forEach(id => elementButton(ends, id));
  element.problems?.forEach(problem => showProblem(details, problem));
  const ports = data.elements.filter(port => port.kind === "port" && port.from === element.id);
  for (const part of [element, ...ports]) {
    if (part !== element) details.append("h3").text(part.id);
    const rows = details.append("table").selectAll("tr")
      .data(part.table?.columns.filter(column => column.values[part.row] != null) ?? []).join("tr");
    rows.append("td").text(column => column.name);
    rows.append("td").text(column => `${number(column.values[part.row])} ${column.unit}`);
  }
  draw();
}

function goTo(element) {
  const place = placeOf(element);
  movedByUser = true;
  if (place) centre(place.x, place.y, Math.max(view.k, 1.5));
  select(element);
  canvas.scrollIntoView({block: "nearest"});
}

function clicked(event) {
  const [x, y] = view.invert(d3.pointer(event));
  const toPoint = point => Math.hypot(point.x - x, point.y - y);
  const toEdge = ({source, target}) => {
    const dx = target.x - source.x, dy = target.y - source.y;
    const along = Math.max(0, Math.min(1, ((x - source.x) * dx + (y - source.y) * dy) / (dx * dx + dy * dy) || 0));
    return toPoint({x: source.x + along * dx, y: source.y + along * dy});
  };
  const point = d3.least(points, toPoint), edge = d3.least(edges, toEdge);
  if (point && toPoint(point) * view.k < 10) select(point);
  else if (edge && toEdge(edge) * view.k < 8) select(edge.element);
}

function search() {
  const text = this.value.trim().toLowerCase();
  if (!text) return;
  const found = byId.get(this.value)
    ?? data.elements.find(element => `${element.id} ${element.label ?? ""}`.toLowerCase().includes(text));
  if (found) goTo(found);
  else d3.select("#details").text("No element has that id or label.");
}

function colourBy(choice) {
  const legend = d3.select("#legend").text("");
  colourOf = element => carrierColour(element.carrier);
  if (choice) {
    const value = element => element.table?.section === choice.section
      && columnOf(element, choice.name)?.unit === choice.unit ? valueOf(element, choice.name) : null;
    const range = d3.extent(data.elements, value), scale = d3.scaleSequential(range, d3.interpolateViridis);
    colourOf = element => value(element) == null ? "#c4c4c4" : scale(value(element));
    const bar = legend.append("span").text(`${heading(choice)}: ${number(range[0])}`);
    bar.append("i").style("width", "160px")
      .style("background", `linear-gradient(to right, ${d3.quantize(d3.interpolateViridis, 9)})`);
    bar.append("span").text(number(range[1]));
  }
  for (const carrier of new Set(points.map(point => point.carrier))) {
    const item = legend.append("span");
    item.append("i").style("background", carrierColour(carrier));
    item.append("span").text(carrier);
  }
  legend.append("span").text("● node  ○ source or load  ■ unit  ▸ actual flow; a red ring marks a problem");
}

const choices = new Map([["carrier", null], ...data.tables.flatMap(table => table.columns
  .filter(column => COLOURINGS.test(column.name) && table.exchange === "NONE")
  .map(column => [`${table.section}: ${heading(column)}`, {section: table.section, ...column}]))]);
d3.select("#colouring").on("change", function () { colourBy(choices.get(this.value)); draw(); })
  .selectAll("option").data([...choices.keys()]).join("option").attr("value", name => name).text(name => name);
d3.select("#search").on("input", search);
d3.select("#fit").on("click", showAll);
d3.select(canvas).call(zoom).on("click", clicked);
d3.select(window).on("resize", draw);
colourBy(null);
layOut(() => movedByUser ? draw() : showAll());
