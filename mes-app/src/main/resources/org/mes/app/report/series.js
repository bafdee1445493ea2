// A series: its curves over time, their extremes, and the energy in all.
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

/** A watched curve with its limits, in the quantity and unit that it is shown in. */
function shownCurve(curve) {
  const {quantity, unit, convert} = asShown(curve.name, curve.chart, curve.unit, curve.levels[0]);
  const ends = (name, toShown) =>
    Object.entries(limitOf(curve.name, name) ?? {})
      .filter(([, limit]) => limit != null)
      .map(([end, limit]) => [end, toShown(limit)]);
  const label = labelOf(byId.get(curve.name));
  return {
    ...curve,
    ...Object.fromEntries(["mean", "low", "high", "levels"].map(name => [name, curve[name]?.map(convert)])),
    name: label ? `${curve.name} (${shorten(label, 40)})` : curve.name,
    chart: quantity,
    unit,
    limits: [...ends(curve.chart, convert), ...(quantity === curve.chart ? [] : ends(quantity, si => si))],
  };
}

function addWatchedCharts(charts) {
  const watched = data.series.watched.filter(curve => curve.levels.length).map(shownCurve);
  for (const [quantity, curves] of d3.group(watched, curve => curve.chart)) {
    for (let start = 0; start < curves.length; start += STYLES.length) {
      const styled = curves.slice(start, start + STYLES.length).map((curve, index) => ({...curve, ...STYLES[index]}));
      addTimeChart(charts, words(quantity), styled);
      addDurationChart(charts, words(quantity), styled);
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
  const shown = each => asShown(each.element, each.quantity, each.unit, each.maximum);
  const value = name => each => {
    const {unit, convert} = shown(each);
    return measure(convert(each[name]), unit, 5, inUnit(convert(each.maximum), unit));
  };
  section.append("h3").text("Extremes");
  addTable(section, [
    column("element", "id", each => each.element),
    column("quantity", "text", each => words(shown(each).quantity)),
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
