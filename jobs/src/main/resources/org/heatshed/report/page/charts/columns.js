// Stacked columns, perhaps under a line. What is below zero stacks downwards.

function drawColumns({ unit, labels, stacks, line }, width) {
  const [left, top, bottom] = [62, 8, 262];
  const reach = (sign) => largest(labels.map((_, i) => sum(stacks.map((stack) => Math.max(0, sign * stack.values[i])))));
  const [low, high] = [-reach(-1), reach(1)];
  const y = linear(low, high, bottom, top);
  const pitch = (width - left) / labels.length;
  const centre = (i) => left + (i + 0.5) * pitch;
  // Where room is short, months keep their first letter, and only round years are named.
  const shown = (label) => (pitch >= (isNaN(label) ? 30 : 36) ? label : isNaN(label) ? label[0] : label % (pitch < 7 ? 10 : 5) === 0 ? label : "");

  const columns = labels.map((label, i) => {
    const ends = { up: 0, down: 0 };
    const parts = stacks.map((stack) => {
      const value = stack.values[i];
      const way = value < 0 ? "down" : "up";
      const start = ends[way];
      ends[way] += value;
      return svg(
        "rect",
        { x: centre(i) - 0.4 * pitch, width: 0.8 * pitch, y: y(Math.max(start, ends[way])), height: Math.abs(y(start) - y(ends[way])), fill: stack.colour },
        svg("title", {}, `${label}, ${stack.label}: ${format(unit, value)}`),
      );
    });
    return [parts, caption(centre(i), bottom + 17, "middle", "soft", shown(label))];
  });

  const described = line ?? { label: "Total", values: labels.map((_, i) => sum(stacks.map((stack) => stack.values[i]))) };
  const points = described.values.map((value, i) => `${centre(i)},${y(value)}`).join(" ");
  return [
    colourKeys(stacks, line && html("span", {}, chip(line.colour, "thin"), line.label)),
    plot(
      width,
      bottom + 24,
      `${described.label}: ${labels.map((label, i) => `${label} ${format(unit, described.values[i])}`).join(", ")}`,
      valueGrid(unit, ticks(low, high, 5), y, left, width),
      columns,
      line && svg("polyline", { points, fill: "none", stroke: line.colour, "stroke-width": 2, "stroke-linejoin": "round" }),
    ),
  ];
}
