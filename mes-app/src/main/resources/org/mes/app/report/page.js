// Puts the page together.

function showHeading() {
  document.title = data.title;
  const optimised = data.series ? "Plan" : "Optimal flow",
    solved = data.series ? "Time series" : data.outages ? "Outage study" : "Load flow";
  d3.select("#kind").text(`${data.optimum ? optimised : solved} · ${data.file}`);
  d3.select("h1").text(data.title);
  d3.select("#description").text(data.description);
  const errors = problems.filter(problem => problem.severity === "error").length,
    warnings = problems.length - errors;
  const [verdict, isGood, facts] = data.series
    ? seriesOutcome()
    : data.outages
      ? outagesOutcome()
      : [
          data.verdict,
          data.isSound,
          [
            data.residual != null &&
              `${count(data.iterations, "iteration")}, residual ${data.residual.toExponential(1)}`,
            errors && count(errors, "error"),
            warnings && count(warnings, "warning"),
            !problems.length && "no problems found",
          ],
        ];
  const outcome = d3.select("#outcome");
  outcome.append("span").attr("class", "verdict").classed("good", isGood).text(verdict);
  outcome.append("span").text(facts.filter(Boolean).join(" · "));
}

/** Says whose values the sections show, where they are not simply the solution. */
function qualifySections() {
  const remark =
    !data.isSound && data.tables.length
      ? "not a valid operating point"
      : data.series || data.outages
        ? baseName()
        : null;
  if (remark && !data.series) d3.select("#limits h2").append("small").text(remark);
  if (remark) d3.selectAll("#network, #energy, #tables").select("h2").append("small").text(remark);
}

function showContents() {
  d3.select("nav")
    .selectAll("a")
    .data(document.querySelectorAll("section:not([hidden])"))
    .join("a")
    .attr("href", section => `#${section.id}`)
    .text(section => section.querySelector("h2").firstChild.data);
}

showHeading();
showProblems();
if (!data.outages) showWorstElements();
if (data.optimum) showOptimum();
if (data.series) showSeries();
if (data.outages) showOutages();
showOperation();
showNetwork();
showEnergy();
showConvergence();
showBlocks();
showResultTables();
qualifySections();
showContents();
