package org.heatshed.command.assess;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatshed.report.data.ResultLayers;
import org.heatshed.report.data.ResultRow;

/**
 * The years of a result's pathway, summed over its municipalities. A result without one has none.
 */
record PathwayYears(List<Sums> all) {
  /** The indicators of one year. */
  record Sums(int year, boolean today, List<ResultRow> rows) {
    double of(String column) {
      return ResultRow.sum(rows, column);
    }

    String label() {
      return today ? "Today" : Integer.toString(year);
    }
  }

  static PathwayYears of(ResultLayers layers) {
    Map<Boolean, Map<Integer, List<ResultRow>>> rows =
        layers.rows("indicators").stream()
            .collect(
                Collectors.partitioningBy(
                    row -> Objects.equals(row.value("today"), true),
                    Collectors.groupingBy(
                        row -> (int) row.number("year"), TreeMap::new, Collectors.toList())));
    return new PathwayYears(
        Stream.of(true, false)
            .flatMap(
                today ->
                    rows.getOrDefault(today, Map.of()).entrySet().stream()
                        .map(year -> new Sums(year.getKey(), today, year.getValue())))
            .toList());
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  Sums today() {
    return all.get(0);
  }

  Sums last() {
    return all.get(all.size() - 1);
  }

  /** Without today. */
  List<Sums> planned() {
    return all.stream().skip(1).toList();
  }

  /** With the start, once each. */
  List<Integer> numbers() {
    return all.stream().map(Sums::year).distinct().toList();
  }
}
