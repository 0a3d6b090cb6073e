doc: "TABULA/EPISCOPE's table of buildings. Choose a country with where: {Code_Country: IT}."
input: archetypes
needs: [Code_BuildingSizeClass, q_h_nd, Sum_DeltaT_for_HeatingDays]
where: {Code_BuildingSizeClass: [SFH, TH, MFH, AB]}
columns: {type: Code_BuildingSizeClass, from_year: Year1_Building, to_year: Year2_Building, heat_kwh_m2: q_h_nd, degree_days: Sum_DeltaT_for_HeatingDays}
