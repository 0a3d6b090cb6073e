// Finds a municipality, or anything else with a name, as the reader types.

function buildSearch(layers, choose) {
  const searched = layers.filter((layer) => layer.has("SEARCHED"));
  if (searched.length === 0) return;
  const list = html("ul");
  let names;
  let found = [];

  const pick = (match) => {
    input.value = match.layer.titles[match.feature.row];
    list.replaceChildren();
    choose(match);
  };
  const suggestion = (match) => {
    const { layer, feature: { row } } = match;
    const where = layer.name === "municipalities" && layer.stories[row] ? layer.stories[row] : layer.title;
    return html("li", {}, html("button", { onclick: () => pick(match) }, layer.titles[row], html("small", {}, where)));
  };
  const oninput = () => {
    names ??= searched.flatMap((layer) => layer.features.map((feature) => ({ layer, feature, name: folded(layer.titles[feature.row]) })));
    const wanted = folded(input.value.trim());
    const rank = ({ name, layer }) => 2 * (name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2) + (layer.name !== "municipalities");
    found = wanted ? names.filter(({ name }) => name.includes(wanted)).sort((a, b) => rank(a) - rank(b)).slice(0, 7) : [];
    list.replaceChildren(...found.map(suggestion));
    if (wanted && found.length === 0) list.append(html("li", {}, html("small", {}, "Nothing has that name.")));
  };
  const onkeydown = (event) => {
    if (event.key === "Enter" && found.length > 0) pick(found[0]);
    if (event.key === "Escape") list.replaceChildren();
  };

  const placeholder = searched.some((layer) => layer.name === "municipalities") ? "Find a municipality" : "Find by name";
  const input = html("input", { type: "search", placeholder, "aria-label": placeholder, autocomplete: "off", oninput, onkeydown });
  byId("search").append(input, list);
}
