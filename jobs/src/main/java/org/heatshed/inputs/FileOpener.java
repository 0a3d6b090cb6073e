package org.heatshed.inputs;

import java.util.List;
import java.util.Set;
import org.heatshed.formats.Format;
import org.heatshed.formats.Request;
import org.heatshed.formats.Sheet;
import org.heatshed.spark.Engine;
import org.heatshed.study.InputSpec;

/** Opens the files of a study's inputs as sheets. */
public final class FileOpener implements OpenInput.Opener {
  private final Engine engine;

  public FileOpener(Engine engine) {
    this.engine = engine;
  }

  @Override
  public List<Sheet> open(InputSpec spec, String kind, Set<String> expected) {
    return Format.files(engine.storage(), spec).stream()
        .map(location -> Format.open(new Request(engine, location, spec, expected)))
        .toList();
  }
}
