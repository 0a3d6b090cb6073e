keys:
  version: {type: choice, words: ["1", "2"], required: true, doc: "Which defaults the study takes. Version 1 keeps those of the first release; version 2 has the best that are known."}
  name: {type: text, doc: "The title of the results. By default, the file's name."}
  preset: {commands: [assess, site], type: choice, words: [spirito-2024], doc: "Computes exactly the method of Spirito et al. (2024)."}
  crs: {type: text, doc: "The metric system to compute in, as an EPSG code. By default, chosen from the demand."}
  country: {type: text, doc: "The ISO code of two letters whose defaults the study takes, such as DE. In version 2 it is by default found from the demand's position."}
  inputs:
    keys:
      areas: {include: study/input, doc: "Heat demand by census area or raster cell."}
      buildings: {include: study/input, doc: "Heat demand by building; summed into cells where there are no areas."}
      sources: {commands: [assess], type: list, item: {include: study/input}, doc: "Plants with heat to spare."}
      zones: {commands: [assess], include: study/input, doc: "Outlines with a renewable potential."}
      water: {commands: [assess], type: list, item: {include: study/input}, doc: "Rivers, lakes and coasts that heat pumps can draw on: a layer, or an OpenStreetMap extract."}
      technology_limits: {commands: [assess], type: list, item: {include: study/input}, doc: "Outlines in which a type of plant is limited or forbidden."}
      roads: {include: study/input, doc: "An OpenStreetMap extract, or any layer of lines."}
      supply_points: {commands: [network, grow], include: study/input, doc: "Where heat enters the street pipes of the network command."}
      existing_pipes: {include: study/input, doc: "Lines along the streets that have a pipe already."}
      connection_rules: {commands: [assess, network], type: list, item: {include: study/input}, doc: "Polygons in which buildings are required, optional or forbidden, or form a group."}
      forbidden_streets: {type: list, item: {include: study/input}, doc: "Lines or polygons where no new pipe may lie."}
      surcharged_streets: {commands: [assess, network, wells, grow, site], type: list, item: {include: study/input}, doc: "Lines or polygons where pipes have another price."}
      routes: {type: list, item: {include: study/input}, doc: "Lines that pipes may follow, beside the streets."}
      barriers: {type: list, item: {include: study/input}, doc: "Rivers, railways, motorways and other obstacles: a layer, or an OpenStreetMap extract. By default, those of the extract that gives the roads."}
      drilling_cost: {commands: [wells], include: study/input, doc: "For wells: a raster or polygons of what a pair of wells costs."}
      surplus_heat: {commands: [wells], include: study/input, doc: "For wells: existing networks with heat to spare."}
      excluded_sites: {commands: [site], type: list, item: {include: study/input}, doc: "For site: where no plant may stand. An OpenStreetMap extract gives its water, forest and built-up land."}
      regions: {include: study/input, doc: "Outlines of regions."}
      municipalities: {include: study/input, doc: "Outlines of municipalities."}
      weather: {include: study/series, doc: "A year of weather: EPW, a DWD test reference year, or CSV."}
      profile: {commands: [assess, grow], include: study/series, doc: "A year of heat demand as CSV, in any unit. It replaces the demand that follows from the weather."}
      wind_profile: {commands: [grow], include: study/series, doc: "For grow: a year of a wind turbine's output as CSV, in any unit."}
      heat_profiles: {commands: [hubs], include: study/series, doc: "For hubs: a year of heat in kW as CSV, with a column for each building's id."}
      electricity_profiles: {commands: [hubs], include: study/series, doc: "For hubs: the same for electricity."}
      metered: {type: list, item: {include: study/input}, doc: "Known totals of heat for outlines or municipalities, to which the estimates inside them are scaled."}
      land_use: {include: study/input, doc: "Polygons of land use, which help to tell the use of buildings. By default that of the buildings' OpenStreetMap extract."}
      archetypes: {include: study/input, doc: "Specific heat demand by type and age, in place of the shipped table."}
  problems:
    keys:
      max_dropped_share: {default: 0.05, min: 0, max: 1, source: ours, doc: "The run stops if more than this share of an input's heat is in rows that cannot be used or are left out as repeats."}
      merge_buildings: {type: boolean, default: true, preset: false, doc: "Whether rows at one position or in one footprint are summed into one building."}
  output:
    commands: [assess, network, wells]
    keys:
      epanet: {type: boolean, default: false, doc: "Also writes the street pipes for EPANET, as network.inp."}
      pandapipes: {type: boolean, default: false, doc: "Also writes them for pandapipes, as network.pandapipes.json."}
      max_layer_pipes: {type: integer, v2: 300000, min: 0, v2_source: ours, doc: "With more street pipes than this, results.gpkg gets main_pipes and pipe_sizes in place of pipes, which are then only in tables/. Version 1 has no limit."}
      min_buildings: {commands: [assess, network], type: integer, default: 1, min: 1, max: 1000, doc: "Above 1, the heat of buildings is pooled in groups of at least so many before any planning, and the result shows that of no fewer."}
      lp_file: {commands: [assess], type: boolean, default: false, doc: "Also writes the model as model.lp."}
  stages:
    keys:
      keep: {type: boolean, default: true, doc: "Stores what reading, clustering and routing give, so that a later run can skip them."}
      path: {type: path, doc: "Where; by default .heatshed/stages in the result folder. Several studies may share one."}
      keep_days: {default: 45, min: 0, max: 36500, doc: "After each run, stages that no run has used for so long are removed; 0 keeps only that run's."}
