doc: "Each roof plane and its PV potential, at its building's position."
shape: point
keys:
  building: {type: text, doc: "The building's id."}
  usable_m2: {doc: "Its area times loads.usable_roof_share."}
  tilt_degrees: {doc: "From the horizontal."}
  azimuth_degrees: {doc: "Where it faces, clockwise from north."}
  sun_kwh_m2: {doc: "The sun on it in a year, without shadows."}
  pv_kw: {doc: "The panels that fit; 0 if it has less than 80 % of a flat roof's sun."}
  pv_mwh: {doc: "What they would give in a year."}
