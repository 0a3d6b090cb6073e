doc: "Each network of street pipes, at its supply point. The largest comes first."
shape: point
keys:
  id: {type: integer, doc: "Its number."}
  cluster: {type: integer, doc: "Its cluster, in an assessment."}
  supply_point: {type: text, doc: "The id of the supply point that gives it most. Empty where it is fed at its centre of load."}
  buildings: {type: integer, doc: "How many it serves."}
  heat_mwh: {doc: "What they take in a year."}
  peak_kw: {label: "Peak load", doc: "What they draw at once."}
  street_pipe_m: {doc: "Its trench in streets."}
  service_pipe_m: {doc: "Its trench between streets and buildings."}
  loss_mwh: {doc: "The heat that its pipes lose in a year."}
  critical_path_m: {doc: "One way to the building that needs the most pressure."}
  pressure_drop_kpa: {doc: "There and back at the peak, with that building's substation."}
  max_pressure_kpa: {label: "Highest pressure", doc: "In any of its pipes, above that of the air."}
  holding_pressure_kpa: {doc: "Of the return at the supply point. It keeps the highest point full."}
  pump_head_kpa: {doc: "At the peak. Unlike pressure_drop_kpa, it counts the weight and viscosity of the water at each pipe's own temperature."}
  height_range_m: {doc: "From its lowest point to its highest. Empty without heights, when it is taken to be flat."}
  min_supply_temperature_c: {label: "Lowest supply temperature", doc: "At any of its buildings, at the peak or in summer."}
  summer_bypass_share: {label: "Bypassed in summer", doc: "The part of its flow at summer load that only keeps the pipes warm."}
  pumping_mwh: {doc: "Electricity for its pumps in a year."}
  pipes_eur: {doc: "The investment in pipes."}
  substations_eur: {doc: "The investment in substations."}
  boosters: {type: integer, doc: "How many booster stations it has."}
  boosters_eur: {doc: "The investment in them."}
  annual_cost_eur: {label: "Cost a year", doc: "The annuity and upkeep of all three, and pumping. Heat is not included."}
