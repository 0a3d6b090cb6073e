doc: "Each set of clusters and sources that links join, at its largest cluster, the largest first."
shape: point
keys:
  id: {type: integer, doc: "Counted from 1."}
  municipality: {type: text, doc: "That of its largest cluster."}
  region: {type: text, doc: "Likewise."}
  clusters: {type: integer, doc: "How many it serves."}
  sources: {type: integer, doc: "How many point sources feed it."}
  district_heat_mwh: {doc: "What it delivers."}
  link_m: {doc: "The length of its links."}
  annual_cost_eur: {doc: "Of supply, links and distribution."}
  cost_eur_mwh: {doc: "That cost for each MWh delivered."}
  industry_high_mwh: {doc: "Its supply of this type."}
  industry_low_mwh: {doc: "Likewise."}
  wastewater_mwh: {doc: "Likewise."}
  waste_to_energy_mwh: {doc: "Likewise."}
  geothermal_deep_mwh: {doc: "Likewise."}
  geothermal_shallow_mwh: {doc: "Likewise."}
  biomass_chp_mwh: {doc: "Likewise."}
  solar_thermal_mwh: {doc: "Likewise."}
  gas_chp_mwh: {doc: "Likewise."}
