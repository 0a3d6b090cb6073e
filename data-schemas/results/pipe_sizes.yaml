doc: "Only beside main_pipes: the sums of all pipes in use, by size."
keys:
  dn: {type: integer, doc: "Nominal diameter."}
  street_m: {doc: "The trench in streets."}
  service_m: {doc: "The trench of service pipes."}
  investment_eur: {doc: "For both."}
