// The cost-supply curve. Each step is filled from the left by the share of it that is served.

function drawCurve({ steps, servedColour, restColour }, width) {
  const [left, top, bottom] = [76, 8, 262];
  const total = sum(steps.map((step) => step.heatMwh));
  const individual = sum(steps.map((step) => step.heatMwh * step.individualEurMwh)) / total;
  // A few very dear areas would flatten the part of the curve where the decisions fall.
  const dearest = steps[steps.length - 1].costEurMwh;
  const high = Math.max(1.15 * individual, Math.min(1.05 * dearest, 2 * Math.max(individual, steps[0].costEurMwh)));
  const x = linear(0, total, left, width);
  const y = (cost) => linear(0, high, bottom, top)(Math.min(cost, high));

  let start = 0;
  const outlines = { all: "", served: "", individual: "" };
  const tips = steps.map((step) => {
    const [from, to, level] = [x(start), x(start + step.heatMwh), y(step.costEurMwh)];
    outlines.all += `M${from} ${bottom}V${level}H${to}V${bottom}z`;
    outlines.served += `M${from} ${bottom}V${level}H${x(start + step.servedMwh)}V${bottom}z`;
    outlines.individual += `M${from} ${y(step.individualEurMwh)}H${to}`;
    start += step.heatMwh;
    return svg(
      "rect",
      { x: from, width: to - from, y: top, height: bottom - top, fill: "transparent" },
      svg("title", {}, `${format("MWH", start)} at up to ${format("EUR_MWH", step.costEurMwh)}`),
    );
  });

  return [
    colourKeys(
      [{ label: "Served", colour: servedColour }, { label: "Not served", colour: restColour }],
      html("span", {}, chip("#1f2430", "thin"), "Individual heating in the same areas"),
    ),
    plot(
      width,
      bottom + 24,
      `${format("MWH", total)} from ${format("EUR_MWH", steps[0].costEurMwh)} to ${format("EUR_MWH", dearest)}`,
      valueGrid("EUR_MWH", ticks(0, high, 5), y, left, width),
      svg("path", { d: outlines.all, fill: restColour }),
      svg("path", { d: outlines.served, fill: servedColour }),
      svg("path", { d: outlines.individual, fill: "none", stroke: "#1f2430", "stroke-width": 2 }),
      dearest > high && caption(width - 8, top + 12, "end", "soft halo", `rises to about ${format("EUR_MWH", dearest)}`),
      ticks(0, total, width / 100).map((value) => [
        svg("line", { x1: x(value), x2: x(value), y1: bottom, y2: bottom + 4, class: "axis" }),
        caption(x(value), bottom + 17, x(value) > width - 25 ? "end" : "middle", "soft", value ? formatRound("MWH", value) : "0"),
      ]),
      tips,
    ),
  ];
}
