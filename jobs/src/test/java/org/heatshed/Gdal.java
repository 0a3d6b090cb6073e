package org.heatshed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

/** GDAL's programs, as an independent writer and reader of GIS files. */
public final class Gdal {
  private Gdal() {}

  /** All that the program prints. The test is skipped where it is not installed. */
  public static String run(Object... command) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .redirectErrorStream(true)
              .start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(printed).isZero();
      return printed;
    } catch (IOException e) {
      return Assumptions.abort("Skipped: this test needs GDAL's " + command[0]);
    }
  }
}
