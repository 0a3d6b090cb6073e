// Puts the page together.

const DRAWERS = { Bars: drawBars, Sankey: drawSankey, Columns: drawColumns, Curve: drawCurve, Lines: drawLines, Tornado: drawTornado };

function buildCharts() {
  const paneled = ({ drawing }) => drawing.panels?.length > 1;
  const narrow = data.charts.filter((chart) => !paneled(chart));
  // The odd one out takes the whole row.
  const wide = (chart) => paneled(chart) || (narrow.length % 2 === 1 && chart === narrow[narrow.length - 1]);
  const sections = data.charts.map((chart) =>
    html(
      "section",
      { class: wide(chart) && "wide", "data-chart": chart.drawing.kind },
      html("h2", {}, chart.title),
      html("p", { class: "note" }, chart.note),
      html("figure"),
    ),
  );
  byId("charts").append(...sections);
  // Charts are drawn for their width, so that their text keeps its size.
  const draw = (printWidth) =>
    data.charts.forEach(({ drawing }, i) => {
      const figure = sections[i].lastChild;
      figure.replaceChildren();
      fill(figure, {}, [DRAWERS[drawing.kind](drawing, printWidth ?? Math.max(280, figure.clientWidth))]);
    });
  draw();
  let printing = false;
  addEventListener("resize", () => printing || draw());
  for (const [event, width] of [["beforeprint", 680], ["afterprint", null]]) {
    addEventListener(event, () => {
      printing = width !== null;
      draw(width);
    });
  }
}

const atlas = buildMap();
buildCharts();
byId("tables").append(...data.tables.map((table) => tableSection(table, atlas?.showPlace)));
// The milliseconds until the first whole frame, for the tests and the benchmark.
requestAnimationFrame(() => setTimeout(() => (document.body.dataset.readyMs = Math.round(performance.now()))));
