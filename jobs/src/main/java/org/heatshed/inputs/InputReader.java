package org.heatshed.inputs;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.JavaRDD;
import org.heatshed.crs.Crs;
import org.heatshed.crs.StudyCrs;
import org.heatshed.demand.AreaList;
import org.heatshed.demand.Building;
import org.heatshed.demand.DemandSettings;
import org.heatshed.estimate.Archetypes;
import org.heatshed.estimate.DemandEstimates;
import org.heatshed.estimate.SourceEstimates;
import org.heatshed.geo.Grid;
import org.heatshed.geo.Point;
import org.heatshed.spark.Engine;
import org.heatshed.study.InputSpec;
import org.heatshed.study.Study;
import org.heatshed.supply.Source;
import org.heatshed.supply.Zone;
import org.heatshed.text.Figures;
import org.heatshed.text.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Reads the inputs of a study, and goes on after a fault so that all faults are found at once. */
public final class InputReader {
  // Further than this from all demand, a source or a zone belongs to another study.
  private static final double FAR_M = 200_000;

  private final Engine engine;
  private final Study study;
  private final Findings findings;
  private final OpenInput.Opener opener;
  private Crs crs = Crs.LON_LAT;
  private Envelope extent = new Envelope();

  public InputReader(Engine engine, Study study, Findings findings, OpenInput.Opener opener) {
    this.engine = engine;
    this.study = study;
    this.findings = findings;
    this.opener = opener;
  }

  /**
   * The demand, and the outlines that place it.
   *
   * @param demand null after a fault, which {@link Findings#throwFaults} then tells
   */
  public record Base(
      Crs crs, @Nullable Demand demand, List<Outline> municipalities, List<Outline> regions)
      implements Serializable {}

  /** A reader in the same CRS, for a part of the study and with findings of its own. */
  public InputReader with(Study part, Findings own) {
    InputReader reader = new InputReader(engine, part, own, opener);
    reader.crs = crs;
    reader.extent = extent;
    return reader;
  }

  /** Takes the CRS and the extent that the other inputs are read in and checked against. */
  public void settle(Base base) {
    crs = base.crs();
    extent = base.demand() == null ? extent : base.demand().tally().extent();
  }

  public List<Source> readSources() {
    return all(
        "sources", new SourceKind(study.section("estimates.sources", SourceEstimates.class)), true);
  }

  public List<Zone> readZones() {
    return all("zones", new ZoneKind(), true);
  }

  public Base readDemand() {
    Optional<OpenInput<Site>> areas = openSites(false);
    Optional<OpenInput<Site>> buildings = openSites(true);
    Optional<Crs> settled =
        areas.or(() -> buildings).flatMap(first -> findings.attempt(() -> settleCrs(first)));
    // Without a place for the study, the other inputs can still be checked in their own system.
    crs = settled.orElse(Crs.LON_LAT);
    List<Outline> municipalities =
        all("municipalities", new Outline.Reader("municipalities"), false);
    List<Outline> regions = all("regions", new Outline.Reader("regions"), false);
    Optional<Demand> demand =
        settled.flatMap(known -> demand(areas, buildings, municipalities, regions));
    Base base = new Base(crs, demand.orElse(null), municipalities, regions);
    settle(base);
    findings.reports().stream()
        .filter(report -> report.key().matches("inputs.(municipalities|regions)"))
        .forEach(report -> findings.attempt(() -> requireOverlap(report, Placing.POINT_REACH_M)));
    return base;
  }

  /** The study's CRS, once the demand has settled it; degrees if it could not. */
  public Crs crs() {
    return crs;
  }

  /** That of the demand. */
  public Envelope extent() {
    return extent.copy();
  }

  /** Reads one more input in the study's CRS. */
  public <T> OpenInput.Entries<T> entries(
      InputSpec spec, Kind<T> kind, UnaryOperator<JavaRDD<Batch<T>>> refine) {
    OpenInput<T> input = new OpenInput<>(engine, opener, spec, kind);
    return input.finish(refine.apply(input.batches(crs, kind)), findings, maxLostShare());
  }

