package org.heatshed.pipeline.pipes;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatshed.core.geo.Point;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.pipeline.pipes.ExportedNetwork.Branch;
import org.heatshed.pipes.hydraulics.CircuitPipe;
import org.heatshed.pipes.sizing.PipeModel;
import org.heatshed.pipes.sizing.WaterProperties;

/** Networks in the hour of their peak, with supply and return, as a file of pandapipes 0.14. */
final class PandapipesFile {
  private static final double ZERO_C = 273.15;
  private static final String FLUIDS = "pandapipes.properties.fluids";

  private final DistributionSettings settings;
  private final PandasFrame junctions =
      new PandasFrame("name:object pn_bar tfluid_k height_m in_service:bool type:object");
  private final PandasFrame places = new PandasFrame("x y");
  private final PandasFrame pipes =
      new PandasFrame(
          "name:object from_junction:uint32 to_junction:uint32 std_type:object length_km inner_diameter_mm outer_diameter_mm k_mm loss_coefficient u_w_per_m2k text_k sections:uint32 in_service:bool type:object");
  private final PandasFrame courses = new PandasFrame("coords:object");
  private final PandasFrame consumers =
      new PandasFrame(
          "name:object from_junction:uint32 to_junction:uint32 qext_w controlled_mdot_kg_per_s deltat_k treturn_k in_service:bool type:object");
  private final PandasFrame pumps =
      new PandasFrame(
          "name:object return_junction:uint32 flow_junction:uint32 p_flow_bar t_flow_k plift_bar in_service:bool type:object");

  private PandapipesFile(DistributionSettings settings) {
    this.settings = settings;
  }

  static void write(
      Writer out, String name, List<ExportedNetwork> networks, DistributionSettings settings)
      throws IOException {
    PandapipesFile file = new PandapipesFile(settings);
    networks.forEach(file::add);
    new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(out, file.toJson(name));
  }

  /** Each node has a junction in the supply, and the next one in the return. */
  private void add(ExportedNetwork network) {
    int[] junction = new int[network.branches().size() + 1];
    junction[0] = addNode(network, network.nodeName(0), network.supply(), network.heightM());
    addPump(
        network.nodeName(0),
        junction[0],
        network.outletKpa(),
        network.figures().holdingPressureKpa());
    for (int node = 1; node < junction.length; node++) {
      Branch branch = network.branches().get(node - 1);
      if (!branch.closesRing()) {
        junction[node] =
            addNode(network, network.nodeName(node), branch.course().end(), branch.heightM());
      }
    }
    for (Branch branch : network.branches()) {
      int start = junction[branch.start()];
      int end = junction[branch.end()];
      ExportedNetwork.Boost boost = branch.boost();
      if (boost != null) {
        // The zone beyond a booster is a circuit of its own, and a customer of this one.
        addConsumer(branch.boostName(), start, boost.loadKw());
        start =
            addNode(
                network,
                branch.boostName(),
                branch.course().start(),
                network.heightM(branch.start()));
        addPump(branch.boostName(), start, boost.outletKpa(), boost.holdingKpa());
      }
      double[] xy = branch.course().xy();
      List<List<Double>> course =
          IntStream.range(0, xy.length / 2)
              .mapToObj(point -> List.of(xy[2 * point], xy[2 * point + 1]))
              .toList();
      List<List<Double>> back = new ArrayList<>(course);
      Collections.reverse(back);
      for (int pair = 0; pair < branch.pipe().count(); pair++) {
        addPipe(branch.pipeName(pair) + " supply", start, end, branch, course);
        addPipe(branch.pipeName(pair) + " return", end + 1, start + 1, branch, back);
      }
      if (branch.loadKw() != 0) {
        addConsumer(
            branch.building().isEmpty() ? network.nodeName(branch.end()) : branch.building(),
            end,
            branch.loadKw());
      }
    }
  }

  private void addPump(String name, int supply, double outletKpa, double holdingKpa) {
    pumps.add(
        name,
        supply + 1,
        supply,
        outletKpa / 100,
        settings.supplyTemperatureC() + ZERO_C,
        (outletKpa - holdingKpa) / 100,
        true,
        "pt");
  }

  /** A further plant is a consumer the other way round. */
  private void addConsumer(String name, int supply, double loadKw) {
    consumers.add(
        name,
        loadKw > 0 ? supply : supply + 1,
        loadKw > 0 ? supply + 1 : supply,
        1000 * loadKw,
        Math.abs(loadKw) / PipeModel.kjPerKg(settings),
        null,
        null,
        true,
        "heat_consumer");
  }

