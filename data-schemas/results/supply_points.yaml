doc: "Each supply point that the network command was given."
shape: point
keys:
  id: {type: text, doc: "As in the input."}
  used: {type: boolean, doc: "Whether it feeds a network."}
  network: {type: integer, doc: "That network."}
  capacity_kw: {doc: "Empty if it has no limit."}
  peak_kw: {label: Peak load, doc: "Its part of the network's peak."}
  heat_mwh: {doc: "What it feeds in a year, with the same part of the losses."}
  investment_eur: {doc: "As in the input, if it is used."}
