doc: "Each trench with its supply and return pipes, from one branching to the next, drawn away from the supply point."
shape: linestring
keys:
  id: {type: integer, doc: "Its number. Empty for an idle pipe."}
  upstream: {type: integer, doc: "The pipe that feeds it. Empty at the supply point."}
  network: {type: integer, doc: "Its network."}
  cluster: {type: integer, doc: "Its cluster, in an assessment."}
  kind: {type: text, doc: "street, or service for the pipe between a street and buildings or a supply point."}
  status: {type: text, doc: "new; existing; reinforced for one that is replaced by a larger one; overloaded for an existing pipe that is too small; idle for one that is not needed."}
  building: {type: text, doc: "The id of the building at its end."}
  length_m: {doc: "Of the trench."}
  dn: {type: integer, doc: "Nominal diameter."}
  existing_dn: {label: DN today, type: integer, doc: "That of the pipe that lies there, if known."}
  pairs: {type: integer, doc: "Pairs of pipes side by side; more than 1 where the largest size is too small."}
  buildings: {label: "Buildings served", type: integer, doc: "How many it serves."}
  connected_kw: {doc: "The sum of their peak loads."}
  peak_kw: {label: "Peak load", doc: "What they draw at once."}
  heat_mwh: {doc: "What they take in a year."}
  spare_kw: {label: Spare capacity, doc: "How much more it could carry within the limits of gradient and velocity. Below 0 if it is overloaded."}
  reversed: {type: boolean, doc: "Whether the supply flows towards its start, from another plant or round a ring."}
  closes_ring: {type: boolean, doc: "Whether its far end meets another pipe of its network."}
  crosses_barrier: {type: boolean, doc: "Whether it is a service pipe that pays for a crossing."}
  velocity_ms: {doc: "At the peak, in m/s."}
  gradient_pa_m: {doc: "The pressure gradient of one pipe at the peak."}
  loss_mwh: {doc: "The heat that it loses in a year."}
  investment_eur: {doc: "Its cost."}
  elevation_m: {doc: "Of its far end. Empty where its network has no heights."}
  supply_pressure_kpa: {doc: "At its far end at the peak, above that of the air."}
  return_pressure_kpa: {doc: "Likewise, in the return pipe."}
  supply_temperature_c: {doc: "At its far end at the peak."}
  summer_supply_temperature_c: {label: "Supply temperature in summer", doc: "The same at summer load."}
  critical: {type: boolean, doc: "Whether it lies on the way to the building that loses the most pressure."}
