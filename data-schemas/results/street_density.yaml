doc: "In a pathway with buildings and roads: each street from junction to junction that is the nearest to any building."
keys:
  municipality: {type: text, doc: "Its name."}
  region: {type: text, doc: "Its name."}
  length_m: {doc: "Its length."}
  buildings: {type: integer, doc: "Those within network.max_service_m to which it is the nearest."}
  heat_mwh: {label: Heat demand today, doc: "Theirs, at the start."}
  density_kwh_m: {label: Heat for each metre, doc: "That heat in kWh for each metre of the street."}
