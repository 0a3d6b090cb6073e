doc: "Each needs a line along a street, or a polygon, and its cost factor."
keys:
  wkt: {type: text, aliases: [geometry, geom], doc: "Its shape as WKT, in a table without geometry."}
  cost_factor: {min: 0.01, max: 1000, doc: "On the price of a pipe there: 1.5 adds half."}
