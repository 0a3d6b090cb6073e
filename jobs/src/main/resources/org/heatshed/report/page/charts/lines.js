// Lines on two axes, each with at most one marked point.

function drawLines({ xUnit, yUnit, lines }, width) {
  const [left, top, bottom] = [68, 8, 262];
  const points = lines.flatMap((line) => line.points);
  const right = Math.max(0, ...points.map(([x]) => x));
  // A few extreme points at the start of a line would flatten the part where the lines meet.
  const usual = (line) => line.points.filter(([x]) => x >= 0.1 * right).map(([, y]) => y);
  const heights = [...lines.flatMap(usual), ...lines.filter((line) => line.mark.length).map((line) => line.mark[1])];
  const high = 1.25 * Math.max(1e-9, ...heights);
  const low = Math.max(-high, Math.min(0, ...heights));
  const x = linear(0, right, left, width - 8);
  const y = linear(low, high, bottom, top);

  // Each stretch is cut where it leaves the plot.
  const inside = (up) => Math.max(low, Math.min(high, up));
  const course = (all) =>
    all
      .slice(1)
      .map(([x2, y2], i) => {
        const [x1, y1] = all[i];
        if (Math.min(y1, y2) > high || Math.max(y1, y2) < low) return "";
        const end = (across, up) =>
          `${x(inside(up) === up ? across : x1 + ((inside(up) - y1) / (y2 - y1)) * (x2 - x1))} ${y(inside(up))}`;
        return `M${end(x1, y1)}L${end(x2, y2)}`;
      })
      .join("");

  return [
    colourKeys(lines),
    plot(
      width,
      bottom + 24,
      lines.map((line) => line.label).join("; "),
      valueGrid(yUnit, ticks(low, high, 5), y, left, width),
      lines.map((line) => svg("path", { d: course(line.points), fill: "none", stroke: line.colour, "stroke-width": 2 })),
      lines
        .filter((line) => line.mark.length)
        .map(({ mark: [across, up], colour }) =>
          svg(
            "circle",
            { cx: x(across), cy: y(up), r: 5, fill: colour, stroke: "#fff" },
            svg("title", {}, `${format(xUnit, across)} at ${format(yUnit, up)}`),
          ),
        ),
      ticks(0, right, width / 100).map((value) =>
        caption(x(value), bottom + 17, x(value) > width - 25 ? "end" : "middle", "soft", value ? formatRound(xUnit, value) : "0"),
      ),
    ),
  ];
}
