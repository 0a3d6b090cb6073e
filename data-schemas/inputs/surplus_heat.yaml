doc: "One row for each existing network: its pipes, its outline, its buildings or a point. A period without a figure has no surplus."
include: [inputs/position]
keys:
  winter_kw: {min: 0, max: 1e8, doc: "What it can spare from December to February."}
  mid_season_kw: {min: 0, max: 1e8, doc: "In spring and autumn."}
  summer_kw: {min: 0, max: 1e8, doc: "From June to August."}
  peak_kw: {min: 0, max: 1e8, doc: "In the coldest hour."}
