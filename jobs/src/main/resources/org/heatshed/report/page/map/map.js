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
    growth: between(2 ** ((zoom - homeZoom) / 5), 1, 1.7),
    detail: between(Math.sqrt(4 / metresPerPx), 0.55, 1.5),
  };
}

function homeBox({ density, layers }) {
  const boxes = layers.filter((layer) => !layer.has("BACKGROUND")).map((layer) => boxOf(layer.features.map((feature) => feature.box)));
  const all = boxes.length > 0 || density ? boxes : layers.map((layer) => boxOf(layer.features.map((feature) => feature.box)));
  return boxOf(density ? [...all, densityBox(density)] : all);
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
function leafletMap() {
  const map = L.map("map", { zoomSnap: 0.25, maxZoom: 19, scrollWheelZoom: false });
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false }).addTo(map);
  map.on("focus click", () => map.scrollWheelZoom.enable()).on("blur mouseout", () => map.scrollWheelZoom.disable());
  return map;
}

function buildMap() {
  const density = data.density?.blocks.length > 0 ? prepareDensity(data.density) : null;
  const state = { density, layers: data.layers.map(prepareLayer), tiles: { on: false }, chosen: null };
  if (!density && state.layers.length === 0) return null;
  byId("atlas").hidden = false;
  const map = leafletMap();
  const fit = (box, maxZoom) => map.fitBounds(toBounds(box), { padding: [28, 28], maxZoom, animate: false });
  const home = homeBox(state);
  fit(home, 16);
  const homeZoom = map.getZoom();
  const canvas = html("canvas");
  const overlay = L.svgOverlay(canvas, map.getBounds()).addTo(map);
  const view = (margin) => viewAt(map.getCenter(), map.getZoom(), ...["x", "y"].map((way) => map.getSize()[way] + 2 * margin), homeZoom);

  const repaint = () => {
    if (map.getSize().x === 0) return;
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
  buildSearch(state.layers, (match) => {
    fit(match.feature.box, 14);
    choose(match);
  });
  map.on("moveend", repaint).on("click", ({ latlng }) => {
    const { x, y } = L.CRS.EPSG3857.latLngToPoint(latlng, 0);
    choose(featureAt(state.layers, view(0), x, y));
    if (state.chosen) byId("card").scrollIntoView({ block: "nearest" });
  });
  map.zoomControl.getContainer().append(html("a", { href: "#", role: "button", title: "Show all", onclick: (event) => { L.DomEvent.stop(event); fit(home, 16); } }, "⌂"));

  let onScreen = view(0);
  map.on("moveend", () => (onScreen = map.getSize().x > 0 ? view(0) : onScreen));
  addEventListener("beforeprint", () => {
    const pen = penFor(byId("printed-map"), onScreen.width, onScreen.height, 2.5);
    paintMap(pen, onScreen, { ...state, chosen: null });
    paintScale(pen, onScreen);
  });

  repaint();
  const showPlace = (corners) => {
    fit(boxOf([toWorld(corners)]), 14);
    byId("atlas").scrollIntoView();
  };
  return { map, showPlace };
}
