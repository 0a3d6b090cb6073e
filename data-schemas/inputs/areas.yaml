doc: "Each needs a position, a land area, and either its heat or floor areas to estimate that from."
include: [inputs/position, inputs/heat, inputs/demand, inputs/connection]
keys:
  area_m2: {min: 0, doc: "Land area. By default, that of its polygon."}
  buildings: {min: 0, doc: "How many buildings it has."}
  single_family_m2: {min: 0, doc: "For an estimate: floor area in single-family houses."}
  multi_family_m2: {min: 0, doc: "Floor area in flats."}
  dwelling_m2: {min: 0, doc: "Both together, split by single_family_share or by the next two."}
  dwellings: {min: 0, doc: "How many dwellings it has. In a file without their floor area, they give it."}
  mean_dwelling_m2: {min: 0, max: 2000, doc: "Their mean floor area, for such a file."}
  single_family_houses: {min: 0, doc: "How many of them are houses of their own."}
  flats: {min: 0, doc: "How many are in larger buildings, where a census's counts do not add up. By default, the rest."}
  services_m2: {min: 0, doc: "Floor area of services."}
  employees: {min: 0, doc: "Employees in services, where that floor area is not known."}
  service_buildings: {min: 0, doc: "Non-residential buildings in use, where neither is known."}
  built_before_1919: {min: 0, doc: "Buildings or floor area of this age. Only the proportions of the nine ages count."}
  built_1919_1945: {min: 0, doc: "Likewise."}
  built_1946_1960: {min: 0, doc: "Likewise."}
  built_1961_1970: {min: 0, doc: "Likewise."}
  built_1971_1980: {min: 0, doc: "Likewise."}
  built_1981_1990: {min: 0, doc: "Likewise."}
  built_1991_2000: {min: 0, doc: "Likewise."}
  built_2001_2005: {min: 0, doc: "Likewise."}
  built_after_2005: {min: 0, doc: "Likewise."}
