keys:
  district_heat_mwh: {doc: "What networks deliver."}
  annual_cost_eur: {label: "Cost a year of heating all clusters", doc: "Of heating all clusters, by network or individually."}
  annual_saving_eur: {label: "Saving a year", doc: "Against all-individual heating."}
  investment_eur: {doc: "In plants, storages, links and distribution."}
  net_present_value_eur: {terminal_unless: pathway, doc: "The saving over finance.lifetime_years, discounted. In a pathway that is the last year's saving; the table business_cases counts each year."}
  co2_t: {label: "CO₂ from all heat", doc: "From all the study's heat, clustered or not."}
  co2_saved_t: {doc: "Against the heaters that the connected buildings would take instead."}
  co2_today_t: {label: "CO₂ from all heat today", doc: "From all the study's heat, with today's heaters."}
  co2_saved_from_today_t: {label: "CO₂ saved against today", doc: "Against the heaters that the connected buildings have today."}
  primary_energy_mwh: {label: "Primary energy for all heat", doc: "For all the study's heat."}
  primary_energy_saved_mwh: {doc: "Against all-individual heating."}
  renewable_share: {label: "Renewable and waste share of district heat", doc: "Of renewable and waste heat in the networks' supply."}
  connected_clusters: {type: integer, doc: "How many have district heat."}
  systems: {type: integer, doc: "How many there are."}
  efficient_systems: {type: integer, doc: "How many of them meet a test of efficient district heating in the directive."}
  link_km: {doc: "The length of the links built."}
  gap: {label: "Gap to the optimum, at most", doc: "The share of the annual cost by which the best design could be cheaper. Empty for a pathway with several years or with limits."}
  time_limit_reached: {type: boolean, doc: "Whether the search was cut short."}
