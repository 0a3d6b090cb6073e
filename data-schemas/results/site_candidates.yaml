doc: "Each point at which the site command may put a plant."
shape: point
keys:
  municipality: {type: text, doc: "Its name."}
