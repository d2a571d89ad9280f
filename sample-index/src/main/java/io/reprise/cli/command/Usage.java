package io.reprise.cli.command;

import io.reprise.cli.input.InputException;
import io.reprise.cli.input.NearMiss;
import io.reprise.cli.output.Terminal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** All that picocli does for us: the full grammar, its errors, help and completion. */
final class Usage {
  private Usage() {}

  /**
   * Reads a command's arguments.
   *
   * @return false if they asked for help or the version, which has been printed
   */
  static boolean read(Action action, List<String> words, Terminal terminal) {
    CommandLine line = model(action);
    if (!(action instanceof Reprise)) {
      line.setCommandName("reprise " + line.getCommandName());
    }
    try {
      // Picocli would take the pattern in --then -write for the flag -w, and refuse it.
      line.setAllowOptionsAsOptionParameters(true);
      line.setExpandAtFiles(false).parseArgs(words.toArray(new String[0]));
      refuseOptionsAsValues(line, action.syntax);
    } catch (ParameterException e) {
      throw new InputException(
          explain(e, action) + " (see `" + line.getCommandName() + " --help`)", e);
    }
    if (line.isUsageHelpRequested()) {
      Ansi ansi = terminal.screen().colour() ? Ansi.ON : Ansi.OFF;
      terminal.println(line.getUsageMessage(ansi).stripTrailing());
      return false;
    }
    if (line.isVersionHelpRequested()) {
      String version = Reprise.class.getPackage().getImplementationVersion();
      terminal.println("reprise " + (version == null ? "(not packaged)" : version));
      return false;
    }
    CommandSpec spec = line.getCommandSpec();
    action.syntax.options.forEach((name, option) -> copy(spec.findOption(name), option));
    for (int i = 0; i < action.syntax.parameters.size(); i++) {
      copy(spec.positionalParameters().get(i), action.syntax.parameters.get(i));
    }
    return true;
  }

  private static void refuseOptionsAsValues(CommandLine line, Syntax syntax) {
    for (OptionSpec option : line.getParseResult().matchedOptions()) {
      for (String value : option.originalStringValues()) {
        String name = value.split("=", -1)[0];
        if (line.getCommandSpec().optionsMap().containsKey(name)
            && !syntax.shortNames.containsKey(name)) {
          throw new ParameterException(
              line,
              "expected parameter for option '"
                  + option.longestName()
                  + "' but found '"
                  + value
                  + "'");
        }
      }
    }
  }

  /** Returns the script that completes commands in bash and zsh. */
  static String completion() {
    return AutoComplete.bash("reprise", model(new Reprise()));
  }

  private static void copy(ArgSpec parsed, Argument argument) {
    argument.values.clear();
    if (argument.label != null) {
      argument.values.addAll(parsed.originalStringValues());
    } else if (Boolean.TRUE.equals(parsed.getValue())) {
      argument.values.add("");
    }
  }

  private static CommandLine model(Action action) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(action);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("--version").versionHelp(true).description("Show the version.").build());
    for (Argument option : action.syntax.options.values()) {
      OptionSpec.Builder builder =
          OptionSpec.builder(names(option, action.syntax)).description(option.help);
      if (option.label != null) {
        builder
            .paramLabel(option.label)
            .arity("1")
            .type(option.repeats ? String[].class : String.class);
      }
      if (!option.choices.isEmpty()) {
        builder.completionCandidates(option.choices);
      }
      spec.addOption(builder.build());
    }
    int index = 0;
    for (Argument parameter : action.syntax.parameters) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(parameter.name)
              .description(parameter.help)
              .index(index++ + (parameter.repeats ? "..*" : ""))
              .arity(parameter.repeats ? "1..*" : "1")
              .required(true)
              .type(parameter.repeats ? String[].class : String.class)
              .build());
    }
    CommandLine line = new CommandLine(spec);
    if (action instanceof Reprise) {
      Reprise.COMMANDS.forEach(name -> line.addSubcommand(name, model(Reprise.create(name))));
    }
    return line;
  }

  private static String[] names(Argument option, Syntax syntax) {
    return Stream.concat(
            syntax.shortNames.keySet().stream()
                .filter(name -> option.equals(syntax.shortNames.get(name))),
            Stream.of(option.name))
        .toArray(String[]::new);
  }

  private static String explain(ParameterException e, Action action) {
    String message = String.valueOf(e.getMessage());
    String dashed =
        action instanceof PatternCommand ? "; a pattern that starts with - goes after --" : "";
    if (e instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().getFirst();
      if (!unmatched.isUnknownOption()) {
        return "'" + word + "' is one argument too many; quote a pattern or a path that has spaces";
      }
      Optional<String> near = NearMiss.find(word, action.syntax.options.keySet());
      return "there is no option '"
          + word
          + "'"
          + (near.isPresent() && word.startsWith("--")
              ? "; did you mean '" + near.get() + "'?"
              : dashed);
    }
    boolean lacksParameter =
        e instanceof MissingParameterException missing
            && missing.getMissing().getFirst().isPositional();
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + (lacksParameter ? dashed : "");
  }
}
