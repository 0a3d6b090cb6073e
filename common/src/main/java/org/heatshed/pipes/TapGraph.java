package org.heatshed.pipes;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heatshed.core.geo.Point;
import org.heatshed.core.geo.Polyline;
import org.heatshed.core.graph.IntGroups;
import org.heatshed.core.graph.PlaneGraph;
import org.heatshed.pipes.model.PipeStretch;
import org.heatshed.pipes.steiner.SteinerTerminals;
import org.heatshed.roads.OpenStreets;
import org.heatshed.roads.RoadGraph;
import org.heatshed.roads.RoadSnap;
import org.heatshed.roads.StreetMarking;

/**
 * One piece of the streets, cut at each place where a service pipe could leave it. The service
 * pipes that neighbours could share are edges too, after those of the streets.
 */
public final class TapGraph {
  /** Taps closer than this share a node, so that rounding leaves no slivers of pipe. */
  private static final double SAME_PLACE_M = 0.01;

  private final OpenStreets streets;
  private final List<RoadSnap> taps = new ArrayList<>();
  private final int[] tapNode;

  /** The way of each option, and that of each edge that is a service pipe. */
  private final List<RoadSnap> options = new ArrayList<>();

  private final List<RoadSnap> services = new ArrayList<>();
  private final int streetEdges;
  private final int[] firstTap;
  private final Int2IntOpenHashMap junctionNode = new Int2IntOpenHashMap();
  private final DoubleArrayList x = new DoubleArrayList();
  private final DoubleArrayList y = new DoubleArrayList();
  // For each arc, the node that it leaves and how far along the road's edge that is.
  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList alongM = new DoubleArrayList();
  private final IntArrayList roadEdge = new IntArrayList();
  private final PlaneGraph graph;
  private final SteinerTerminals terminals;

  /** Each list of taps becomes a terminal that has to be reached. All lie in the piece. */
  public TapGraph(OpenStreets streets, int piece, List<List<RoadSnap>> tapsOfTerminals) {
    this(streets, piece, tapsOfTerminals, new int[0]);
  }

  /** {@code hosts} has, for the first terminals, the one from which each could be reached. */
  TapGraph(OpenStreets streets, int piece, List<List<RoadSnap>> tapsOfTerminals, int[] hosts) {
    this.streets = streets;
    firstTap = new int[tapsOfTerminals.size() + 1];
    for (int terminal = 0; terminal < tapsOfTerminals.size(); terminal++) {
      taps.addAll(tapsOfTerminals.get(terminal));
      firstTap[terminal + 1] = taps.size();
    }
    tapNode = new int[taps.size()];
    int[] edges = streets.edges(piece);
    int[] placeOfEdge = new int[taps.size()];
    Arrays.setAll(placeOfEdge, tap -> Arrays.binarySearch(edges, taps.get(tap).edge()));
    IntGroups tapsOnEdge = IntGroups.of(placeOfEdge, edges.length);
    for (int i = 0; i < edges.length; i++) {
      cut(edges[i], tapsOnEdge.group(i));
    }
    streetEdges = roadEdge.size();
    terminals = terminals(hosts, addDoors(hosts));
    double[] cost = new double[roadEdge.size()];
    Arrays.setAll(cost, edge -> lengthM(edge) * marking(edge).weight());
    graph = PlaneGraph.of(x.toDoubleArray(), y.toDoubleArray(), ends.toIntArray(), cost);
  }

  /**
   * The node at each building that shares a pipe, or -1. Each hangs from its host, or else from its
   * nearest street.
   */
  private int[] addDoors(int[] hosts) {
    int[] door = new int[hosts.length];
    Arrays.fill(door, -1);
    for (int guest = 0; guest < hosts.length; guest++) {
      for (int own :
          hosts[guest] == SharedServices.NONE ? new int[0] : new int[] {guest, hosts[guest]}) {
        Point wall = taps.get(firstTap[own]).point();
        door[own] = door[own] < 0 ? addNode(wall.x(), wall.y()) : door[own];
      }
    }
    for (int own = 0; own < hosts.length; own++) {
      if (door[own] >= 0) {
        boolean guest = hosts[own] != SharedServices.NONE;
        int from = guest ? door[hosts[own]] : tapNode[firstTap[own]];
        RoadSnap way =
            new RoadSnap(
                position(door[own]),
                position(from),
                -1,
                0,
                guest ? 0 : taps.get(firstTap[own]).crossingM());
        services.add(way);
        addEdge(-1, from, 0, door[own], way.joinM());
      }
    }
    return door;
  }

  private SteinerTerminals terminals(int[] hosts, int[] door) {
    int[] firstOption = new int[firstTap.length];
    IntArrayList nodes = new IntArrayList();
    for (int terminal = 0; terminal + 1 < firstTap.length; terminal++) {
      int tap = firstTap[terminal];
      if (terminal < door.length && door[terminal] >= 0) {
        nodes.add(door[terminal]);
        options.add(new RoadSnap(position(door[terminal]), position(door[terminal]), -1, 0));
        tap += hosts[terminal] == SharedServices.NONE ? 1 : 0;
      }
      for (; tap < firstTap[terminal + 1]; tap++) {
        nodes.add(tapNode[tap]);
        options.add(taps.get(tap));
      }
      firstOption[terminal + 1] = nodes.size();
    }
    double[] prize = new double[firstTap.length - 1];
    Arrays.fill(prize, Double.POSITIVE_INFINITY);
    return new SteinerTerminals(
        firstOption,
        nodes.toIntArray(),
        options.stream().mapToDouble(RoadSnap::pricedM).toArray(),
        prize);
  }

