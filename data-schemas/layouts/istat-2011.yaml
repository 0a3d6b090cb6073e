doc: "Italy's census sections of 2011. Only occupied dwellings are heated."
input: areas
needs: [A44, E21, E27]
columns:
  id: SEZ2011
  municipality: COMUNE
  region: REGIONE
  buildings: E2
  dwelling_m2: A44
  dwellings: E27
  single_family_houses: E21
  service_buildings: E4
  built_before_1919: E8
  built_1919_1945: E9
  built_1946_1960: E10
  built_1961_1970: E11
  built_1971_1980: E12
  built_1981_1990: E13
  built_1991_2000: E14
  built_2001_2005: E15
  built_after_2005: E16
