doc: "Each pipe of each design of the hubs command."
shape: linestring
keys:
  design: {type: text, doc: "combined, density_only or no_network."}
  kind: {type: text, doc: "street within a cluster, link between clusters, or service."}
  length_m: {doc: "Of its trench."}
