// The graph. Nodes and units are vertices, which the layout places; a terminal is a satellite beside its node.
const SPACING = 40;
const vertices = [],
  satellites = [],
  edges = [];

function buildGraph() {
  const node = id => (byId.get(id)?.kind === "node" ? byId.get(id) : undefined);
  for (const element of data.elements) {
    const standsAlone = element.kind === "terminal" && (element.position || !node(element.node));
    if (element.kind === "node" || element.kind === "unit" || standsAlone) {
      vertices.push(Object.assign(element, {isPoint: true, neighbours: [], dx: 0, dy: 0}));
    }
  }
  for (const element of data.elements) {
    const inward = element.table?.exchange === "DRAWS" ? -1 : 1,
      unit = byId.get(element.unit);
    if (element.kind === "link") {
      connect(element, node(element.from), node(element.to), 1);
    } else if (element.kind === "port") {
      element.carrier = node(element.node ?? element.from)?.carrier;
      connect(element, unit, node(element.node), inward);
      connect(element, node(element.from), unit, 1);
      connect(element, unit, node(element.to), 1);
    } else if (element.kind === "terminal" && node(element.node)) {
      if (!element.isPoint) satellites.push(Object.assign(element, {isPoint: true, host: node(element.node)}));
      connect(element, element, node(element.node), inward);
    }
  }
  for (const unit of vertices.filter(vertex => byId.get(vertex.drives)?.edge)) {
    const {source, target} = byId.get(unit.drives).edge;
    [source, target].filter(end => end.neighbours).forEach(end => join(unit, end));
  }
  bendParallelEdges();
  directEdges();
  findMainSources();
}

/** `sense` is 1 if a positive flow runs from source to target, and -1 if against. */
function connect(element, source, target, sense) {
  if (!source?.isPoint || !target?.isPoint) return;
  edges.push((element.edge = {element, source, target, sense, bend: 0, direction: 0}));
  if (!source.host) join(source, target);
}

function join(one, other) {
  if (one === other) return;
  one.neighbours.push(other);
  other.neighbours.push(one);
}

function bendParallelEdges() {
  const forward = edge => edge.source.id < edge.target.id;
  const ends = edge => JSON.stringify([edge.source.id, edge.target.id].sort());
  for (const bundle of d3
    .group(
      edges.filter(edge => !edge.source.host),
      ends,
    )
    .values()) {
    bundle.forEach((edge, index) => (edge.bend = (index - (bundle.length - 1) / 2) * (forward(edge) ? 1 : -1)));
  }
}

/** A flow that is round-off beside the largest of its kind gets no arrow. */
function directEdges() {
  const flow = ({element}) => quantityOf(element, element.table?.flow) ?? 0;
  for (const group of d3.group(edges, ({element}) => `${element.carrier} ${element.table?.flow}`).values()) {
    const least = Math.max(1e-12, 1e-8 * d3.max(group, edge => Math.abs(flow(edge))));
    group.forEach(edge => (edge.direction = Math.abs(flow(edge)) > least ? Math.sign(flow(edge)) * edge.sense : 0));
  }
}

/** The sources that give a good share of their carrier's supply stay in sight at any zoom. */
function findMainSources() {
  const supply = source => Math.abs(quantityOf(source, source.table?.flow) ?? 0);
  for (const sources of d3
    .group(
      satellites.filter(satellite => satellite.supplies),
      source => source.carrier,
    )
    .values()) {
    const total = d3.sum(sources, supply);
    sources.forEach(source => (source.isMainSource = supply(source) > 0.05 * total));
  }
}

/** Moves vertices that share a place apart, by `dx` and `dy` symbol radii, so that each is seen at any zoom. */
function separateCoincident() {
  for (const pile of d3.group(vertices, ({x, y}) => `${x.toFixed(1)} ${y.toFixed(1)}`).values()) {
    if (pile.length === 1) continue;
    const nodes = pile.filter(vertex => vertex.kind === "node");
    if (nodes.length === 1 && pile.length <= 7) {
      const others = pile.filter(vertex => vertex !== nodes[0]);
      others.forEach(
        (other, index) => ([other.dx, other.dy] = d3.pointRadial(2 * Math.PI * (index / others.length + 0.1), 4.5)),
      );
      continue;
    }
    // Evenly round a ring, or like a sunflower's seeds where there are many.
    pile.forEach(
      (vertex, index) =>
        ([vertex.dx, vertex.dy] =
          pile.length <= 5
            ? d3.pointRadial(2 * Math.PI * (index / pile.length + 0.1), nodes.length < pile.length ? 3.4 : 2.6)
            : d3.pointRadial(2.4 * index, 2 * Math.sqrt(index + 0.5))),
    );
  }
}

/** Spreads each node's terminals over the widest gaps between its edges. */
function placeSatellites() {
  for (const [host, group] of d3.group(satellites, satellite => satellite.host)) {
    const angles = d3.sort(
      host.neighbours.map(next =>
        Math.atan2(next.y - host.y + (next.dy - host.dy) / 100, next.x - host.x + (next.dx - host.dx) / 100),
      ),
    );
    if (!angles.length) angles.push(-Math.PI / 2);
    const gaps = angles.map((start, index) => ({
      start,
      width: (angles[index + 1] ?? angles[0] + 2 * Math.PI) - start,
      members: [],
    }));
    group.forEach(satellite => d3.greatest(gaps, gap => gap.width / (gap.members.length + 2)).members.push(satellite));
    const reach = Math.max(5, 0.6 * group.length);
    for (const {start, width, members} of gaps) {
      members.forEach((satellite, index) => {
        const angle = start + (width * (index + 1)) / (members.length + 1);
        Object.assign(satellite, {
          x: host.x,
          y: host.y,
          dx: host.dx + reach * Math.cos(angle),
          dy: host.dy + reach * Math.sin(angle),
        });
      });
    }
  }
}
