// The graph and where its points lie: at the file's coordinates, else where D3's forces put them.
"use strict";
const SPACING = 40;
const points = data.elements.filter(element => element.kind !== "link" && element.kind !== "port");
const pointSet = new Set(points);
const edges = data.elements.flatMap(element => {
  const driven = byId.get(element.drives);
  const [source, target] = (element.from != null ? [element.from, element.to]
    : [element.id, element.node ?? driven?.from ?? driven?.node ?? driven?.to]).map(id => byId.get(id));
  if (!pointSet.has(source) || !pointSet.has(target)) return [];
  element.carrier ??= target.carrier;
  return [element.edge = {element, source, target}];
});

/** Starts each connected part as a radial tree, which is already untangled where the network is radial. */
function placeAsTrees() {
  points.forEach(point => point.neighbours = []);
  edges.forEach(({source, target}) => { source.neighbours.push(target); target.neighbours.push(source); });
  const forest = {children: []};
  for (const root of points) {
    if (root.children) continue;
    forest.children.push(root);
    root.children = [];
    const queue = [root];
    for (const point of queue) {
      for (const next of point.neighbours) {
        if (next.children) continue;
        next.children = [];
        point.children.push(next);
        queue.push(next);
      }
    }
  }
  const top = forest.children.length === 1 ? forest.children[0] : forest;
  d3.tree().size([2 * Math.PI, SPACING * Math.sqrt(points.length)])(d3.hierarchy(top))
    .each(({data: point, x, y}) => [point.x, point.y] = d3.pointRadial(x, y));
}

/** Pins the points that have coordinates, scaled to the forces' spacing, and starts the others beside them. */
function pinGivenPositions() {
  const queue = points.filter(point => point.position);
  const [xs, ys] = [0, 1].map(axis => d3.extent(queue, point => point.position[axis]));
  const span = Math.max(xs[1] - xs[0], ys[1] - ys[0]);
  if (!(span > 0)) return;
  const scale = 3 * SPACING * Math.sqrt(queue.length) / span;
  for (const point of queue) {
    point.x = point.fx = (point.position[0] - xs[0]) * scale;
    point.y = point.fy = (ys[0] - point.position[1]) * scale;
  }
  const placed = new Set(queue);
  for (const point of queue) {
    point.neighbours.forEach((next, index) => {
      if (placed.has(next)) return;
      next.x = point.x + SPACING / 2 * Math.cos(2.4 * index);
      next.y = point.y + SPACING / 2 * Math.sin(2.4 * index);
      placed.add(next);
      queue.push(next);
    });
  }
}

/** A small graph settles at once; a large one while the page is already in use. */
function layOut(moved) {
  placeAsTrees();
  pinGivenPositions();
  const large = points.length > 500;
  const simulation = d3.forceSimulation(points)
    .force("links", d3.forceLink(edges).distance(edge => edge.element.kind === "terminal" ? SPACING / 2 : SPACING))
    .force("apart", d3.forceManyBody().strength(large ? -30 : -120).theta(large ? 1.5 : 0.9).distanceMax(12 * SPACING));
  if (large) simulation.alphaDecay(0.1).on("tick", moved);
  else simulation.stop().tick(300);
  moved();
}
