doc: "Each needs a name, and an outline or a point."
include: [inputs/position]
keys:
  name: {type: text, doc: "Its name."}
