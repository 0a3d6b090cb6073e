// The slider that shows a pathway's layers as they are in one of its years.

function showYear(layer, { rules, ruleOf }) {
  Object.assign(layer, { rules, ruleOf });
  describeRules(layer);
  for (const feature of layer.features) {
    feature.hidden = ruleOf[feature.row] < 0;
    feature.rule = rules[ruleOf[feature.row]] ?? feature.rule;
  }
}

function buildYears(layers, changed) {
  const yearly = layers.filter((layer) => layer.has("BY_YEAR"));
  if (yearly.length === 0) return;
  const years = yearly[0].colourings.map(({ title }) => title);
  const shown = html("output");
  const show = (place) => {
    shown.textContent = years[place];
    slider.setAttribute("aria-valuetext", years[place]);
    yearly.forEach((layer) => showYear(layer, layer.colourings[place]));
  };
  const oninput = () => {
    show(slider.valueAsNumber);
    changed();
  };
  const last = years.length - 1;
  const slider = html("input", { type: "range", class: "screen", min: 0, max: last, value: last, "aria-label": "Year", oninput });
  fill(byId("years"), {}, [shown, html("div", { class: "screen" }, slider, html("p", {}, years.map((year) => html("span", {}, year))))]);
  show(last);
}
