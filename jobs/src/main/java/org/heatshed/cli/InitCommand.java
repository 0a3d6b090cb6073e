package org.heatshed.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.heatshed.cli.demo.TutorialTown;
import org.heatshed.core.text.InputException;
import org.heatshed.study.StudyJsonSchema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Write a commented study to start from.")
final class InitCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "The folder for study.yaml; this one by default.")
  Path folder = Path.of("");

  @Option(
      names = "--example",
      description = "Write the tutorial's invented town instead, with a study of it.")
  boolean example;

  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Path study = folder.resolve("study.yaml");
    Map<String, String> files = new TreeMap<>(example ? TutorialTown.files() : Map.of());
    try (InputStream template =
        Objects.requireNonNull(
            InitCommand.class.getResourceAsStream(example ? "tutorial.yaml" : "study.yaml"))) {
      files.put("study.yaml", new String(template.readAllBytes(), StandardCharsets.UTF_8));
    }
    InputException.throwIfAny(
        files.keySet().stream()
            .map(folder::resolve)
            .filter(Files::exists)
            .map(file -> file + " is there already, and is left as it is. Name another folder.")
            .toList());
    files.put("study.schema.json", StudyJsonSchema.text());
    Files.createDirectories(folder.toAbsolutePath());
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Objects.requireNonNull(spec)
        .commandLine()
        .getOut()
        .println(
            example
                ? "Wrote an invented town and " + study + ". docs/tutorial.md goes on from here."
                : "Wrote " + study + ". Name your files in it, then run: heatshed check " + study);
    return 0;
  }
}
