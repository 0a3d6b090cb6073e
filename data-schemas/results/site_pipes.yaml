doc: "The pipe into each settlement, for each coverage of the site command."
shape: linestring
keys:
  municipality: {type: text, doc: "Its name."}
  coverage_share: {doc: "The share of the settlements' heat that this alternative serves."}
  from_settlement: {type: integer, doc: "Where it starts. Empty at the plant."}
  to_settlement: {type: integer, doc: "Where it ends."}
  length_m: {doc: "Of the trench."}
  routed: {type: boolean, doc: "Whether it follows roads."}
  heat_mwh: {doc: "What it delivers in a year, there and beyond."}
  loss_mwh: {doc: "What it loses in a year."}
