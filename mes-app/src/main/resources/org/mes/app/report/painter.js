// Paints the graph on a canvas. All that looks alike is one path, which keeps ten thousand nodes fluent.
const nodeShape = d3.scaleOrdinal(
  ["gas", "power", "heat", "water"],
  [d3.symbolCircle, d3.symbolSquare, d3.symbolDiamond2, d3.symbolTriangle, d3.symbolStar, d3.symbolWye],
);
const isEquipment = ({kind, type}) => kind === "link" && type != null && type !== "pipe" && type !== "line";

/** Works out where everything is on the screen. Returns the radius of a node's symbol, and what is in sight. */
function project(view, width, height) {
  const size = Math.max(1.1, Math.min(7, (view.k * SPACING) / 8));
  const near = (low, high, limit) => Math.max(low, high) > -20 && Math.min(low, high) < limit + 20;
  const wanted = element =>
    !element.host ||
    size >= (satellites.length > 60 ? 4.5 : 2.5) ||
    marks.has(element) ||
    colouring.featured?.includes(element) ||
    element === selected ||
    element.isMainSource;
  for (const point of [...vertices, ...satellites]) {
    const reach = point.host ? Math.max(size, 2.5) : size;
    point.sx = view.applyX(point.x) + reach * point.dx;
    point.sy = view.applyY(point.y) + reach * point.dy;
  }
  for (const edge of edges) {
    const {sx: x1, sy: y1} = edge.source,
      {sx: x2, sy: y2} = edge.target;
    const length = Math.hypot(x2 - x1, y2 - y1) || 1,
      aside = (edge.bend * Math.max(3, 2.4 * size)) / length;
    Object.assign(edge, {x1, y1, x2, y2, mx: (x1 + x2) / 2 - aside * (y2 - y1), my: (y1 + y2) / 2 + aside * (x2 - x1)});
    if (!edge.bends) continue;
    edge.path = [[x1, y1], ...edge.bends.map(point => view.apply(point)), [x2, y2]];
    [edge.mx, edge.my] = along(edge, 0.5);
  }
  return {
    size,
    width,
    height,
    points: [...satellites, ...vertices].filter(p => wanted(p) && near(p.sx, p.sx, width) && near(p.sy, p.sy, height)),
    edges: edges.filter(
      e =>
        wanted(e.element) &&
        (e.path
          ? d3.pairs(e.path).some(([a, b]) => near(a[0], b[0], width) && near(a[1], b[1], height))
          : near(e.x1, e.x2, width) && near(e.y1, e.y2, height)),
    ),
  };
}

/** Where an element is on the screen. One that could not be connected stands at the node that it does have. */
function placeOf(element) {
  if (element.isPoint) return [element.sx, element.sy];
  if (element.edge) return [element.edge.mx, element.edge.my];
  const end = [element.from, element.to, element.unit].map(id => byId.get(id)).find(each => each?.isPoint);
  return end && placeOf(end);
}

function alongPath(path, share) {
  const ends = d3.cumsum(d3.pairs(path), ([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1])),
    distance = share * ends.at(-1),
    leg = Math.min(d3.bisectLeft(ends, distance), ends.length - 1),
    start = ends[leg - 1] ?? 0;
  return d3.interpolate(path[leg], path[leg + 1])((distance - start) / (ends[leg] - start || 1));
}

/** The direction of an edge at a share of its way, as an angle. */
function headingAt(edge, share) {
  const [[x1, y1], [x2, y2]] = [along(edge, share - 0.001), along(edge, share + 0.001)];
  return Math.atan2(y2 - y1, x2 - x1);
}

/** The point at a share of the way along an edge, which follows its route or is a parabola through its middle. */
function along({x1, y1, x2, y2, mx, my, path}, share) {
  if (path) return alongPath(path, share);
  const bulge = 4 * share * (1 - share);
  return [x1 + share * (x2 - x1) + bulge * (mx - (x1 + x2) / 2), y1 + share * (y2 - y1) + bulge * (my - (y1 + y2) / 2)];
}

