doc: "Each building of the grow command, and how it is heated."
shape: point
keys:
  id: {type: text, doc: "The building's id."}
  use: {type: text, doc: "single_family, multi_family, services or industry, as given or assumed."}
  segment: {type: integer, doc: "Its segment; empty if none is within reach."}
  heat_mwh: {doc: "Its heat in a year, after any retrofit."}
  hot_water_mwh: {doc: "The part of that which is hot water."}
  electricity_mwh: {doc: "Its electricity in a year, without that for heat."}
  district_heat_mwh: {doc: "What the grid brings."}
  heater: {type: text, doc: "What makes the rest: gas_boiler, oil_boiler, wood_boiler, air_heat_pump or ground_heat_pump."}
