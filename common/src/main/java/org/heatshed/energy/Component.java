package org.heatshed.energy;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** Something between the buses of an energy system. Its name is unique. */
public sealed interface Component extends Serializable {

  String name();

  /** All that it gives for each step. */
  List<Profile> profiles();

  /** Puts energy on a bus. */
  record Supply(String name, Bus bus, Flow flow) implements Component {
    @Override
    public List<Profile> profiles() {
      return List.of(flow.costEurMwh(), flow.availability());
    }
  }

  /** Takes a fixed power from a bus. */
  record Sink(String name, Bus bus, Profile demandMw) implements Component {
    public Sink {
      if (demandMw.least() < 0) {
        throw new IllegalArgumentException(
            name + " needs a finite demand of 0 or more, not " + demandMw.least());
      }
    }

    public Sink(String name, Bus bus, double demandMw) {
      this(name, bus, Profile.of(demandMw));
    }

    @Override
    public List<Profile> profiles() {
      return List.of(demandMw);
    }
  }

  /** A bus and a factor for each step. */
  record Port(Bus bus, Profile factor) implements Serializable {}

  /** Takes its flow from one bus, and gives each output its factor times as much. */
  record Converter(String name, Bus input, List<Port> outputs, Flow flow) implements Component {
    public Converter {
      outputs = List.copyOf(outputs);
      for (Port output : outputs) {
        if (output.factor().least() <= 0 || input.equals(output.bus())) {
          throw new IllegalArgumentException(
              name + " needs two buses and an efficiency above 0, not " + output.factor().least());
        }
      }
    }

    public Converter(String name, Bus input, Bus output, double efficiency, Flow flow) {
      this(name, input, List.of(new Port(output, Profile.of(efficiency))), flow);
    }

    @Override
    public List<Profile> profiles() {
      return Stream.concat(
              outputs.stream().map(Port::factor), Stream.of(flow.costEurMwh(), flow.availability()))
          .toList();
    }
  }

  /**
   * Carries energy from step to step. For losses in charging or a limit on power, give it a bus of
   * its own behind two converters.
   */
  record Storage(String name, Bus bus, double lossPerHour, Investment capacity)
      implements Component {
    public Storage {
      if (!(lossPerHour >= 0 && lossPerHour < 1)) {
        throw new IllegalArgumentException(
            name + " needs a loss from 0 to below 1, not " + lossPerHour);
      }
    }

    @Override
    public List<Profile> profiles() {
      return List.of();
    }
  }

  /** Carries power either way. Once built it loses {@code lossMw}, half from each end. */
  record Line(String name, Bus from, Bus to, double lossMw, Investment capacity)
      implements Component {
    public Line {
      if (!(lossMw >= 0) || from.equals(to)) {
        throw new IllegalArgumentException(
            name + " needs two buses and a loss of 0 or more, not " + lossMw);
      }
    }

    @Override
    public List<Profile> profiles() {
      return List.of();
    }
  }

  /**
   * One number for the whole year, such as the share of a district that is connected. Each unit
   * costs {@code costEur} and takes its ports' factors, in MW, from their buses.
   */
  record Choice(String name, List<Port> draws, double costEur, double min, double max)
      implements Component {
    public Choice {
      draws = List.copyOf(draws);
      if (!Double.isFinite(costEur) || !(min <= max)) {
        throw new IllegalArgumentException(
            name + " needs a finite cost and a range, not " + min + " to " + max);
      }
    }

    @Override
    public List<Profile> profiles() {
      return draws.stream().map(Port::factor).toList();
    }
  }
}
