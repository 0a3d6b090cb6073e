package org.heatshed.demand;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/** Areas that are serialized column by column, several times faster than record by record. */
public final class AreaList extends AbstractList<Area> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NUMBERS = 13;

  private final Area[] areas;

  private AreaList(Area[] areas) {
    this.areas = areas;
  }

  public static List<Area> of(List<Area> areas) {
    return areas instanceof AreaList ? areas : new AreaList(areas.toArray(new Area[0]));
  }

  @Override
  public Area get(int index) {
    return areas[index];
  }

  @Override
  public int size() {
    return areas.length;
  }

  private Object writeReplace() {
    ByteBuffer numbers =
        ByteBuffer.allocate(
            areas.length * (Long.BYTES + NUMBERS * Double.BYTES + 3 * Integer.BYTES + 1));
    StringBuilder ids = new StringBuilder();
    Map<AdminPlace, Integer> places = new LinkedHashMap<>();
    Map<String, Integer> countries = new LinkedHashMap<>();
    List<HeatingMix> mixes = new ArrayList<>();
    List<ConnectionTerms> terms = new ArrayList<>();
    for (Area area : areas) {
      ids.append(area.id());
      boolean ruled = !area.terms().equals(ConnectionTerms.NONE);
      numbers
          .putLong(area.key())
          .putInt(area.id().length())
          .putInt(places.computeIfAbsent(area.place(), place -> places.size()))
          .put((byte) ((area.estimated() ? 1 : 0) + (area.mix() == null ? 0 : 2) + (ruled ? 4 : 0)))
          .putDouble(area.x())
          .putDouble(area.y())
          .putDouble(area.landM2())
          .putDouble(area.heatMwh())
          .putDouble(area.connectableMwh())
          .putDouble(area.buildings())
          .putDouble(area.floorAreaM2())
          .putDouble(area.population())
          .putDouble(area.individualCostEurMwh())
          .putInt(countries.computeIfAbsent(area.traits().country(), country -> countries.size()))
          .putDouble(area.traits().degreeDays())
          .putDouble(area.traits().yearBuilt())
          .putDouble(area.traits().housesShare())
          .putDouble(area.traits().servedShare());
      if (area.mix() != null) {
        mixes.add(area.mix());
      }
      if (ruled) {
        terms.add(area.terms());
      }
    }
    return new Columns(
        areas.length,
        numbers.array(),
        ids.toString(),
        List.copyOf(places.keySet()),
        List.copyOf(countries.keySet()),
        mixes,
        terms);
  }

  private record Columns(
      int count,
      byte[] numbers,
      String ids,
      List<AdminPlace> places,
      List<String> countries,
      List<HeatingMix> mixes,
      List<ConnectionTerms> terms)
      implements Serializable {
    private Object readResolve() {
      ByteBuffer in = ByteBuffer.wrap(numbers);
      Iterator<HeatingMix> mix = mixes.iterator();
      Iterator<ConnectionTerms> ruled = terms.iterator();
      Area[] areas = new Area[count];
      int idStart = 0;
      for (int i = 0; i < count; i++) {
        long key = in.getLong();
        String id = ids.substring(idStart, idStart + in.getInt());
        idStart += id.length();
        AdminPlace place = places.get(in.getInt());
        byte flags = in.get();
        areas[i] =
            new Area(
                key,
                id,
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                (flags & 2) == 0 ? null : mix.next(),
                place,
                (flags & 1) != 0,
                new AreaTraits(
                    countries.get(in.getInt()),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    (flags & 4) == 0 ? ConnectionTerms.NONE : ruled.next()));
      }
      return new AreaList(areas);
    }
  }
}
