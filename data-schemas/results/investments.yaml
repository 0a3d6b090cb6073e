doc: "In a pathway: what is built in each period, at its node. A link has a row at each end, with half its cost and trench."
shape: point
keys:
  municipality: {type: text, doc: "Its name."}
  region: {type: text, doc: "Its name."}
  system: {type: integer, doc: "The id that its system has in the last year."}
  node: {type: integer, doc: "Where it lies."}
  year: {type: integer, label: Built by, doc: "The end of its period."}
  kind: {type: text, doc: "plant, storage, tank, link, or distribution for mains, service pipes and substations."}
  type: {type: text, doc: "Of a plant."}
  capacity_mw: {doc: "Of a plant, a tank or a link."}
  storage_mwh: {doc: "Of a seasonal store."}
  trench_m: {doc: "New trench."}
  investment_eur: {doc: "What it costs to build."}
  lifetime_years: {doc: "After which a plant or store retires, and pipes are renewed."}
