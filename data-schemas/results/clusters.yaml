doc: "Each cluster at its node, the largest first."
shape: point
keys:
  id: {type: integer, doc: "Counted from 1."}
  node: {type: integer, doc: "Where links meet it."}
  system: {type: integer, doc: "The system that serves it."}
  municipality: {type: text, doc: "Where most of its heat lies."}
  region: {type: text, doc: "Likewise."}
  areas: {type: integer, doc: "How many areas it has."}
  heat_mwh: {label: "Connectable heat", doc: "Its connectable heat."}
  district_heat_mwh: {label: "District heat a year", doc: "What its network delivers."}
  feed_mwh: {doc: "What enters its network: that heat and the loss."}
  local_supply_mwh: {doc: "What is made at its node, zones included and sources not."}
  tank_mwh: {doc: "The size of its tank."}
  storage_mwh: {doc: "The capacity of its seasonal storage."}
  storage_loss_mwh: {doc: "What its storage loses."}
  trench_m: {doc: "The trench that all its areas would need, as it was priced."}
  formula_trench_m: {label: "Trench for all of it, by formula", doc: "That trench by the formula."}
  routed_trench_m: {label: "Trench for all of it, routed", doc: "The street and service pipe that joins all its buildings, where that was routed."}
  routed: {type: boolean, doc: "Whether it was priced by routed pipes. Buildings out of a street's reach keep the formula."}
  reason: {type: text, doc: "connected, partly_connected, or why not: distribution_too_dear, supply_too_dear, too_small, source_too_far, no_supply, national_limit, build_up_too_dear, group_left_out, missed_by_search."}
  cost_eur_mwh: {doc: "Of each MWh of district heat in its connected areas; if it has none, in its best ones. The next three add up to it."}
  supply_cost_eur_mwh: {doc: "Its share of its system's plants and storages, with the heat that is lost."}
  transport_cost_eur_mwh: {doc: "Its share of its system's links."}
  distribution_cost_eur_mwh: {doc: "Its pipes, substations and pumping."}
  individual_cost_eur_mwh: {doc: "Of individual heating in the same areas."}
  marginal_price_eur_mwh: {doc: "What one more MWh at its node would cost, spread over the year like the demand."}
  shortfall_eur_mwh: {doc: "How much cheaper district heat would have to be for it to connect; 0 if it does."}
  distribution_eur: {doc: "The yearly cost of its network as built."}
  local_supply_eur: {doc: "The yearly cost of its local supply."}
  storage_eur: {doc: "The yearly cost of its storage."}
  individual_eur: {doc: "The yearly cost of the individual heating that remains."}
  estimated: {type: boolean, doc: "Whether any of its heat is estimated."}
  from_year: {type: integer, label: In use from, doc: "In a pathway, the first year in which it has district heat."}
