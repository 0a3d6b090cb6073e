package org.heatshed.grow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.heatshed.energy.Bus;
import org.heatshed.energy.Component;
import org.heatshed.energy.Dispatch;
import org.heatshed.energy.EnergySystem;
import org.heatshed.energy.Flow;
import org.heatshed.energy.Investment;
import org.heatshed.energy.Limit;
import org.heatshed.energy.Profile;
import org.heatshed.energy.Timeline;

/** The components of a node as they are added, and how each is read back. */
final class Parts {
  private final List<Component> components = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Function<Dispatch, Operation.Installed>> readers = new ArrayList<>();
  private final GrowSettings settings;
  private final Timeline timeline;

  Parts(GrowSettings settings, Timeline timeline) {
    this.settings = settings;
    this.timeline = timeline;
  }

  void add(Component component) {
    components.add(component);
  }

  void add(Limit limit) {
    limits.add(limit);
  }

  /** Lists a component, each unit of whose size is {@code mw} and gives {@code mwh} a year. */
  void listBySize(String component, String technology, String role, double mw, double mwh) {
    readers.add(
        dispatch -> {
          double size = dispatch.use(component).size();
          return new Operation.Installed(technology, role, size * mw, Double.NaN, size * mwh);
        });
  }

  /** Lists a component, this multiple of whose flow is its output. */
  void listByFlow(String name, String role, double factor) {
    readers.add(
        dispatch ->
            new Operation.Installed(
                name,
                role,
                factor * Arrays.stream(dispatch.use(name).mw()).max().orElseThrow(),
                Double.NaN,
                factor * dispatch.flowMwh(name)));
  }

  /** A machine that makes its main output on {@code to}, and any heat on {@code heat}. */
  void machine(String name, String role, Technologies.Machine machine, Bus from, Bus to, Bus heat) {
    if (machine.limitMw() == 0) {
      return;
    }
    double efficiency = machine.efficiency();
    List<Component.Port> outputs = new ArrayList<>();
    outputs.add(new Component.Port(to, Profile.of(efficiency)));
    listByFlow(name, role, efficiency);
    if (machine.heatEfficiency() != null) {
      outputs.add(new Component.Port(heat, Profile.of(machine.heatEfficiency())));
      listByFlow(name, "grid_heat", machine.heatEfficiency());
    }
    Investment size =
        Investment.linear(annualEur(machine) * efficiency, machine.limitMw() / efficiency);
    add(
        new Component.Converter(
            name,
            from,
            outputs,
            new Flow(Profile.of(0), Double.POSITIVE_INFINITY, size, Profile.ONE)));
  }

  void store(String name, Technologies.Store store, Bus bus) {
    if (store.limitMwh() == 0) {
      return;
    }
    double eurMwh = settings.annualEur(store.investmentEurKwh(), store.lifetimeYears());
    add(
        new Component.Storage(
            name, bus, store.lossPerHour(), Investment.linear(eurMwh, store.limitMwh())));
    readers.add(
        dispatch -> {
          Dispatch.Use use = dispatch.use(name);
          double[] given = Arrays.stream(use.mw()).map(mw -> Math.max(0, mw)).toArray();
          return new Operation.Installed(
              name, "storage", Double.NaN, use.size(), timeline.mwh(given));
        });
  }

  double annualEur(Technologies.Machine machine) {
    return settings.annualEur(machine.investmentEurKw(), machine.lifetimeYears());
  }

  EnergySystem system() {
    return new EnergySystem(timeline, components, limits);
  }

  /** Those that give more than a trace, which an interior-point method leaves everywhere. */
  List<Operation.Installed> installed(Dispatch dispatch, double traceMwh) {
    return readers.stream()
        .map(reader -> reader.apply(dispatch))
        .filter(one -> one.outputMwh() > traceMwh)
        .toList();
  }
}
