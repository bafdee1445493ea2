// A series: its curves over time, their extremes, and the energy in all.
// Curves differ in their dashes too, for a print in grey and for those that lie on each other.
const STYLES = [null, "7 3", "2 2", "10 3 2 3", "4 4", "12 5"].map((dashes, index) => ({
  dashes,
  colour: PALETTE[index],
}));
const CHART = {width: 600, height: 240, left: 62, right: 588, top: 10, bottom: 214};

function seriesOutcome() {
  const {steps, planned, statuses, hours} = data.series,
    failed = steps - (statuses.converged ?? 0);
  const verdict = steps < planned ? "interrupted" : failed ? `${count(failed, "step")} failed` : "all steps converged";
  return [
    verdict,
    steps === planned && !failed,
    [
      `${count(steps, "step")}${steps < planned ? ` of ${planned}` : ""} over ${(+number(hours)).toLocaleString("en")} h`,
      ...Object.entries(failed ? statuses : {}).map(([status, amount]) => `${amount.toLocaleString("en")} ${status}`),
    ],
  ];
}

/** Curves that are constant but for round-off get a range of their own, so that the noise is not blown up. */
function valueScale(curves, unit) {
  const [low, high] = d3.extent(
    curves.flatMap(curve => [...(curve.low ?? curve.mean), ...(curve.high ?? [])]),
    value => (value == null ? null : inUnit(value, unit)),
  );
  const margin = high - low > 1e-7 * Math.max(1e-3, Math.abs(high)) ? 0 : 0.01 * Math.abs(high) + 1e-3;
  return d3.scaleLinear([low - margin, high + margin], [CHART.bottom, CHART.top]).nice(5);
}

function addTimeAxis(svg, x) {
  const {times} = data.series,
    room =
      6.8 *
        Math.min(
          25,
          d3.max(times, time => time.length),
        ) +
      30;
  const every = Math.ceil(times.length / Math.min(12, (CHART.right - CHART.left) / room));
  let free = 0;
  for (let point = 0; point < times.length; point += every) {
    if (x(point) < free || x(point) + room / 2 - 15 > CHART.width) continue;
    free = x(point) + room - 20;
    const tick = svg
      .append("g")
      .attr("class", "axis")
      .attr("transform", `translate(${x(point)},${CHART.bottom})`);
    tick
      .append("line")
      .attr("y1", CHART.top - CHART.bottom)
      .attr("y2", 5);
    tick.append("text").attr("y", 18).attr("text-anchor", "middle").attr("fill", QUIET).text(shorten(times[point], 25));
  }
}

/** Shades the points that hold a failed step. */
function addFailures(svg, x) {
  const {failures} = data.series,
    edge = (point, side) => (x(point) + x(Math.max(0, Math.min(failures.length - 1, point + side)))) / 2;
  svg
    .append("path")
    .attr("fill", ALARM)
    .attr("fill-opacity", 0.14)
    .attr(
      "d",
      failures
        .map((failed, point) =>
          failed
            ? `M${edge(point, -1)},${CHART.top}V${CHART.bottom}H${Math.max(edge(point, 1), edge(point, -1) + 1)}V${CHART.top}Z`
            : "",
        )
        .join(""),
    );
}

function addCurve(svg, curve, x, y) {
  const has = point => curve.mean[point] != null,
    points = d3.range(curve.mean.length);
  if (curve.low) {
    svg
      .append("path")
      .attr("fill", curve.colour)
      .attr("fill-opacity", 0.22)
      .attr(
        "d",
        d3
          .area(
            x,
            point => y(curve.low[point]),
            point => y(curve.high[point]),
          )
          .defined(has)(points),
      );
  }
  svg
    .append("path")
    .attr("fill", "none")
    .attr("stroke", curve.colour)
    .attr("stroke-width", points.length > 400 ? 1.2 : 2)
    .attr("stroke-dasharray", curve.dashes)
    .attr("d", d3.line(x, point => y(curve.mean[point])).defined(has)(points));
  svg
    .append("g")
    .attr("fill", curve.colour)
    .selectAll("circle")
    .data(points.filter(point => has(point) && (points.length <= 30 || (!has(point - 1) && !has(point + 1)))))
    .join("circle")
    .attr("r", 2.5)
    .attr("cx", x)
    .attr("cy", point => y(curve.mean[point]));
}

