// Flows from sources into the networks, and from there to consumers.

function drawSankey({ unit, from, to }, width) {
  const total = sum(from.map((part) => part.value));
  const thickness = (part) => Math.max(1, (part.value / total) * 170);
  // Each end has room for its two lines of text, however thin it is.
  const room = (part) => Math.max(thickness(part), 28) + 5;
  const height = Math.max(sum(from.map(room)), sum(to.map(room)), 230);
  const margins = [Math.min(158, width * 0.38), Math.min(104, width * 0.27)];
  const middle = (margins[0] + width - margins[1]) / 2;

  const side = (parts, edge, outward, letters) => {
    let top = (height - sum(parts.map(room))) / 2;
    let inner = (height - 170) / 2;
    return parts.map((part) => {
      const size = thickness(part);
      const centre = top + room(part) / 2;
      const outer = centre - size / 2;
      const bend = (edge + middle) / 2;
      const d = `M${edge} ${outer}C${bend} ${outer} ${bend} ${inner} ${middle} ${inner}v${size}
        C${bend} ${inner + size} ${bend} ${outer + size} ${edge} ${outer + size}z`;
      const anchor = outward < 0 ? "end" : "start";
      top += room(part);
      inner += (part.value / total) * 170;
      return svg(
        "g",
        {},
        svg("title", {}, `${part.label}: ${format(unit, part.value)}`),
        svg("path", { d, fill: part.colour, opacity: 0.55 }),
        svg("rect", { x: edge - 3, y: outer, width: 6, height: size, fill: part.colour }),
        caption(edge + 9 * outward, centre - 2, anchor, "", shortened(part.label, letters)),
        caption(edge + 9 * outward, centre + 12, anchor, "soft", format(unit, part.value)),
      );
    });
  };

  return plot(
    width,
    height,
    `${format(unit, total)} from ${from.map((part) => part.label).join(", ")}`,
    side(from, margins[0], -1, Math.floor(margins[0] / 6)),
    side(to, width - margins[1], 1, Math.floor(margins[1] / 6.6)),
    svg("rect", { x: middle - 3, y: (height - 170) / 2, width: 6, height: 171, fill: "#1f2430" }),
    caption(middle, (height - 170) / 2 - 8, "middle", "halo", format(unit, total)),
  );
}
