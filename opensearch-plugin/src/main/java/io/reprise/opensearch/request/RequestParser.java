package io.reprise.opensearch.request;

import io.reprise.Motif;
import io.reprise.PairRequest;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.common.ParsingException;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.core.xcontent.XContentParser.Token;

/**
 * Reads the body that the query and the aggregations share. It is stricter than OpenSearch's own
 * coercion, which would read a gap of 1.9 as 1.
 */
public final class RequestParser {
  public static final String FIELD = "field";
  static final String PATTERN = "pattern";
  static final String THEN = "then";
  static final String OR = "or";
  static final String NOT_ACROSS = "not_across";
  static final String KEY = "key";
  public static final String MATCHES = "matches";
  static final String BY = "by";
  static final String FROM = "from";
  static final String TO = "to";
  static final String MIN_GAP = "min_gap";
  static final String MAX_GAP = "max_gap";
  public static final String K = "k";
  public static final String ORDER = "order";
  public static final String IGNORE_UNMAPPED = "ignore_unmapped";
  static final String CLOSEST = "closest";
  static final String FARTHEST = "farthest";

  private static final int DEFAULT_K = 10;
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?[0-9]{1,30}");
  private static final int LONGEST_ECHO = 40;

  private final String owner;
  private final XContentParser parser;
  private final List<String> known =
      new ArrayList<>(
          List.of(
              PATTERN, THEN, OR, NOT_ACROSS, KEY, BY, FROM, TO, MIN_GAP, MAX_GAP, IGNORE_UNMAPPED));

  private String key = PATTERN;
  private @Nullable String field;
  private @Nullable String pattern;
  private @Nullable String then;
  private @Nullable String barrier;
  private @Nullable String pairingKey;
  private boolean matches;
  private final List<String> others = new ArrayList<>();
  private final Set<MotifOption> options = EnumSet.noneOf(MotifOption.class);
  private RulerOption by = RulerOption.CHARS;
  private int from = 0;
  private int to = Integer.MAX_VALUE;
  private int minGap = 0;
  private int maxGap = Integer.MAX_VALUE;
  private int k = DEFAULT_K;
  private boolean farthest;
  private boolean ignoreUnmapped;

  /** Starts on the body of the element {@code owner}, which takes {@code moreKeys} too. */
  public RequestParser(String owner, XContentParser parser, String... moreKeys) {
    this.owner = owner;
    this.parser = parser;
    for (MotifOption option : MotifOption.values()) {
      known.add(option.key());
    }
    known.addAll(List.of(moreKeys));
  }

  /**
   * Reads on to a key that only the owner knows and returns it, with the parser on its value.
   * Returns null at the end of the body.
   */
  public @Nullable String nextOwnKey() throws IOException {
    while (parser.nextToken() == Token.FIELD_NAME) {
      key = parser.currentName();
      if (!known.contains(key)) {
        throw error("does not take [" + key + "]; it takes " + known);
      }
      parser.nextToken();
      switch (key) {
        case FIELD -> field = string();
        case PATTERN -> pattern = string();
        case THEN -> then = string();
        case OR -> readOthers();
        case NOT_ACROSS -> barrier = string();
        case KEY -> pairingKey = string();
        case MATCHES -> matches = either("true", "false");
        case BY -> by = ruler();
        case FROM -> from = integer();
        case TO -> to = upperBound();
        case MIN_GAP -> minGap = integer();
        case MAX_GAP -> maxGap = upperBound();
        case K -> k = integer();
        case ORDER -> farthest = either(FARTHEST, CLOSEST);
        case IGNORE_UNMAPPED -> ignoreUnmapped = either("true", "false");
        default -> {
          if (!readOption()) {
            return key;
          }
        }
      }
    }
    return null;
  }

  /** Tells whether the key is that of an option of the motif, and if so reads it. */
  private boolean readOption() throws IOException {
    for (MotifOption option : MotifOption.values()) {
      if (option.key().equals(key)) {
        if (either("true", "false")) {
          options.add(option);
        }
        return true;
      }
    }
    return false;
  }