  /** Fails if an input that has entries lies further than the margin from all demand. */
  public boolean requireOverlap(InputReport report, double marginM) {
    Envelope own = report.tally().extent();
    if (!own.isNull() && !extent.isNull() && own.distance(extent) > marginM) {
      throw apart(report, "lies at " + where(own) + ", which does not overlap");
    }
    return true;
  }

  private InputException apart(InputReport report, String how) {
    return new InputException(
        report.name()
            + " "
            + how
            + " the demand at "
            + where(extent)
            + ". Check "
            + report.key()
            + ".crs, and that latitude and longitude are not swapped in either file.");
  }

  private String where(Envelope bounds) {
    return crs.describe(new Point(bounds.centre().x, bounds.centre().y));
  }

  private double maxLostShare() {
    return study.at("problems.max_dropped_share").asDouble();
  }

  private Optional<OpenInput<Site>> openSites(boolean buildings) {
    SiteKind kind = siteKind(buildings);
    return study.inputs(kind.name()).stream()
        .findFirst()
        .flatMap(spec -> findings.attempt(() -> new OpenInput<>(engine, opener, spec, kind)));
  }

  private SiteKind siteKind(boolean buildings) {
    return new SiteKind(
        buildings,
        study.section("demand", DemandSettings.class),
        study.section("estimates.demand", DemandEstimates.class),
        study.at("individual.single_family_share").asDouble(),
        null);
  }

  private Crs settleCrs(OpenInput<Site> demand) {
    Crs given = study.at("crs").isMissingNode() ? null : Crs.parse(study.at("crs").asText(), "crs");
    Point lonLat = demand.lonLat();
    if (given == null) {
      return StudyCrs.choose(demand.crs(), lonLat);
    }
    StudyCrs.check(given, lonLat, demand.file());
    return given;
  }

  private Optional<Demand> demand(
      Optional<OpenInput<Site>> areas,
      Optional<OpenInput<Site>> buildings,
      List<Outline> municipalities,
      List<Outline> regions) {
    Archetypes archetypes =
        study.inputs("archetypes").stream()
            .findFirst()
            .flatMap(
                spec ->
                    findings.attempt(
                        () ->
                            new Archetypes(
                                entries(spec, new ArchetypeKind(), batches -> batches).collect())))
            .orElseGet(ArchetypeKind::shipped);
    Envelopes envelopes =
        buildings
            .filter(input -> !input.all(columns -> !columns.has("wall_m2")))
            .flatMap(
                input ->
                    findings.attempt(
                        () -> Envelopes.of(study, engine.storage(), input.lonLat().y())))
            .orElse(null);
    SiteKind.Climate climate = new SiteKind.Climate(archetypes, crs.to(Crs.LON_LAT), envelopes);
    Optional<OpenInput.Entries<Site>> readAreas =
        areas.flatMap(
            input ->
                findings.attempt(
                    () -> sites(input, siteKind(false).in(climate), municipalities, regions)));
    Optional<OpenInput.Entries<Site>> readBuildings =
        buildings.flatMap(
            input ->
                findings.attempt(
                    () -> sites(input, siteKind(true).in(climate), municipalities, regions)));
    JavaRDD<List<Building>> all =
        readBuildings
            .map(
                read ->
                    read.batches()
                        .map(batch -> batch.entries().stream().map(Site::building).toList()))
            .orElse(null);
    return readAreas
        .map(
            read ->
                new Demand(
                    read.batches()
                        .map(
                            batch ->
                                AreaList.of(batch.entries().stream().map(Site::area).toList())),
                    all,
                    read.report().tally()))
        .or(
            () ->
                readBuildings.map(
                    read ->
                        new Demand(
                            Demand.cells(
                                engine,
                                Objects.requireNonNull(all),
                                read.report().tally().kept(),
                                new Grid(study.at("demand.cell_m").asDouble())),
                            all,
                            read.report().tally())));
  }

