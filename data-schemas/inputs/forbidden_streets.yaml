doc: "Each needs a line along a street, or a polygon."
keys:
  wkt: {type: text, aliases: [geometry, geom], doc: "Its shape as WKT, in a table without geometry."}
