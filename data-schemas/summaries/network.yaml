doc: "Sums over all networks."
include: [summaries/run]
terminal: [networks, buildings_connected, unconnected_reasons, district_heat_mwh, peak_kw, street_pipe_m, reused_pipe_m, reinforced_pipe_m, service_pipe_m, loss_mwh, pumping_mwh, pressure_drop_kpa, max_pressure_kpa, min_supply_temperature_c, boosters, investment_eur, annual_cost_eur, annual_saving_eur]
keys:
  method: {type: text, doc: "How the trees were found."}
  networks: {type: integer, doc: "How many there are."}
  buildings_connected: {type: integer, doc: "Those that get a pipe."}
  existing_customers: {type: integer, doc: "Those on the existing pipes, whose load counts."}
  buildings_unconnected: {type: integer, doc: "Those without."}
  unconnected_reasons: {type: map, item: {type: integer}, label: Not connected, doc: "How many have each reason."}
  district_heat_mwh: {doc: "What the plan adds to the heat delivered."}
  existing_heat_mwh: {doc: "What the existing customers take already."}
  peak_kw: {label: Peak load, doc: "The sum of the networks' peaks."}
  street_pipe_m: {doc: "The trench in use in streets."}
  service_pipe_m: {doc: "That between streets and buildings."}
  reused_pipe_m: {label: Existing street pipe, doc: "How much of the street pipe exists already."}
  reinforced_pipe_m: {label: Reinforced street pipe, doc: "How much more of it replaces a pipe that is too small."}
  forbidden_street_m: {doc: "How much street the study's bans matched."}
  surcharged_street_m: {doc: "How much its surcharges matched."}
  loss_mwh: {label: Heat lost, doc: "In the pipes."}
  pumping_mwh: {label: Electricity for pumps, doc: "At the full head of the peak."}
  pressure_drop_kpa: {doc: "The largest of any network."}
  max_pressure_kpa: {label: Highest pressure, doc: "In any street network, above that of the air. Empty without one."}
  min_supply_temperature_c: {label: Lowest supply temperature, doc: "At any building of those, at the peak or in summer."}
  boosters: {type: integer, label: Booster stations, doc: "How many keep the pressure class."}
  investment_eur: {doc: "In pipes, substations and boosters."}
  annual_cost_eur: {label: Cost a year without the heat, doc: "Their annuity and upkeep, and the added pumping."}
  plants_eur: {label: Investment in plants, doc: "In the candidate supply points that are used. It counts in the saving."}
  annual_saving_eur: {label: Saving a year, doc: "Against individual heating, with heat at the supply points' cost."}
