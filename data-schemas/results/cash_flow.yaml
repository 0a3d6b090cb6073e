doc: "In a pathway: each system in each calendar year, in real euros before taxes, grants and financing."
keys:
  system: {type: integer, doc: "Its id."}
  year: {type: integer, doc: "From the one after the start."}
  heat_mwh: {label: Heat sold, doc: "What it delivers."}
  revenue_eur: {doc: "At the tariff."}
  running_eur: {label: Running costs, doc: "Fuel, power, CO₂, upkeep and administration."}
  investment_eur: {doc: "With renewals."}
  residual_eur: {label: Residual value, doc: "In the last row, what is left of all investments."}
  net_eur: {label: Net cash flow, doc: "Revenue and residual value, less the two costs."}
  cumulative_eur: {doc: "With all earlier years, not discounted."}
