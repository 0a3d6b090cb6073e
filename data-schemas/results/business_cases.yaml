doc: "In a pathway: each system of the last year as its operator sees it, until 20 years after that year."
shape: point
keys:
  system: {type: integer, doc: "Its id."}
  municipality: {type: text, doc: "That of its largest cluster."}
  from_year: {type: integer, label: From, doc: "The first year in which it delivers."}
  district_heat_mwh: {doc: "In the last year."}
  discounted_heat_mwh: {doc: "All that it delivers, discounted to the start."}
  investment_eur: {doc: "Up to the last year."}
  break_even_eur_mwh: {label: Break-even tariff, doc: "The one price for all years at which its net present value is 0."}
  tariff_eur_mwh: {label: Customer's price, doc: "The tariff at which the rest is worked out."}
  alternative_eur_mwh: {label: Their alternative, doc: "What individual heating would cost the same customers, levelised likewise."}
  net_present_value_eur: {doc: "At the start."}
  internal_rate_share: {label: Internal rate of return, doc: "Real. Empty if it is not between -50 and 100 %."}
  funding_gap_eur: {doc: "The grant at the start with which it breaks even."}
