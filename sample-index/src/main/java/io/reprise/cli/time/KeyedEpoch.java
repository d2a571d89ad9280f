package io.reprise.cli.time;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spelling {@code 'ts='epoch}: a number from 1970, after a given text. */
record KeyedEpoch(String key) implements Spelling {
  private static final Pattern PATTERN =
      Pattern.compile("'((?:[^']|'')++)'" + NumberSpelling.EPOCH_PATTERN);

  /** Returns the spelling that a pattern gives, if it is of this kind. */
  static @Nullable KeyedEpoch of(String pattern) {
    Matcher parts = PATTERN.matcher(pattern);
    return parts.matches() ? new KeyedEpoch(parts.group(1).replace("''", "'")) : null;
  }

  @Override
  public @Nullable Timestamp read(String line, int start, Endings endings) {
    return line.startsWith(key, start)
        ? NumberSpelling.EPOCH.read(line, start + key.length(), endings)
        : null;
  }

  @Override
  public List<DateOrder> orders() {
    return NumberSpelling.EPOCH.orders();
  }

  @Override
  public String describe() {
    return NumberSpelling.EPOCH.describe();
  }

  @Override
  public boolean isNumber() {
    return true;
  }
}
