// Scales, ticks and the frame that the plotted charts share.

const linear = (low, high, from, to) => (value) => from + ((value - low) / (high - low || 1)) * (to - from);

/** About `count` round values from `low` to `high`. */
function ticks(low, high, count) {
  const rough = (high - low || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

const plot = (width, height, label, ...children) =>
  svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label }, children);

const caption = (x, y, anchor, kind, ...text) => svg("text", { x, y, "text-anchor": anchor, class: kind }, text);

/** Horizontal grid lines from `left` to `right`, with their values to the left of them. */
function valueGrid(unit, values, y, left, right) {
  return values.map((value) => [
    svg("line", { x1: left, x2: right, y1: y(value), y2: y(value), class: value === 0 ? "axis" : "grid" }),
    caption(left - 6, y(value) + 4, "end", "soft", value === 0 ? "0" : formatRound(unit, value)),
  ]);
}

const shortened = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);
