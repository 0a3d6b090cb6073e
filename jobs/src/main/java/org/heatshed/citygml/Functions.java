package org.heatshed.citygml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatshed.estimate.Use;

/** Tells a building's use from its CityGML function. */
final class Functions {
  private static final Pattern ALKIS = Pattern.compile("(\\d{5})_(\\d{4})");

  private Functions() {}

  /** By the German cadastre's codes, the code list of CityGML 2, or a word; else unknown. */
  static Use use(String function) {
    Matcher alkis = ALKIS.matcher(function);
    if (alkis.matches()) {
      // Other object types are towers, tanks, canopies and the like.
      return alkis.group(1).equals("31001")
          ? alkis(Integer.parseInt(alkis.group(2)))
          : Use.UNHEATED;
    }
    if (function.matches("\\d{4}")) {
      return standard(Integer.parseInt(function));
    }
    return Use.of(function).orElse(Use.UNKNOWN);
  }

  /** From 2100 on, the standard's codes clash with the cadastre's, which some files give bare. */
  private static Use standard(int code) {
    if (code >= 1000 && code <= 1300) {
      return code < 1120 ? Use.RESIDENTIAL : Use.SERVICES;
    }
    return switch (code) {
      case 1310, 1320, 1330, 1410 -> Use.INDUSTRY;
      case 1610, 1620, 1630, 1640, 1650, 1710, 1880, 1890 -> Use.UNHEATED;
      default -> code >= 1960 && code < 2100 ? Use.SERVICES : Use.UNKNOWN;
    };
  }

  private static Use alkis(int code) {
    if (code < 2000) {
      return code == 1313 ? Use.UNHEATED : Use.RESIDENTIAL;
    }
    return switch (code / 100) {
      case 21, 22 -> Use.INDUSTRY;
      case 24, 25, 26, 27 -> Use.UNHEATED;
      default -> code < 4000 ? Use.SERVICES : Use.UNKNOWN;
    };
  }
}
