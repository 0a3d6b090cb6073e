doc: "The greedy grid of each case of grow's sweeps that has one."
shape: multilinestring
keys:
  varied: {type: text, doc: "gas_price or connection_rate."}
  gas_eur_mwh: {doc: "The price of gas."}
  central_heat_pump: {type: boolean, doc: "Whether one may be built."}
  connection_rate: {doc: "The share of the connectable heat that does connect."}
  district_heat_mwh: {doc: "What the grid brings in a year."}
