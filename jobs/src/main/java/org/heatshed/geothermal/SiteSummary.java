package org.heatshed.geothermal;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatshed.siting.Scheme;
import org.heatshed.siting.Settlement;
import org.heatshed.siting.SitePlanner;
import org.heatshed.siting.SiteSettings;
import org.heatshed.text.Figures;

/** The figures of the site command in summary.json, summed over the municipalities. */
record SiteSummary(
    String method,
    int municipalities,
    long settlements,
    long candidateSites,
    double heatMwh,
    List<Entry> coverage) {

  record Entry(
      double share,
      double investmentEur,
      double investmentEurKw,
      double heatMwh,
      double peakKw,
      double lossMwh,
      double lengthM,
      double co2SavedT,
      double pipesBetweenEur,
      double pipesInsideEur,
      double substationsEur) {

    static Entry of(List<Scheme> schemes) {
      ToDoubleFunction<ToDoubleFunction<Scheme>> sum =
          value -> schemes.stream().mapToDouble(value).sum();
      return new Entry(
          schemes.get(0).coverage(),
          sum.applyAsDouble(Scheme::investmentEur),
          sum.applyAsDouble(Scheme::investmentEur) / sum.applyAsDouble(Scheme::peakKw),
          sum.applyAsDouble(Scheme::heatMwh),
          sum.applyAsDouble(Scheme::peakKw),
          sum.applyAsDouble(Scheme::lossMwh),
          sum.applyAsDouble(Scheme::mainsM),
          sum.applyAsDouble(Scheme::co2SavedT),
          sum.applyAsDouble(Scheme::mainsEur),
          sum.applyAsDouble(Scheme::pipesEur),
          sum.applyAsDouble(Scheme::substationsEur));
    }
  }

  static SiteSummary of(SiteSettings settings, List<SitePlanner.Sited> towns) {
    return new SiteSummary(
        settings.method().name().toLowerCase(Locale.ROOT),
        towns.size(),
        towns.stream().mapToLong(town -> town.settlements().size()).sum(),
        towns.stream().mapToLong(town -> town.sites().size()).sum(),
        towns.stream()
            .flatMap(town -> town.settlements().stream())
            .mapToDouble(Settlement::heatMwh)
            .sum(),
        IntStream.range(0, towns.get(0).schemes().size())
            .mapToObj(
                step -> Entry.of(towns.stream().map(town -> town.schemes().get(step)).toList()))
            .toList());
  }

  String text(String name) {
    return name
        + ": "
        + Figures.count(settlements, "settlement")
        + " with "
        + Figures.heat(heatMwh)
        + " a year, and "
        + Figures.count(candidateSites, "candidate site")
        + ".\nThe investment is in pipes and substations, without the plant.\n\n"
        + coverage.stream()
            .map(
                step ->
                    Figures.line(
                        "Covering " + Figures.percent(step.share, 1),
                        Figures.money(step.investmentEur),
                        Figures.count(Math.round(step.investmentEurKw))
                            + " EUR/kW, "
                            + Figures.count(Math.round(step.co2SavedT))
                            + " t of CO2 saved a year"))
            .collect(Collectors.joining());
  }
}
