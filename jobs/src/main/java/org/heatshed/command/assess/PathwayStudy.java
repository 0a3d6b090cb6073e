package org.heatshed.command.assess;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.heatshed.core.Lists;
import org.heatshed.method.assess.pathway.AreaPathway;
import org.heatshed.method.assess.pathway.PathwayCalendar;
import org.heatshed.method.assess.pathway.PathwaySettings;
import org.heatshed.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * A study with a pathway, as the model is to solve it.
 *
 * @param years each with its changes, and with today's demand
 * @param changes whether any setting changes by year
 */
record PathwayStudy(
    PathwaySettings settings, StudyVariant today, List<StudyVariant> years, boolean changes)
    implements Serializable {
  /** How the study of today or of one year becomes its variant. */
  interface Varying {
    StudyVariant of(Study study) throws IOException;
  }

  /** Null if the study has no pathway. */
  static @Nullable PathwayStudy of(Study study, Varying varying) throws IOException {
    if (!study.has("pathway")) {
      return null;
    }
    PathwaySettings settings = study.section("pathway", PathwaySettings.class);
    List<StudyVariant> years = new ArrayList<>();
    for (int year : settings.years()) {
      years.add(varying.of(study.inYear(year)));
    }
    return new PathwayStudy(
        settings, varying.of(study), years, !study.at("pathway.changes").isEmpty());
  }

  PathwayCalendar calendar() {
    return settings.calendar(today.settings().finance());
  }

  int lastYear() {
    return settings.years().get(years.size() - 1);
  }

  /** The last year by itself, with its demand. */
  StudyVariant target() {
    return years
        .get(years.size() - 1)
        .scaled(today.heatFactor() * settings.demandShare(lastYear()), today.connectionFactor());
  }

  AreaPathway.Terms terms() {
    return new AreaPathway.Terms(
        settings,
        today.settings(),
        Lists.mapped(years, StudyVariant::settings),
        Lists.mapped(years, StudyVariant::individualFactor),
        today.keptShare(),
        today.settings().costs().individual().today());
  }
}
