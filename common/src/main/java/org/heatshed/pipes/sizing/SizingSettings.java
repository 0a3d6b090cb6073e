package org.heatshed.pipes.sizing;

import java.io.Serializable;
import java.util.List;

/**
 * The study's {@code network.sizing} section.
 *
 * @param diversityFloor the share of their summed peaks that very many buildings draw at once
 * @param dwellingMwh the heat from which the dwellings of a building are counted
 */
public record SizingSettings(
    double diversityFloor,
    double maxGradientPaM,
    double maxVelocityMs,
    double roughnessMm,
    double substationDropKpa,
    double pumpEfficiency,
    boolean hotWaterPeaks,
    double dwellingMwh,
    double reserveShare,
    int minMainDn,
    List<PipeSize> catalogue)
    implements Serializable {

  /** 1 for one building, falling towards the floor. */
  public double diversity(int buildings) {
    return diversityFloor + (1 - diversityFloor) / Math.max(1, buildings);
  }
}
