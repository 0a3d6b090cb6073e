doc: "In a pathway: each system in each year under the tests of Directive (EU) 2023/1791, Art. 26(1). Parts that a link joins later have a row each."
shape: point
keys:
  system: {type: integer, doc: "The id that it has in the last year."}
  municipality: {type: text, doc: "That of its largest cluster."}
  year: {type: integer, doc: "Whose rule is applied."}
  district_heat_mwh: {doc: "What it delivers."}
  supply_mwh: {doc: "What its plants make."}
  cost_eur_mwh: {doc: "Its annuities and running costs for each MWh delivered."}
  renewable_share: {doc: "Of its supply, without waste heat."}
  waste_heat_share: {doc: "From industry and incinerators."}
  cogeneration_share: {doc: "From fossil cogeneration."}
  high_efficiency_share: {doc: "From that which emits under 270 g for each kWh of heat and power."}
  co2_kg_mwh: {label: "CO₂ for each MWh", doc: "Delivered."}
  efficiency_test: {type: text, label: Test met, doc: "renewable_and_waste_heat, with_cogeneration or none."}
  within_emission_limit: {type: boolean, doc: "Whether it meets the test by emissions, which a state may choose instead."}
