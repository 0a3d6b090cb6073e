doc: "Each needs a polygon, a type and its heat."
include: [inputs/position, inputs/heat]
keys:
  type: {type: text, doc: "As for sources; usually geothermal_deep, geothermal_shallow or biomass_chp."}
