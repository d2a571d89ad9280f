package io.reprise.cli.output;

import io.reprise.DistanceHistogram;
import java.util.Locale;

/** A histogram of distances or lengths as a picture that stands alone. */
public final class SvgPlot {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 420;
  private static final int LEFT = 100;
  private static final int RIGHT = WIDTH - 40;
  private static final int TOP = 76;
  private static final int BOTTOM = HEIGHT - 60;

  private static final int MIN_BINS = 12;
  private static final int MAX_BINS = 100;
  private static final int TICKS = 7;
  private static final int MAX_TITLE = 44;

  private final StringBuilder svg = new StringBuilder();

  /** What is counted, in the singular. */
  private final String noun;

  private final String axis;
  private final Scale unit;

  private SvgPlot(String noun, String axis, Scale unit) {
    this.unit = unit;
    this.noun = noun;
    this.axis = axis;
  }

  /** Returns the SVG document that plots the spacing of a pattern. */
  public static String spacing(String pattern, DistanceHistogram histogram, Scale unit) {
    return new SvgPlot("pair", unit.axis, unit)
        .document("Spacing of " + shorten(pattern), histogram);
  }

  /** Returns the SVG document that plots the lengths of a digest's fragments. */
  public static String digest(String enzymes, DistanceHistogram histogram) {
    return new SvgPlot("fragment", "length in bases", Scale.CHARS)
        .document("Digest with " + shorten(enzymes), histogram);
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= MAX_TITLE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_TITLE - 1)) + "…";
  }

  private String document(String title, DistanceHistogram histogram) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
            + " font-family=\"sans-serif\" font-size=\"13\" fill=\"#333\" role=\"img\">",
        WIDTH, HEIGHT, WIDTH, HEIGHT);
    add("<title>%s</title>", Escapes.xml(title));
    add("<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>", WIDTH, HEIGHT);
    add(
        "<text x=\"%d\" y=\"32\" font-size=\"17\" font-weight=\"bold\" xml:space=\"preserve\">%s"
            + "</text>",
        LEFT, Escapes.xml(title));
    String summary = Numbers.counted(histogram.total(), noun);
    if (histogram.size() > 0) {
      int most = (int) Math.clamp(2 * Math.sqrt((double) histogram.total()), MIN_BINS, MAX_BINS);
      Bins bins = new Bins(histogram, most, unit);
      plot(bins);
      summary +=
          bins.areSingle()
              ? ""
              : " in bins of " + (bins.width() == 0 ? "unequal widths" : unit.label(bins.width()));
      if (bins.tail() > 0) {
        summary +=
            "; not drawn: " + Numbers.grouped(bins.tail()) + " at " + bins.label(bins.size());
      }
    }
    text(LEFT, 54, "start", summary);
    add("<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"#333\"/>", LEFT, TOP, BOTTOM, RIGHT);
    text((LEFT + RIGHT) / 2.0, HEIGHT - 16, "middle", axis);
    add(
        "<text transform=\"translate(22 %d) rotate(-90)\" text-anchor=\"middle\">%ss</text>",
        (TOP + BOTTOM) / 2, noun);
    return svg.append("</svg>\n").toString();
  }

  private void plot(Bins bins) {
    long step = Numbers.roundStep(Math.ceilDiv(bins.tallest(), TICKS));
    long ceiling = Math.ceilDiv(bins.tallest(), step) * step;
    double perPair = (BOTTOM - TOP) / (double) ceiling;
    for (long count = 0; count <= ceiling; count += step) {
      double y = BOTTOM - count * perPair;
      add("<path d=\"M%d %.1fH%d\" stroke=\"#e4e4e4\"/>", LEFT, y, RIGHT);
      text(LEFT - 8, y + 4, "end", Numbers.grouped(count));
    }
    double perBin = (RIGHT - LEFT) / (double) bins.size();
    for (int bin = 0; bin < bins.size(); bin++) {
      if (bins.count(bin) > 0) {
        double height = Math.max(1.5, bins.count(bin) * perPair);
        add(
            "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#3572b0\">"
                + "<title>%s: %s</title></rect>",
            LEFT + bin * perBin + 0.5,
            BOTTOM - height,
            perBin - 1,
            height,
            bins.label(bin),
            Numbers.counted(bins.count(bin), noun));
      }
    }
    if (bins.width() > 0) {
      distanceAxis(bins, perBin);
      return;
    }
    for (int bin = 0; bin <= bins.size(); bin += Math.ceilDiv(bins.size(), TICKS + 2)) {
      tick(LEFT + bin * perBin, bins.start(bin));
    }
  }

  /** Marks round distances: at the edges of bins, or under the middle of a bin of one distance. */
  private void distanceAxis(Bins bins, double perBin) {
    boolean single = bins.areSingle();
    long from = bins.start(0);
    long to = bins.start(bins.size()) - (single ? bins.width() : 0);
    long step = Math.max(bins.width(), unit.roundStep(Math.ceilDiv(to - from, TICKS)));
    for (long at = Math.ceilDiv(from, step) * step; at <= to; at += step) {
      tick(LEFT + ((at - from) / (double) bins.width() + (single ? 0.5 : 0)) * perBin, at);
    }
  }

  private void tick(double x, long distance) {
    add("<path d=\"M%.1f %dv5\" stroke=\"#333\"/>", x, BOTTOM);
    text(x, BOTTOM + 20, "middle", unit.label(distance));
  }

  private void text(double x, double y, String anchor, String text) {
    add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
