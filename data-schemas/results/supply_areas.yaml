doc: "In a pathway: the areas of a municipality and cluster that share their classes and grade, as merged cells."
shape: multipolygon
keys:
  municipality: {type: text, doc: "Its name."}
  region: {type: text, doc: "Its name."}
  cluster: {type: integer, doc: "Its id."}
  system: {type: integer, doc: "The system that serves it in the last year."}
  from_year: {type: integer, label: Network from, doc: "The first year with a network."}
  class_YEAR: {type: text, doc: "A column for each year, such as class_2030: existing_network, network_extension, new_network, network_later, to_be_examined or individual."}
  grade: {type: text, doc: "How likely a network is to suit it in the last year: very_likely, likely, unlikely or very_unlikely."}
  buildings: {doc: "How many it has, counted or estimated."}
  today_heat_mwh: {label: Heat demand today, doc: "At the start."}
  density_mwh_ha: {label: Heat density today, doc: "That for each hectare of its areas."}
  heat_mwh: {label: Heat demand in the last year, doc: "After renovation and insulation."}
  insulation_saved_mwh: {label: Saved by further insulation, doc: "In the last year."}
  district_heat_mwh: {label: District heat in the last year, doc: "What a network serves then."}
