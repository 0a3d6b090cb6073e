doc: "Written by compare: each source of either run, matched by type and position, the largest change first."
shape: point
include: results/cluster_changes
keys:
  type: {type: text, doc: "Its supply type."}