  public PlaneGraph graph() {
    return graph;
  }

  public SteinerTerminals terminals() {
    return terminals;
  }

  public Point position(int node) {
    return new Point(x.getDouble(node), y.getDouble(node));
  }

  /** Where an option's service pipe meets its building. */
  public Point door(int option) {
    return options.get(option).point();
  }

  double serviceM(int option) {
    return options.get(option).joinM();
  }

  StreetMarking serviceMarking(int option) {
    return marking(options.get(option));
  }

  /** How far a terminal lies from the street that is cheapest to reach. */
  double streetM(int terminal) {
    return taps.get(firstTap[terminal]).joinM();
  }

  boolean hasPipes() {
    return IntStream.range(0, streetEdges).anyMatch(edge -> marking(edge).existing());
  }

  /** Whether a node is not the door of a building. */
  boolean isOnStreet(int node) {
    return node < x.size() - services.size();
  }

  PipeStretch.Kind kind(int edge) {
    return edge < streetEdges ? PipeStretch.Kind.STREET : PipeStretch.Kind.SERVICE;
  }

  private static StreetMarking marking(RoadSnap way) {
    return StreetMarking.ORDINARY.crossing(way.crossingM(), way.joinM());
  }

  public double lengthM(int edge) {
    return alongM.getDouble(2 * edge + 1) - alongM.getDouble(2 * edge);
  }

  public StreetMarking marking(int edge) {
    return edge < streetEdges
        ? streets.marking(roadEdge.getInt(edge))
        : marking(services.get(edge - streetEdges));
  }

  /** Whether an arc carries straight on from another, along the same edge of the roads. */
  public boolean continues(int before, int arc) {
    return arc == before + (before % 2 == 0 ? 2 : -2)
        && arc / 2 < streetEdges
        && roadEdge.getInt(arc / 2) == roadEdge.getInt(before / 2);
  }

  /** The course of arcs that follow each other. It starts and ends exactly at their nodes. */
  public Polyline trace(IntList arcs) {
    Polyline.Builder line = new Polyline.Builder();
    int first = arcs.getInt(0);
    for (int i = 0; i < arcs.size(); i++) {
      int arc = arcs.getInt(i);
      if (i + 1 == arcs.size() || !continues(arc, arcs.getInt(i + 1))) {
        if (arc / 2 < streetEdges) {
          streets
              .graph()
              .trace(
                  roadEdge.getInt(arc / 2),
                  alongM.getDouble(first),
                  alongM.getDouble(arc ^ 1),
                  line);
        } else {
          IntStream.of(graph.tail(arc), graph.head(arc))
              .forEach(node -> line.add(x.getDouble(node), y.getDouble(node)));
        }
        first = arcs.getInt(Math.min(i + 1, arcs.size() - 1));
      }
    }
    Polyline course = line.build();
    pin(course, 0, graph.tail(arcs.getInt(0)));
    pin(course, course.xy().length - 2, graph.head(arcs.getInt(arcs.size() - 1)));
    return course;
  }

  private void pin(Polyline course, int place, int node) {
    course.xy()[place] = x.getDouble(node);
    course.xy()[place + 1] = y.getDouble(node);
  }

  private void cut(int edge, int[] tapsOnIt) {
    RoadGraph roads = streets.graph();
    IntArrays.mergeSort(
        tapsOnIt, (a, b) -> Double.compare(taps.get(a).alongM(), taps.get(b).alongM()));
    int node = junction(roads.from(edge));
    int last = junction(roads.to(edge));
    double atM = 0;
    for (int tap : tapsOnIt) {
      RoadSnap snap = taps.get(tap);
      boolean atEnd = snap.alongM() > roads.lengthM(edge) - SAME_PLACE_M;
      if (!atEnd && snap.alongM() > atM + SAME_PLACE_M) {
        int next = addNode(snap.onRoad().x(), snap.onRoad().y());
        addEdge(edge, node, atM, next, snap.alongM());
        node = next;
        atM = snap.alongM();
      }
      tapNode[tap] = atEnd ? last : node;
    }
    addEdge(edge, node, atM, last, roads.lengthM(edge));
  }

  private int junction(int junction) {
    return junctionNode.computeIfAbsent(
        junction, (int key) -> addNode(streets.graph().x(key), streets.graph().y(key)));
  }

  private int addNode(double east, double north) {
    x.add(east);
    y.add(north);
    return x.size() - 1;
  }

  private void addEdge(int edge, int from, double fromM, int to, double toM) {
    roadEdge.add(edge);
    ends.add(from);
    ends.add(to);
    alongM.add(fromM);
    alongM.add(toM);
  }
}
