keys:
  connectable_share: {aliases: [connectabl], min: 0, max: 1, doc: "The share of the heat that a network could serve, such as 0.8 or 80%."}
  existing_district_heat_mwh: {min: 0, doc: "What a network already serves; taken off the connectable heat. It loads the existing pipes, and with model.existing_networks the plants."}
  floor_area_m2: {aliases: [floor_area], min: 0, doc: "Heated floor area."}
  individual_cost_eur_mwh: {aliases: [individual], min: 0, max: 5000, doc: "The full cost of individual heating."}
  gas_share: {min: 0, doc: "The part of the heat made from gas. The six parts are scaled to add up to 1."}
  oil_share: {min: 0, doc: "From oil."}
  lpg_share: {min: 0, doc: "From LPG."}
  wood_share: {min: 0, doc: "From firewood."}
  pellets_share: {min: 0, doc: "From pellets."}
  heat_pump_share: {min: 0, doc: "By heat pumps."}
  single_family_share: {min: 0, max: 1, doc: "The share of the homes' floor area or heat that is in single-family houses."}
  central_heating_share: {min: 0, max: 1, doc: "For an estimate: the share of flats with central heating."}
  year_built: {min: 0, max: 2200, doc: "For an estimate: the year of construction."}
  degree_days: {above: 0, max: 15000, doc: "For an estimate: degree days to 20 °C over the heating season."}
  elevation_m: {aliases: [altitude_m], min: -450, max: 5500, doc: "Height above the sea, which corrects the climate of the weather stations. A building's also counts for the pressures in its network."}
  municipality: {type: text, doc: "Its name."}
  municipality_population: {min: 0, doc: "Sets the price of a trench."}
  region: {type: text, doc: "Its name."}
