doc: "Each link that carries heat, drawn in the direction of its flow."
shape: linestring
keys:
  from_node: {type: integer, doc: "Where the heat enters."}
  to_node: {type: integer, doc: "Where it leaves."}
  system: {type: integer, doc: "Its system."}
  length_m: {doc: "Its length."}
  routed: {type: boolean, doc: "Whether it follows roads. If not, it is drawn straight and its length has the detour factor."}
  heat_in_mwh: {label: "Heat sent", doc: "What enters."}
  heat_out_mwh: {label: "Heat arriving", doc: "What arrives."}
  annual_cost_eur: {label: "Cost a year", doc: "Its yearly cost."}
  peak_mw: {label: "Peak load", doc: "The most that it carries."}
  diameter_m: {doc: "Inside each of its two pipes."}
  investment_eur: {doc: "What it costs to build."}
  from_year: {type: integer, label: In use from, doc: "In a pathway, the first year in which it lies there."}
