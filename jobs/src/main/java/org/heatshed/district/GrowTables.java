package org.heatshed.district;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.envelope.Roof;
import org.heatshed.grow.Extent;
import org.heatshed.grow.GridPrice;
import org.heatshed.grow.GrowPlan;
import org.heatshed.grow.Growth;
import org.heatshed.grow.Heating;
import org.heatshed.grow.Node;
import org.heatshed.grow.NodeLoads;
import org.heatshed.grow.SegmentMap;
import org.heatshed.loads.Premises;
import org.heatshed.loads.SolarRoofs;
import org.heatshed.output.ResultTable;
import org.heatshed.output.ResultWriter;
import org.heatshed.output.Shapes;
import org.heatshed.time.Weather;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** The layers of the grow command, and its hourly loads. */
final class GrowTables {
  private GrowTables() {}

  static void write(ResultWriter writer, GrowJob.Grown grown) throws IOException {
    segments(writer, grown);
    buildings(writer, grown);
    roofs(writer, grown);
    sweep(writer, grown);
    NodeLoads loads = grown.hourly();
    StringBuilder csv = new StringBuilder("hour,heat_mw,electricity_mw,cooling_mw\n");
    for (int h = 0; h < Weather.HOURS; h++) {
      csv.append(
          String.format(
              Locale.ROOT,
              "%d,%.6f,%.6f,%.6f\n",
              h + 1,
              loads.heatMw()[h],
              loads.electricityMw()[h],
              loads.coolingMw()[h]));
    }
    writer.text("loads.csv", csv.toString());
  }

  private static void segments(ResultWriter writer, GrowJob.Grown grown) throws IOException {
    SegmentMap map = grown.map();
    GrowPlan plan = grown.plan();
    Map<Integer, Integer> stageOf = new HashMap<>();
    IntStream.range(1, plan.stages().size())
        .forEach(i -> stageOf.put(plan.stages().get(i).segment(), i));
    Function<Integer, Optional<Extent>> extent =
        s -> Optional.ofNullable(stageOf.get(s)).map(stage -> plan.stages().get(stage).extent());
    GridPrice price = grown.settings().gridPrice();
    BitSet greedy = Growth.upTo(map, plan.stages(), plan.crossing().stage());
    writer.table(
        new ResultTable<Integer>("segments", s -> map.get(s).line().toGeometry(Shapes.FACTORY))
            .with("id", s -> s + 1)
            .with(
                "status",
                s -> map.get(s).existing() ? "existing" : plan.grid().get(s) ? "new" : "none")
            .with("greedy", greedy::get)
            .with("length_m", s -> map.get(s).lengthM())
            .with("heat_mwh", s -> map.heatMwh()[s])
            .with("stage", stageOf::get)
            .with("grid_heat_mwh", s -> extent.apply(s).map(Extent::heatMwh).orElse(null))
            .with(
                "grid_cost_eur_mwh",
                s -> extent.apply(s).map(price::eurMwh).filter(Double::isFinite).orElse(null)),
        IntStream.range(0, map.size()).boxed().toList());
  }

  private static void buildings(ResultWriter writer, GrowJob.Grown grown) throws IOException {
    List<Premises> all = grown.place().premises();
    double[] offGridMwh = new double[all.size()];
    Arrays.setAll(offGridMwh, b -> Math.max(0, all.get(b).heatMwh() - grown.districtMwh(b) - 1e-9));
    List<@Nullable Heating> heating = Heating.assign(all, offGridMwh, grown.plan().operation());
    writer.table(
        new ResultTable<Integer>("grow_buildings", b -> Shapes.of(all.get(b).position()))
            .with("id", b -> all.get(b).id())
            .with("use", b -> all.get(b).use().name().toLowerCase(Locale.ROOT))
            .with("segment", b -> grown.segmentOf()[b] < 0 ? null : grown.segmentOf()[b] + 1)
            .with("heat_mwh", b -> all.get(b).heatMwh())
            .with("hot_water_mwh", b -> all.get(b).heatMwh() * all.get(b).waterShare())
            .with("electricity_mwh", b -> all.get(b).electricityMwh())
            .with("district_heat_mwh", grown::districtMwh)
            .with(
                "heater",
                b -> Optional.ofNullable(heating.get(b)).map(Heating::label).orElse(null)),
        IntStream.range(0, all.size()).boxed().toList());
  }

  private static void roofs(ResultWriter writer, GrowJob.Grown grown) throws IOException {
    record Plane(Premises building, Roof roof) {}
    SolarRoofs sun = grown.place().solarRoofs();
    double efficiency = grown.settings().technologies().pv().efficiency();
    ToDoubleFunction<Plane> kw = p -> sun.suits(p.roof()) ? p.roof().areaM2() * efficiency : 0;
    writer.table(
        new ResultTable<Plane>("roofs", p -> Shapes.of(p.building().position()))
            .with("building", p -> p.building().id())
            .with("usable_m2", p -> p.roof().areaM2())
            .with("tilt_degrees", p -> p.roof().tiltDegrees())
            .with("azimuth_degrees", p -> p.roof().azimuthDegrees())
            .with("sun_kwh_m2", p -> sun.kwhM2(p.roof()))
            .with("pv_kw", kw::applyAsDouble)
            .with(
                "pv_mwh",
                p -> kw.applyAsDouble(p) * sun.kwhM2(p.roof()) * Node.PV_PERFORMANCE / 1000),
        grown.place().premises().stream()
            .flatMap(building -> building.roofs().stream().map(roof -> new Plane(building, roof)))
            .toList());
  }

  private static void sweep(ResultWriter writer, GrowJob.Grown grown) throws IOException {
    SegmentMap map = grown.map();
    writer.table(
        new ResultTable<GrowPlan.Variant>(
                "sweep_grids",
                variant ->
                    Shapes.FACTORY.createMultiLineString(
                        Growth.upTo(map, grown.plan().stages(), variant.crossing().stage()).stream()
                            .mapToObj(s -> map.get(s).line().toGeometry(Shapes.FACTORY))
                            .toArray(LineString[]::new)))
            .with("varied", GrowSummary::varied)
            .with("gas_eur_mwh", GrowPlan.Variant::gasEurMwh)
            .with("central_heat_pump", GrowPlan.Variant::centralHeatPump)
            .with("connection_rate", GrowPlan.Variant::connectionRate)
            .with("district_heat_mwh", variant -> variant.crossing().extent().heatMwh()),
        grown.plan().sweep().stream().filter(variant -> variant.crossing().stage() > 0).toList());
  }
}
