// The problems and their cures, as text and as marks on the elements.
const problems = d3.sort(data.problems, problem => problem.severity !== "error");
const concerned = problem => [...new Set([...problem.elements, ...problem.cures.map(cure => cure.element)])];

for (const problem of problems) {
  for (const element of concerned(problem)
    .map(id => byId.get(id))
    .filter(Boolean)) {
    (element.problems ??= []).push(problem);
    element.mark ??= problem.severity;
  }
  // An element shows its best cure, or else the field that is wrong.
  for (const cure of problem.cures) {
    if (byId.has(cure.element)) byId.get(cure.element).callout ??= `${cure.action} ${cure.quantity}`;
  }
  if (problem.severity === "error" && problem.field && byId.has(problem.elements[0])) {
    byId.get(problem.elements[0]).callout ??= `check ${problem.field}`;
  }
}

function addProblem(parent, problem) {
  const box = parent.append("div").attr("class", `problem ${problem.severity}`),
    text = box.append("p");
  text.append("b").text(problem.severity === "error" ? "Error. " : "Warning. ");
  text.append("span").text(problem.message);
  for (const note of [problem.when, problem.place].filter(Boolean)) addNote(box, note);
  return box;
}

function addCures(parent, problem) {
  parent.append("p").append("strong").text("Possible cures, the best first");
  parent
    .append("ol")
    .selectAll("li")
    .data(problem.cures)
    .join("li")
    .each(function (cure) {
      const item = d3.select(this).text(`${cure.action} `);
      item.append("code").text(cure.quantity);
      item.append("span").text(" of ");
      addName(item, cure.element);
    });
}

function showProblems() {
  if (!problems.length) return;
  const section = openSection("#problems"),
    list = section.append("div");
  const errors = problems.filter(problem => problem.severity === "error").length;
  // What keeps a case from its solution comes before all else.
  if (errors && !data.series && !data.outages) section.lower();
  paged(section, problems, Math.max(4, Math.min(errors, 20)), shown => {
    list.text("");
    for (const problem of shown) {
      const box = addProblem(list, problem),
        elements = concerned(problem)
          .map(id => byId.get(id))
          .filter(Boolean);
      if (!elements.length) continue;
      box
        .select("p")
        .append("span")
        .text(" ")
        .append("button")
        .attr("class", "on-screen")
        .text("Show in the network")
        .on("click", () => goToProblem(problem, elements));
    }
  });
}
