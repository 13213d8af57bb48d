package org.ringmap.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ringmap.internal.cli.realize.RealizeCommand;
import org.ringmap.internal.run.Program;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code ringmap} itself: the list of commands, and how their errors reach the user. */
final class RingmapCommand {
  private static final String[] FOOTER = {
    "",
    "Examples:",
    "  ringmap draw gtfs.zip -o maps --name city    Draw one map",
    "  ringmap inspect gtfs.zip                     See what a feed holds",
    "  ringmap init gtfs.zip && ringmap run         Keep a map up to date",
    "  ringmap draw --help                          Help on one command",
    "",
    "Exit status: 0 done or unchanged, 1 internal error, 2 usage or a bad job,",
    "3 bad input, 4 a source could not be had, 5 the network changed too much."
  };

  private RingmapCommand() {}

  /** Runs a command line, and gives its exit status. */
  static int execute(PrintWriter out, Console console, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1
          ? execute(out, console, "--help")
          : execute(out, console, args[1], "--help");
    }
    boolean debug = List.of(args).contains(Keys.DEBUG.option());
    if (debug) {
      console.timeStages();
    }
    CommandLine commandLine = commandLine(console, args.length == 0 ? "" : args[0]);
    commandLine.setOut(out).setErr(console.writer()).setExpandAtFiles(false);
    try {
      requireReadable(args);
      ParseResult parsed = commandLine.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        console.lines(commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r", ""));
        throw Failure.usage("give a command, such as: ringmap draw gtfs.zip");
      }
      return new CommandLine.RunLast().execute(parsed);
    } catch (ParameterException e) {
      return console.error(Failure.usage(explain(e)), false);
    } catch (CommandLine.ExecutionException e) {
      return console.error(e.getCause() == null ? e : e.getCause(), debug);
    } catch (RuntimeException | Error e) {
      return console.error(e, debug);
    } finally {
      console.endStage();
      console.clear();
    }
  }

  /** Java puts U+FFFD for the bytes that the locale has no letters for. */
  private static void requireReadable(String... args) {
    for (String arg : args) {
      if (arg.indexOf('\uFFFD') >= 0) {
        throw Failure.usage(
            "'%s' has letters that this locale cannot read. Set LC_ALL to one that `locale -a` lists, such as C.UTF-8."
                .formatted(arg));
      }
    }
  }

  /** Describing a command takes time, so only the one that is named is, if there is one. */
  static CommandLine commandLine(Console console, String named) {
    Map<String, Supplier<CommandSpec>> commands = new LinkedHashMap<>();
    commands.put("draw", () -> new DrawCommand(console).spec());
    commands.put("run", () -> new RunCommand(console).spec());
    commands.put("edit", () -> new EditCommand(console).spec());
    commands.put("inspect", () -> new InspectCommand(console).spec());
    commands.put("init", () -> new InitCommand(console).spec());
    commands.put("realize", () -> CommandSpec.forAnnotatedObject(new RealizeCommand()));
    commands.put("completion", () -> new CompletionCommand(console).spec());

    CommandSpec root = CommandSpec.create().name("ringmap");
    root.usageMessage().description("Draws concentric metro maps from open transit data.");
    root.usageMessage().optionListHeading("%n").commandListHeading("%nCommands:%n");
    root.usageMessage().footer(FOOTER).synopsisSubcommandLabel("COMMAND");
    CommandLine commandLine = new CommandLine(withCommonOptions(root));
    commands.forEach(
        (name, command) -> {
          if (name.equals(named) || !commands.containsKey(named)) {
            commandLine.addSubcommand(name, withCommonOptions(command.get()));
          }
        });
    return commandLine;
  }

  private static CommandSpec withCommonOptions(CommandSpec spec) {
    spec.version("ringmap " + Program.version());
    if (spec.findOption("--debug") == null) {
      spec.addOption(
          flag("Print the time of each stage, and a stack trace with an error.", "--debug")
              .build());
    }
    if (spec.findOption("--help") == null) {
      spec.addOption(flag("Show this help.", "-h", "--help").usageHelp(true).build());
      spec.addOption(flag("Show the version.", "-V", "--version").versionHelp(true).build());
    }
    return spec;
  }

  private static OptionSpec.Builder flag(String help, String... names) {
    return OptionSpec.builder(names).type(boolean.class).description(help);
  }

  private static String explain(ParameterException error) {
    CommandSpec spec = error.getCommandLine().getCommandSpec();
    String help = " See `" + spec.qualifiedName() + " --help`.";
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0).split("=", -1)[0];
      boolean option = word.startsWith("-");
      List<String> known =
          new ArrayList<>(option ? spec.optionsMap().keySet() : spec.subcommands().keySet());
      if (!known.isEmpty()) {
        return "'%s' is not %s. Did you mean '%s'?%s"
            .formatted(
                word,
                option ? "an option" : "a command",
                Spelling.nearest(word, known, 1).get(0),
                help);
      }
    }
    return error.getMessage() + "." + help;
  }
}
