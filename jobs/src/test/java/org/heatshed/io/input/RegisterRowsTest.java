package org.heatshed.io.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.assertj.core.groups.Tuple;
import org.heatshed.Harness;
import org.heatshed.SmallStudy;
import org.heatshed.demand.Area;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Building registers with other units, several rows for a building, and totals. */
class RegisterRowsTest {
  private static final String HOUSES =
      "id,x,y,heat_mwh\na,500000,5500000,10\nb,500050,5500000,20\nc,500100,5500000,45\n";
  private static final String BLOCK =
      "\"POLYGON ((501990 5500000, 502030 5500000, 502030 5500020, 501990 5500020, 501990 5500000))\"";

  @TempDir Path folder;

  private SmallStudy register(String text) {
    return new SmallStudy(folder)
        .with("register.csv", text)
        .with("study.yaml", "version: 1\ninputs: {buildings: {path: register.csv, crs: 25832}}\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Heat (MJ/a),36000,10",
    "heat_demand_kWh_per_year,20000,20",
    "heat_tj,0.036,10",
    "peak_mw,0.01,20",
    "Peak load [W],5000,10"
  })
  void otherUnitsAreConverted(String column, String value, double mwh) {
    assertThat(register("x,y," + column + "\n500000,5500000," + value).read().heatMwh())
        .isCloseTo(mwh, within(1e-6));
  }

  @Test
  void aRowJoinsTheHostOfItsHostInAnotherFile() {
    // The meter is in the shop, but just outside the block that holds the shop.
    SmallStudy.Read read =
        register("")
            .with("rows/a.csv", "wkt,heat_mwh\nPOINT (500020.2 5500005),1\n")
            .with(
                "rows/b.csv",
                "wkt,heat_mwh\n\"POLYGON ((500010.5 5500000, 500020.5 5500000, 500020.5 5500010, 500010.5 5500010, 500010.5 5500000))\",20\n")
            .with(
                "rows/c.csv",
                "wkt,heat_mwh\n\"POLYGON ((500000 5500000, 500020 5500000, 500020 5500020, 500000 5500020, 500000 5500000))\",300\n")
            .read("inputs.buildings.path=rows", "problems.merge_buildings=true");
    assertThat(read.buildings()).extracting(site -> site.heatMwh()).containsExactly(321.0);
    assertThat(read.problems())
        .extracting(problem -> problem.file() + " " + problem.code().label())
        .containsExactly("a.csv same_building", "b.csv same_building");
  }

  @Test
  void theStudyMayNameAColumnInAnyUnit() {
    SmallStudy study = register("x,y,heat_mwh,q_kwh\n500000,5500000,1,36\n");
    SmallStudy.Read read = study.read("inputs.buildings.columns={heat_gj: q_kwh}");
    assertThat(read.heatMwh()).isCloseTo(10, within(1e-6));
    assertThat(read.warnings())
        .anyMatch(warning -> warning.contains("takes q_kwh as GJ, though its name says kWh"));
  }

  @Test
  void columnsThatMayHoldWhatIsEstimatedAreNamed() {
    SmallStudy.Read read =
        register(
                "wkt,Wärmebedarf,heat_kwh_m2,Geschosse,existing_d,heating\n"
                    + BLOCK
                    + ",9000,120,4,3,gas\n")
            .read();
    assertThat(String.join("\n", read.warnings()))
        .contains(
            "Wärmebedarf is not used",
            "heat for each m²",
            "Geschosse is not used",
            "If it is existing_district_heat_mwh")
        .doesNotContain("heating is");
  }

