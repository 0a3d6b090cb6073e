package org.heatshed.weather;

import java.io.IOException;
import java.io.InputStream;
import org.heatshed.formats.TextFile;
import org.heatshed.spark.Storage;
import org.heatshed.study.Study;
import org.heatshed.text.Encoding;
import org.heatshed.text.InputException;
import org.heatshed.time.TimeSettings;
import org.heatshed.time.Weather;
import org.heatshed.time.Year;

/** The time steps of a study, from its weather, its profile or its degree days. */
public final class Years {
  private static final int MAX_BYTES = 64 << 20;

  private Years() {}

  /** Throws if a file of the study or of a scenario cannot be read. */
  public static void check(Study study, Storage storage) throws IOException {
    of(study, storage);
    for (Study scenario : study.scenarios().values()) {
      of(scenario, storage);
    }
  }

  public static Year of(Study study, Storage storage) throws IOException {
    Weather weather = null;
    double[] profile = null;
    if (!study.at("inputs.weather").isMissingNode()) {
      SeriesSpec spec = study.section("inputs.weather", SeriesSpec.class);
      weather =
          WeatherFile.parse(Study.fileName(spec.path()), text(storage, spec, "weather"), spec);
    }
    if (!study.at("inputs.profile").isMissingNode()) {
      SeriesSpec spec = study.section("inputs.profile", SeriesSpec.class);
      profile =
          WeatherFile.profile(Study.fileName(spec.path()), text(storage, spec, "profile"), spec);
    }
    return study.section("time", TimeSettings.class).year(weather, profile);
  }

  private static String text(Storage storage, SeriesSpec spec, String key) throws IOException {
    String said = "inputs." + key + ".path is '" + spec.path() + "', ";
    if (!storage.exists(spec.path()) || storage.status(spec.path()).isDirectory()) {
      throw new InputException(said + "which is not a file. Paths are relative to the study.");
    }
    try (InputStream stream =
        TextFile.unpacked(storage, spec.path(), storage.status(spec.path()).getLen())) {
      byte[] bytes = stream.readNBytes(MAX_BYTES);
      if (bytes.length == MAX_BYTES) {
        throw new InputException(said + "which is over 64 MB. Keep only one year of one place.");
      }
      return Encoding.decode(bytes);
    }
  }
}
