doc: "A raster in euros, or polygons that each have a cost."
include: [inputs/position]
keys:
  cost_eur: {max: 1e10, doc: "Of a production and an injection well together."}
