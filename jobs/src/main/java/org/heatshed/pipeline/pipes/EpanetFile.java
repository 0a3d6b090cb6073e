package org.heatshed.pipeline.pipes;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.heatshed.core.text.NameText;
import org.heatshed.economics.DistributionSettings;
import org.heatshed.pipeline.pipes.ExportedNetwork.Branch;
import org.heatshed.pipes.sizing.WaterProperties;

/** The supply side of networks at the peak, as EPANET's input file. */
final class EpanetFile {
  /** What EPANET's viscosity is relative to: 1.1e-5 ft²/s. */
  private static final double REFERENCE_M2_S = 1.02193e-6;

  /** EPANET refuses a roughness of 0. */
  private static final double LEAST_ROUGHNESS_MM = 1e-6;

  private static final MathContext DIGITS = new MathContext(10);

  private final Writer out;
  private final List<ExportedNetwork> networks;
  private final WaterProperties water;

  private EpanetFile(Writer out, List<ExportedNetwork> networks, WaterProperties water) {
    this.out = out;
    this.networks = networks;
    this.water = water;
  }

  static void write(Writer out, List<ExportedNetwork> networks, DistributionSettings settings)
      throws IOException {
    EpanetFile file =
        new EpanetFile(out, networks, WaterProperties.at(settings.supplyTemperatureC()));
    out.write("[TITLE]\nHeatshed: the supply pipes, each with the flow that it is sized for\n");
    out.write(
        "A negative demand stands for branches that do not peak at the same time, or for a further plant\n");
    file.nodes();
    file.pipes();
    file.boosters();
    file.options();
    file.map();
    out.write("\n[END]\n");
  }

  private void nodes() throws IOException {
    out.write("\n[JUNCTIONS]\n;id elevation_m demand_l_s building\n");
    for (ExportedNetwork network : networks) {
      for (Branch branch : network.branches()) {
        // The id is the user's text, which must neither end the line nor overrun it.
        String building = NameText.shorten(branch.building().replaceAll("\\p{Cntrl}", " "), 60);
        if (!branch.closesRing()) {
          line("J" + branch.id(), branch.heightM(), litres(branch.drawKgS()), ";" + building);
        }
        if (branch.boost() != null) {
          line(branch.boostName(), network.heightM(branch.start()), 0.0);
        }
      }
    }
    out.write("\n[RESERVOIRS]\n;id head_m\n");
    for (ExportedNetwork network : networks) {
      line(network.nodeName(0), network.heightM() + headM(network.outletKpa()));
    }
  }

  private void pipes() throws IOException {
    out.write("\n[PIPES]\n;id from to length_m bore_mm roughness_mm minor_loss status\n");
    for (ExportedNetwork network : networks) {
      for (Branch branch : network.branches()) {
        for (int pair = 0; pair < branch.pipe().count(); pair++) {
          line(
              branch.pipeName(pair),
              branch.boost() == null ? network.nodeName(branch.start()) : branch.boostName(),
              network.nodeName(branch.end()),
              branch.lengthM(),
              1000 * branch.pipe().boreM(),
              Math.max(LEAST_ROUGHNESS_MM, 1000 * branch.pipe().roughnessM()),
              "0 Open");
        }
      }
    }
  }

  /**
   * A pump's curve is the one point at which it works. A valve is a throttle, as EPANET's versions
   * differ on the unit of a set pressure.
   */
  private void boosters() throws IOException {
    for (ExportedNetwork network : networks) {
      for (Branch branch : network.branches()) {
        ExportedNetwork.Boost boost = branch.boost();
        String name = branch.boostName();
        if (boost != null && boost.liftKpa() > 0) {
          out.write("\n[CURVES]\n");
          line(name, litres(boost.flowKgS()), headM(boost.liftKpa()));
          out.write("[PUMPS]\n");
          line(name, network.nodeName(branch.start()), name, "HEAD", name);
        } else if (boost != null) {
          double velocityMs = water.velocityMs(boost.flowKgS(), branch.pipe().boreM());
          out.write("\n[VALVES]\n");
          line(
              name,
              network.nodeName(branch.start()),
              name,
              1000 * branch.pipe().boreM(),
              "TCV",
              -1000 * boost.liftKpa() / (water.densityKgM3() * velocityMs * velocityMs / 2),
              0.0);
        }
      }
    }
  }

  private double litres(double kgS) {
    return 1000 * kgS / water.densityKgM3();
  }

  private double headM(double kpa) {
    return 1000 * kpa / water.columnPa(1);
  }

  private void options() throws IOException {
    out.write("\n[OPTIONS]\nUNITS LPS\nHEADLOSS D-W\n");
    line("SPECIFIC GRAVITY", water.densityKgM3() / 1000);
    line("VISCOSITY", water.viscosityPaS() / water.densityKgM3() / REFERENCE_M2_S);
    out.write("\n[TIMES]\nDURATION 0\n");
  }

  private void map() throws IOException {
    out.write("\n[COORDINATES]\n");
    for (ExportedNetwork network : networks) {
      line(network.nodeName(0), network.supply().x(), network.supply().y());
      for (Branch branch : network.branches()) {
        if (!branch.closesRing()) {
          line("J" + branch.id(), branch.course().end().x(), branch.course().end().y());
        }
        if (branch.boost() != null) {
          line(branch.boostName(), branch.course().start().x(), branch.course().start().y());
        }
      }
    }
    out.write("\n[VERTICES]\n");
    for (ExportedNetwork network : networks) {
      for (Branch branch : network.branches()) {
        for (int pair = 0; pair < branch.pipe().count(); pair++) {
          double[] xy = branch.course().xy();
          for (int i = 2; i < xy.length - 2; i += 2) {
            line(branch.pipeName(pair), xy[i], xy[i + 1]);
          }
        }
      }
    }
  }

  private void line(String first, Object... cells) throws IOException {
    out.write(first);
    for (Object cell : cells) {
      out.write(' ');
      out.write(
          cell instanceof Double number
              ? BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString()
              : cell.toString());
    }
    out.write('\n');
  }
}
