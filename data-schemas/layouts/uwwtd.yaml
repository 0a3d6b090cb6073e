doc: "The EEA's Waterbase table of urban wastewater plants. Only active plants are read."
input: sources
needs: [uwwLongitude, uwwLatitude, uwwLoadEnteringUWWTP]
where: {uwwState: 1}
columns: {id: uwwCode, name: uwwName, lon: uwwLongitude, lat: uwwLatitude, population_equivalent: uwwLoadEnteringUWWTP}
values: {type: wastewater}
