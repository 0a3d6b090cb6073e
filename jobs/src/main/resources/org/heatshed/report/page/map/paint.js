// Paints the whole map on one canvas: for the screen, for paper, and mark by mark for the legend.

const CORNERS = { TRIANGLE: [3, 1.45, 0], DIAMOND: [4, 1.25, 0], SQUARE: [4, 1.25, 0.5], PENTAGON: [5, 1.15, 0] };

/** A pen in CSS pixels on a canvas with `sharpness` pixels for each. */
function penFor(canvas, width, height, sharpness) {
  Object.assign(canvas, { width: Math.round(width * sharpness), height: Math.round(height * sharpness) });
  const pen = canvas.getContext("2d");
  pen.scale(sharpness, sharpness);
  return Object.assign(pen, { lineJoin: "round", lineCap: "round" });
}

function tracePoint(pen, symbol, x, y, radius) {
  pen.beginPath();
  if (symbol === "CIRCLE") return pen.arc(x, y, radius, 0, 2 * Math.PI);
  const [count, reach, turn] = CORNERS[symbol];
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * (i + turn)) / count;
    pen.lineTo(x + radius * reach * Math.sin(angle), y - radius * reach * Math.cos(angle));
  }
  pen.closePath();
}

function traceLines(pen, parts, view) {
  pen.beginPath();
  for (const xy of parts) {
    pen.moveTo(view.x(xy[0]), view.y(xy[1]));
    for (let i = 2; i < xy.length; i += 2) pen.lineTo(view.x(xy[i]), view.y(xy[i + 1]));
  }
}

/** Fills and strokes the path that has been traced, as its rule says. */
function ink(pen, rule, size) {
  const point = isPoint(rule);
  // A hollow mark that is large enough is filled white, to stand out from grey cells.
  if (rule.open ? point && size >= 3 : rule.symbol !== "LINE") {
    Object.assign(pen, { fillStyle: rule.open ? "#fff" : rule.colour, globalAlpha: point ? 0.85 : rule.solid ? 0.72 : 0.14 });
    pen.fill("evenodd");
  }
  pen.globalAlpha = point && rule.open && size < 3 ? 0.6 : 1;
  pen.strokeStyle = point && !rule.open ? "#fff" : rule.colour;
  pen.lineWidth = point ? Math.min(rule.open ? 1.4 : 1, size / (rule.open ? 2 : 5)) : size;
  pen.setLineDash(rule.symbol === "LINE" && rule.open ? [size + 3, 1.6 * size + 2] : []);
  pen.stroke();
  pen.globalAlpha = 1;
}

function paintFeature(pen, feature, view, rule, size) {
  if (isPoint(feature.rule)) {
    for (const [x, y] of feature.parts) {
      tracePoint(pen, rule.symbol, view.x(x), view.y(y), size);
      ink(pen, rule, size);
    }
  } else {
    traceLines(pen, feature.parts, view);
    ink(pen, rule, size);
  }
}

/** Names go above the marks at their places, the most important first, wherever they touch no other. */
function paintNames(pen, layer, view, radii) {
  const taken = [];
  const most = (view.width * view.height) / 20000;
  Object.assign(pen, { textAlign: "center", strokeStyle: "#fffe", fillStyle: "#1f2430", lineWidth: 3 });
  pen.font = `600 12.5px ${getComputedStyle(document.body).fontFamily}`;
  pen.setLineDash([]);
  for (const { row, box } of layer.features.filter((feature) => overlap(feature.box, view.box)).slice(0, 4 * most)) {
    const name = shortened(layer.titles[row], 32);
    const [x, y, half] = [view.x(box[0]), view.y(box[1]) - 5 - (radii.get(box[0]) ?? 0), pen.measureText(name).width / 2 + 8];
    const room = [x - half, y - 16, x + half, y + 8];
    if (taken.some((other) => overlap(other, room))) continue;
    pen.strokeText(name, x, y);
    pen.fillText(name, x, y);
    if (taken.push(room) > most) break;
  }
}

function paintMap(pen, view, { density, layers, chosen }) {
  const drawn = layers.filter((layer) => isDrawn(layer, view));
  if (density?.on) {
    paintDensity(pen, density, view);
    // Under pipes or street tiles the grid is only a tint.
    if (view.tiles || drawn.some((layer) => layer.has("CLOSE_UP"))) {
      Object.assign(pen, { globalCompositeOperation: "destination-out", fillStyle: "#0007" });
      pen.fillRect(0, 0, view.width, view.height);
      pen.globalCompositeOperation = "source-over";
    }
  }
  const radii = new Map();
  for (const layer of drawn.filter((each) => !each.has("NAMES"))) {
    for (const feature of layer.features.filter((each) => !each.hidden && overlap(each.box, view.box))) {
      const size = sizePx(layer, feature, view);
      paintFeature(pen, feature, view, feature.rule, size);
      if (isPoint(feature.rule)) radii.set(feature.box[0], size);
    }
  }
  if (chosen) {
    const { layer, feature } = chosen;
    const size = sizePx(layer, feature, view) + (isPoint(feature.rule) ? 4 : 2);
    paintFeature(pen, feature, view, { ...feature.rule, colour: "#000", open: feature.rule.symbol !== "LINE" }, size);
    paintFeature(pen, feature, view, feature.rule, sizePx(layer, feature, view));
  }
  drawn.filter((layer) => layer.has("NAMES")).forEach((layer) => paintNames(pen, layer, view, radii));
}

/** For paper, which does not get Leaflet's own scale. */
function paintScale(pen, view) {
  const metres = ticks(0, 130 * view.metresPerPx, 2)[1];
  Object.assign(pen, { fillStyle: "#1f2430", textAlign: "left", font: "13px sans-serif" });
  pen.fillRect(14, view.height - 14, metres / view.metresPerPx, 2);
  pen.fillText(formatRound("METRES", metres), 14, view.height - 20);
}
