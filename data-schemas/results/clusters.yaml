doc: "Each cluster at its node, the largest first."
shape: point
keys:
  id: {type: integer, doc: "Counted from 1."}
  node: {type: integer, doc: "Where links meet it."}
  system: {type: integer, doc: "The system that serves it."}
  municipality: {type: text, doc: "Where most of its heat lies."}
  region: {type: text, doc: "Likewise."}
  areas: {type: integer, doc: "How many areas it has."}
  heat_mwh: {doc: "Its connectable heat."}
  district_heat_mwh: {doc: "What its network delivers."}
  feed_mwh: {doc: "What enters its network: that heat and the loss."}
  local_supply_mwh: {doc: "What is made at its node, zones included and sources not."}
  storage_loss_mwh: {doc: "What its storage loses."}
  trench_m: {doc: "The trench that all its areas would need."}
  individual_cost_eur_mwh: {doc: "The mean cost of individual heating."}
  distribution_eur: {doc: "The yearly cost of its network as built."}
  local_supply_eur: {doc: "The yearly cost of its local supply."}
  individual_eur: {doc: "The yearly cost of the individual heating that remains."}
  estimated: {type: boolean, doc: "Whether any of its heat is estimated."}
