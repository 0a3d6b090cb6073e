// The layers' shapes in world coordinates, which are Web Mercator pixels at zoom 0, and what lies under a click.

/** From millionths of a degree, each as a step from the last, to x, y, x, y and so on. */
function toWorld(steps) {
  const xy = new Array(steps.length);
  for (let i = 0, lon = 0, lat = 0; i < steps.length; i += 2) {
    lon += steps[i];
    lat += steps[i + 1];
    xy[i] = 128 + (lon / 360e6) * 256;
    xy[i + 1] = 128 - (Math.atanh(Math.sin((lat / 180e6) * Math.PI)) / Math.PI) * 128;
  }
  return xy;
}

/** West, north, east and south of some runs of coordinates. Boxes are such runs themselves. */
function boxOf(parts) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const xy of parts) {
    for (let i = 0; i < xy.length; i++) {
      box[i % 2] = Math.min(box[i % 2], xy[i]);
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], xy[i]);
    }
  }
  return box;
}

const overlap = (a, b) => a[0] <= b[2] && a[2] >= b[0] && a[1] <= b[3] && a[3] >= b[1];
const isPoint = (rule) => rule.symbol !== "LINE" && rule.symbol !== "AREA";

function describeRules({ rules, ruleOf, traits }) {
  rules.forEach((rule, i) => Object.assign(rule, { count: ruleOf.filter((own) => own === i).length, solid: traits.includes("SOLID") }));
}

function prepareLayer(layer) {
  const has = (trait) => layer.traits.includes(trait);
  describeRules(layer);
  const features = layer.shapes.map((shape, row) => {
    const parts = shape.map(toWorld);
    const share = layer.scale ? Math.sqrt(Math.abs(layer.sizes.values[row]) / layer.scale.largest) : 0;
    return { row, parts, box: boxOf(parts), rule: layer.rules[layer.ruleOf[row]], share };
  });
  // Filled marks lie on hollow ones, and small marks on large ones.
  if (layer.scale) features.sort((a, b) => b.rule.open - a.rule.open || b.share - a.share);
  return { ...layer, has, features, on: !has("OFF") };
}

/** Gives each feature its colour in one of the layer's colourings. It keeps its width, which shows its size. */
function recolour(layer, colouring) {
  const [own] = layer.colourings;
  Object.assign(layer, { rules: colouring.rules, ruleOf: colouring.ruleOf });
  for (const feature of layer.features) {
    const { colour } = colouring.rules[colouring.ruleOf[feature.row]];
    feature.rule = { ...own.rules[own.ruleOf[feature.row]], colour };
  }
}

const isDrawn = (layer, view) => layer.on && !(layer.has("CLOSE_UP") && !view.closeUp);

/** A point's radius or a line's width. Marks grow a little as the reader zooms in. */
function sizePx(layer, { rule, share }, view) {
  if (!layer.scale) return rule.sizePx * (rule.symbol === "AREA" ? 1 : view.detail);
  // The more marks of a kind there are, the smaller they may be.
  const usual = rule.symbol === "CIRCLE" ? 3.5 : 4.5;
  const least = isPoint(rule) ? Math.min(usual, Math.max(1.1, 28 / Math.sqrt(rule.count)) * view.growth ** 2) : 1.4;
  return Math.max(least, share * layer.scale.largestPx * view.growth);
}

function distanceToLine(xy, x, y) {
  let least = Infinity;
  for (let i = 2; i < xy.length; i += 2) {
    least = Math.min(least, L.LineUtil.pointToSegmentDistance(L.point(x, y), L.point(xy[i - 2], xy[i - 1]), L.point(xy[i], xy[i + 1])));
  }
  return least;
}

function encloses(rings, x, y) {
  let inside = false;
  for (const xy of rings) {
    for (let i = 2; i < xy.length; i += 2) {
      const [x1, y1, x2, y2] = xy.slice(i - 2, i + 2);
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)) inside = !inside;
    }
  }
  return inside;
}

/** Lower is better: a point before a line before an area, and the nearest of its kind. */
function missBy(layer, feature, view, x, y) {
  const slack = 5 + sizePx(layer, feature, view);
  if (feature.rule.symbol === "AREA") return encloses(feature.parts, x, y) ? 1000 : Infinity;
  const point = isPoint(feature.rule);
  const px = view.scale * Math.min(...feature.parts.map((xy) => (point ? Math.hypot(xy[0] - x, xy[1] - y) : distanceToLine(xy, x, y))));
  return px > slack ? Infinity : px + (point ? 0 : 100);
}

function featureAt(layers, view, x, y) {
  const reach = 50 / view.scale;
  const near = [x - reach, y - reach, x + reach, y + reach];
  let best = { miss: Number.MAX_VALUE };
  for (const layer of layers.filter((each) => isDrawn(each, view) && !each.has("NAMES") && !each.has("SILENT"))) {
    for (const feature of layer.features) {
      const miss = !feature.hidden && overlap(feature.box, near) ? missBy(layer, feature, view, x, y) : Infinity;
      if (miss <= best.miss) best = { miss, layer, feature };
    }
  }
  return best.layer ? best : null;
}
