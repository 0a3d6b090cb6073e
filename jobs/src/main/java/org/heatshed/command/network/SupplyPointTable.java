package org.heatshed.command.network;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heatshed.core.Lists;
import org.heatshed.io.output.ResultShapes;
import org.heatshed.io.output.ResultTable;
import org.heatshed.io.output.ResultWriter;
import org.heatshed.pipeline.pipes.NetworkTotals;
import org.heatshed.pipes.model.PlantFeed;
import org.heatshed.pipes.model.SupplyPoint;
import org.jspecify.annotations.Nullable;

/** What each supply point gives. */
final class SupplyPointTable {
  private SupplyPointTable() {}

  /** {@code network} counts from 1, and is null for a point that is not used. */
  private record Row(SupplyPoint plant, @Nullable Integer network, double peakKw, double heatMwh) {}

  /** The networks are in the order of their numbers. */
  static void write(ResultWriter writer, List<SupplyPoint> plants, List<NetworkTotals> networks)
      throws IOException {
    Map<SupplyPoint, Row> used = new HashMap<>();
    for (int i = 0; i < networks.size(); i++) {
      NetworkTotals network = networks.get(i);
      double feedMwh = network.load().heatMwh() + network.distribution().lossMwh();
      for (PlantFeed feed : network.feeds()) {
        used.put(
            feed.plant(),
            new Row(
                feed.plant(),
                i + 1,
                feed.share() * network.load().peakKw(),
                feed.share() * feedMwh));
      }
    }
    writer.table(
        new ResultTable<Row>("supply_points", row -> ResultShapes.of(row.plant.position()))
            .with("id", row -> row.plant.id())
            .with("used", row -> row.network != null)
            .with("network", Row::network)
            .with(
                "capacity_kw",
                row ->
                    Double.isFinite(row.plant.capacityKw()) ? row.plant.capacityKw() : Double.NaN)
            .with("peak_kw", Row::peakKw)
            .with("heat_mwh", Row::heatMwh)
            .with("investment_eur", row -> row.network == null ? 0 : row.plant.investmentEur()),
        Lists.mapped(plants, plant -> used.getOrDefault(plant, new Row(plant, null, 0, 0))));
  }
}
