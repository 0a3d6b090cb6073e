// Puts the page together.

const DRAWERS = { Bars: drawBars, Sankey: drawSankey, Columns: drawColumns, Curve: drawCurve, Lines: drawLines, Tornado: drawTornado };

function buildCharts() {
  const wide = ({ drawing }) => drawing.panels?.length > 1;
  const sections = data.charts.map((chart) =>
    html("section", { class: wide(chart) && "wide", "data-chart": chart.drawing.kind }, html("h2", {}, chart.title), html("p", { class: "note" }, chart.note), html("figure")),
  );
  byId("charts").append(...sections);
  // Charts are drawn for their width, so that their text keeps its size.
  const draw = (printWidth) =>
    data.charts.forEach(({ drawing }, i) => {
      const figure = sections[i].lastChild;
      figure.replaceChildren();
      fill(figure, {}, [DRAWERS[drawing.kind](drawing, printWidth ?? figure.clientWidth)]);
    });
  draw();
  let printing = false;
  addEventListener("resize", () => printing || draw());
  addEventListener("beforeprint", () => { printing = true; draw(680); });
  addEventListener("afterprint", () => { printing = false; draw(); });
}

const atlas = buildMap();
buildCharts();
byId("tables").append(...data.tables.map((table) => tableSection(table, atlas?.showPlace)));
// The milliseconds until the first whole frame, for the tests and the benchmark.
requestAnimationFrame(() => setTimeout(() => (document.body.dataset.readyMs = Math.round(performance.now()))));
