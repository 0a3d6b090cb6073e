doc: "Each building with heat that the network command gave no pipe."
shape: point
keys:
  id: {type: text, doc: "The building's id."}
  reason: {type: text, doc: "no_street_in_reach, streets_forbidden, no_connectable_heat, unprofitable, no_capacity, forbidden or group_left_out."}
  heat_mwh: {doc: "Its heat in a year."}
  street_m: {label: "To the nearest street", doc: "The distance to the nearest open street, if that is within network.max_service_m."}
