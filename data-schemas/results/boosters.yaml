doc: "Each station of pumps and valves that keeps a network within its pressure class."
shape: point
keys:
  network: {type: integer, doc: "Its network."}
  pipe: {type: integer, doc: "The pipe that it feeds."}
  peak_kw: {label: Peak load, doc: "The heat that passes it."}
  supply_pressure_kpa: {doc: "As it leaves at the peak."}
  return_pressure_kpa: {doc: "At which it holds the return beyond it."}
  power_kw: {label: Power of its pumps, doc: "At the peak."}
  investment_eur: {doc: "Its cost."}
