doc: "The land of a municipality that is nearest to each settlement: its Voronoi cell."
keys:
  settlement: {type: integer, doc: "Its id."}
  area_m2: {doc: "Of the district."}
