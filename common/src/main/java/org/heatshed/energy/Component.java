package org.heatshed.energy;

import java.io.Serializable;

/** Something between the buses of an energy system. Its name is unique. */
public sealed interface Component extends Serializable {

  String name();

  /** Puts energy on a bus. */
  record Supply(String name, Bus bus, Flow flow) implements Component {}

  /** Takes a fixed amount of energy from a bus. */
  record Sink(String name, Bus bus, double demandMwh) implements Component {
    public Sink {
      if (!(demandMwh >= 0) || Double.isInfinite(demandMwh)) {
        throw new IllegalArgumentException(
            name + " needs a finite demand of 0 or more, not " + demandMwh);
      }
    }
  }

  /** Gives {@code efficiency} MWh to one bus for each MWh of its flow, taken from another. */
  record Converter(String name, Bus input, Bus output, double efficiency, Flow flow)
      implements Component {
    public Converter {
      if (!(efficiency > 0) || Double.isInfinite(efficiency) || input.equals(output)) {
        throw new IllegalArgumentException(
            name + " needs two buses and an efficiency above 0, not " + efficiency);
      }
    }
  }
}
