doc: "Each needs a line or a polygon."
keys:
  wkt: {type: text, aliases: [geometry, geom], doc: "Its shape as WKT, in a table without geometry."}
  type: {type: choice, words: [river, railway, motorway, other], doc: "What it is; by default other."}
  crossing_m: {min: 0, max: 1e6, doc: "A crossing costs as much as this length of trench. By default that of its type."}
