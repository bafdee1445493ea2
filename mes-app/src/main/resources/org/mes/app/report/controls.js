// Where the controls stand and which devices are at a limit; for a series, for how long.
for (const {element, limit} of data.activeLimits) {
  if (byId.has(element)) (byId.get(element).activeLimits ??= []).push(limit);
}

const HOURS = {symbol: "h", factor: 1, offset: 0};

function addActiveLimits(section, limits, ...more) {
  addTable(section, [
    {name: "element", kind: "id", values: limits.map(each => each.element)},
    {name: "limit", kind: "text", values: limits.map(each => each.limit)},
    ...more,
  ]);
}

function addHoursAtLimits(section) {
  const {atLimits, convergedHours} = data.series,
    share = hours => (100 * hours) / convergedHours;
  section
    .append("h3")
    .text("Hours at a limit")
    .append("small")
    .text(`of the ${number(convergedHours)} h of the converged steps`);
  addActiveLimits(section, atLimits, {
    name: "time",
    unit: HOURS,
    decimals: 2,
    values: atLimits.map(each => each.hours),
    bar: hours => `linear-gradient(to left, ${PALETTE[4]}55 ${share(hours)}%, transparent ${share(hours)}%)`,
  });
}

function addUnitEnergy(section) {
  const {portEnergy} = data.series,
    largest = d3.max(portEnergy, each => Math.abs(each.joules)),
    {symbol, factor} = powerUnit(largest / 3600),
    unit = {symbol: `${symbol}h`, factor: 3600 * factor, offset: 0};
  const energy = (name, output) => ({
    name,
    unit,
    largest: inUnit(largest, unit),
    values: portEnergy.map(each => (each.output === output ? each.joules : null)),
  });
  section.append("h3").text("Energy of the units");
  addTable(section, [
    {name: "unit", kind: "id", values: portEnergy.map(each => each.unit)},
    {name: "port", kind: "text", values: portEnergy.map(each => each.port)},
    {name: "carrier", kind: "text", values: portEnergy.map(each => each.carrier)},
    energy("drawn", false),
    energy("supplied", true),
  ]);
}

function showOperation() {
  const section = () => openSection("#operation"),
    remark = data.series || data.outages ? baseName() : "";
  if (data.series?.atLimits.length) addHoursAtLimits(section());
  if (data.series?.portEnergy.length) addUnitEnergy(section());
  const {headings, rows} = data.controls;
  if (rows.length) {
    section().append("h3").text("Controls").append("small").text(remark);
    addTable(
      section(),
      headings.map((name, index) => ({
        name,
        kind: index === headings.length - 1 ? "prose" : "text",
        values: rows.map(row => row[index]),
      })),
    );
  }
  if (data.activeLimits.length && !data.series) {
    section().append("h3").text("At a limit").append("small").text(remark);
    addActiveLimits(section(), data.activeLimits);
  }
}