function addTimeChart(parent, title, curves) {
  const {starts, times} = data.series,
    {unit} = d3.greatest(curves, curve => curve.unit.factor);
  const figure = parent.append("figure"),
    heading = figure.append("h3").text(title + (unit.symbol ? ` [${unit.symbol}]` : ""));
  const svg = addChart(figure, CHART.width, CHART.height, `${title} over time`);
  const hours = d3.scaleLinear(d3.extent(starts), [CHART.left, CHART.right]),
    x = point => hours(starts[point]);
  const y = valueScale(curves, unit);
  addAxis(
    svg,
    d3
      .axisLeft(y)
      .ticks(5, "f")
      .tickSize(CHART.left - CHART.right),
    CHART.left,
    0,
  );
  addTimeAxis(svg, x);
  addFailures(svg, x);
  curves.forEach(curve => addCurve(svg, curve, x, si => y(inUnit(si, unit))));

  const keys = figure.append("div").attr("class", "key").selectAll("span").data(curves).join("span");
  keys
    .append("svg")
    .attr("width", 28)
    .attr("height", 4)
    .append("path")
    .attr("d", "M0,2H28")
    .attr("stroke-width", 3)
    .attr("stroke", curve => curve.colour)
    .attr("stroke-dasharray", curve => curve.dashes);
  keys.append("bdi").text(curve => curve.name);
  const readings = keys.append("b"),
    time = heading.append("small");
  const rule = svg.append("line").attr("y1", CHART.top).attr("y2", CHART.bottom);
  svg.on("pointermove pointerleave", event => {
    const point = event.type === "pointermove" ? d3.bisectCenter(starts, hours.invert(d3.pointer(event)[0])) : null;
    rule
      .attr("stroke", point == null ? null : INK)
      .attr("x1", x(point ?? 0))
      .attr("x2", x(point ?? 0));
    time.text(times[point]);
    readings.text(curve => (curve.mean[point] == null ? "" : number(inUnit(curve.mean[point], unit), 4)));
  });
}

function addWatchedCharts(charts) {
  const watched = data.series.watched.filter(curve => curve.mean.some(value => value != null));
  for (const [quantity, curves] of d3.group(watched, curve => curve.chart)) {
    for (let start = 0; start < curves.length; start += STYLES.length) {
      addTimeChart(
        charts,
        words(quantity),
        curves
          .slice(start, start + STYLES.length)
          .map((curve, index) => ({...curve, unit: unitOf(quantity, curve.unit), ...STYLES[index]})),
      );
    }
  }
}

function addBalanceCharts(charts) {
  const peak = curve => d3.max([...(curve.low ?? curve.mean), ...(curve.high ?? [])], Math.abs);
  for (const [carrier, terms] of d3.group(data.series.balances, curve => curve.chart)) {
    const largest = d3.max(terms, peak),
      curves = terms
        .map((curve, index) => ({...curve, name: words(curve.name), unit: powerUnit(largest), ...STYLES[index]}))
        .filter(curve => peak(curve) > 1e-6 * largest);
    if (curves.length) addTimeChart(charts, `${carrier} balance`, curves);
  }
}

function addExtremes(section) {
  const {extremes} = data.series;
  const column = (name, kind, read) => ({name, kind, values: extremes.map(read)});
  const value = name => each =>
    measure(each[name], unitOf(each.quantity, each.unit), 5, inUnit(each.maximum, each.unit));
  section.append("h3").text("Extremes");
  addTable(section, [
    column("element", "id", each => each.element),
    column("quantity", "text", each => words(each.quantity)),
    column("minimum", "text", value("minimum")),
    column("at", "text", each => each.minimumAt),
    column("maximum", "text", value("maximum")),
    column("at", "text", each => each.maximumAt),
  ]);
}

function showSeries() {
  const {stepsPerPoint, failures, leftOut, extremes, energy, convergedHours, watched} = data.series;
  if (!energy.length) return;
  const section = openSection("#series");
  addNote(
    section,
    [
      stepsPerPoint > 1 &&
        `Each point stands for ${stepsPerPoint} steps: the line is their mean, and the band their range.`,
      failures.some(Boolean) && "Red shading marks steps without a solution.",
      leftOut && `The last ${leftOut} watched quantities have no curve.`,
      !watched.length && "Name quantities after --watch to get their curves too.",
    ]
      .filter(Boolean)
      .join(" "),
  );
  const charts = section.append("div").attr("class", "charts");
  addWatchedCharts(charts);
  addBalanceCharts(charts);
  if (extremes.length) addExtremes(section);
  section
    .append("h3")
    .text("Energy")
    .append("small")
    .text(`over the ${number(convergedHours)} h of the converged steps`);
  addBalances(section, energy, energyUnit);
  addStores(section, data.series.stores);
}
