doc: "Each needs a polygon, or a point or line with a margin."
include: [inputs/position]
keys:
  margin_m: {min: 0, max: 50000, doc: "The distance that a plant keeps from it."}
