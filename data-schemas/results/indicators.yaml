doc: "In a pathway: each municipality at the start and in each year. Final energy is what buildings take in."
keys:
  municipality: {type: text, doc: "Its name."}
  region: {type: text, doc: "Its name."}
  year: {type: integer, doc: "The start, or a year of the pathway."}
  today: {type: boolean, doc: "Whether it is the state at the start."}
  heat_mwh: {label: Heat demand, doc: "Useful heat."}
  insulation_saved_mwh: {label: Saved by further insulation, doc: "Beyond ordinary renovation."}
  insulation_eur: {label: Invested in it so far, doc: "By the owners."}
  final_energy_mwh: {doc: "The sum of the next nine."}
  district_heat_mwh: {doc: "Final energy."}
  gas_mwh: {doc: "Likewise, from the gas grid."}
  oil_mwh: {doc: "Likewise."}
  lpg_mwh: {label: LPG, doc: "Likewise."}
  coal_mwh: {doc: "Likewise."}
  wood_mwh: {doc: "Likewise, with pellets."}
  electricity_mwh: {doc: "For heat pumps and resistance heating."}
  ambient_heat_mwh: {doc: "What heat pumps take from the air or the ground."}
  unknown_fuel_mwh: {doc: "Heat from heaters whose fuel no input gives."}
  district_heat_share: {label: District heat's share, doc: "Of the final energy."}
  renewable_share: {label: Renewable and waste share, doc: "Of the final energy: wood, ambient heat and that part of district heat. Electricity, and district heat at the start, count as not renewable."}
  co2_t: {label: "CO₂ from all heat", doc: "With that of electricity, and its share of that of each network."}
  buildings: {doc: "Counted or estimated."}
  district_buildings: {label: Buildings on a heat network, doc: "By the share of each area's heat."}
  district_buildings_share: {label: Their share, doc: "Of all buildings."}
  gas_buildings: {label: Buildings on gas, doc: "Likewise."}
  gas_buildings_share: {label: Share on gas, doc: "Of all buildings."}
  heat_pump_buildings: {label: Buildings with a heat pump, doc: "Likewise."}
  trench_km: {label: New trench so far, doc: "In the clusters that lie mostly in it, and half of each link that ends there."}
  investment_eur: {label: Invested in networks so far, doc: "Likewise, with plants."}
  industry_high_mwh: {doc: "The district heat that comes from this type of plant. Empty at the start."}
  industry_low_mwh: {doc: "Likewise."}
  wastewater_mwh: {doc: "Likewise."}
  waste_to_energy_mwh: {doc: "Likewise."}
  geothermal_deep_mwh: {doc: "Likewise."}
  geothermal_shallow_mwh: {doc: "Likewise."}
  biomass_chp_mwh: {doc: "Likewise."}
  solar_thermal_mwh: {doc: "Likewise."}
  gas_chp_mwh: {doc: "Likewise."}
  ambient_heat_pump_mwh: {doc: "Likewise."}
  peak_boiler_mwh: {doc: "Likewise."}
  biomass_boiler_mwh: {doc: "Likewise."}
  electric_boiler_mwh: {doc: "Likewise."}
  river_heat_pump_mwh: {doc: "Likewise."}
  lake_heat_pump_mwh: {doc: "Likewise."}
  sea_heat_pump_mwh: {doc: "Likewise."}
