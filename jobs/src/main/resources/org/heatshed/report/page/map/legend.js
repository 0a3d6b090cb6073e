// The legend, whose headings switch the layers.

function swatch(rule, size) {
  const side = Math.max(20, isPoint(rule) ? Math.ceil(2.6 * size) + 2 : 0);
  const height = side > 20 ? side : 17;
  const canvas = html("canvas", { style: `width:${side}px;height:${height}px` });
  const pen = penFor(canvas, side, height, Math.max(2, devicePixelRatio));
  if (isPoint(rule)) tracePoint(pen, rule.symbol, side / 2, height / 2, size);
  else if (rule.symbol === "AREA") pen.rect(2, 3, 16, 11);
  else traceLines(pen, [[3, 9, 18, 9]], { x: Number, y: Number });
  ink(pen, rule, size);
  return canvas;
}

const legendEntry = (rule, size, label) => html("p", { class: "entry" }, swatch(rule, size), label);

/** Two round values at the sizes that they have in this view. */
function sizeKey(layer, view) {
  const most = largest(layer.sizes.values.map(Math.abs)) || 1;
  const top = 10 ** Math.floor(Math.log10(most));
  const round = top * [5, 2, 1].find((factor) => factor * top <= most * 1.000001);
  const { rule } = layer.features[0];
  const sample = { symbol: isPoint(rule) ? rule.symbol : "LINE", colour: "#9aa3ad", open: false };
  const size = (value) => sizePx(layer, { rule, share: Math.sqrt(value / layer.scale.largest) }, view);
  const values = size(round) > 1.2 * size(round / 5) ? [round / 5, round] : [round];
  const entries = values.map((value) => legendEntry(sample, size(value), formatRound(layer.sizes.unit, value)));
  return [html("p", { class: "hint" }, layer.scale.label), html("div", { class: "sizes" }, entries)];
}

function layerKey(layer, view) {
  if (layer.has("NAMES")) return [];
  if (!isDrawn({ ...layer, on: true }, view)) return html("p", { class: "hint closer" }, "Zoom in to see them.");
  const used = new Set(layer.ruleOf);
  return [
    layer.rules.map((rule, i) => used.has(i) && legendEntry(rule, isPoint(rule) ? 5 : layer.scale ? 2 : Math.max(1, rule.sizePx), rule.label)),
    layer.scale && sizeKey(layer, view),
  ];
}

function colourChoice(layer, changed) {
  const onchange = (event) => {
    recolour(layer, layer.colourings[event.target.selectedIndex]);
    changed();
  };
  return html("select", { "aria-label": `Colour of ${layer.title.toLowerCase()}`, onchange }, layer.colourings.map(({ title }) => html("option", {}, title)));
}

function densityKey({ plain }) {
  const ramp = (colours, ...more) => html("div", { class: "ramp" }, colours.map((colour) => html("i", { style: `background:${colour}` })), more);
  return [
    !plain && [html("p", {}, "Mostly district heating"), ramp(DENSITY_RAMPS.served), html("p", {}, "Mostly individual heating")],
    ramp(DENSITY_RAMPS.individual, html("span"), DENSITY_BREAKS.map((limit) => html("span", {}, format("NUMBER", limit)))),
    html("p", { class: "hint" }, "MWh a year per hectare"),
  ];
}

/** Returns a function that brings the keys up to date with a view. */
function buildLegend({ density, layers, tiles }, changed) {
  const updates = [];
  const group = (title, thing, key, kind = "") => {
    const body = html("div", { class: "key" });
    const onchange = (event) => {
      thing.on = event.target.checked;
      changed();
    };
    const choice = thing.colourings?.length > 0 && !thing.has("BY_YEAR") && colourChoice(thing, changed);
    const whole = html("div", { class: kind }, html("label", {}, html("input", { type: "checkbox", name: title, checked: thing.on, onchange }), title), choice, body);
    updates.push((view) => {
      whole.classList.toggle("off", !thing.on);
      body.replaceChildren();
      fill(body, {}, [key(view)]);
    });
    return whole;
  };
  // A municipality without an outline is only a place to search for.
  const visible = (layer) => layer.features.some(({ rule, parts }) => isPoint(rule) || parts.some((xy) => xy.length > 2));
  const [marks, ground] = [false, true].map((area) =>
    layers
      .filter((layer) => visible(layer) && (layer.rules[0].symbol === "AREA" || layer.has("NAMES")) === area)
      .map((layer) => group(layer.title, layer, (view) => layerKey(layer, view), layer.has("NAMES") && "screen"))
      .reverse(),
  );
  const tileHint = () => html("p", { class: "hint" }, tiles.failed ? "The tiles could not be loaded." : "Loaded from openstreetmap.org.");
  fill(byId("legend"), {}, [marks, density && group("Heat demand", density, () => densityKey(density)), ground, group("Street map (online)", tiles, tileHint, "screen")]);
  return (view) => updates.forEach((update) => update(view));
}