  private OpenInput.Entries<Site> sites(
      OpenInput<Site> input, SiteKind kind, List<Outline> municipalities, List<Outline> regions) {
    JavaRDD<Batch<Site>> batches = input.batches(crs, kind);
    if (!input.all(columns -> !columns.hasAny("municipality", "region"))) {
      batches = Spellings.unify(engine, batches);
    }
    boolean fromFootprints =
        kind.buildings()
            && input.all(columns -> !SiteKind.givesHeat(columns) && !columns.has("floor_area_m2"));
    JavaRDD<Batch<Site>> placed =
        Placing.place(
            engine,
            fromFootprints ? Footprints.countOnce(engine, batches) : batches,
            municipalities,
            regions,
            kind.demand());
    OpenInput.Entries<Site> read = input.finish(placed, findings, maxLostShare());
    InputReport report = read.report();
    if (report.tally().kept() == 0) {
      throw new InputException(
          report.name()
              + " has no row with heat above zero. Check the columns that "
              + report.key()
              + " uses: "
              + String.join(", ", report.columns())
              + ".");
    }
    Plausibility.Sums sums =
        Engine.collect(read.batches().map(batch -> Plausibility.Sums.of(batch.entries()))).stream()
            .reduce(Plausibility.Sums::plus)
            .orElseThrow();
    Plausibility.demand(report, sums, findings);
    if (report.tally().estimatedMwh() > 0 && kind.estimates().calibration() == 1) {
      findings.warn(
          report.name()
              + ": its heat is a calculated need, which in old buildings often lies well above what is used."
              + " Compare the total with an energy balance, and set estimates.demand.calibration.");
    }
    if (sums.guessedClimate() > 0 && kind.estimates().degreeDays() == null) {
      findings.warn(
          String.format(
              Locale.ROOT,
              "%s: degree days for %s are guessed from the latitude (about %,.0f) and can be off by half. Set estimates.demand.degree_days.",
              report.name(),
              Figures.count(sums.guessedClimate(), "row"),
              kind.estimates().degreeDaysAt(input.lonLat().y())));
    }
    return read;
  }

  /** The entries of all inputs of a kind, on the driver. */
  private <T> List<T> all(String name, Kind<T> kind, boolean dropFar) {
    List<T> all = new ArrayList<>();
    for (InputSpec spec : study.inputs(name)) {
      findings.attempt(
          () ->
              all.addAll(
                  dropFar ? near(spec, kind) : entries(spec, kind, batches -> batches).collect()));
    }
    return all;
  }

  private <T> List<T> near(InputSpec spec, Kind<T> kind) {
    Envelope demand = extent;
    OpenInput.Entries<T> read =
        entries(
            spec,
            kind,
            batches ->
                batches.map(
                    batch ->
                        batch.revise(
                            (i, report) -> {
                              Kind.Facts facts = kind.facts(batch.entries().get(i));
                              double distanceM =
                                  demand.isNull() ? 0 : demand.distance(facts.bounds());
                              if (distanceM > FAR_M) {
                                report.accept(
                                    batch.problem(
                                        i,
                                        Problem.Code.FAR_AWAY,
                                        "It lies "
                                            + Figures.length(distanceM)
                                            + " or more from all demand.",
                                        facts.heatMwh()));
                              }
                              return distanceM > FAR_M ? null : batch.entries().get(i);
                            })));
    if (read.report().tally().kept() == 0
        && read.report().tally().problems().containsKey(Problem.Code.FAR_AWAY)) {
      throw apart(
          read.report(), "does not overlap: each row is over " + Figures.length(FAR_M) + " from");
    }
    if (kind instanceof SourceKind) {
      Plausibility.sources(read.report(), findings);
    }
    return read.collect();
  }
}
