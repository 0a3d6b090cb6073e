doc: "In how many scenarios each cluster is connected, in whole or in part."
shape: point
keys:
  cluster: {type: integer, doc: "Its id."}
  scenarios: {type: integer, doc: "How many have a result, base included."}
  scenarios_connected: {type: integer, doc: "In how many of them it has district heat."}
  not_connected_in: {type: text, doc: "The names of the others."}
  least_district_heat_mwh: {doc: "Over the scenarios."}
  most_district_heat_mwh: {doc: "Likewise."}
  sweep_steps: {type: integer, doc: "How many steps of the sensitivity sweep have a result."}
  sweep_steps_connected: {type: integer, doc: "In how many of them it has district heat."}
