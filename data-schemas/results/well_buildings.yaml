doc: "Each building that the wells command clusters."
shape: point
keys:
  id: {type: text, doc: "As in the input."}
  cluster: {type: integer, doc: "Its cluster."}
  base_load_kw: {doc: "Its hot water, spread over the year."}
  heat_mwh: {doc: "Its connectable heat a year."}
