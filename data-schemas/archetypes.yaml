# Yearly space heat for each m² of heated floor. Each figure is the median over the 608 example
# buildings of TABULA/EPISCOPE (20 countries, as built) that cover a year in the middle of its period,
# after scaling each building's q_h_nd from its own degree days to those below.
degree_days: 3000
from_year: [0, 1919, 1946, 1961, 1971, 1981, 1991, 2001, 2006]
single_family_kwh_m2: [275, 283, 255, 239, 182, 151, 121, 102, 72]
multi_family_kwh_m2: [202, 206, 200, 163, 129, 116, 91, 85, 59]
# The fabric of each period, for a heat balance: medians over TABULA's homes that cover a year in its
# middle. U-values are in W/(m² K), after TABULA's allowance for the ground, cellars and lofts.
wall_u: [1.45, 1.55, 1.5, 1.37, 1.0, 0.77, 0.49, 0.4, 0.29]
roof_u: [1.24, 1.27, 1.1, 0.91, 0.77, 0.49, 0.38, 0.3, 0.21]
floor_u: [0.58, 0.59, 0.54, 0.54, 0.42, 0.38, 0.29, 0.25, 0.18]
window_u: [3.5, 3.49, 3.47, 2.9, 2.8, 2.8, 2.51, 1.97, 1.7]
bridges_u: [0.14, 0.15, 0.1, 0.1, 0.1, 0.1, 0.1, 0.05, 0.05]
glazing: [0.75, 0.75, 0.75, 0.75, 0.75, 0.7, 0.7, 0.63, 0.6]
leaks_per_hour: [0.4, 0.4, 0.4, 0.4, 0.4, 0.2, 0.2, 0.2, 0.1]
