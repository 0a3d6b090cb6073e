package org.heatshed.command.assess;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.core.geo.CellOutlines;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Area;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.method.assess.pathway.HeatBalance;
import org.heatshed.method.assess.pathway.SupplyAreaKind;
import org.heatshed.pipeline.StudyRun;
import org.heatshed.spark.SparkEngine;
import org.locationtech.jts.geom.Geometry;

/** Merges the areas that share their classes and grade into outlines, on a grid. */
final class SupplyAreas {
  static final SquareGrid TILES = new SquareGrid(20_000);

  // An area has only a centre and a size, so a large one is drawn no wider than this.
  private static final double WIDEST_IN_CLUSTER_M = 700;
  private static final double WIDEST_ELSEWHERE_M = 250;

  private SupplyAreas() {}

  /** One area, with its balance in the last year. */
  record Patch(SupplyAreaKind kind, long key, double x, double y, Sums sums)
      implements Serializable {
    static Patch of(Area area, SupplyAreaKind kind, HeatBalance last) {
      return new Patch(
          kind,
          area.key(),
          area.x(),
          area.y(),
          new Sums(
              area.landM2(),
              last.get(HeatBalance.Figure.BUILDINGS),
              area.heatMwh(),
              last.get(HeatBalance.Figure.HEAT_MWH),
              last.get(HeatBalance.Figure.INSULATION_SAVED_MWH),
              last.get(HeatBalance.Figure.DISTRICT_HEAT_MWH)));
    }
  }

  private record Sums(
      double landM2,
      double buildings,
      double todayMwh,
      double heatMwh,
      double savedMwh,
      double districtMwh)
      implements Serializable {
    Sums plus(Sums other) {
      return new Sums(
          landM2 + other.landM2,
          buildings + other.buildings,
          todayMwh + other.todayMwh,
          heatMwh + other.heatMwh,
          savedMwh + other.savedMwh,
          districtMwh + other.districtMwh);
    }
  }

  /** An area's claim to a cell, which is its home if its centre lies there. */
  private record Claim(Patch patch, long cell, boolean home, boolean won) implements Serializable {}

  private record Outline(SupplyAreaKind kind, Sums sums, Geometry shape) implements Serializable {}

  static void write(
      StudyRun run,
      ResultWriter writer,
      JavaRDD<List<Patch>> patches,
      SolvedAssessment result,
      List<Integer> years)
      throws IOException {
    SquareGrid grid = new SquareGrid(run.study().number("demand.cell_m"));
    int tasks = Math.max(run.engine().cores(), patches.getNumPartitions());
    JavaRDD<List<Claim>> claims =
        patches.map(
            batch -> batch.stream().flatMap(patch -> claims(patch, grid).stream()).toList());
    JavaRDD<List<Claim>> settled =
        SparkEngine.regroup(claims, tasks, claim -> SparkEngine.bucket(claim.cell() >> 38, tasks))
            .map(own -> settle(own, grid));
    List<Outline> outlines =
        SparkEngine.collectAll(
                SparkEngine.regroup(settled, tasks, claim -> task(claim.patch().kind(), tasks))
                    .map(own -> outlines(own, grid)))
            .stream()
            .sorted(Comparator.comparing(Outline::kind, SupplyAreaKind.ORDER))
            .toList();
    Map<String, ResultTable.Getter<Outline, ?>> classes = new HashMap<>();
    years.forEach(year -> classes.put("class_" + year, row -> row.kind().classIn(year).label()));
    writer.table(
        new ResultTable<Outline>("supply_areas", Outline::shape)
            .with("municipality", row -> row.kind().place().municipality())
            .with("region", row -> row.kind().place().region())
            .with("cluster", row -> row.kind().cluster() == 0 ? null : row.kind().cluster())
            .with(
                "system",
                row ->
                    row.kind().fromYear() == 0
                        ? null
                        : result.systemAt(
                            result.graph().nodes().ofCluster()[row.kind().cluster() - 1]))
            .with("from_year", row -> row.kind().fromYear() == 0 ? null : row.kind().fromYear())
            .withEach("class_YEAR", classes)
            .with("grade", row -> row.kind().grade().label())
            .with("buildings", row -> row.sums().buildings())
            .with("today_heat_mwh", row -> row.sums().todayMwh())
            .with("density_mwh_ha", row -> 10_000 * row.sums().todayMwh() / row.sums().landM2())
            .with("heat_mwh", row -> row.sums().heatMwh())
            .with("insulation_saved_mwh", row -> row.sums().savedMwh())
            .with("district_heat_mwh", row -> row.sums().districtMwh()),
        outlines);
  }

  /** An enum's hash differs between executors, so the kind's own cannot be used. */
  private static int task(SupplyAreaKind kind, int tasks) {
    return SparkEngine.bucket(31L * kind.place().hashCode() + kind.cluster() + kind.tile(), tasks);
  }

  private static List<Claim> claims(Patch patch, SquareGrid grid) {
    double halfM =
        Math.min(
                Math.sqrt(patch.sums().landM2()),
                patch.kind().cluster() > 0 ? WIDEST_IN_CLUSTER_M : WIDEST_ELSEWHERE_M)
            / 2;
    long home = grid.cellAt(patch.x(), patch.y());
    List<Claim> claims = new ArrayList<>(List.of(new Claim(patch, home, true, false)));
    grid.forEachCell(
        patch.x() - halfM,
        patch.y() - halfM,
        patch.x() + halfM,
        patch.y() + halfM,
        cell -> {
          Point centre = grid.centre(cell);
          if (cell != home
              && Math.max(Math.abs(centre.x() - patch.x()), Math.abs(centre.y() - patch.y()))
                  < halfM) {
            claims.add(new Claim(patch, cell, false, false));
          }
        });
    return claims;
  }

  /** A cell goes to the area in it with the most heat, or else to the nearest. */
  private static List<Claim> settle(List<Claim> claims, SquareGrid grid) {
    Comparator<Claim> order =
        Comparator.comparingLong(Claim::cell)
            .thenComparingDouble(
                claim ->
                    claim.home()
                        ? -claim.patch().sums().todayMwh()
                        : grid.centre(claim.cell())
                            .distanceM(new Point(claim.patch().x(), claim.patch().y())))
            .thenComparingLong(claim -> claim.patch().key());
    List<Claim> kept = new ArrayList<>();
    for (Claim claim : claims.stream().sorted(order).toList()) {
      boolean won = kept.isEmpty() || kept.get(kept.size() - 1).cell() != claim.cell();
      if (won || claim.home()) {
        kept.add(new Claim(claim.patch(), claim.cell(), claim.home(), won));
      }
    }
    return kept;
  }

  /** Areas that won no cell at all are drawn over their homes. */
  private static List<Outline> outlines(List<Claim> claims, SquareGrid grid) {
    List<Outline> outlines = new ArrayList<>();
    claims.stream()
        .collect(Collectors.groupingBy(claim -> claim.patch().kind()))
        .forEach(
            (kind, own) -> {
              boolean anyWon = own.stream().anyMatch(Claim::won);
              outlines.add(
                  new Outline(
                      kind,
                      own.stream()
                          .filter(Claim::home)
                          .map(Claim::patch)
                          .sorted(Comparator.comparingLong(Patch::key))
                          .map(Patch::sums)
                          .reduce(Sums::plus)
                          .orElseThrow(),
                      CellOutlines.of(
                          grid,
                          own.stream()
                              .filter(claim -> claim.won() || !anyWon)
                              .mapToLong(Claim::cell)
                              .toArray())));
            });
    return outlines;
  }
}
