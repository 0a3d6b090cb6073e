// The card with a feature's figures.

function cardLine(label, figure, kind = "") {
  return html("p", { class: `line ${kind}` }, html("span", {}, label), html("b", {}, figure));
}

function cardPanel({ title, bars }, row) {
  const filled = bars
    .map(({ label, parts }) => ({ label, parts: parts.filter((part) => part.field.values[row] !== null), whole: parts.length }))
    .filter((bar) => bar.parts.length > 0);
  const total = (bar) => sum(bar.parts.map((part) => part.field.values[row]));
  const widest = largest(filled.map(total)) || 1;
  const drawn = filled.map((bar) => [
    // A sum that lacks a part would pass for a low figure.
    bar.label && cardLine(bar.label, format(bar.parts[0].field.unit, bar.parts.length === bar.whole ? total(bar) : null)),
    html(
      "div",
      { class: "stack" },
      bar.parts.map(({ field, colour }) => html("i", { style: `width:${(100 * field.values[row]) / widest}%;background:${colour}` })),
    ),
    bar.parts
      .filter(({ field }) => field.label)
      .map(({ field, colour }) => cardLine([chip(colour), field.label], format(field.unit, field.values[row]), "part")),
  ]);
  return drawn.length > 0 && [html("h4", {}, title), drawn];
}

function showCard(chosen, close) {
  const card = byId("card");
  card.hidden = !chosen;
  card.replaceChildren();
  if (!chosen) return;
  const { layer, feature: { row } } = chosen;
  fill(card, {}, [
    html("button", { class: "close", "aria-label": "Close", onclick: close }, "×"),
    html("h3", {}, layer.titles[row]),
    html("p", { class: "story" }, layer.stories[row]),
    layer.facts.filter((field) => field.values[row] !== null).map((field) => cardLine(field.label, format(field.unit, field.values[row]))),
    layer.panels.map((panel) => cardPanel(panel, row)),
  ]);
}
