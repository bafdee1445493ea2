// The worst elements: those beyond their limits, those nearest to them, and the extremes where no limit is set.
const NEAREST_SHOWN = 2;

/** What a planner checks first, and at which ends. */
const CHECKED = {
  gaugePressure: ["min"],
  pressure: ["min"],
  voltagePu: ["min", "max"],
  differentialPressure: ["min"],
  supplyTemperature: ["min"],
  loading: ["max"],
  velocity: ["max"],
};

for (const {ids, quantity, min, max} of data.limits) {
  for (const element of ids.map(id => byId.get(id)).filter(Boolean)) {
    (element.limits ??= new Map()).set(quantity, {min, max});
  }
}
for (const {element, quantity} of data.violations) {
  const {table, row} = byId.get(element) ?? {},
    column = table?.byName.get(quantity);
  if (column) (column.beyond ??= new Set()).add(row);
}

const limitOf = (id, quantity) => byId.get(id)?.limits?.get(quantity);

/** A value against one end of its limit. `room` is the margin as a share, by which unlike quantities are ranked. */
function reading(entry, end, limit) {
  const {min, max} = limitOf(entry.element, entry.quantity) ?? {},
    margin = end === "max" ? limit - entry.value : entry.value - limit,
    scale = min != null && max != null ? (max - min) / 2 : Math.abs(limit);
  return {...entry, end, limit, margin, room: margin / (scale || 1)};
}

function violatedReading(violation) {
  const {element, quantity, value, limit} = violation,
    unit = violation.unit ?? byId.get(element)?.table?.byName.get(quantity)?.unit;
  return reading({...violation, unit, isBeyond: true}, value > limit ? "max" : "min", limit);
}

/** Against the nearer end; undefined without a limit. `valueAt` gives the value that matters at an end. */
function nearerReading(entry, valueAt) {
  const ends = Object.entries(limitOf(entry.element, entry.quantity) ?? {}).filter(([, limit]) => limit != null);
  return d3.least(
    ends.map(([end, limit]) => reading({...entry, ...valueAt(end)}, end, limit)),
    each => each.margin,
  );
}

/** Every violation, then for each carrier and quantity the few that come nearest to their limits. */
function ranked(violations, others) {
  const name = ({element, quantity}) => JSON.stringify([element, quantity]),
    violated = new Set(violations.map(name)),
    byRoom = each => each.room;
  const nearest = d3
    .groups(
      others.filter(each => each && !violated.has(name(each))),
      each => `${byId.get(each.element).carrier} ${each.quantity}`,
    )
    .flatMap(([, alike]) => d3.sort(alike, byRoom).slice(0, NEAREST_SHOWN));
  return [...d3.sort(violations.map(violatedReading), byRoom), ...d3.sort(nearest, byRoom)];
}

function readingsOfResult() {
  const values = data.tables.flatMap(table =>
    table.columns.flatMap(({name, unit, values}) =>
      table.ids.flatMap((element, row) =>
        values[row] != null && (Object.hasOwn(CHECKED, name) || limitOf(element, name))
          ? [{element, quantity: name, unit, value: values[row], section: table.section}]
          : [],
      ),
    ),
  );
  const limited = ranked(
    data.violations,
    values.map(entry => nearerReading(entry, () => ({}))),
  );
  return [...limited, ...extremesWithoutLimit(values)];
}

function extremesWithoutLimit(values) {
  const kindOf = ({element, quantity, unit, value, section}) =>
    `${section} ${asShown(element, quantity, unit, value).quantity}`;
  // An idle branch cools down, which harms nobody.
  const served = new Set(data.elements.filter(each => each.table?.exchange === "DRAWS").map(each => each.node));
  return d3
    .groups(
      values.filter(each => each.quantity !== "supplyTemperature" || served.has(each.element)),
      kindOf,
    )
    .filter(([, alike]) => !alike.some(each => limitOf(each.element, each.quantity)))
    .flatMap(([, alike]) => {
      const {quantity} = alike.find(each => each.quantity === "gaugePressure") ?? alike[0],
        own = alike.filter(each => each.quantity === quantity),
        size = each => (quantity === "velocity" ? Math.abs(each.value) : each.value);
      return CHECKED[quantity].map(end => {
        const worst = (end === "min" ? d3.least : d3.greatest)(own, size);
        return {...worst, end, value: size(worst)};
      });
    });
}

function readingsOfSeries() {
  const {violations, extremes} = data.series;
  return ranked(
    violations,
    extremes.map(each =>
      nearerReading(each, end =>
        end === "max" ? {value: each.maximum, at: each.maximumAt} : {value: each.minimum, at: each.minimumAt},
      ),
    ),
  );
}

function inWords({element, quantity, unit, value, end, limit, margin, isBeyond}) {
  const shown = asShown(element, quantity, unit, Math.max(value, limit ?? value)),
    text = si => measure(shown.convert(si), shown.unit, 4),
    distance = () => measure(Math.abs(margin), {...shown.unit, offset: 0, symbol: differenceIn(shown.unit)}, 3);
  const isAtLimit = Math.abs(margin) <= 1e-6 * Math.abs(limit || 1);
  return {
    quantity: words(shown.quantity).replace(" per unit", ""),
    value: text(value),
    limit: limit == null ? "none set" : `${end} ${text(limit)}`,
    margin:
      limit == null
        ? `the ${end === "min" ? "lowest" : "highest"}${quantity === "supplyTemperature" ? " at a consumer" : " in the network"}`
        : isBeyond
          ? `${distance()} too ${end === "min" ? "low" : "high"}`
          : isAtLimit
            ? "at the limit"
            : `${distance()} to spare`,
  };
}

function differenceIn({symbol}) {
  return symbol.replace("barg", "bar").replace("°C", "K");
}

function showWorstElements() {
  const overTime = data.series ? readingsOfSeries() : [],
    readings = overTime.length ? overTime : readingsOfResult();
  if (!readings.length) return;
  const section = openSection("#limits"),
    violations = (data.series ?? data).violations.length;
  const remark = !data.limits.length
    ? "no limits are set"
    : `${violations ? count(violations, "limit") : "no limit"} violated${data.series ? " in the steps" : ""}`;
  section
    .select("h2")
    .append("small")
    .text(remark + (data.series && !overTime.length ? `; values of the ${baseName()}` : ""));
  const texts = readings.map(inWords),
    beyond = new Set(d3.range(readings.length).filter(row => readings[row].isBeyond));
  const column = (name, more) => ({name, kind: "text", values: texts.map(each => each[name]), ...more});
  addTable(
    section,
    [
      {name: "element", kind: "id", values: readings.map(each => each.element)},
      {name: "carrier", kind: "text", values: readings.map(each => byId.get(each.element)?.carrier)},
      column("quantity"),
      column("value", {beyond}),
      column("limit"),
      column("margin", {beyond}),
      {name: "at", kind: "text", values: readings.map(each => each.at)},
      {name: "violated for", unit: HOURS, decimals: 2, values: readings.map(each => each.hours)},
    ].filter(({values}) => values.some(value => value != null)),
    12,
  );
}
