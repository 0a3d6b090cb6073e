doc: "A year takes the mean of the rows that cover it."
keys:
  type: {type: text, doc: "single_family or multi_family, or TABULA's SFH, TH, MFH or AB."}
  from_year: {doc: "The first year of construction."}
  to_year: {doc: "The last."}
  heat_kwh_m2: {min: 0, doc: "Space heat a year, for each m² of heated floor."}
  degree_days: {above: 0, doc: "Of the climate in which that holds."}