  private int addNode(ExportedNetwork network, String name, Point place, double heightM) {
    double supplyK = settings.supplyTemperatureC() + ZERO_C;
    double returnK = settings.returnTemperatureC() + ZERO_C;
    double holdingBar = network.figures().holdingPressureKpa() / 100;
    int supply =
        junctions.add(
            name + " supply", network.outletKpa() / 100, supplyK, heightM, true, "junction");
    junctions.add(name + " return", holdingBar, returnK, heightM, true, "junction");
    places.add(place.x(), place.y());
    places.add(place.x(), place.y());
    return supply;
  }

  /** pandapipes counts the loss by the square metre, so the pipe is given no wall. */
  private void addPipe(String name, int from, int to, Branch branch, List<List<Double>> course) {
    CircuitPipe pipe = branch.pipe();
    pipes.add(
        name,
        from,
        to,
        null,
        branch.lengthM() / 1000,
        1000 * pipe.boreM(),
        1000 * pipe.boreM(),
        1000 * pipe.roughnessM(),
        0.0,
        pipe.lossWmk() / (Math.PI * pipe.boreM()),
        pipe.groundC() + ZERO_C,
        1,
        true,
        "pipe");
    courses.add(course);
  }

  private ObjectNode toJson(String name) {
    ObjectNode file = PandasFrame.signed("pandapipes.pandapipes_net", "pandapipesNet");
    ObjectNode net = file.putObject("_object");
    net.put("name", name).put("version", "0.14.0").put("format_version", "0.14.0");
    net.put("converged", false).set("fluid", water());
    net.putArray("component_list")
        .add(component("junction", "Junction"))
        .add(component("pipe", "Pipe"))
        .add(component("heat_consumer", "HeatConsumer"))
        .add(component("circulation_pump_pressure", "CirculationPumpPressure"));
    net.putObject("std_types");
    net.putObject("user_pf_options").put("friction_model", "colebrook");
    net.set("junction", junctions.toJson());
    net.set("junction_geodata", places.toJson());
    net.set("pipe", pipes.toJson());
    net.set("pipe_geodata", courses.toJson());
    net.set("heat_consumer", consumers.toJson());
    net.set("circ_pump_pressure", pumps.toJson());
    return file;
  }

  private static ObjectNode component(String module, String type) {
    return PandasFrame.signed("pandapipes.component_models." + module + "_component", type)
        .put("_object", "{}");
  }

  /** The water of our own pipe model. */
  private static ObjectNode water() {
    ObjectNode fluid = JsonNodeFactory.instance.objectNode();
    fluid.put("name", "water").put("fluid_type", "liquid").put("is_gas", false);
    ObjectNode all = fluid.putObject("all_properties");
    all.set("density", curve(WaterProperties::densityKgM3));
    all.set("viscosity", curve(WaterProperties::viscosityPaS));
    all.set("heat_capacity", curve(water -> 1000 * WaterProperties.HEAT_CAPACITY_KJ_KGK));
    all.set("molar_mass", constant(18.015));
    all.set("der_compressibility", constant(0));
    ObjectNode line = JsonNodeFactory.instance.objectNode().put("slope", 0.0).put("offset", 1.0);
    all.set("compressibility", ofFluids("FluidPropertyLinear", line));
    return ofFluids("Fluid", fluid);
  }

  private static ObjectNode curve(ToDoubleFunction<WaterProperties> property) {
    ObjectNode curve = JsonNodeFactory.instance.objectNode();
    ArrayNode kelvins = array(curve, "x");
    ArrayNode values = array(curve, "y");
    for (int celsius = 0; celsius <= 200; celsius += 5) {
      kelvins.add(celsius + ZERO_C);
      values.add(property.applyAsDouble(WaterProperties.at(celsius)));
    }
    return ofFluids("FluidPropertyInterExtra", curve.put("_fill_value_orig", "extrapolate"));
  }

  private static ArrayNode array(ObjectNode owner, String name) {
    ObjectNode array = PandasFrame.signed("numpy", "array").put("dtype", "float64");
    owner.set(name, array);
    return array.putArray("_object");
  }

  private static ObjectNode constant(double value) {
    ObjectNode constant = JsonNodeFactory.instance.objectNode().put("value", value);
    return ofFluids("FluidPropertyConstant", constant.put("warn_dependent_variables", false));
  }

  private static ObjectNode ofFluids(String type, ObjectNode content) {
    return PandasFrame.signed(FLUIDS, type).put("_object", content.toString());
  }
}
