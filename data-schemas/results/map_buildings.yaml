doc: "The heated buildings around the pipes, for the map. It is only a layer."
shape: geometry
keys:
  outlined: {type: boolean, doc: "Whether this is its footprint. If not, it is a square at its position."}
