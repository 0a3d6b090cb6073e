doc: "Each needs a line that runs along a street."
keys:
  wkt: {type: text, aliases: [geometry, geom], doc: "Its shape as WKT, in a table without geometry."}
  dn: {min: 0, max: 3000, doc: "Its nominal diameter. Without it, the pipe is taken to be as large as needed."}
