doc: "Each area with heat, at its centroid."
shape: point
keys:
  id: {type: text, doc: "As in the input. A cell of buildings is named by its south-west corner, a raster's by row and column."}
  municipality: {type: text, doc: "Its name."}
  region: {type: text, doc: "Its name."}
  cluster: {type: integer, doc: "The id of its cluster."}
  area_m2: {doc: "Land area."}
  total_heat_mwh: {doc: "All its demand."}
  connectable_heat_mwh: {doc: "What a network could serve."}
  connected: {type: boolean, doc: "Whether a network serves it, in whole or in part."}
  district_heat_mwh: {doc: "What a network does serve."}
  existing_heat_mwh: {label: Served already, doc: "The part of that which it takes today."}
  trench_m: {doc: "The trench that it would need."}
  formula_trench_m: {doc: "That trench by the formula."}
  routed: {type: boolean, doc: "Whether its trench is its share of routed pipes, rather than the formula's."}
  distribution_cost_eur_mwh: {doc: "What its pipes, substations and pumping would cost."}
  individual_cost_eur_mwh: {doc: "What individual heating costs."}
  heater: {type: text, doc: "The one that would make most of its heat without a network; empty where its cost is given or heaters are not chosen."}
  buildings: {doc: "How many it has, counted or estimated."}
  take_up: {label: Take-up, doc: "The share of its connectable heat that connects if a main reaches it. Its trench and costs are for that share."}
  estimated: {type: boolean, doc: "Whether Heatshed estimated its heat."}
