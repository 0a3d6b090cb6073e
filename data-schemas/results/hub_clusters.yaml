doc: "Each cluster of each design of the hubs command."
shape: polygon
keys:
  design: {type: text, doc: "combined, density_only or no_network."}
  id: {type: integer, doc: "From 1 in each design."}
  buildings: {type: integer, doc: "How many it has."}
  spread_m: {doc: "The mean distance between two of them, from which the density index follows."}
  homogeneity: {doc: "The mean correlation between two of their heat loads."}
  heat_mwh: {doc: "Their heat in a year, from which the magnitude index follows."}
