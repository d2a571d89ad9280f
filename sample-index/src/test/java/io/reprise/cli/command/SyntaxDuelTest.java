package io.reprise.cli.command;

import io.reprise.cli.output.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Whatever line the shortcut takes, picocli reads in the same way. */
public class SyntaxDuelTest extends LuceneTestCase {
  private static final List<String> ODD_WORDS =
      List.of(
          "", "-", "--", "-5", "-k5", "--min=3", "-h", "@file", "\"q\"", "a=b", "true", "${x}",
          "gaps");

  private static List<List<String>> values(Action action) {
    return Stream.concat(action.syntax.options.values().stream(), action.syntax.parameters.stream())
        .map(argument -> argument.values)
        .toList();
  }

  public void testPlainLines() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Terminal.Screen.NONE);
    for (int taken = 0, wanted = atLeast(500); taken < wanted; ) {
      String command = Reprise.COMMANDS.get(random().nextInt(Reprise.COMMANDS.size()));
      Action quick = Reprise.create(command);
      List<String> options = new ArrayList<>(quick.syntax.options.keySet());
      options.addAll(quick.syntax.shortNames.keySet());
      List<String> words = new ArrayList<>();
      for (int i = 2 + random().nextInt(7); i > 0; i--) {
        List<String> pool = options.isEmpty() || random().nextBoolean() ? ODD_WORDS : options;
        words.add(random().nextInt(3) == 0 ? "w" + i : pool.get(random().nextInt(pool.size())));
      }
      if (quick.syntax.readPlain(words)) {
        Action full = Reprise.create(command);
        assertTrue(command + words, Usage.read(full, words, terminal));
        assertEquals(command + words, values(full), values(quick));
        taken++;
      }
    }
  }
}
