package org.heatshed.cli;

import java.io.IOException;
import org.heatshed.district.HubInputs;
import org.heatshed.geothermal.GeothermalInputs;
import org.heatshed.network.NetworkInputs;
import org.heatshed.run.InputsText;
import org.heatshed.run.Run;
import org.heatshed.study.Study;
import org.heatshed.weather.Years;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Read the inputs, and report what was understood and every fault.")
final class CheckCommand extends SparkCommand {
  @Parameters(paramLabel = "STUDY", description = "A study file, or an OpenStreetMap extract.")
  String study = "";

  @Override
  String run() throws IOException {
    Study checked = study(study);
    try (Run run = new Run(spark().engine(), checked, spark().progress())) {
      run.readAll();
      NetworkInputs.read(run);
      GeothermalInputs.check(run);
      HubInputs.check(run);
      terminal().out().print("\n" + InputsText.describe(run.findings(), run.reader().crs()));
      run.findings().throwFaults();
      Years.check(checked, run.engine().storage());
    }
    return "The study can be run.\n";
  }
}
