doc: "Each settlement that is served, for each coverage of the site command."
shape: point
keys:
  municipality: {type: text, doc: "Its name."}
  coverage_share: {doc: "The share of the settlements' heat that this alternative serves."}
  settlement: {type: integer, doc: "Its id."}
  served_share: {doc: "The part of its heat that the plant gives."}
  heat_mwh: {doc: "That heat, in a year."}
