package org.heatshed.report.data;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heatshed.crs.Crs;
import org.heatshed.study.Yaml;
import org.heatshed.study.YamlText;

/**
 * What a run wrote, which is all that a report is made from.
 *
 * @param settings those of study.resolved.yaml by dotted path, in the order written
 */
public record Written(Summary summary, Map<String, String> settings, Layers layers) {

  public static Written of(String summaryJson, String studyYaml, Layers layers) throws IOException {
    Map<String, String> settings = new LinkedHashMap<>();
    flatten("", YamlText.parse("study.resolved.yaml", studyYaml), settings);
    return new Written(Summary.parse(summaryJson), settings, layers);
  }

  public Crs crs() {
    return Crs.parse(summary.text("crs"), "crs in summary.json");
  }

  public String setting(String path) {
    return settings.getOrDefault(path, "");
  }

  private static void flatten(String path, Yaml value, Map<String, String> into) {
    if (value instanceof Yaml.Scalar scalar && scalar.text() != null) {
      into.put(path, scalar.text());
    } else if (value instanceof Yaml.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        flatten(path + "[" + i + "]", list.items().get(i), into);
      }
    }
    value
        .entries()
        .forEach((key, inner) -> flatten(path.isEmpty() ? key : path + "." + key, inner, into));
  }
}
