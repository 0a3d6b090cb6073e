doc: "Each link that the model could choose."
shape: linestring
keys:
  from_node: {type: integer, doc: "Its lower node."}
  to_node: {type: integer, doc: "Its higher node."}
  length_m: {doc: "Its length."}
  routed: {type: boolean, doc: "Whether it follows roads."}
