doc: "The study itself, named base, and each of its scenarios."
include: [results/headline]
keys:
  name: {type: text, doc: "As in the study."}
  problem: {type: text, doc: "Why it has no figures."}
