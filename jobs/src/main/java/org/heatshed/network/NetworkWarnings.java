package org.heatshed.network;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatshed.inputs.Findings;
import org.heatshed.pipes.Plant;
import org.heatshed.pipes.streets.Marking;
import org.heatshed.pipes.streets.StreetRule;
import org.heatshed.text.Figures;
import org.heatshed.text.Names;
import org.locationtech.jts.geom.Geometry;

/** What an engineer should know before trusting a plan. */
final class NetworkWarnings {
  /** With static pressure on top, about what pipes rated for 16 bar can take. */
  private static final double HIGH_DROP_KPA = 1000;

  private NetworkWarnings() {}

  static void ofPlan(Findings findings, List<NetworkTotals> networks, PlanFacts facts) {
    if (facts.longServices() > 0) {
      findings.warn(
          "Service pipes longer than "
              + Figures.length(PlanFacts.LONG_SERVICE_M)
              + " lead to "
              + Figures.count(facts.longServices(), "building")
              + ", "
              + Figures.length(facts.longServiceM())
              + " in all. Add their streets, or lower network.max_service_m.");
    }
    long high = networks.stream().filter(n -> n.pressureDropKpa() > HIGH_DROP_KPA).count();
    if (high > 0) {
      findings.warn(
          "The pressure drop is over 1,000 kPa in "
              + Figures.count(high, "network")
              + ". That takes booster pumps, which are not priced, or a lower network.sizing.max_gradient_pa_m.");
    }
    if (facts.overloadedM() > 0) {
      findings.warn(
          Figures.length(facts.overloadedM())
              + " of existing pipe is too small for its load, and has the status 'overloaded'. Replacing it is not priced.");
    }
  }

  /** A rule or a plant that has no effect is more likely a mistake than meant. */
  static void ofInputs(
      Findings findings, NetworkInputs inputs, List<NetworkTotals> networks, PlanFacts facts) {
    Set<Plant> feeding =
        networks.stream()
            .map(NetworkTotals::plant)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    List<String> unused =
        inputs.plants().stream().filter(plant -> !feeding.contains(plant)).map(Plant::id).toList();
    if (!unused.isEmpty()) {
      findings.warn(
          "These supply points feed nothing: "
              + Names.shorten(String.join(", ", unused), 200)
              + ". A piece of the streets with buildings to connect takes the first within network.max_service_m.");
    }
    long unfed = networks.stream().filter(network -> network.plant() == null).count();
    if (unfed > 0) {
      findings.warn(
          "Heat enters "
              + Figures.count(unfed, "network")
              + " at the centre of load, as none of inputs.supply_points reaches "
              + (unfed == 1 ? "it." : "them."));
    }
    String advice =
        " Check the classes and ids, and that lines lie within 10 m of a street's axis.";
    if (facts.forbiddenM() < 0.1 && rules(inputs, Marking::forbidden).findAny().isPresent()) {
      findings.warn("The study forbids streets, but none matches." + advice);
    }
    if (facts.surchargedM() == 0
        && rules(inputs, marking -> marking.costFactor() != 1).findAny().isPresent()) {
      findings.warn("The study surcharges streets, but none matches." + advice);
    }
    double drawnM =
        rules(inputs, Marking::existing)
            .flatMap(rule -> rule.shapes().stream())
            .mapToDouble(Geometry::getLength)
            .sum();
    if (facts.existingM() < 0.9 * drawnM) {
      findings.warn(
          "inputs.existing_pipes has "
              + Figures.length(drawnM)
              + " of lines, which mark "
              + Figures.length(facts.existingM())
              + " of street. Lines more than 10 m from a street's axis are not used.");
    }
  }

  private static Stream<StreetRule> rules(NetworkInputs inputs, Predicate<Marking> wanted) {
    return inputs.rules().stream().filter(rule -> wanted.test(rule.marking()));
  }
}
