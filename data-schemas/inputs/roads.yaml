doc: "Each needs a line."
keys:
  wkt: {type: text, aliases: [geometry, geom], doc: "A line as WKT, in a table without geometry."}
  highway: {type: text, doc: "OpenStreetMap's class. Where the column exists, motorways and paths are left out."}
