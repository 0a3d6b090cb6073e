keys:
  id: {type: text, doc: "A name for the row. By default, its file and row."}
  lon: {aliases: [longitude, lng, long], doc: "Longitude."}
  lat: {aliases: [latitude], doc: "Latitude."}
  x: {aliases: [easting], doc: "Easting, in the input's crs."}
  y: {aliases: [northing], doc: "Northing."}
  wkt: {type: text, aliases: [geometry, geom], doc: "A geometry as WKT or EWKT."}
