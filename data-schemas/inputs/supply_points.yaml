doc: "Each needs a position."
include: [inputs/position]
