doc: "Each needs a line. It meets the streets that it crosses, and the nearest within 25 m of each end."
keys:
  wkt: {type: text, aliases: [geometry, geom], doc: "Its shape as WKT, in a table without geometry."}
  cost_factor: {min: 0.01, max: 1000, doc: "On the price of a pipe along it; by default 1."}
