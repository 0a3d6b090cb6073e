package org.heatshed.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.geo.Grid;
import org.heatshed.pipes.Block;
import org.heatshed.pipes.ClusterNetwork;
import org.heatshed.pipes.streets.Streets;
import org.heatshed.roads.Roads;
import org.jspecify.annotations.Nullable;

/**
 * Plans the districts of one task. Each sees only the roads and buildings that it asked for, so its
 * pipes do not depend on which others share the task.
 *
 * @param cells the grid on which the areas were summed from buildings; null if they are an input
 */
record DistrictPlanner(NetworkInputs inputs, @Nullable Grid cells, double detourFactor)
    implements Serializable {

  /** A district and its pipes. */
  record Planned(District district, ClusterNetwork network) implements Serializable {}

  List<Planned> plan(List<District> districts, List<Building> buildings, Roads roads) {
    List<District.Needs> needs = districts.stream().map(District::needs).toList();
    Map<Long, IntList> wanted = receivers(needs.stream().map(District.Needs::roadCells).toList());
    Map<Integer, Roads> roadsOf = roads.distribute(District.CELLS, 0, wanted::get);
    Map<Long, List<Building>> inCell =
        buildings.stream().collect(Collectors.groupingBy(b -> Task.cell(District.CELLS, b)));
    List<Planned> planned = new ArrayList<>();
    for (int i = 0; i < districts.size(); i++) {
      List<Area> areas = districts.get(i).areas();
      List<Building> near =
          LongStream.of(needs.get(i).buildingCells())
              .boxed()
              .flatMap(cell -> inCell.getOrDefault(cell, List.of()).stream())
              .toList();
      planned.add(
          new Planned(
              districts.get(i),
              ClusterNetwork.plan(
                  inputs.planner(),
                  cells == null ? Block.ofNearest(areas, near) : Block.ofCells(areas, near, cells),
                  new Streets(roadsOf.getOrDefault(i, Roads.merge(List.of())), inputs.rules()),
                  detourFactor)));
    }
    return planned;
  }

  /** For each cell, the requests that have it. */
  static Map<Long, IntList> receivers(List<long[]> requests) {
    Map<Long, IntList> receivers = new HashMap<>();
    for (int request = 0; request < requests.size(); request++) {
      for (long cell : requests.get(request)) {
        receivers.computeIfAbsent(cell, key -> new IntArrayList(1)).add(request);
      }
    }
    return receivers;
  }
}
