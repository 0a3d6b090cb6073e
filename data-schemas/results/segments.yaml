doc: "Each street between two junctions, as the grow command sees it."
shape: linestring
keys:
  id: {type: integer, doc: "From 1."}
  status: {type: text, doc: "Its pipe in the final grid: new, existing or none."}
  greedy: {type: boolean, doc: "Whether the grid had it before the improvement step."}
  length_m: {doc: "Along the street."}
  heat_mwh: {doc: "The connectable heat of the buildings that are nearest to it."}
  stage: {type: integer, doc: "The step of growth that adds it; empty if none does."}
  grid_heat_mwh: {doc: "The heat of the whole grid after that step."}
  grid_cost_eur_mwh: {doc: "The cost of the whole new grid after that step, for each MWh."}
