// An optimum or a plan: its cost beside that of the case as given, its dispatch, and the bounds that bind.

function showOptimum() {
  const {summary, listings} = data.optimum;
  summary.forEach(line => d3.select("#costs").append("p").text(line));
  if (!listings.length) return;
  const section = openSection("#optimum");
  for (const {title, headings, rows} of listings) {
    section.append("h3").text(title).append("small").text(count(rows.length, "row"));
    addTable(
      section,
      headings.map((name, index) => ({name, kind: index ? "text" : "id", values: rows.map(row => row[index])})),
    );
  }
}
