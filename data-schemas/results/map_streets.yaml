doc: "The streets around the pipes, for the map. It is only a layer."
shape: linestring
keys:
  highway: {type: text, doc: "Its class."}