  @Test
  void aColumnInAnotherUnitFillsTheGaps() {
    SmallStudy study =
        register(
            "x,y,heat_mwh,heat_kwh,heat_gj,Verbrauch\n500000,5500000,1,9,9,\n500050,5500000,,20000,,\n500100,5500000,,,1080,\n500150,5500000,,,,7\n");

    SmallStudy.Read read = study.read();

    assertThat(read.heatMwh()).isCloseTo(321, within(1e-6));
    assertThat(read.warnings())
        .anyMatch(warning -> warning.contains("Verbrauch is not used, and has values where"));
    assertThat(study.read("inputs.buildings.columns={heat_mwh: heat_mwh}").heatMwh()).isEqualTo(1);
  }

  @Test
  void aPowerIsNoSlipForAnEnergy() {
    assertThat(register("wkt,heat_kw\n" + BLOCK + ",50\n").read().warnings())
        .anyMatch(warning -> warning.contains("heat_kw is not used. If it is peak_kw"));
  }

  @Test
  void aTotalMaySumTheCoordinatesAndASubtotalToo() {
    SmallStudy.Read read =
        register(HOUSES + "Subtotal,,,75\nTotal,1500150,16500000,150\nTotal,500200,5500000,5\n")
            .read();

    assertThat(read.codes()).containsExactly("5 totals", "6 totals");
    assertThat(read.heatMwh()).isEqualTo(80);
  }

  @Test
  void aRowOfMeansGoesWithTheTotals() {
    SmallStudy.Read read = register(HOUSES + "Total,,,75\nAverage,,,25\n").read();

    assertThat(read.codes()).containsExactly("5 totals", "6 totals");
  }

