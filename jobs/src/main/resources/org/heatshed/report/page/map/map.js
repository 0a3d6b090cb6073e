// The Leaflet map. It pans and zooms one canvas, which is painted anew wherever the map comes to rest.

const toLatLng = (x, y) => L.CRS.EPSG3857.pointToLatLng(L.point(x, y), 0);
const toBounds = (box) => L.latLngBounds(toLatLng(box[0], box[1]), toLatLng(box[2], box[3]));

/** What `width` by `height` pixels around a centre show at a zoom. */
function viewAt(centre, zoom, width, height, homeZoom) {
  const scale = 2 ** zoom;
  const { x, y } = L.CRS.EPSG3857.latLngToPoint(centre, 0);
  const box = [x - width / 2 / scale, y - height / 2 / scale, x + width / 2 / scale, y + height / 2 / scale];
  const metresPerPx = (156543.03 * Math.cos((centre.lat * Math.PI) / 180)) / scale;
  const between = (value, least, most) => Math.min(most, Math.max(least, value));
  return {
    box, scale, width, height, metresPerPx,
    x: (worldX) => (worldX - box[0]) * scale,
    y: (worldY) => (worldY - box[1]) * scale,
    closeUp: metresPerPx < 12,
    growth: between(2 ** ((zoom - homeZoom) / 5), 0.75, 1.7),
    detail: between(Math.sqrt(4 / metresPerPx), 0.55, 1.5),
  };
}

function homeBox({ density, layers }) {
  const boxes = (some) => some.flatMap((layer) => layer.features.map((feature) => feature.box));
  const main = boxes(layers.filter((layer) => !layer.has("BACKGROUND"))).concat(density ? [densityBox(density)] : []);
  return boxOf(main.length > 0 ? main : boxes(layers));
}

function streetTiles(map, state, changed) {
  const attribution = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
  const tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", { attribution, maxZoom: 19 });
  tiles.once("tileerror", () => {
    state.tiles.failed = true;
    changed();
  });
  return () => (state.tiles.on ? tiles.addTo(map) : tiles.remove());
}

/** The wheel scrolls the page until the reader has clicked the map. */
function leafletMap(home, goHome) {
  // A wide country needs no tall map.
  const fitting = (byId("map").clientWidth * (home[3] - home[1])) / (home[2] - home[0]);
  byId("map").style.maxHeight = `${Math.max(innerWidth > 760 ? 560 : 340, fitting + 60 || 0)}px`;
  const map = L.map("map", { zoomSnap: 0.1, maxZoom: 19, scrollWheelZoom: false });
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false }).addTo(map);
  const onclick = (event) => {
    L.DomEvent.stop(event);
    goHome();
  };
  map.zoomControl.getContainer().append(html("a", { href: "#", role: "button", title: "Show all", "aria-label": "Show all", onclick }, "⌂"));
  map.on("focus click", () => map.scrollWheelZoom.enable()).on("blur mouseout", () => map.scrollWheelZoom.disable());
  return map;
}

/** Paper gets what was last on the screen, on a canvas of a shape that leaves room for the text. */
function printWhatIsShown(map, state, homeZoom) {
  const [width, height] = [860, 440];
  let shown = map.getBounds();
  map.on("moveend", () => (shown = map.getSize().x > 0 ? map.getBounds() : shown));
  addEventListener("beforeprint", () => {
    const [from, to] = [shown.getNorthWest(), shown.getSouthEast()].map((corner) => map.project(corner, 0));
    const zoom = Math.log2(Math.min(width / (to.x - from.x), height / (to.y - from.y)));
    const view = viewAt(toLatLng((from.x + to.x) / 2, (from.y + to.y) / 2), zoom, width, height, homeZoom);
    const pen = penFor(byId("printed-map"), width, height, 3);
    paintMap(pen, view, { ...state, chosen: null });
    paintScale(pen, view);
  });
}

function buildMap() {
  const density = data.density.blocks.length > 0 ? prepareDensity(data.density, data.layers.some(({ traits }) => traits.includes("BY_YEAR"))) : null;
  const state = { density, layers: data.layers.map(prepareLayer), tiles: { on: false }, chosen: null };
  if (!density && state.layers.length === 0) return null;
  byId("atlas").hidden = false;
  const home = homeBox(state);
  const fit = (box, maxZoom) => map.fitBounds(toBounds(box), { padding: [28, 28], maxZoom, animate: false });
  const map = leafletMap(home, () => fit(home, 17));
  // Marks have their usual size at the zoom at which the study fills a desktop's map.
  const homeZoom = Math.min(17, Math.log2(Math.min(800 / (home[2] - home[0]), 660 / (home[3] - home[1]))));
  fit(home, 17);
  // A preview pane may load the page before it has a size.
  if (map.getSize().x < 100) map.once("resize", () => fit(home, 17));

  const canvas = html("canvas");
  const overlay = L.svgOverlay(canvas, map.getBounds()).addTo(map);
  const view = (margin) => viewAt(map.getCenter(), map.getZoom(), map.getSize().x + 2 * margin, map.getSize().y + 2 * margin, homeZoom);
  const repaint = () => {
    if (map.getSize().x < 100) return;
    const now = { ...view(120), tiles: state.tiles.on };
    paintMap(penFor(canvas, now.width, now.height, Math.min(2, devicePixelRatio)), now, state);
    overlay.setBounds(toBounds(now.box));
    updateLegend(now);
    updateTiles();
  };
  const choose = (chosen) => {
    state.chosen = chosen;
    showCard(chosen, () => choose(null));
    repaint();
  };
  const updateLegend = buildLegend(state, repaint);
  const updateTiles = streetTiles(map, state, repaint);
  buildYears(state.layers, () => choose(null));
  buildSearch(state.layers, (match) => {
    fit(match.feature.box, 14);
    choose(match);
  });
  map.on("moveend", repaint).on("click", ({ latlng }) => {
    const { x, y } = map.project(latlng, 0);
    choose(featureAt(state.layers, view(0), x, y));
    if (state.chosen) byId("card").scrollIntoView({ block: "nearest" });
  });
  printWhatIsShown(map, state, homeZoom);
  repaint();

  const showPlace = (corners) => {
    fit(boxOf([toWorld(corners)]), 14);
    choose(null);
    byId("atlas").scrollIntoView();
  };
  return { map, showPlace };
}
