// Panels of horizontal bars. They are plain HTML, so they fit any width by themselves.

/** The key to the colours of parts or series, each label once. */
function colourKeys(parts, ...more) {
  const colours = new Map(parts.filter((part) => part.label).map((part) => [part.label, part.colour]));
  const keys = [...colours].map(([label, colour]) => html("span", {}, chip(colour), label));
  return keys.length + more.length > 0 && html("p", { class: "keys" }, keys, more);
}

function drawBars({ panels }) {
  const count = panels[0].bars.length;
  const density = panels.length > 1 ? "" : count <= 4 ? "few" : count > 9 ? "many" : "";
  return html("div", { class: `panels ${density}` }, panels.map(barPanel));
}

function barPanel({ title, unit, bars }) {
  const totals = bars.map((bar) => sum(bar.parts.map((part) => part.value)));
  const low = Math.min(0, ...totals);
  const span = Math.max(0, ...totals) - low || 1;
  const rows = bars.map((bar, i) => {
    let start = Math.min(0, totals[i]) - low;
    const parts = bar.parts.map((part) => {
      const size = Math.abs(part.value);
      const style = `left:${(100 * start) / span}%;width:${(100 * size) / span}%;background:${part.colour}`;
      start += size;
      return html("i", { style, title: `${part.label} ${format(unit, part.value)}`.trim() });
    });
    const figure = format(unit, bar.parts.some((part) => part.value !== null) || !bar.remark ? totals[i] : null);
    return html(
      "div",
      { class: "bar" },
      html("p", {}, html("span", {}, bar.label), html("span", {}, html("b", {}, figure), bar.remark && html("small", {}, bar.remark))),
      html("div", { class: "track" }, parts),
    );
  });
  return html("div", {}, title && html("h3", {}, title), rows, colourKeys(bars.flatMap((bar) => bar.parts)));
}
