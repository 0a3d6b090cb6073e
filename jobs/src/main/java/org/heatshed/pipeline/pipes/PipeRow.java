package org.heatshed.pipeline.pipes;

import static java.lang.Double.NaN;

import java.io.Serializable;
import org.heatshed.core.geo.Polyline;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.pipes.hydraulics.NetworkState;
import org.heatshed.pipes.model.PipeNetwork;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.model.SizedPipe;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code pipes}. It is flat because millions travel to the driver, and each object costs
 * time on the way. A whole number of 0 is an empty cell.
 */
record PipeRow(
    long id,
    long upstream,
    int network,
    int cluster,
    boolean service,
    String status,
    String building,
    double[] xy,
    double lengthM,
    int dn,
    int existingDn,
    int pairs,
    int buildings,
    double connectedKw,
    double peakKw,
    double heatMwh,
    double spareKw,
    boolean reversed,
    boolean closesRing,
    boolean crossesBarrier,
    double velocityMs,
    double gradientPaM,
    double lossMwh,
    double investmentEur,
    double elevationM,
    double supplyKpa,
    double returnKpa,
    double supplyC,
    double summerSupplyC,
    boolean critical)
    implements Serializable {

  /** The numbers that a network has in the results, and that of its first pipe. */
  record Numbers(int network, int cluster, long firstPipe) implements Serializable {}

  static PipeRow of(PipeNetwork network, NetworkState state, int place, Numbers numbers) {
    SizedPipe pipe = network.pipes().get(place);
    PipeStretch stretch = pipe.stretch();
    return new PipeRow(
        numbers.firstPipe() + place,
        stretch.upstream() == PipeStretch.NONE ? 0 : numbers.firstPipe() + stretch.upstream(),
        numbers.network(),
        numbers.cluster(),
        stretch.kind() == PipeStretch.Kind.SERVICE,
        pipe.status().label().intern(),
        stretch.building() == PipeStretch.NONE
            ? ""
            : network.buildings().get(stretch.building()).site().id(),
        stretch.course().xy(),
        stretch.lengthM(),
        pipe.fit().size().dn(),
        stretch.marking().dn(),
        pipe.fit().pairs(),
        pipe.load().buildings(),
        pipe.load().connectedKw(),
        pipe.load().peakKw(),
        pipe.load().heatMwh(),
        pipe.spareKw(),
        pipe.reversed(),
        network.rings().stream().anyMatch(ring -> ring.pipe() == place),
        stretch.kind() == PipeStretch.Kind.SERVICE && stretch.marking().costFactor() > 1,
        pipe.fit().velocityMs(),
        pipe.fit().gradientPaM(),
        pipe.lossMwh(),
        pipe.investmentEur(),
        state.heightM(place + 1),
        state.peak().supplyKpa()[place + 1],
        state.peak().returnKpa()[place + 1],
        state.peak().supplyC()[place + 1],
        state.summer().supplyC()[place + 1],
        state.criticalPath().get(place + 1));
  }

  static PipeRow idle(PipeStretch stretch) {
    double[] xy = stretch.course().xy();
    int dn = stretch.marking().dn();
    return new PipeRow(
        0,
        0,
        0,
        0,
        false,
        "idle",
        "",
        xy,
        stretch.lengthM(),
        dn,
        dn,
        1,
        0,
        0,
        0,
        0,
        NaN,
        false,
        false,
        false,
        0,
        0,
        0,
        0,
        NaN,
        NaN,
        NaN,
        NaN,
        NaN,
        false);
  }

  static ResultTable<PipeRow> table() {
    return new ResultTable<PipeRow>(
            "pipes", row -> new Polyline(row.xy).toGeometry(ResultShapes.FACTORY))
        .with("id", row -> orEmpty(row.id))
        .with("upstream", row -> orEmpty(row.upstream))
        .with("network", row -> orEmpty(row.network))
        .with("cluster", row -> orEmpty(row.cluster))
        .with("kind", row -> row.service ? "service" : "street")
        .with("status", PipeRow::status)
        .with("building", PipeRow::building)
        .with("length_m", PipeRow::lengthM)
        .with("dn", row -> orEmpty(row.dn))
        .with("existing_dn", row -> orEmpty(row.existingDn))
        .with("pairs", PipeRow::pairs)
        .with("buildings", PipeRow::buildings)
        .with("connected_kw", PipeRow::connectedKw)
        .with("peak_kw", PipeRow::peakKw)
        .with("heat_mwh", PipeRow::heatMwh)
        .with("spare_kw", PipeRow::spareKw)
        .with("reversed", PipeRow::reversed)
        .with("closes_ring", PipeRow::closesRing)
        .with("crosses_barrier", PipeRow::crossesBarrier)
        .with("velocity_ms", PipeRow::velocityMs)
        .with("gradient_pa_m", PipeRow::gradientPaM)
        .with("loss_mwh", PipeRow::lossMwh)
        .with("investment_eur", PipeRow::investmentEur)
        .with("elevation_m", PipeRow::elevationM)
        .with("supply_pressure_kpa", PipeRow::supplyKpa)
        .with("return_pressure_kpa", PipeRow::returnKpa)
        .with("supply_temperature_c", PipeRow::supplyC)
        .with("summer_supply_temperature_c", PipeRow::summerSupplyC)
        .with("critical", PipeRow::critical);
  }

  static @Nullable Long orEmpty(long number) {
    return number == 0 ? null : number;
  }
}