function traceEdge(pen, {x1, y1, x2, y2, mx, my, bend, path}) {
  pen.moveTo(x1, y1);
  if (path) path.forEach(point => pen.lineTo(...point));
  else if (bend) pen.quadraticCurveTo(2 * mx - (x1 + x2) / 2, 2 * my - (y1 + y2) / 2, x2, y2);
  else pen.lineTo(x2, y2);
}

function traceArrow(pen, edge, size) {
  const {x1, y1, x2, y2, direction, element} = edge,
    length = Math.hypot(x2 - x1, y2 - y1);
  if (!direction || length < (isEquipment(element) ? 7 * size : Math.max(22, 4 * size))) return;
  const share = isEquipment(element) ? 0.5 + direction * 0.22 : 0.5,
    [x, y] = along(edge, share),
    angle = headingAt(edge, share);
  const scale = direction * Math.max(3.2, size * (element.kind === "terminal" ? 0.6 : 0.85));
  const dx = scale * Math.cos(angle),
    dy = scale * Math.sin(angle);
  pen.moveTo(x + 1.1 * dx, y + 1.1 * dy);
  pen.lineTo(x - 0.9 * dx - 0.8 * dy, y - 0.9 * dy + 0.8 * dx);
  pen.lineTo(x - 0.9 * dx + 0.8 * dy, y - 0.9 * dy - 0.8 * dx);
}

