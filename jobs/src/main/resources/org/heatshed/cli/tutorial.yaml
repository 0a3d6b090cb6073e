# yaml-language-server: $schema=study.schema.json
version: 2
name: Aldbrück
inputs:
  buildings: {path: town.osm}
  roads: {path: town.osm}
  municipalities: {path: town.osm}
