package org.heatshed.report.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatshed.io.crs.Crs;
import org.heatshed.io.output.HeatGrid;

/** report.html: the template, with Leaflet, the scripts, the styles and the data inside it. */
public final class PageFile {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final List<String> STYLES =
      List.of("page.css", "map.css", "charts.css", "print.css");
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "format.js",
          "charts/bars.js",
          "charts/axes.js",
          "charts/sankey.js",
          "charts/columns.js",
          "charts/curve.js",
          "charts/lines.js",
          "charts/tornado.js",
          "tables.js",
          "map/features.js",
          "map/density.js",
          "map/paint.js",
          "map/card.js",
          "map/legend.js",
          "map/search.js",
          "map/years.js",
          "map/map.js",
          "page.js");

  private PageFile() {}

  public static void write(Writer out, ReportContent story, HeatGrid heat, Crs crs, String version)
      throws IOException {
    String template = resource("page.html");
    ReportLead lead = story.lead();
    Matcher slot = SLOT.matcher(template);
    int done = 0;
    while (slot.find()) {
      out.write(template, done, slot.start() - done);
      out.write(
          switch (slot.group(1)) {
            case "name" -> escape(lead.name());
            case "subject" -> escape(lead.subject());
            case "headline" -> prose(lead.headline());
            case "summaryParagraph" -> prose(lead.summaryParagraph());
            case "facts" -> lead.facts().stream().map(PageFile::fact).collect(joining("\n"));
            case "caveats" ->
                lead.caveats().stream()
                    .map(text -> "<li>" + escape(text) + "</li>")
                    .collect(joining("\n"));
            case "version" -> escape(version);
            case "styles" -> resource(LEAFLET + "dist/leaflet.css") + resources(STYLES);
            case "leaflet" -> leaflet();
            case "scripts" -> resources(SCRIPTS);
            case "data" -> PageData.of(story, heat, crs).json();
            default ->
                throw new IllegalStateException("page.html has the unknown slot " + slot.group());
          });
      done = slot.end();
    }
    out.write(template.substring(done));
  }

  /** Text as HTML or XML, in an element or in an attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A figure stays on one line with its unit. */
  private static String prose(String text) {
    return escape(text)
        .replaceAll("\\d[\\d.,]* ([MGT]Wh|km|m)\\b( a year)?", "<span class=\"whole\">$0</span>");
  }

  private static String fact(ReportLead.Fact fact) {
    return "<div><dt>%s</dt><dd class=\"figure\">%s</dd><dd>%s</dd></div>"
        .formatted(escape(fact.label()), escape(fact.figure()), escape(fact.remark()));
  }

  /** Its licence goes wherever the page is sent; its source map does not. */
  private static String leaflet() throws IOException {
    return "/*\n"
        + resource(LEAFLET + "LICENSE")
        + "*/\n"
        + resource(LEAFLET + "dist/leaflet.js").replace("//# sourceMappingURL=leaflet.js.map", "");
  }

  private static String resources(List<String> names) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String name : names) {
      all.append(resource(name)).append('\n');
    }
    return all.toString();
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = requireNonNull(PageFile.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
