include:
  - study/general
  - study/demand
  - study/costs
  - study/links
  - study/model
  - study/technologies
  - study/network
  - study/geothermal
  - study/estimates