  private RulerOption ruler() throws IOException {
    for (RulerOption option : RulerOption.values()) {
      if (parser.currentToken().isValue() && option.value().equals(parser.text())) {
        return option;
      }
    }
    throw expected("[chars], [lines] or [words]");
  }

  /** Reads a body that is just the pattern. */
  public void readShortForm() throws IOException {
    pattern = string();
  }

  private void readOthers() throws IOException {
    if (parser.currentToken() != Token.START_ARRAY) {
      others.add(string());
      return;
    }
    while (parser.nextToken() != Token.END_ARRAY) {
      others.add(string());
    }
  }

  /** Returns the question that was read. It has no limit if the owner takes no {@code k}. */
  public Question question() {
    if (pattern == null) {
      throw error("needs a [" + PATTERN + "]");
    }
    if (then != null && !others.isEmpty()) {
      throw error("takes [" + THEN + "] or [" + OR + "], not both");
    }
    if (options.containsAll(List.of(MotifOption.CIRCULAR, MotifOption.WITH_ENDS))) {
      throw error("takes [circular] or [with_ends], not both: a circle has no ends");
    }
    if (options.contains(MotifOption.ALL_PARTNERS)
        && (then == null || maxGap == Integer.MAX_VALUE)) {
      throw error("needs [" + THEN + "] and a [" + MAX_GAP + "] for [all_partners]");
    }
    List<String> patterns = new ArrayList<>(List.of(pattern));
    patterns.addAll(then == null ? others : List.of(then));
    int limit = known.contains(K) ? k : Integer.MAX_VALUE;
    try {
      Motif motif = MotifOption.motif(patterns, then != null, options, barrier, pairingKey);
      PairRequest request = Requests.of(motif, from, to, minGap, maxGap, limit, farthest);
      return new Question(request.by(by.ruler()), matches);
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public String field() {
    if (field == null) {
      throw error("needs a [" + FIELD + "]");
    }
    return field;
  }

  public boolean ignoreUnmapped() {
    return ignoreUnmapped;
  }

  public String string() throws IOException {
    if (parser.currentToken() != Token.VALUE_STRING) {
      throw expected("a string");
    }
    return parser.text();
  }

  public int integer() throws IOException {
    BigInteger number = wholeNumber();
    if (number.bitLength() >= Integer.SIZE) {
      throw expected("between 0 and " + Integer.MAX_VALUE);
    }
    return number.intValue();
  }

  /** No text is longer than an int counts, so a greater bound means the same. */
  private int upperBound() throws IOException {
    return wholeNumber().compareTo(BigInteger.valueOf(Integer.MAX_VALUE)) > 0
        ? Integer.MAX_VALUE
        : integer();
  }

  private BigInteger wholeNumber() throws IOException {
    if (!parser.currentToken().isValue() || !WHOLE_NUMBER.matcher(parser.text()).matches()) {
      throw expected("a whole number");
    }
    return new BigInteger(parser.text());
  }

  public float boost() throws IOException {
    try {
      if (parser.currentToken().isValue()) {
        float boost = Float.parseFloat(parser.text());
        if (Float.isFinite(boost) && boost >= 0) {
          return boost;
        }
      }
    } catch (NumberFormatException e) {
      throw expected("a number");
    }
    throw expected("a number that is not negative");
  }

  private boolean either(String yes, String no) throws IOException {
    String word = parser.currentToken().isValue() ? parser.text() : "";
    if (!word.equals(yes) && !word.equals(no)) {
      throw expected("[" + no + "] or [" + yes + "]");
    }
    return word.equals(yes);
  }

  private ParsingException expected(String what) throws IOException {
    String got =
        switch (parser.currentToken()) {
          case START_ARRAY -> key.equals(PATTERN) ? "an array (see [" + OR + "])" : "an array";
          case START_OBJECT -> "an object";
          case VALUE_NULL -> "null";
          default -> {
            String text = parser.text();
            yield text.length() > LONGEST_ECHO ? "a long value" : "[" + text + "]";
          }
        };
    return error("[" + key + "] must be " + what + ", got " + got);
  }

  public ParsingException error(String message) {
    return new ParsingException(parser.getTokenLocation(), "[{}] {}", owner, message);
  }
}
