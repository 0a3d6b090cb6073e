// Tables that sort and filter. Only the rows in view become elements, so thousands cost nothing.

const FIRST_ROWS = 12;
const collator = new Intl.Collator("en", { numeric: true });

/** Empty cells come last either way, and ties keep the table's own order. */
function byColumn({ values }, sign) {
  return (a, b) => {
    const [first, second] = [values[a], values[b]];
    if (first === null || second === null) return (first === null) - (second === null) || a - b;
    return sign * (typeof first === "string" ? collator.compare(first, second) : first - second) || a - b;
  };
}

function tableSection({ title, note, fields, places }, showPlace) {
  const order = fields[0].values.map((_, row) => row);
  const formats = fields.map(columnFormat);
  const kinds = fields.map((field) => (field.unit === "TEXT" ? undefined : "number"));
  const body = html("tbody");
  const more = html("p", { class: "note more" });
  let shown = order.length <= 2 * FIRST_ROWS ? order.length : FIRST_ROWS;
  let wanted = "";

  const cell = (row, column) => {
    const text = formats[column].write(fields[column].values[row]);
    const placed = column === 0 && places[row]?.length > 0;
    return html(
      "td",
      { class: text.length > 40 ? "long" : kinds[column] },
      placed ? html("button", { title: "Show on the map", onclick: () => showPlace(places[row]) }, text) : text,
    );
  };
  const matches = (row) => fields.some((field) => field.unit === "TEXT" && folded(field.values[row] ?? "").includes(wanted));
  const showMore = () => {
    shown *= 4;
    draw();
  };
  const draw = () => {
    const rows = wanted ? order.filter(matches) : order;
    body.replaceChildren(...rows.slice(0, shown).map((row) => html("tr", {}, fields.map((_, column) => cell(row, column)))));
    more.replaceChildren(rows.length === 0 ? "No row matches." : "");
    if (rows.length > shown) {
      more.append(`The first ${shown} of ${format("NUMBER", rows.length)}.`, html("button", { onclick: showMore }, "Show more"));
    }
  };
  const sort = (column) => {
    const before = heads[column].getAttribute("aria-sort");
    const rising = before ? before === "descending" : !kinds[column];
    heads.forEach((head) => head.removeAttribute("aria-sort"));
    heads[column].setAttribute("aria-sort", rising ? "ascending" : "descending");
    order.sort(byColumn(fields[column], rising ? 1 : -1));
    draw();
  };
  const filter = (event) => {
    wanted = folded(event.target.value.trim());
    draw();
  };
  const heads = fields.map((field, column) =>
    html(
      "th",
      { scope: "col", class: kinds[column] },
      html("button", { title: "Sort", onclick: () => sort(column) }, html("span", {}, field.label), html("small", {}, formats[column].symbol)),
    ),
  );

  draw();
  return html(
    "section",
    { "data-table": title },
    html(
      "div",
      { class: "heading" },
      html("div", {}, html("h2", {}, title), html("p", { class: "note" }, note)),
      order.length > shown && html("input", { type: "search", placeholder: "Filter", "aria-label": `Filter ${title}`, oninput: filter }),
    ),
    html("div", { class: "scroll" }, html("table", {}, html("thead", {}, html("tr", {}, heads)), body)),
    more,
  );
}
