// Outages: the ranking, and each one's consequence on the network.
const CONSEQUENCES = [
  {name: "no solution", colour: "#5c0a0e", applies: outage => outage.status !== "converged"},
  {name: "demand cut off", colour: "#d55e00", applies: outage => outage.consumers > 0 || outage.total > 0},
  {name: "limits violated", colour: "#0072b2", applies: outage => outage.violations > 0},
  {name: data.outages?.otherwise, colour: "#7fc8b0", applies: () => true},
];
const HARMLESS = CONSEQUENCES.at(-1),
  MOST_FEATURED = 5;
const ranking = data.outages?.ranking ?? [];

ranking.forEach((outage, index) => {
  outage.rank = index + 1;
  outage.total = d3.sum(Object.values(outage.cutOff));
  outage.consequence = CONSEQUENCES.find(consequence => consequence.applies(outage));
  if (byId.has(outage.element)) byId.get(outage.element).outage = outage;
});

function outagesOutcome() {
  const {planned} = data.outages,
    harmful = ranking.filter(outage => outage.consequence !== HARMLESS).length;
  const verdict =
    ranking.length < planned
      ? "interrupted"
      : harmful
        ? `${count(harmful, "outage")} with consequences`
        : `all outages ${HARMLESS.name}`;
  return [
    verdict,
    ranking.length === planned && !harmful,
    [
      `${ranking.length.toLocaleString("en")}${ranking.length < planned ? ` of ${planned}` : ""} studied`,
      data.outages.counts,
    ],
  ];
}

function outageInBrief({status, total, violations}) {
  return status !== "converged"
    ? status
    : total > 0
      ? `${watts(total)} cut off`
      : violations
        ? `${count(violations, "limit")} violated`
        : HARMLESS.name;
}

function byOutage() {
  const featured = ranking
    .slice(0, MOST_FEATURED)
    .filter(outage => outage.consequence !== HARMLESS)
    .map(outage => byId.get(outage.element))
    .filter(Boolean);
  return {
    name: "consequence of its outage",
    get featured() {
      return selected?.outage ? [] : featured;
    },
    colour: element => element.outage?.consequence.colour ?? (element.kind === "node" ? NEUTRAL : FAINT),
    callout: ({outage}) =>
      outage && (selected?.outage ?? outage) === outage ? `rank ${outage.rank}: ${outageInBrief(outage)}` : null,
    legend: parent => {
      parent.append("b").text("if it fails");
      const keys = parent
        .selectAll("span")
        .data([...CONSEQUENCES, {name: "not studied", colour: FAINT}])
        .join("span");
      keys
        .append("i")
        .attr("class", "swatch")
        .style("background", key => key.colour);
      keys.append("bdi").text(key => key.name);
    },
  };
}

/** While a failed element is selected, the rings mark what suffers from it. */
function outageMarks({unsupplied, beyondLimit, problems: found}) {
  const faulty = found.filter(problem => problem.severity === "error").flatMap(problem => problem.elements);
  const marked = (ids, severity) =>
    marksOf(
      ids.map(id => byId.get(id)),
      severity,
    );
  return new Map([...marked(beyondLimit, "warning"), ...marked([...unsupplied, ...faulty], "error")]);
}

function addOutage(parent, outage) {
  parent.append("h3").text(`If it fails: ${outageInBrief(outage)}`);
  addNote(parent, `Rank ${outage.rank} of ${ranking.length}.`);
  if (outage.consumers) {
    parent.append("p").text(`${count(outage.consumers, "consumer")} cut off:`);
    addNames(parent, outage.unsupplied);
  }
  outage.problems.forEach(problem => addProblem(parent, problem));
  parent.append("h3").text("Base case");
}

function showOutages() {
  if (!ranking.length) return;
  const section = openSection("#outages"),
    largest = d3.max(ranking, outage => outage.total);
  addNote(section, "The worst first, after all that follows from the failure. ")
    .append("span")
    .attr("class", "on-screen")
    .text("Click an id to see in the network what it affects.");
  const column = (name, read, more) => ({name, values: ranking.map(read), ...more}),
    whole = {unit: unitOf(""), decimals: 0};
  const bar = value => `linear-gradient(to left, #f6d5bb ${(100 * value) / largest}%, transparent 0)`;
  const cutOff = carriers
    .filter(carrier => ranking.some(outage => outage.cutOff[carrier] > 0))
    .map(carrier =>
      column(`${carrier} cut\u00a0off`, outage => outage.cutOff[carrier] || null, {
        unit: powerUnit(largest),
        decimals: 3,
        bar,
      }),
    );
  addTable(
    section,
    [
      column("rank", outage => outage.rank, whole),
      column("outage", outage => outage.element, {kind: "id"}),
      column("final status", outage => outage.status, {kind: "text"}),
      ...cutOff,
      column("consumers cut\u00a0off", outage => outage.consumers || null, whole),
      column("limits violated", outage => outage.violations || null, whole),
      column("what happens", outage => shorten(outage.problems[0]?.message ?? "", 240), {kind: "prose"}),
    ],
    10,
  );
}
