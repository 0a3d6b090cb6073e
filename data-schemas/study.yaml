include:
  - study/general
  - study/demand
  - study/costs
  - study/links
  - study/estimates
