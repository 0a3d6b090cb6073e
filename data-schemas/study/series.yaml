keys:
  path: {type: path, required: true, doc: "A file: relative to the study, or any Hadoop URI."}
  columns: {type: map, item: {type: text}, doc: "For CSV: temperature_c, irradiance_w_m2 or load, then the file's name for it."}
  where: {type: map, item: {type: list, item: {type: text}}, doc: "For CSV: keeps the rows whose column has this value, or one of these."}
