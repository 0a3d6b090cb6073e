keys:
  district_heat_mwh: {doc: "What networks deliver."}
  annual_cost_eur: {doc: "Of heating all clusters, by network or individually."}
  annual_saving_eur: {doc: "Against all-individual heating."}
  investment_eur: {doc: "In plants, storages, links and distribution."}
  net_present_value_eur: {doc: "The saving over finance.lifetime_years, discounted."}
  co2_t: {doc: "From all the study's heat, clustered or not."}
  co2_saved_t: {doc: "Against all-individual heating."}
  primary_energy_mwh: {doc: "For all the study's heat."}
  primary_energy_saved_mwh: {doc: "Against all-individual heating."}
  renewable_share: {doc: "Of renewable and waste heat in the networks' supply."}
  connected_clusters: {type: integer, doc: "How many have district heat."}
  systems: {type: integer, doc: "How many there are."}
  efficient_systems: {type: integer, doc: "How many of them are efficient under the directive."}
  link_km: {doc: "The length of the links built."}
  gap: {doc: "The share of the annual cost by which the best design could be cheaper."}
  time_limit_reached: {type: boolean, doc: "Whether the search was cut short."}
