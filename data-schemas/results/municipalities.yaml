doc: "The totals of each municipality, with its outline or else the middle of its areas."
include: results/regions
keys:
  region: {type: text, doc: "The name of its region."}
