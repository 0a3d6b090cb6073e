keys:
  connection_rule: {type: choice, words: [required, optional, forbidden], doc: "Whether it must be connected, is connected if that pays, or may not be."}
  connection_group: {type: text, doc: "A name. All that have it are connected together or not at all."}
