package io.reprise.cli.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shell command in the manual.
 *
 * @param place its page and line
 * @param shown the output under it, or null if the page shows commands alone
 */
record Example(String place, String command, @Nullable List<String> shown) {
  private static final Pattern CALL = Pattern.compile("(^|[\\s|(])(\\./)?reprise [a-z-]");

  /** Returns the blocks of a page that call {@code reprise}, each as its commands. */
  static List<List<Example>> blocksOf(Path page) throws IOException {
    List<String> lines = Files.readAllLines(page);
    List<List<Example>> blocks = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String fence = lines.get(i);
      if (fence.equals("```console") || fence.equals("```sh")) {
        int end = i + lines.subList(i, lines.size()).indexOf("```");
        String name = page.getFileName().toString();
        List<Example> block =
            fence.equals("```sh")
                ? commands(name, lines, i + 1, end)
                : transcript(name, lines, i + 1, end);
        if (block.stream().anyMatch(example -> CALL.matcher(example.command).find())) {
          blocks.add(block);
        }
      }
    }
    return blocks;
  }

  /** The other lines of such a block build or install something. */
  private static List<Example> commands(String page, List<String> lines, int from, int to) {
    return IntStream.range(from, to)
        .filter(i -> lines.get(i).matches("(\\./)?reprise .*"))
        .mapToObj(i -> new Example(page + ":" + (i + 1), lines.get(i), null))
        .toList();
  }

  /** A command starts with {@code $}, and goes on in the lines that start with {@code >}. */
  private static List<Example> transcript(String page, List<String> lines, int from, int to) {
    List<Example> examples = new ArrayList<>();
    for (int i = from; i < to; ) {
      String place = page + ":" + (i + 1);
      StringBuilder command = new StringBuilder(lines.get(i++).substring(2));
      while (i < to && lines.get(i).startsWith("> ")) {
        command.append('\n').append(lines.get(i++).substring(2));
      }
      int output = i;
      while (i < to && !lines.get(i).startsWith("$ ")) {
        i++;
      }
      examples.add(new Example(place, command.toString(), lines.subList(output, i)));
    }
    return examples;
  }

  /** Tells whether the page shows this output. It may leave out notices, and lines for "...". */
  boolean shows(String out, String err) {
    List<String> notices = shown.stream().filter(line -> line.startsWith("reprise: ")).toList();
    String rest =
        shown.stream()
            .filter(line -> !notices.contains(line))
            .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    return out.replaceAll("(?m) +$", "").matches(rest) && err.lines().toList().containsAll(notices);
  }
}
