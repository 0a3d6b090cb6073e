doc: "The Hotmaps industrial database, whose excess heat is read as GWh a year."
input: sources
needs: [geom, Excess_Heat_Total]
columns: {id: SiteID, name: SiteName, wkt: geom, heat_gwh: Excess_Heat_Total}
values: {type: industry_high}
