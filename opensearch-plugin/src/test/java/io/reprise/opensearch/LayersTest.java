package io.reprise.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.Test;

/** The packages point one way. */
public class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          ".breaker",
          ".request",
          ".shard",
          ".mapper",
          ".query",
          ".fetch",
          ".aggregation",
          ".coordinator",
          ".stats",
          "");
  private static final Pattern USE =
      Pattern.compile("io\\.reprise\\.opensearch(\\S*) +-> io\\.reprise\\.opensearch(\\S*)");

  @Test
  public void aPackageUsesOnlyThoseBeforeIt() throws URISyntaxException {
    Path classes =
        Path.of(ReprisePlugin.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    assertEquals(
        0, ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, classes.toString()));
    List<MatchResult> uses = USE.matcher(report.toString()).results().toList();
    assertTrue(report.toString(), uses.size() > LAYERS.size());
    for (MatchResult use : uses) {
      int used = LAYERS.indexOf(use.group(2));
      assertTrue(use.group(), used >= 0 && used < LAYERS.indexOf(use.group(1)));
    }
  }
}
