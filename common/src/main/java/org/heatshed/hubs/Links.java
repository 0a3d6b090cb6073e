package org.heatshed.hubs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatshed.energy.Component;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Investment;
import org.heatshed.energy.Limit;
import org.heatshed.energy.Profile;
import org.heatshed.energy.Timeline;
import org.heatshed.hubs.HubModels.Link;
import org.heatshed.solver.LeastLoad;

/** Hubs and the pipes that may join them: Eq. 9 to 11 of Marquant et al. (2018). */
final class Links {
  final List<Component> components = new ArrayList<>();
  final List<Limit> limits = new ArrayList<>();

  private final List<HubParts> hubs;
  private final List<Link> links;

  Links(HubSettings settings, List<HubParts> hubs, List<HubLoads> loads, List<Link> links) {
    this.hubs = hubs;
    this.links = links;
    int count = hubs.size();
    for (int i = 0; i < count; i++) {
      components.addAll(hubs.get(i).components);
      limits.addAll(hubs.get(i).limits);
      components.add(new Component.Choice("order_" + i, List.of(), 0, 0, count - 1));
    }
    for (Link link : links) {
      // Q ≤ δ B, where B is about what all the other hubs could take in that step.
      double[] takenMw = new double[loads.get(0).heatMw().length];
      for (int i = 0; i < count; i++) {
        HubLoads other = loads.get(i);
        double share = i == link.from() ? 0 : 1.25;
        double storeMw = other.buildings() * settings.store().maxKwhPerBuilding() / 1000;
        Arrays.setAll(takenMw, t -> takenMw[t] + share * (other.heatMw()[t] + storeMw));
      }
      Investment pipe =
          Investment.builtOrNot(
              List.of(new Investment.Band(settings.pipeCost(link.lengthM()), 0, 0, 1)));
      components.add(
          new Component.Converter(
              name(link),
              hubs.get(link.from()).bus("heat"),
              hubs.get(link.to()).bus("heat"),
              1 - settings.lossShare(link.lengthM()),
              HubParts.sized(pipe, Profile.of(takenMw))));
      // o_to ≥ o_from + 1 − N (1 − δ): heat cannot go round in a circle.
      limits.add(
          Limit.atMost(
              "order_" + name(link),
              List.of(
                  new Limit.Term("order_" + link.from(), Limit.Quantity.SIZE, 1),
                  new Limit.Term("order_" + link.to(), Limit.Quantity.SIZE, -1),
                  built(link, count)),
              count - 1));
      links.stream()
          .filter(
              back ->
                  back.from() == link.to() && back.to() == link.from() && link.from() < link.to())
          .forEach(
              back ->
                  limits.add(
                      Limit.atMost(
                          "one_way_" + name(link), List.of(built(link, 1), built(back, 1)), 1)));
    }
  }

  EnergySystem system(Timeline timeline) {
    return new EnergySystem(timeline, components, limits);
  }

  List<LeastLoad> leastLoads() {
    return hubs.stream().flatMap(hub -> hub.leastLoads.stream()).toList();
  }

  List<Link> built(Dispatch dispatch) {
    return links.stream().filter(link -> dispatch.use(name(link)).built()).toList();
  }

  private static Limit.Term built(Link link, double weight) {
    return new Limit.Term(name(link), Limit.Quantity.BUILT, weight);
  }

  private static String name(Link link) {
    return "pipe_" + link.from() + "_" + link.to();
  }
}
