// The charts of a series: values over time, and duration curves.
// Curves differ in their dashes too, for a print in grey and for those that lie on each other.
const STYLES = [null, "7 3", "2 2", "10 3 2 3", "4 4", "12 5"].map((dashes, index) => ({
  dashes,
  colour: PALETTE[index],
}));
const CHART = {width: 600, height: 240, left: 62, right: 588, top: 10, bottom: 214};

const limitsOf = curve => curve.limits ?? [];

/** Curves that are constant but for round-off get a range of their own, so that the noise is not blown up. */
function valueScale(curves, unit) {
  const [low, high] = d3.extent(
    curves.flatMap(curve => [
      ...(curve.low ?? curve.mean),
      ...(curve.high ?? []),
      ...limitsOf(curve).map(([, limit]) => limit),
    ]),
    value => (value == null ? null : inUnit(value, unit)),
  );
  const margin = high - low > 1e-7 * Math.max(1e-3, Math.abs(high)) ? 0 : 0.01 * Math.abs(high) + 1e-3;
  return d3.scaleLinear([low - margin, high + margin], [CHART.bottom, CHART.top]).nice(5);
}

function addTick(svg, x, text) {
  const tick = svg.append("g").attr("class", "axis").attr("transform", `translate(${x},${CHART.bottom})`);
  tick
    .append("line")
    .attr("y1", CHART.top - CHART.bottom)
    .attr("y2", 5);
  tick.append("text").attr("y", 18).attr("text-anchor", "middle").attr("fill", QUIET).text(text);
}

/** On every month, or on every second, third and so on. The year stands at the first and at each January. */
function addMonthTicks(svg, hours) {
  const {months} = data.series,
    every = [1, 2, 3, 6].find(step => months.length <= 13 * step) ?? 12 * Math.ceil(months.length / 120);
  let free = 0;
  for (const {year, month, start} of months.filter(each => (12 * each.year + each.month - 1) % every === 0)) {
    if (hours(start) < free) continue;
    const name = d3.utcFormat("%b")(Date.UTC(2000, month - 1));
    addTick(svg, hours(start), every >= 12 ? year : month === 1 || !free ? `${name} ${year}` : name);
    free = hours(start) + 30;
  }
}

/** The profile's own times, at a round number of points. */
function addTimeTicks(svg, x) {
  const {times} = data.series,
    room =
      6.8 *
        Math.min(
          25,
          d3.max(times, time => time.length),
        ) +
      30;
  const least = Math.ceil(times.length / Math.min(12, (CHART.right - CHART.left) / room)),
    every = [1, 2, 3, 4, 6, 12].find(step => step >= least) ?? 24 * Math.ceil(least / 24);
  let free = 0;
  for (let point = 0; point < times.length; point += every) {
    if (x(point) < free || x(point) + room / 2 - 15 > CHART.width) continue;
    free = x(point) + room - 20;
    addTick(svg, x(point), shorten(times[point], 25));
  }
}

function addLimitLines(svg, curves, y, unit) {
  const lines = d3.groups(
    curves.flatMap(curve => limitsOf(curve).map(([end, limit]) => ({end, limit}))),
    ({end, limit}) => `${end} ${measure(limit, unit, 4)}`,
  );
  for (const [text, [{end, limit}]] of lines) {
    const line = svg
      .append("g")
      .attr("class", "limit")
      .attr("transform", `translate(0,${y(inUnit(limit, unit))})`);
    line.append("line").attr("x1", CHART.left).attr("x2", CHART.right);
    const isBelow =
      end === "max" ? y(inUnit(limit, unit)) < CHART.top + 14 : y(inUnit(limit, unit)) < CHART.bottom - 14;
    line
      .append("text")
      .attr("x", CHART.right - 4)
      .attr("y", isBelow ? 13 : -4)
      .text(text);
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

/** A figure with its heading, its axis of values and its key. */
function addFigure(parent, title, curves) {
  const {unit} = d3.greatest(curves, curve => curve.unit.factor),
    figure = parent.append("figure"),
    heading = figure.append("h3").text(title + (unit.symbol ? ` [${unit.symbol}]` : ""));
  const svg = addChart(figure, CHART.width, CHART.height, title),
    y = valueScale(curves, unit);
  addAxis(
    svg,
    d3
      .axisLeft(y)
      .ticks(5)
      .tickFormat(value => number(value, 10, d3.max(y.domain(), Math.abs)))
      .tickSize(CHART.left - CHART.right),
    CHART.left,
    0,
  );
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
  return {heading, svg, y, unit, keys};
}

function addDurationChart(parent, title, curves) {
  const {heading, svg, y, unit} = addFigure(parent, title, curves);
  heading.append("small").text("duration curve: hours at or above each value");
  const x = d3.scaleLinear([0, d3.max(curves, curve => d3.sum(curve.levelHours))], [CHART.left, CHART.right]);
  for (const hours of x.ticks(6).filter(each => x(each) < CHART.width - 24)) {
    addTick(svg, x(hours), `${hours.toLocaleString("en")} h`);
  }
  for (const {levels, levelHours, colour, dashes} of curves) {
    const ends = d3.cumsum(levelHours);
    // Many levels are points of a smooth curve, and few are the steps themselves.
    const points = levels.flatMap((level, index) => {
      const [start, end] = [ends[index] - levelHours[index], ends[index]],
        isStep = levels.length <= 100 || index === 0 || index === levels.length - 1;
      return (isStep ? [start, end] : [(start + end) / 2]).map(hours => [x(hours), y(inUnit(level, unit))]);
    });
    svg
      .append("path")
      .attr("class", "duration")
      .attr("fill", "none")
      .attr("stroke", colour)
      .attr("stroke-width", 2)
      .attr("stroke-dasharray", dashes)
      .attr("d", d3.line()(points));
  }
  addLimitLines(svg, curves, y, unit);
}

function addTimeChart(parent, title, curves) {
  const {starts, times, months} = data.series,
    {heading, svg, y, unit, keys} = addFigure(parent, title, curves);
  const hours = d3.scaleLinear(d3.extent(starts), [CHART.left, CHART.right]),
    x = point => hours(starts[point]);
  if (months.length >= 3) addMonthTicks(svg, hours);
  else addTimeTicks(svg, x);
  addFailures(svg, x);
  curves.forEach(curve => addCurve(svg, curve, x, si => y(inUnit(si, unit))));
  addLimitLines(svg, curves, y, unit);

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
