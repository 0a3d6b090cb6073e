doc: "Each needs a position."
include: [inputs/position]
keys:
  elevation_m: {aliases: [altitude_m], min: -450, max: 5500, doc: "Height above the sea, for the pressures in its network. By default, that of the nearest building."}
  capacity_kw: {above: 0, doc: "The most that it gives. By default there is no limit."}
  capacity_mw: {read_as: capacity_kw, doc: "The same in MW."}
  investment_eur: {min: 0, doc: "What it costs to build, if it is only a candidate."}
  heat_cost_eur_mwh: {min: 0, max: 5000, doc: "The cost of its heat. By default, network.heat_cost_eur_mwh."}
