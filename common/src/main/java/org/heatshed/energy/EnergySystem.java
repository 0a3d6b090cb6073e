package org.heatshed.energy;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An immutable description of buses and what joins them. It knows nothing of solvers. */
public record EnergySystem(List<Component> components, List<Limit> limits) implements Serializable {

  public EnergySystem {
    components = List.copyOf(components);
    limits = List.copyOf(limits);
    Set<String> names = new HashSet<>();
    for (Component component : components) {
      if (!names.add(component.name())) {
        throw new IllegalArgumentException("Two components are named " + component.name());
      }
    }
    for (Limit limit : limits) {
      for (Limit.Term term : limit.terms()) {
        if (!names.contains(term.component())) {
          throw new IllegalArgumentException(
              limit.name() + " names " + term.component() + ", which is not a component");
        }
      }
    }
  }
}
