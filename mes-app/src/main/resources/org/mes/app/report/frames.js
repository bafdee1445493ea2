// The files' coordinates. A frame is a set of vertices whose positions are in one coordinate system.
const METRES_PER_DEGREE = 111195;

function boxOf(items, x = item => item.x, y = item => item.y) {
  const [left, right] = d3.extent(items, x),
    [top, bottom] = d3.extent(items, y);
  return {
    left,
    right,
    top,
    bottom,
    width: right - left,
    height: bottom - top,
    span: Math.max(right - left, bottom - top),
  };
}

function frameOf(members) {
  const box = boxOf(
    members,
    vertex => vertex.position[0],
    vertex => vertex.position[1],
  );
  // Sketches start near the origin, and maps lie far from it.
  const isMap = Math.hypot(box.left + box.right, box.top + box.bottom) / 2 > 3 * box.span;
  return {members, box, isMap, file: members[0].file};
}

/** Files do not name their coordinate system. Two sketches from different files overlap by mere chance. */
function shareSystem(large, small) {
  const [a, b] = [large.box, small.box];
  const gap = Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
  if (large.file === small.file)
    return a.span === 0 || (gap <= 10 * a.span && (b.span === 0 || a.span < 1000 * b.span));
  return gap <= a.span && (b.span === 0 || (large.isMap && small.isMap));
}

/**
 * Real files mix systems even within a network: some nodes in metres on a map grid, others in degrees or at zero.
 * Returns the members apart if a wide gap shows that. Where links join the two, only the larger keeps its positions.
 */
function splitMixedSystems(members) {
  const reach = vertex => Math.hypot(...vertex.position),
    sorted = d3.sort(members, reach);
  const cut = sorted.findLastIndex((vertex, index) => index > 0 && reach(vertex) > 20 * reach(sorted[index - 1]));
  const near = sorted.slice(0, cut),
    far = sorted.slice(cut);
  if (cut < 0 || far.length < 5 || reach(far[0]) < 20 * frameOf(far).box.span) return [members];
  const nearSet = new Set(near),
    joined = far.some(vertex => vertex.neighbours.some(next => nearSet.has(next)));
  return joined ? [far.length >= near.length ? far : near] : [far, near];
}

function findFrames() {
  const groups = d3.group(
    vertices.filter(vertex => vertex.position),
    vertex => `${vertex.file} ${vertex.carrier}`,
  );
  const frames = [];
  for (const next of d3.sort([...groups.values()].flatMap(splitMixedSystems).map(frameOf), frame => -frame.box.span)) {
    const index = frames.findIndex(frame => shareSystem(frame, next));
    if (index < 0) frames.push(next);
    else frames[index] = frameOf(frames[index].members.concat(next.members));
  }
  return frames.filter(frame => frame.box.span > 0);
}

/** Pins a frame's vertices, north up, so that a typical link is SPACING long. Returns how it maps the coordinates. */
function pin({members, box, isMap}) {
  const inDegrees =
    isMap &&
    Math.max(-box.left, box.right) <= 180 &&
    Math.max(-box.top, box.bottom) <= 80 &&
    members.some(vertex => !Number.isInteger(10 * vertex.position[1]));
  const narrowing = inDegrees ? Math.cos((((box.top + box.bottom) / 2) * Math.PI) / 180) : 1;
  for (const vertex of members) {
    vertex.x = (vertex.position[0] - box.left) * narrowing;
    vertex.y = box.bottom - vertex.position[1];
  }
  const scale = SPACING / (typicalLength(members) ?? box.span / (2 * Math.sqrt(members.length)));
  for (const vertex of members) {
    vertex.fx = vertex.x *= scale;
    vertex.fy = vertex.y *= scale;
  }
  return {scale, narrowing, metres: inDegrees ? METRES_PER_DEGREE : metresPerUnit(members, box, isMap)};
}

/** What the links' lengths say, if they agree. A real link is a little longer than the straight line. */
function metresPerUnit(members, box, isMap) {
  const inside = new Set(members);
  const ratios = edges
    .filter(({element, source, target}) => element.metres > 0 && inside.has(source) && inside.has(target))
    .map(({element, source, target}) => {
      const points = [source.position, ...(element.route ?? []), target.position];
      return element.metres / d3.sum(d3.pairs(points), ([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1]));
    })
    .filter(Number.isFinite);
  const typical = d3.median(ratios),
    isNear = (ratio, to) => ratio > 0.8 * to && ratio < 1.5 * to;
  const isGrid = isMap && Math.max(Math.abs(box.left), Math.abs(box.top)) > 1e4;
  if (!ratios.length) return isGrid ? 1 : null;
  const usual = [1, 1000].find(metres => isNear(typical, metres));
  if (isGrid && usual) return usual;
  const agreeing = d3.sum(ratios, ratio => isNear(ratio, usual ?? typical));
  return agreeing >= 0.75 * ratios.length && (usual || ratios.length > 2) ? (usual ?? typical) : null;
}

/** The median length of the edges among some vertices; undefined if none has a length. */
function typicalLength(members) {
  const inside = new Set(members);
  return d3.median(
    members.flatMap(vertex =>
      vertex.neighbours
        .filter(next => inside.has(next))
        .map(next => Math.hypot(next.x - vertex.x, next.y - vertex.y))
        .filter(length => length > 0),
    ),
  );
}
