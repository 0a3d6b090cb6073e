package org.heatshed.pipeline.pipes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.SquareGrid;
import org.heatshed.demand.Area;
import org.heatshed.demand.Building;
import org.heatshed.pipes.AreaBuildings;
import org.heatshed.pipes.ClusterNetwork;
import org.heatshed.pipes.model.SupplyPoint;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.PackedRoads;
import org.jspecify.annotations.Nullable;

/**
 * Plans the districts of one task. Each sees only the roads and buildings that it asked for, so its
 * pipes do not depend on which others share the task.
 *
 * @param cells the grid on which the areas were summed from buildings; null if they are an input
 * @param linkEnds by label, for the clusters at which a link arrives
 */
record DistrictPlanner(
    NetworkInputs inputs,
    @Nullable SquareGrid cells,
    Map<Long, Point> linkEnds,
    double detourFactor)
    implements Serializable {

  /** A district and its pipes. */
  record Planned(PipeDistrict district, ClusterNetwork network) implements Serializable {}

  List<Planned> plan(List<PipeDistrict> districts, List<Building> buildings, PackedRoads roads) {
    List<PipeDistrict.Needs> needs = districts.stream().map(PipeDistrict::needs).toList();
    Long2ObjectOpenHashMap<IntArrayList> wanted =
        SquareGrid.receivers(needs.stream().map(PipeDistrict.Needs::roadCells).toList());
    Map<Integer, PackedRoads> roadsOf = roads.distribute(PipeDistrict.CELLS, 0, wanted::get);
    Map<Long, List<Building>> inCell =
        buildings.stream().collect(Collectors.groupingBy(PipeDistrict::cell));
    List<Planned> planned = new ArrayList<>();
    for (int i = 0; i < districts.size(); i++) {
      List<Area> areas = districts.get(i).areas();
      List<Building> near =
          LongStream.of(needs.get(i).buildingCells())
              .boxed()
              .flatMap(cell -> inCell.getOrDefault(cell, List.of()).stream())
              .toList();
      Point linkEnd = linkEnds.get(districts.get(i).label());
      planned.add(
          new Planned(
              districts.get(i),
              ClusterNetwork.plan(
                  inputs.planner(),
                  cells == null
                      ? AreaBuildings.ofNearest(areas, near)
                      : AreaBuildings.ofCells(areas, near, cells),
                  new OpenStreets(
                      roadsOf.getOrDefault(i, PackedRoads.merge(List.of())), inputs.rules()),
                  linkEnd == null || !districts.get(i).whole()
                      ? List.of()
                      : List.of(new SupplyPoint("link", linkEnd)),
                  detourFactor)));
    }
    return planned;
  }
}
