# Yearly space heat for each m² of heated floor. Each figure is the median over the 608 example
# buildings of TABULA/EPISCOPE (20 countries, as built) that cover a year in the middle of its period,
# after scaling each building's q_h_nd from its own degree days to those below.
degree_days: 3000
from_year: [0, 1919, 1946, 1961, 1971, 1981, 1991, 2001, 2006]
single_family_kwh_m2: [275, 283, 255, 239, 182, 151, 121, 102, 72]
multi_family_kwh_m2: [202, 206, 200, 163, 129, 116, 91, 85, 59]
