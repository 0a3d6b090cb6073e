keys:
  pathway:
    commands: [assess]
    doc: "Plans through several years; see pathway.md. With one year, what is gradual is off unless it is set."
    keys:
      start: {type: integer, required: true, min: 2000, max: 2200, doc: "The year that the inputs describe."}
      years: {type: list, item: {type: integer, min: 2000, max: 2200}, doc: "The years to plan for, in rising order."}
      changes: {type: map, item: {type: overrides}, doc: "One of those years, then the prices, emissions, temperatures and rules that hold from it on."}
      renovation_share: {min: 0, max: 0.1, source: "KWW Technikkatalog Wärmeplanung 1.1, quoted at second hand", doc: "By how much the demand falls each year anyway: 0.013, or 0 with one year."}
      keep_heaters: {type: boolean, doc: "Whether today's heaters stay until they wear out: true, or false with one year."}
      existing_co2_kg_mwh: {default: 200, min: 0, source: "ours: the directive's limit for efficient systems until 2025", doc: "Of the district heat that is delivered at the start."}
      ramp_up:
        keys:
          first_share: {min: 0, max: 1, source: ours, doc: "The part of a street's take-up that connects as it is opened: 0.5, or 1 with one year."}
          years: {default: 10, min: 0, max: 20, source: ours, doc: "The rest connects evenly over so many years."}
      max_trench_km_per_year: &trench {min: 0, doc: "The most new trench for mains, service pipes and links, as the mean of each period."}
      budget_eur_per_year: &budget {min: 0, doc: "The most investment in networks and their plants, as the mean of each period."}
      municipalities:
        type: map
        doc: "A municipality's name, then its own limits."
        item:
          keys:
            max_trench_km_per_year: *trench
            budget_eur_per_year: *budget
      co2_targets_t: {type: map, item: {min: 0}, doc: "One of the years, then the most CO₂ from all the study's heat in it."}
      tariff_eur_mwh: {min: 0, doc: "What customers pay for district heat in the business case, all charges included. By default, what their alternative would cost."}
      insulation:
        keys:
          choose: {type: boolean, doc: "Whether buildings insulate beyond that renovation where it pays: true, or false with one year."}
          yearly_share: {default: 0.025, min: 0, max: 1, source: ours, doc: "The share of the buildings that decide on it each year."}
          lifetime_years: {default: 40, min: 1, max: 200, source: "Agora Energiewende, as compiled in PyPSA-Eur", doc: "Over which it is paid off."}
          houses:
            type: list
            default: [{saving_share: 0.2, eur_m2: 155}, {saving_share: 0.45, eur_m2: 380}, {saving_share: 0.55, eur_m2: 545}]
            source: &steps "ours, from PyPSA-Eur's surfaces and German prices for roofs, floors and walls, raised by half to euros of 2025"
            doc: "The steps for single-family houses, each with all before it: roof and floor, walls, windows."
            item: &step
              keys:
                saving_share: {required: true, above: 0, below: 1, doc: "Of the building's heat."}
                eur_m2: {required: true, min: 0, doc: "For each m² of floor area."}
          other_buildings:
            type: list
            default: [{saving_share: 0.1, eur_m2: 55}, {saving_share: 0.35, eur_m2: 190}, {saving_share: 0.48, eur_m2: 365}]
            source: *steps
            doc: "The same for all other buildings."
            item: *step
