package org.heatshed.method.assess.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heatshed.climate.HourlyWeather;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.pipes.sizing.PipeModel;

/**
 * What a metre of link costs, by its peak. The pipe model is asked at each doubling of the bore, so
 * the price is made of a few straight bands that a MILP can hold exactly.
 *
 * @param corners at the ends of the bands; their price is concave and never falls
 * @param lossMwPerM the same for any size and step
 */
public record LinkPriceBands(List<Corner> corners, double lossMwPerM) implements Serializable {
  private static final double[] BORES_M = {0.05, 0.1, 0.2, 0.4, 0.8, 1.6};

  /** One size. */
  public record Corner(double mw, double diameterM, double eurM) implements Serializable {}

  static LinkPriceBands of(AssessSettings settings) {
    DistributionSettings network = settings.costs().distribution();
    PipeModel pipes = new PipeModel(settings.sizing(), network);
    List<Corner> corners = new ArrayList<>();
    double eurM = 0;
    for (double boreM : BORES_M) {
      eurM = Math.max(eurM, pipes.costEurM(boreM));
      double peakMw = pipes.capacityKw(boreM, settings.links().frictionFactor()) / 1000;
      corners.add(new Corner(peakMw / ModelPrices.peakFactor(settings), boreM, eurM));
    }
    // A catalogue's price that sags below the line between two others is raised to that line.
    List<Corner> concave =
        corners.stream()
            .map(own -> new Corner(own.mw(), own.diameterM(), highestChordEurM(corners, own.mw())))
            .toList();
    return new LinkPriceBands(concave, network.lossMwhPerM() / HourlyWeather.HOURS);
  }

  public int band(double mw) {
    int band = 0;
    while (mw > topMw(band)) {
      band++;
    }
    return band;
  }

  /** Where a band ends; the last goes on for ever. */
  double topMw(int band) {
    return band == corners.size() - 2 ? Double.POSITIVE_INFINITY : corners.get(band + 1).mw();
  }

  public double diameterM(double mw) {
    return along(corners.get(band(mw)), corners.get(band(mw) + 1), mw, Corner::diameterM);
  }

  public double eurPerM(double mw) {
    return eurPerM(band(mw), mw);
  }

  /** The band's straight line, which outside the band lies above the true price. */
  public double eurPerM(int band, double mw) {
    return along(corners.get(band), corners.get(band + 1), mw, Corner::eurM);
  }

  private static double highestChordEurM(List<Corner> corners, double mw) {
    return Stream.concat(Stream.of(new Corner(0, 0, 0)), corners.stream())
        .filter(from -> from.mw() < mw)
        .flatMapToDouble(
            from ->
                corners.stream()
                    .filter(to -> to.mw() >= mw)
                    .mapToDouble(to -> along(from, to, mw, Corner::eurM)))
        .max()
        .orElseThrow();
  }

  private static double along(Corner from, Corner to, double mw, ToDoubleFunction<Corner> value) {
    double share = (mw - from.mw()) / (to.mw() - from.mw());
    return (1 - share) * value.applyAsDouble(from) + share * value.applyAsDouble(to);
  }
}
