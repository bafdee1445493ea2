// The scale bar of a map.
const LONGEST_BAR = 140;

/** The bar for the part that fills most of the view, if its scale is known: its length in pixels, and its text. */
function scaleBar(scene, view) {
  const parts = d3.groups(
    scene.points.filter(point => point.kind === "node" && point.part.map?.metres),
    node => node.part,
  );
  const [part, nodes] = d3.greatest(parts, ([, members]) => members.length) ?? [];
  if (!part) return null;
  const metresPerPixel = part.map.metres / (part.map.scale * view.k),
    most = LONGEST_BAR * metresPerPixel,
    decade = 10 ** Math.floor(Math.log10(most)),
    metres = decade * [5, 2, 1].find(step => step * decade <= most * (1 + 1e-9));
  const isAlone = scene.points.every(point => point.kind !== "node" || point.part === part),
    whose = isAlone ? "" : ` (map around ${shorten(nodes[0].label || nodes[0].id, 28)})`;
  return {
    pixels: metres / metresPerPixel,
    text: (metres < 1000 ? `${number(metres)} m` : `${number(metres / 1000)} km`) + whose,
  };
}

function paintScaleBar(pen, scene, view) {
  const bar = scaleBar(scene, view);
  if (!bar) return;
  const left = 14,
    y = scene.height - 12;
  Object.assign(pen, {font: "12px system-ui, sans-serif", textAlign: "left", textBaseline: "alphabetic"});
  pen.fillStyle = "#ffffffd9";
  pen.fillRect(left - 6, y - 20, bar.pixels + pen.measureText(bar.text).width + 20, 28);
  Object.assign(pen, {strokeStyle: INK, fillStyle: INK, lineWidth: 1.5}).beginPath();
  pen.moveTo(left, y - 7);
  pen.lineTo(left, y);
  pen.lineTo(left + bar.pixels, y);
  pen.lineTo(left + bar.pixels, y - 7);
  pen.stroke();
  pen.fillText(bar.text, left + bar.pixels + 8, y);
}
