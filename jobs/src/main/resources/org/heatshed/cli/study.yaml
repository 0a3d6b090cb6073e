# yaml-language-server: $schema=study.schema.json
# A Heatshed study. Paths are relative to this file, or any Hadoop URI; a folder or a pattern in
# quotes reads several files. docs/reference.md lists every key and column.
version: 2
name: My study

# preset: spirito-2024        # exactly the method of that paper
# crs: EPSG:3035              # the metric system to compute in; chosen from the data if left out

inputs:
  # Heat demand: areas, buildings or both.
  areas:
    path: areas.csv           # columns: lon, lat, area_m2, heat_mwh; or a layer of polygons, or a GeoTIFF
    # crs: EPSG:25832         # for x and y in metres, or a file that does not say
    # columns: {heat_kwh: Demand, x: East, y: North}     # our name: the file's
    # where: {state: [Tirol, Salzburg]}                  # keep only these rows
    # layout: istat-2011      # or zensus-grid: a census whose heat Heatshed estimates
    # join: {path: outlines.gpkg, key: code}             # shapes for a table without any

  # buildings: {path: country.osm.pbf}                   # or a register with heat_kwh or floor_area_m2

  # sources:
  #   - {path: sources.csv}   # columns: type, lon, lat, heat_mwh; or sector with fuel_mwh or co2_t
  #   - {path: plants.csv, layout: uwwtd, where: {rptMStateKey: AT}}

  # zones: {path: zones.geojson}                         # polygons with type and heat_mwh
  # roads: {path: country.osm.pbf}                       # without roads, a link is 1.7 times the straight line
  # municipalities: {path: municipalities.gpkg}          # name, and perhaps population and degree_days
  # regions: {path: regions.geojson}
  # metered: [{path: balance.csv}]                       # municipality or polygons, and heat_mwh; scales the estimates
  # weather: {path: city.epw}                            # or a DWD test reference year, or CSV

# demand: {retrofit_saving: 0.2, connection_rate: 0.8}
# clustering: {radius_m: 150, min_heat_mwh: 2500}
# finance: {discount_rate: 0.04}
# individual: {allow_fossil: false}                      # compare with heat pumps and pellets alone
# estimates: {demand: {degree_days: 3300}}               # where heat is estimated
# time: {degree_days: 3300}                              # shapes the demand where there is no weather
# policy: {min_renewable_share: 0.75, co2_price_eur_t: 100}
# scenarios:
#   expensive_power: {distribution.electricity_eur_mwh: 160}
# sensitivity: {run: true}
