doc: "Each supply type in use, at the places where it is made."
shape: multipoint
keys:
  type: {type: text, doc: "The supply type."}
  used_mwh: {doc: "The heat that it gives."}
  annual_cost_eur: {doc: "What that costs."}
