package org.heatshed.network;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.heatshed.inputs.Kind;
import org.heatshed.inputs.OpenInput;
import org.heatshed.pipes.NetworkPlanner;
import org.heatshed.pipes.NetworkSettings;
import org.heatshed.pipes.Plant;
import org.heatshed.pipes.sizing.PipeSize;
import org.heatshed.pipes.streets.Marking;
import org.heatshed.pipes.streets.StreetRule;
import org.heatshed.roads.RoadClass;
import org.heatshed.run.Run;
import org.heatshed.study.InputSpec;
import org.heatshed.study.Study;
import org.heatshed.text.InputException;

/** All that a study says about street networks, beyond its buildings and roads. */
public record NetworkInputs(NetworkPlanner planner, List<StreetRule> rules, List<Plant> plants)
    implements Serializable {

  /** An entry of {@code network.streets}. */
  record Entry(Set<RoadClass> highway, Set<Long> ways, boolean forbidden, double costFactor) {}

  /** Call it once the CRS is settled. Faults are left in the run's findings. */
  public static NetworkInputs read(Run run) {
    Study study = run.study();
    NetworkSettings settings = study.section("network", NetworkSettings.class);
    run.findings().attempt(() -> checkCatalogue(settings.sizing().catalogue()));
    List<StreetRule> rules = new ArrayList<>();
    for (int i = 0; i < study.at("network.streets").size(); i++) {
      int place = i;
      run.findings().attempt(() -> rules.add(rule(study, place)));
    }
    rules.addAll(entries(run, new RuleKind.Existing()));
    rules.addAll(entries(run, new RuleKind.Forbidden()));
    rules.addAll(entries(run, new RuleKind.Surcharged()));
    return new NetworkInputs(
        new NetworkPlanner(settings, study.costs()), rules, entries(run, new PlantKind()));
  }

  private static <T> List<T> entries(Run run, Kind<T> kind) {
    List<T> all = new ArrayList<>();
    for (InputSpec spec : run.study().inputs(kind.name())) {
      run.findings()
          .attempt(
              () -> {
                OpenInput.Entries<T> read = run.reader().entries(spec, kind, batches -> batches);
                run.reader().requireOverlap(read.report(), 50_000);
                return all.addAll(read.collect());
              });
    }
    return all;
  }

  private static StreetRule rule(Study study, int place) {
    Entry entry = study.section("network.streets." + place, Entry.class);
    String key = "network.streets[" + place + "]";
    if (entry.highway().isEmpty() && entry.ways().isEmpty()) {
      throw new InputException(key + " names no streets. Give it highway or ways.");
    }
    if (!entry.forbidden() && entry.costFactor() == 1) {
      throw new InputException(
          key + " changes nothing. Give it 'forbidden: true' or a cost_factor.");
    }
    return new StreetRule(
        entry.highway(),
        entry.ways(),
        List.of(),
        entry.forbidden() ? Marking.FORBIDDEN : Marking.surcharged(entry.costFactor()));
  }

  private static boolean checkCatalogue(List<PipeSize> catalogue) {
    if (catalogue.isEmpty()) {
      throw new InputException(
          "network.sizing.catalogue is empty. List its pipes, or remove it to use the default.");
    }
    Set<Integer> seen = new HashSet<>();
    for (PipeSize size : catalogue) {
      if (!seen.add(size.dn())) {
        throw new InputException(
            "network.sizing.catalogue has DN " + size.dn() + " twice. Keep one.");
      }
    }
    return true;
  }
}
