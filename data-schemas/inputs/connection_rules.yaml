doc: "Each needs a polygon, and a rule or a group for the buildings or areas whose centre lies in it."
include: [inputs/position, inputs/connection]
