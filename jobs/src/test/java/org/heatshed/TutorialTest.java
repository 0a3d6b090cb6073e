package org.heatshed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Follows docs/tutorial.md: runs each command, adds each block of YAML to the study, and finds each
 * line of output that it shows.
 */
class TutorialTest {
  private static final Pattern BLOCK =
      Pattern.compile("```(sh|yaml|text)\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  @Test
  void eachCommandPrintsWhatThePageShows() throws IOException {
    SoftAssertions page = new SoftAssertions();
    String printed = "";
    int commands = 0;
    for (MatchResult block :
        BLOCK.matcher(Files.readString(Path.of("../docs/tutorial.md"))).results().toList()) {
      switch (block.group(1)) {
        case "yaml" -> addToStudy(block.group(2));
        case "text" -> page.assertThat(squeezed(printed)).containsAll(squeezed(block.group(2)));
        default -> {
          printed = run(block.group(2).strip());
          commands++;
        }
      }
    }
    page.assertAll();
    assertThat(commands).isGreaterThan(5);
  }

  private String run(String command) {
    Harness.Ended ended =
        Harness.run(
            Stream.of(command.split(" "))
                .skip(1)
                .map(word -> word.startsWith("out/") ? folder.resolve(word) : word)
                .toArray());
    assertThat(ended.status()).as(command + "\n" + ended.err()).isZero();
    return ended.out();
  }

  private void addToStudy(String keys) throws IOException {
    Path study = folder.resolve("out/tutorial/study.yaml");
    Load yaml = new Load(LoadSettings.builder().build());
    Files.writeString(
        study,
        new Dump(DumpSettings.builder().build())
            .dumpToString(
                merged(yaml.loadFromString(Files.readString(study)), yaml.loadFromString(keys))));
  }

  private static Object merged(Object old, Object added) {
    if (!(old instanceof Map<?, ?> first && added instanceof Map<?, ?> second)) {
      return added;
    }
    Map<Object, Object> both = new LinkedHashMap<>(first);
    second.forEach((key, value) -> both.merge(key, value, TutorialTest::merged));
    return both;
  }

  private static List<String> squeezed(String text) {
    return text.lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
