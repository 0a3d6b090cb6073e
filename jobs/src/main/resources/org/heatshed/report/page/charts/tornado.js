// How far each assumption, lowered and raised, moves a figure.

function drawTornado({ panels, lowColour, highColour }, width) {
  const panelWidth = width >= 2 * 320 + 32 ? (width - 32) / 2 : width;
  return [
    colourKeys([{ label: "Assumption lowered", colour: lowColour }, { label: "Assumption raised", colour: highColour }]),
    html("div", { class: "panels" }, panels.map((panel) => tornadoPanel(panel, panelWidth, [lowColour, highColour]))),
  ];
}

function tornadoPanel({ title, unit, base, swings }, width, colours) {
  const [pitch, margin] = [48, 84];
  const changes = swings.map((swing) => [swing.low, swing.high].map((value) => (value === null ? null : value - base)));
  const reach = largest(changes.flat().map(Math.abs)) || 1;
  const x = linear(-reach, reach, margin, width - margin);

  const rows = swings.map((swing, row) => {
    const top = row * pitch + 20;
    // Two bars on the same side of the base would hide each other, so they share the row.
    const shared = changes[row].every((change) => change !== null) && changes[row][0] * changes[row][1] >= 0;
    const still = changes[row].every((change) => !change) && changes[row].includes(0);
    const bars = changes[row].map((change, way) => {
      if (change === null || still) return null;
      const [y, height] = shared ? [top + 11 * way, 10] : [top + 2, 17];
      return [
        svg("rect", { x: x(Math.min(0, change)), width: Math.max(1, Math.abs(x(change) - x(0))), y, height, fill: colours[way] }),
        caption(x(change) + (change < 0 ? -5 : 5), y + height / 2 + 4, change < 0 ? "end" : "start", "soft", change === 0 ? "0" : formatChange(unit, change)),
      ];
    });
    return [
      caption(x(0), top - 6, "middle", "", swing.label, svg("tspan", { class: "soft", dx: 6 }, swing.range)),
      still ? caption(x(0) + 5, top + 15, "start", "soft", "no change") : bars,
      svg("line", { x1: x(0), x2: x(0), y1: top - 1, y2: top + 22, class: "axis" }),
    ];
  });

  return html(
    "div",
    {},
    html("h3", {}, title, html("small", {}, `, change from ${format(unit, base)}`)),
    plot(width, swings.length * pitch, `${title} by assumption`, rows),
  );
}
