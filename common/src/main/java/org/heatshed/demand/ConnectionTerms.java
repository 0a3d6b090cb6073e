package org.heatshed.demand;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heatshed.core.Lists;

/**
 * The planner's rules for a building or an area. Shares are of the connectable heat, and lie
 * between 0 and 1 only in a cell of several buildings.
 *
 * @param requiredId of a row that is required, to name it in an error; or empty
 * @param groups the share of each group that connects together or not at all, by its name
 */
public record ConnectionTerms(
    ConnectionRule rule, double requiredShare, String requiredId, Map<String, Double> groups)
    implements Serializable {
  public static final ConnectionTerms NONE =
      new ConnectionTerms(ConnectionRule.UNSTATED, 0, "", Map.of());

  /** For one row. An empty group is none. */
  public static ConnectionTerms of(String id, ConnectionRule rule, String group) {
    if (rule == ConnectionRule.UNSTATED && group.isEmpty()) {
      return NONE;
    }
    boolean required = rule == ConnectionRule.REQUIRED;
    return new ConnectionTerms(
        rule,
        required ? 1 : 0,
        required ? id : "",
        group.isEmpty() ? Map.of() : Map.of(group, 1.0));
  }

  /** For several rows as one, with the strictest of their rules. */
  static ConnectionTerms sum(List<Area> sites) {
    if (sites.stream().allMatch(site -> site.terms().equals(NONE))) {
      return NONE;
    }
    double allMwh = Lists.sum(sites, Area::connectableMwh);
    double requiredShare = 0;
    String requiredId = "";
    Map<String, Double> groups = new TreeMap<>();
    Set<ConnectionRule> rules = EnumSet.noneOf(ConnectionRule.class);
    for (Area site : sites) {
      ConnectionTerms own = site.terms();
      double weight = allMwh > 0 ? site.connectableMwh() / allMwh : 0;
      requiredShare += weight * own.requiredShare;
      requiredId = requiredId.isEmpty() ? own.requiredId : requiredId;
      own.groups.forEach((name, share) -> groups.merge(name, weight * share, Double::sum));
      rules.add(own.rule);
    }
    ConnectionRule strictest =
        Stream.of(ConnectionRule.REQUIRED, ConnectionRule.FORBIDDEN, ConnectionRule.OPTIONAL)
            .filter(rules::contains)
            .findFirst()
            .orElse(ConnectionRule.UNSTATED);
    return new ConnectionTerms(strictest, requiredShare, requiredId, groups);
  }

  /** That of a single row, or an empty text. */
  public String group() {
    return groups.isEmpty() ? "" : groups.keySet().iterator().next();
  }

  /** The share that leaves nobody a choice where a main passes. */
  public double firmShare() {
    return Math.min(1, requiredShare + Lists.sum(groups.values(), Double::doubleValue));
  }

  /**
   * The area once it is known which groups connect. One that does stays listed, with no share of
   * its own.
   */
  public static Area settle(Area area, Map<String, Boolean> connects) {
    ConnectionTerms own = area.terms();
    if (own.groups.keySet().stream().noneMatch(connects::containsKey)) {
      return area;
    }
    double keptShare = 1;
    double requiredShare = own.requiredShare;
    String requiredId = own.requiredId;
    Map<String, Double> groups = new TreeMap<>();
    for (Map.Entry<String, Double> group : own.groups.entrySet()) {
      Boolean joins = connects.get(group.getKey());
      if (joins == null) {
        groups.put(group.getKey(), group.getValue());
      } else if (joins) {
        groups.put(group.getKey(), 0.0);
        requiredShare += group.getValue();
        requiredId = requiredId.isEmpty() ? "group " + group.getKey() : requiredId;
      } else {
        keptShare -= group.getValue();
      }
    }
    double kept = keptShare > 1e-9 ? keptShare : 0;
    groups.replaceAll((name, share) -> kept > 0 ? share / kept : 0);
    ConnectionTerms terms =
        new ConnectionTerms(own.rule, kept > 0 ? requiredShare / kept : 0, requiredId, groups);
    return area.withHeat(area.heatMwh(), kept * area.connectableMwh())
        .with(area.traits().with(terms));
  }
}
