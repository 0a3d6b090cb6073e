package org.heatshed.inputs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heatshed.formats.Sheet;
import org.heatshed.text.Names;

/** Finds columns by name, whatever their case and spacing, and collects what goes wrong. */
final class Header {
  private final Sheet sheet;
  private final List<String> folded;
  private final Set<String> faults = new LinkedHashSet<>();

  Header(Sheet sheet) {
    this.sheet = sheet;
    folded = sheet.header().stream().map(Names::fold).toList();
  }

  /** The column's place, or -1. Of several that differ only in case, the exact one is meant. */
  int find(String name) {
    boolean exact = sheet.header().contains(name);
    List<String> names = exact ? sheet.header() : folded;
    String wanted = exact ? name : Names.fold(name);
    if (names.indexOf(wanted) != names.lastIndexOf(wanted)) {
      faults.add(sheet.file() + " has two columns called " + name + ". Rename or remove one.");
    }
    return names.indexOf(wanted);
  }

  /** As {@link #find}, with a fault if it is missing; {@code asker} is the key that names it. */
  int require(String name, String asker) {
    int index = find(name);
    if (index < 0) {
      faults.add(
          sheet.file()
              + " has no column '"
              + name
              + "', which "
              + asker
              + " needs. "
              + Names.advice(name, sheet.header()));
    }
    return index;
  }

  List<String> faults() {
    return List.copyOf(faults);
  }
}
