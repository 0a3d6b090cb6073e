package org.heatshed.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.heatshed.demo.DemoStudy;
import org.heatshed.demo.GeothermalDemo;
import org.heatshed.demo.GrowDemo;
import org.heatshed.demo.HubsDemo;
import org.heatshed.district.GrowJob;
import org.heatshed.district.HubsJob;
import org.heatshed.geothermal.SiteJob;
import org.heatshed.geothermal.WellsJob;
import org.heatshed.national.AssessJob;
import org.heatshed.run.Job;
import org.heatshed.spark.Storage;
import org.heatshed.text.InputException;

/** The generated studies of the demo command, each named for the command that runs it. */
enum Example {
  ASSESS(AssessJob::new, DemoStudy::write),
  WELLS(WellsJob::new, GeothermalDemo::wells),
  SITE(SiteJob::new, GeothermalDemo::site),
  GROW(GrowJob::new, GrowDemo::write),
  HUBS(HubsJob::new, HubsDemo::write),
  ;

  /** Writes a study into a folder, and returns the path of its study file. */
  interface Generator {
    String write(Storage storage, String folder) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // Method references hold no state.
  private final Supplier<Job> job;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Generator generator;

  Example(Supplier<Job> job, Generator generator) {
    this.job = job;
    this.generator = generator;
  }

  static Example named(String name) {
    List<String> names = Arrays.stream(values()).map(Example::label).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "There is no demo of '" + name + "'. Name one of " + String.join(", ", names) + ".");
    }
    return values()[names.indexOf(name)];
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  Job job() {
    return job.get();
  }

  String write(Storage storage, String folder) throws IOException {
    return generator.write(storage, folder);
  }
}