  /**
   * The first row is a block of flats, and the second lies on the same ground and takes nothing
   * from it.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      building,building:levels,power | apartments,9,nan | yes,12,substation
      building,other_tags | apartments,"building:levels"=>"9" | yes,"amenity"=>"shelter"
      subtype,class,num_floors | residential,,9 | commercial,parking,12
      class,num_floors,is_underground | apartments,9,false | ,2,true
      fclass,type,storeys | building,apartments,9 | building,garage,12
      """)
  void anExportIsReadByAllItsTags(String header, String flats, String unheated) {
    double mwh = register("wkt,use,storeys\n" + BLOCK + ",multi_family,9\n").read().heatMwh();

    SmallStudy.Read read =
        register(
                String.join(
                    "\n",
                    "wkt," + header,
                    BLOCK + "," + quoted(flats),
                    BLOCK + "," + quoted(unheated)))
            .read();

    assertThat(read.heatMwh()).isEqualTo(mwh);
    assertThat(read.codes()).containsExactly("3 no_heat");
  }

  private static String quoted(String cells) {
    return '"' + cells.replace("\"", "\"\"").replace(",", "\",\"") + '"';
  }

  @Test
  void aLevelBelowTheGroundSharesNoGround() {
    SmallStudy.Read read = register("wkt,level\n" + BLOCK + ",0\n" + BLOCK + ",-1\n").read();

    assertThat(read.heatMwh())
        .isCloseTo(2 * register("wkt,id\n" + BLOCK + ",a\n").read().heatMwh(), within(1e-3));
  }

  @Test
  void overturesParquetMarksAStretchAsATunnel() {
    Harness.session()
        .sql(
            """
            SELECT 'LINESTRING (500000 5499990, 510000 5499990)' AS wkt, 'road' AS subtype, 'primary' AS class,
              array(named_struct('values', array('is_link'), 'between', NULL),
                named_struct('values', array('is_covered', 'is_tunnel'), 'between', array(0.3D, 0.5D))) AS road_flags""")
        .write()
        .parquet(folder + "/segments");

    SmallStudy.Read read = register(HOUSES).read("inputs.roads={path: segments, crs: 25832}");

    assertThat(read.roadM()).isCloseTo(8000, within(0.1));
    assertThat(read.codes()).contains("1 tunnel");
  }

  @Test
  void anOsmnxExportGivesUsesAndStoreys() {
    SmallStudy.Read read =
        register(
                "wkt,building,building:levels,height\n"
                    + BLOCK
                    + ",apartments,4;6,tall\n"
                    + BLOCK.replace("5500", "5501")
                    + ",garage,,\n"
                    + BLOCK.replace("5500", "5502")
                    + ",office,,45 ft\n")
            .read();
    assertThat(read.buildings())
        .extracting(Area::floorAreaM2)
        .containsExactly(800 * 5 * 0.75, 800 * 4 * 0.75);
  }

  @Test
  void aUseInOpenStreetMapsStyleIsNoFaultButASlipIs() {
    assertThat(register("wkt,use\n" + BLOCK + ",atrium\n").read().codes())
        .containsExactly("2 unknown_use");
    assertThat(register("wkt,use\n" + BLOCK + ",unheeted\n").refusal())
        .contains("is not a known use");
  }

  @Test
  void aPeakInWattsIsDoubted() {
    assertThat(register("x,y,heat_mwh,peak_kw\n500000,5500000,20,10000\n").read().warnings())
        .anyMatch(warning -> warning.contains("2.0 full-load hours"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,,,75",
        ",Summe:,,75",
        "Nord Gesamt,,,30",
        ",,,75",
        ",1500150,916500000,75.01",
        "TOTAL,500050,5500000,75"
      })
  void aRowOfTotalsIsLeftOut(String totals) {
    SmallStudy.Read read = register(HOUSES + totals).read();
    assertThat(read.heatMwh()).isEqualTo(75);
    assertThat(read.codes()).containsExactly("5 totals");
  }

  @Test
  void aFirmCalledTotalIsABuilding() {
    assertThat(register(HOUSES + "Total,500200,5500000,40").read().heatMwh()).isEqualTo(115);
  }

  @Test
  void flatsWithTheirBuildingsIdAreSummedAndOnlyTrueRepeatsGo() {
    String flats =
        "id,flat,x,y,heat_mwh\na,1,500000,5500000,8\na,2,500000,5500000,8\na,2,500000,5500000,8\n";
    assertThat(register(flats).refusal()).contains("33.3 % of its heat");
    assertThat(register(flats).read("problems.max_dropped_share=0.5").buildings())
        .extracting(Area::id, Area::heatMwh)
        .containsExactly(Tuple.tuple("a", 16.0));
  }

  // The block straddles two windows of the search, and its rows are in two files.
  @Test
  void metersInAFootprintJoinIt() {
    SmallStudy study =
        register("id,wkt,heat_mwh\nm1,POINT (501995 5500005),5\nout,POINT (502031 5500005),7\n")
            .with(
                "register2.csv",
                "id,wkt,heat_mwh\nblock,"
                    + BLOCK
                    + ",100\nshop,"
                    + BLOCK
                    + ",30\nm2,POINT (502020 5500005),6\n");
    assertThat(study.read("inputs.buildings.path=register*.csv").buildings())
        .extracting(Area::id, Area::heatMwh)
        .containsExactly(Tuple.tuple("out", 7.0), Tuple.tuple("block", 141.0));
    assertThat(
            study
                .read("inputs.buildings.path=register*.csv", "problems.merge_buildings=false")
                .buildings())
        .hasSize(5);
  }

  @Test
  void anExportOfStreetsKeepsItsClassesAndTunnels() {
    SmallStudy.Read read =
        register(HOUSES)
            .with(
                "roads.csv",
                """
        wkt,class,tunnel
        "LINESTRING (500000 5500010, 503000 5500010)","['footway', 'residential']",F
        "LINESTRING (503000 5500010, 503000 5500050)",unknown,T
        "LINESTRING (500000 5500010, 500000 5500500)",primary,T
        "LINESTRING (500000 5500010, 499000 5500010)",motorway,F
        """)
            .read("inputs.roads={path: roads.csv, crs: 25832}");
    assertThat(read.roadM()).isCloseTo(3040, within(1e-6));
    assertThat(read.codes()).containsExactlyInAnyOrder("4 tunnel", "5 not_a_street");
  }
}
