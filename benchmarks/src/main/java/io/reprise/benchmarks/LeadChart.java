package io.reprise.benchmarks;

import io.reprise.benchmarks.Workload.Frequency;
import io.reprise.benchmarks.Workload.Width;
import io.reprise.benchmarks.harness.Figures;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The grid's leads as bars on a logarithmic axis, to the right of 1 where Reprise wins. */
final class LeadChart {
  private static final int WIDTH = 820;
  private static final int LEFT = 290;
  private static final int RIGHT = 790;
  private static final int TOP = 84;
  private static final int ROW = 22;
  private static final int BAR = 8;
  private static final int GROUP_GAP = 12;
  private static final String DNA_COLOUR = "#0072b2";
  private static final String ENGLISH_COLOUR = "#e69f00";

  private final StringBuilder svg = new StringBuilder();
  private final int lowestPower;
  private final int highestPower;

  private LeadChart(DoubleSummaryStatistics leads) {
    lowestPower = Math.min(0, (int) Math.floor(Math.log10(leads.getMin())));
    highestPower = Math.max(1, (int) Math.ceil(Math.log10(leads.getMax())));
  }

  /** Draws two texts' leads, each in the order of the grid's cells. */
  static String svg(List<Double> dna, List<Double> english) {
    var leads = Stream.concat(dna.stream(), english.stream()).mapToDouble(Double::doubleValue);
    return new LeadChart(leads.summaryStatistics()).draw(dna, english);
  }

  private String draw(List<Double> dna, List<Double> english) {
    int bottom = TOP + dna.size() * ROW + (Frequency.values().length - 1) * GROUP_GAP;
    int height = bottom + 52;
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                + " font-family='sans-serif' font-size='12' fill='#222'>\n",
            WIDTH,
            height));
    box(0, 0, WIDTH, height, "#fff");
    text(16, 28, "font-size='16' font-weight='bold'", "Lead over the best of four peers");
    box(RIGHT - 140, 18, 12, 12, DNA_COLOUR);
    text(RIGHT - 123, 28, "", "DNA");
    box(RIGHT - 70, 18, 12, 12, ENGLISH_COLOUR);
    text(RIGHT - 53, 28, "", "English");
    text(16, TOP - 14, "fill='#666'", "occurrences");
    text(LEFT - 30, TOP - 14, "fill='#666' text-anchor='end'", "range, request");
    for (int power = lowestPower; power <= highestPower; power++) {
      double lead = Math.pow(10, power);
      box(x(lead) - 0.5, TOP - 6, 1, bottom - TOP + 10, power == 0 ? "#222" : "#ddd");
      String label = power < 0 ? Figures.of(lead) : Figures.count(Math.round(lead));
      text(x(lead), TOP - 14, "text-anchor='middle'", label + "×");
      text(x(lead), bottom + 20, "text-anchor='middle'", label + "×");
    }
    String caption = "the best peer's time over Reprise's; left of 1× the peer wins";
    text((LEFT + RIGHT) / 2.0, bottom + 42, "fill='#666' text-anchor='middle'", caption);

    int cell = 0;
    int y = TOP;
    for (Frequency frequency : Frequency.values()) {
      text(16, y + 13, "font-weight='bold'", frequency.label);
      for (Width width : Width.values()) {
        for (String kind : List.of("top 10", "gap")) {
          text(LEFT - 30, y + 13, "text-anchor='end'", width.label + ", " + kind);
          bar(y + 1, dna.get(cell), DNA_COLOUR);
          bar(y + 1 + BAR, english.get(cell), ENGLISH_COLOUR);
          cell++;
          y += ROW;
        }
      }
      y += GROUP_GAP;
    }
    return svg.append("</svg>\n").toString();
  }

  private double x(double lead) {
    return LEFT + (RIGHT - LEFT) * (Math.log10(lead) - lowestPower) / (highestPower - lowestPower);
  }

  private void bar(int y, double lead, String colour) {
    box(Math.min(x(1), x(lead)), y, Math.abs(x(lead) - x(1)), BAR, colour);
  }

  private void box(double x, double y, double width, double height, String colour) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>\n",
            x,
            y,
            width,
            height,
            colour));
  }

  private void text(double x, double y, String attributes, String words) {
    svg.append(
        String.format(
            Locale.ROOT, "<text x='%.1f' y='%.1f' %s>%s</text>\n", x, y, attributes, words));
  }
}
