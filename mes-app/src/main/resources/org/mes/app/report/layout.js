// Where the vertices lie. Each frame of coordinates, and each connected rest without any, is a part. The parts are
// set side by side.

/** Adds to a part all that can be reached from it through vertices that `admits` and that have no part yet. */
function grow(part, admits) {
  part.forEach(vertex => (vertex.part = part));
  for (const vertex of part) {
    for (const next of vertex.neighbours) {
      if (!next.part && admits(next)) part.push(Object.assign(next, {part}));
    }
  }
  return part;
}

async function layOutFrames(tries) {
  const frames = findFrames();
  const parts = frames.map(frame =>
    Object.assign(
      grow(frame.members, () => false),
      {map: pin(frame)},
    ),
  );
  for (const part of parts) {
    grow(part, vertex => vertex.kind !== "unit");
    // In a large frame only the pinned vertices next to free ones matter.
    const isFree = vertex => vertex.fx == null;
    const moving = part.filter(vertex => part.length < 300 || isFree(vertex) || vertex.neighbours.some(isFree));
    if (moving.some(isFree)) await layOutByForces(moving, tries);
    straighten(moving.filter(vertex => isFree(vertex) && vertex.kind === "node" && vertex.neighbours.length === 2));
  }
  vertices.filter(vertex => !vertex.part && vertex.kind === "unit").forEach(placeAtSite);
  return parts;
}

/** A unit without a position stands at the most central of its nodes on a map. */
function placeAtSite(unit) {
  const onMap = unit.neighbours.filter(next => next.part && next.kind === "node"),
    pinned = onMap.filter(next => next.fx != null),
    all = pinned.length ? pinned : onMap;
  if (!all.length) return;
  const {part} = d3.greatest(all, node => d3.sum(all, other => other.part === node.part)),
    ends = all.filter(node => node.part === part).reverse();
  const {x, y} = d3.least(ends, node => d3.sum(ends, other => Math.hypot(other.x - node.x, other.y - node.y)));
  part.push(Object.assign(unit, {part, x, y}));
}

/** Springs buckle a chain of nodes that has little room between pinned ones. This irons it out. */
function straighten(chained) {
  for (let round = 0; round < 30; round++) {
    for (const vertex of chained) {
      const [a, b] = vertex.neighbours;
      if (a !== b && (a.fx == null || b.fx == null)) [vertex.x, vertex.y] = [(a.x + b.x) / 2, (a.y + b.y) / 2];
    }
  }
}

async function layOutRest(tries) {
  const parts = [];
  for (const vertex of vertices) {
    if (vertex.part) continue;
    const part = grow([vertex], () => true);
    if (part.length > 1) await layOutByForces(part, tries);
    else Object.assign(vertex, {x: 0, y: 0});
    turnLengthwise(part);
    resize(part, SPACING / (typicalLength(part) ?? SPACING));
    parts.push(part);
  }
  return parts;
}

function turnLengthwise(part) {
  const x = d3.mean(part, vertex => vertex.x),
    y = d3.mean(part, vertex => vertex.y);
  const angle =
    Math.atan2(
      2 * d3.sum(part, v => (v.x - x) * (v.y - y)),
      d3.sum(part, v => (v.x - x) ** 2 - (v.y - y) ** 2),
    ) / 2;
  const cos = Math.cos(angle),
    sin = Math.sin(angle);
  part.forEach(v => ([v.x, v.y] = [v.x * cos + v.y * sin, v.y * cos - v.x * sin]));
}

function resize(part, factor) {
  if (part.map) part.map.scale *= factor;
  part.forEach(vertex => {
    vertex.x *= factor;
    vertex.y *= factor;
  });
}

/** Enlarges each carrier's main part where it would vanish beside a large one. */
function balanceSizes(parts) {
  const widest = d3.max(parts, part => boxOf(part).span);
  for (const carrier of carriers) {
    const main = d3.greatest(parts, part => d3.sum(part, vertex => vertex.carrier === carrier)),
      {span} = boxOf(main);
    if (span > 0) resize(main, Math.max(1, (widest * Math.min(0.7, 0.15 + 0.03 * Math.sqrt(main.length))) / span));
  }
}

/** Sets the parts in rows, the tallest first. */
function pack(parts) {
  const items = d3.sort(
    parts.map(part => ({part, box: boxOf(part)})),
    item => -item.box.height,
  );
  const gap = ({box}) => Math.max(1.5 * SPACING, 0.2 * box.span);
  const arrange = rowWidth => {
    let x = 0,
      y = 0,
      bottom = 0,
      right = 0;
    for (const item of items) {
      if (x > 0 && x + item.box.width > rowWidth) [x, y] = [0, bottom];
      Object.assign(item, {x, y});
      x += item.box.width + gap(item);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y + item.box.height + gap(item));
    }
    return Math.max(right, 1.5 * bottom);
  };
  const side = Math.sqrt(d3.sum(items, item => (item.box.width + gap(item)) * (item.box.height + gap(item))));
  arrange(
    d3.least(
      [1, 1.25, 1.5, 2, 3].map(factor => factor * side),
      arrange,
    ),
  );
  for (const {part, box, x, y} of items)
    part.forEach(vertex => {
      vertex.x += x - box.left;
      vertex.y += y - box.top;
    });
}

/** Gives each link on a map the points of its route, in the layout's coordinates. */
function placeRoutes() {
  for (const edge of edges) {
    const {element, source, target} = edge;
    if (!element.route?.length || source.fx == null || target.fx == null || source.part !== target.part) continue;
    const {scale, narrowing} = source.part.map,
      isEnd = ([x, y]) => [source, target].some(({position}) => position[0] === x && position[1] === y);
    const bends = element.route
      .filter(point => !isEnd(point))
      .map(([x, y]) => [
        source.x + (x - source.position[0]) * narrowing * scale,
        source.y - (y - source.position[1]) * scale,
      ]);
    if (bends.length) Object.assign(edge, {bends, bend: 0});
  }
}

async function layOut() {
  const tries = vertices.length > 150 ? 1 : vertices.length > 50 ? 3 : 10;
  const parts = [...(await layOutFrames(tries)), ...(await layOutRest(tries))];
  balanceSizes(parts);
  pack(parts);
  placeRoutes();
  separateCoincident();
  placeSatellites();
}
