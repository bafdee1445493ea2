// The network's view: pan, zoom, click and search.
const canvas = document.querySelector("#map > canvas");
const zoom = d3
  .zoom()
  .clickDistance(4)
  .on("zoom", event => {
    view = event.transform;
    isWhole = false;
    redraw();
  });
let view = d3.zoomIdentity,
  viewSize,
  scene,
  selected = null,
  colouring = BY_CARRIER,
  marks = new Map(),
  pending = false;
let laidOut,
  isWhole = false;

function draw(sharpness = Math.max(devicePixelRatio, vertices.length < 2000 ? 2 : 1)) {
  const [width, height] = viewSize,
    pen = canvas.getContext("2d");
  [canvas.width, canvas.height] = [width * sharpness, height * sharpness];
  pen.scale(sharpness, sharpness);
  scene = project(view, width, height);
  paintScene(pen, scene, colouring, marks);
  paintLabels(pen, scene, colouring, marks);
  paintScaleBar(pen, scene, view);
}

function redraw() {
  if (pending || !viewSize) return;
  pending = true;
  requestAnimationFrame(() => {
    pending = false;
    draw();
  });
}

function centred(x, y, scale) {
  return d3.zoomIdentity
    .translate(viewSize[0] / 2, viewSize[1] / 2)
    .scale(scale)
    .translate(-x, -y);
}

/** Brings elements into the middle, as large as they fit but with a typical link at most `longest` pixels long. */
function frame(elements, longest) {
  const anchors = elements.flatMap(element =>
    element.isPoint
      ? [element]
      : [element.from, element.to, element.node, element.unit].map(id => byId.get(id)).filter(end => end?.isPoint),
  );
  if (!anchors.length) return;
  const box = boxOf(anchors),
    [width, height] = viewSize,
    margin = anchors.length > 100 ? 0.05 : 0.12;
  const scale = Math.min(
    longest / SPACING,
    ((1 - 2 * margin) * width) / box.width,
    ((1 - 2 * margin) * height) / box.height,
  );
  view = centred((box.left + box.right) / 2, (box.top + box.bottom) / 2, scale);
  if (elements.length === 1) {
    project(view, width, height);
    const [x, y] = placeOf(elements[0]);
    view = view.translate((width / 2 - x) / scale, (height / 2 - y) / scale);
  }
  d3.select(canvas).call(zoom.transform, view);
  draw();
}

/** How long a typical link is drawn when the view goes to an element: legible, and no shorter than it is now. */
function closeUp() {
  return Math.max(100, view.k * SPACING);
}

function showAll() {
  frame(vertices, 170);
  isWhole = true;
}

function marksOf(elements, severity) {
  return new Map(elements.filter(Boolean).map(element => [element, severity ?? element.mark]));
}

function select(element) {
  selected = element;
  marks = element?.outage ? outageMarks(element.outage) : marksOf(data.elements.filter(each => each.mark));
  if (element) showDetails(element);
  else showIntroduction();
  redraw();
}

async function goTo(element) {
  await laidOut;
  select(element);
  frame(element.outage ? [...new Set([element, ...marks.keys()])] : [element], closeUp());
  canvas.scrollIntoView({block: "nearest"});
}

async function goToProblem(problem, elements) {
  await laidOut;
  selected = null;
  marks = marksOf(elements, problem.severity);
  panel.text("");
  addProblemDetails(problem);
  frame(elements, closeUp());
  canvas.scrollIntoView({block: "nearest"});
}

/** The element under the pointer. A symbol wins over the lines that end in it, but not over the middle of one. */
function elementAt([x, y]) {
  const toSegment = ([x1, y1], [x2, y2]) => {
    const dx = x2 - x1,
      dy = y2 - y1,
      share = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(x1 + share * dx - x, y1 + share * dy - y);
  };
  const toEdge = edge =>
    edge.bend || edge.path
      ? d3.min(d3.pairs(edge.path ?? d3.range(7).map(step => along(edge, step / 6)), toSegment))
      : toSegment([edge.x1, edge.y1], [edge.x2, edge.y2]);
  const toPoint = point => Math.hypot(point.sx - x, point.sy - y);
  const point = d3.least(scene.points, toPoint),
    edge = d3.least(scene.edges, toEdge);
  const onPoint = point && toPoint(point) < radiusOf(point, scene.size) + 4,
    onEdge = edge && toEdge(edge) < 6;
  if (onPoint && !(onEdge && Math.hypot(edge.mx - x, edge.my - y) < toPoint(point) - 1)) return point;
  return onEdge ? edge.element : null;
}

/** Those that match exactly come first. */
function find(typed) {
  const text = typed.trim().toLowerCase(),
    names = element => [element.id, element.label ?? ""].map(name => name.toLowerCase());
  return d3.sort(
    data.elements.filter(element => names(element).some(name => name.includes(text))),
    element => (element.id === typed ? 0 : names(element).includes(text) ? 1 : 2),
  );
}

function colourBy(choice) {
  colouring = choice;
  const scale = d3.select("#scale").text("");
  choice.legend?.(scale);
  showSymbols(choice);
  redraw();
}

function offerColourings(colourings) {
  const choices = [BY_CARRIER, ...(data.outages ? [byOutage()] : []), ...colourings];
  const single = carriers.length === 1 && !problems.some(problem => problem.severity === "error");
  const first = data.outages ? choices[1] : (single && mainColourings(colourings, carriers[0])[0]) || BY_CARRIER;
  d3.select("#colouring")
    .on("change", event => colourBy(choices[event.target.selectedIndex]))
    .selectAll("option")
    .data(choices)
    .join("option")
    .text(choice => choice.name)
    .property("selected", choice => choice === first);
  colourBy(first);
}

function listen() {
  const surface = d3.select(canvas).call(zoom.scaleExtent([view.k / 4, Math.max(200, view.k)]));
  surface.on("click", event => select(elementAt(d3.pointer(event))));
  surface.on("mousemove", event => {
    const element = event.buttons ? null : elementAt(d3.pointer(event));
    surface.attr("title", element?.id).style("cursor", element ? "pointer" : null);
  });
  d3.select("#search")
    .on("input", ({target}) => (target.value.trim() ? showMatches(find(target.value)) : select(null)))
    .on("keydown", ({key, target}) => {
      const first = key === "Enter" && target.value.trim() && find(target.value)[0];
      if (first) goTo(first);
    });
  d3.select("#zoom-in").on("click", () => surface.call(zoom.scaleBy, 2));
  d3.select("#zoom-out").on("click", () => surface.call(zoom.scaleBy, 0.5));
  d3.select("#show-all").on("click", showAll);
  d3.select(window)
    .on("keydown", ({key}) => key === "Escape" && select(null))
    .on("beforeprint", () => draw(3));
  d3.select(window).on("resize", () => {
    if (matchMedia("print").matches || !canvas.clientWidth) return;
    const [x, y] = view.invert(viewSize.map(length => length / 2)),
      scale = (view.k * canvas.clientWidth) / viewSize[0];
    viewSize = [canvas.clientWidth, canvas.clientHeight];
    if (isWhole) showAll();
    else surface.call(zoom.transform, centred(x, y, scale));
  });
}

function showNetwork() {
  buildGraph();
  if (!vertices.length) return;
  openSection("#network");
  const colourings = quantityColourings();
  offerColourings(colourings);
  showCarrierCards(colourings);
  laidOut = layOut().then(() => {
    viewSize = [canvas.clientWidth, canvas.clientHeight];
    select(null);
    showAll();
    listen();
    canvas.setAttribute("aria-busy", "false");
  });
}
