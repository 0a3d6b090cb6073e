doc: "Only in a study with more pipes than output.max_layer_pipes: those with the largest load, up to 80,000, and the critical path of the network with the highest pressure."
shape: linestring
include: results/pipes