function traceCircle(pen, x, y, radius) {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Calls `paint` for each batch that looks alike, the faint ones first so that they cover nothing. */
function inBatches(items, colourOf, styleOf, paint) {
  for (const [colour, styles] of d3.sort(d3.groups(items, colourOf, styleOf), ([colour]) => colour !== FAINT)) {
    for (const [style, batch] of styles) {
      for (let start = 0; start < batch.length; start += 200) paint(batch.slice(start, start + 200), colour, style);
    }
  }
}

function paintEdges(pen, shown, size, colourOf) {
  const styleOf = ({element}) => (element.off ? "off" : element.kind);
  inBatches(
    shown,
    edge => colourOf(edge.element),
    styleOf,
    (batch, colour, style) => {
      pen.strokeStyle = pen.fillStyle = colour;
      pen.lineWidth =
        style === "link" ? Math.max(1.1, 0.42 * size, Math.min(2, 1500 / shown.length)) : Math.max(0.7, 0.22 * size);
      pen.setLineDash(style === "off" ? [2, 4] : style === "port" && size > 2 ? [7, 3] : []);
      pen.beginPath();
      batch.forEach(edge => traceEdge(pen, edge));
      pen.stroke();
      pen.setLineDash([]);
      pen.beginPath();
      if (size > 2 || shown.length < 1500) batch.forEach(edge => traceArrow(pen, edge, size));
      pen.fill();
      if (size < 2.5) return;
      Object.assign(pen, {fillStyle: "#fff", lineWidth: 0.22 * size}).beginPath();
      for (const edge of batch.filter(each => isEquipment(each.element))) {
        const angle = headingAt(edge, 0.5),
          transform = pen.getTransform();
        pen.translate(edge.mx, edge.my);
        pen.rotate(angle);
        pen.rect(-0.8 * size, -0.5 * size, 1.6 * size, size);
        pen.setTransform(transform);
      }
      pen.fill();
      pen.stroke();
    },
  );
}

function traceTerminal(pen, {sx, sy, supplies}, radius) {
  traceCircle(pen, sx, sy, radius);
  if (radius < 3) return;
  pen.moveTo(sx - radius / 2, sy);
  pen.lineTo(sx + radius / 2, sy);
  if (!supplies) return;
  pen.moveTo(sx, sy - radius / 2);
  pen.lineTo(sx, sy + radius / 2);
}

/** The half width of a point's symbol. */
function radiusOf(point, size) {
  if (point.kind === "unit") return Math.max(1.5 * size, vertices.length < 3000 ? 4 : 2);
  return point.kind === "terminal" ? Math.max(0.85 * size, 3) : size;
}

function paintPoints(pen, shown, size, colourOf) {
  const styleOf = point => (point.kind === "node" ? nodeShape(point.carrier) : point.kind);
  inBatches(shown, colourOf, styleOf, (batch, colour, style) => {
    const radius = radiusOf(batch[0], size),
      path = new Path2D();
    const symbol = style.draw && new Path2D(d3.symbol(style, 3.2 * size * size)());
    for (const point of batch) {
      if (style === "terminal") traceTerminal(path, point, radius);
      else if (style === "unit") traceHexagon(path, point, radius);
      else if (size < 2) path.rect(point.sx - size, point.sy - size, 2 * size, 2 * size);
      else path.addPath(symbol, {e: point.sx, f: point.sy});
    }
    [pen.fillStyle, pen.strokeStyle] = style === "terminal" ? ["#fff", colour] : [colour, "#fff"];
    pen.lineWidth = Math.max(1, size / 5);
    pen.fill(path);
    if (style === "terminal" || size > 3) pen.stroke(path);
  });
}

function traceHexagon(pen, {sx, sy}, radius) {
  pen.moveTo(sx + 1.15 * radius, sy);
  for (let corner = 1; corner <= 6; corner++) {
    pen.lineTo(
      sx + 1.15 * radius * Math.cos((corner * Math.PI) / 3),
      sy + 1.15 * radius * Math.sin((corner * Math.PI) / 3),
    );
  }
}

function paintRings(pen, places, radius, mark) {
  pen.strokeStyle = {error: ALARM, warning: CAUTION, selected: INK}[mark];
  pen.lineWidth = mark === "warning" ? 1.5 : 2.2;
  pen.setLineDash(mark === "warning" ? [4, 2] : []);
  for (const place of places.filter(Boolean)) {
    pen.beginPath();
    traceCircle(pen, ...place, radius);
    pen.stroke();
  }
  pen.setLineDash([]);
}

/** A dotted line from each drive to the machine that it turns. */
function paintShafts(pen, units) {
  Object.assign(pen, {strokeStyle: QUIET, lineWidth: 1.2}).beginPath();
  pen.setLineDash([1.5, 2.5]);
  for (const unit of units) {
    const driven = byId.has(unit.drives) && placeOf(byId.get(unit.drives));
    if (!driven) continue;
    pen.moveTo(unit.sx, unit.sy);
    pen.lineTo(...driven);
  }
  pen.stroke();
  pen.setLineDash([]);
}

/** `marks` maps elements to "error" or "warning". */
function paintScene(pen, scene, colouring, marks) {
  const {size} = scene,
    colourOf = element => (element.off && colouring !== BY_CARRIER ? FAINT : colouring.colour(element));
  if (selected?.edge && !selected.isPoint) {
    Object.assign(pen, {strokeStyle: "#ffe680", lineWidth: 2 * size}).beginPath();
    traceEdge(pen, selected.edge);
    pen.stroke();
  }
  paintShafts(
    pen,
    scene.points.filter(point => point.drives),
  );
  paintEdges(pen, scene.edges, size, colourOf);
  paintPoints(pen, scene.points, size, colourOf);
  for (const [mark, entries] of d3.sort(
    d3.groups(marks, entry => entry[1]),
    ([mark]) => mark === "error",
  )) {
    const radius = marks.size > 50 ? 1.5 * size + 1 : Math.max(8, 2 * size);
    paintRings(
      pen,
      entries.map(([element]) => placeOf(element)),
      radius,
      mark,
    );
  }
  if (selected) paintRings(pen, [placeOf(selected)], 2 * size + 4, "selected");
}
