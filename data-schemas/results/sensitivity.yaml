doc: "Each step of the sensitivity sweep."
include: [results/headline]
keys:
  parameter: {type: text, doc: "individual_cost, electricity_price, gas_price, discount_rate, demand or connection_rate."}
  direction: {type: text, doc: "low or high."}
  value: {doc: "The new rate; for prices and demand, the factor."}
  problem: {type: text, doc: "Why it has no figures."}
