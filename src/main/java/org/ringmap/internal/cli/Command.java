package org.ringmap.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.ringmap.internal.run.job.Input;
import org.ringmap.internal.run.job.Key;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.run.job.Value;
import org.ringmap.internal.support.diagnostics.Failure;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command whose options are some of the {@link Keys}. Calling it gives the exit status. */
abstract class Command implements Callable<Integer> {
  final Console console;
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  private final List<Key<?>> keys = new ArrayList<>();

  Command(Console console) {
    this.console = console;
  }

  /** Says what the command does and takes, by the methods below. */
  abstract void describe();

  final CommandSpec spec() {
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(28);
    describe();
    return spec;
  }

  /** The first line also stands in the list of commands. */
  final void purpose(String... lines) {
    spec.usageMessage().description(lines).parameterListHeading("%n");
  }

  /** They are shown as written: picocli would fill in a variable, which may hold a key. */
  final void examples(String... lines) {
    spec.usageMessage().footerHeading("%nExamples:%n");
    spec.usageMessage()
        .footer(
            List.of(lines).stream()
                .map(line -> "  " + line.replace("${", "$${"))
                .toArray(String[]::new));
  }

  final void parameters(String label, String arity, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .arity(arity)
            .required(!arity.startsWith("0"))
            .type(String[].class)
            .description(help)
            .build());
  }

  final void inputParameters() {
    inputParameters("1..*");
  }

  final void inputParameters(String arity) {
    parameters(
        "INPUT",
        arity,
        "A GTFS zip or folder, GeoJSON, a Shapefile, a GeoPackage, KML, OpenStreetMap data or a line"
            + " graph, by path or http(s) address. Several make one network.");
  }

  final void option(OptionSpec own) {
    spec.addOption(own);
  }

  final void options(Predicate<Key<?>> which) {
    Keys.all().stream().filter(which).forEach(keys::add);
    for (Key.Group group : Key.Group.values()) {
      ArgGroupSpec.Builder section =
          ArgGroupSpec.builder().validate(false).heading("%n" + group.title() + ":%n");
      keys.stream()
          .filter(key -> key.group() == group)
          .forEach(key -> section.addArg(optionFor(key)));
      if (!section.args().isEmpty()) {
        spec.addArgGroup(section.build());
      }
    }
  }

  final List<String> parameters() {
    return spec.positionalParameters().get(0).originalStringValues();
  }

  final List<Input> inputs() {
    return parameters().stream().map(Input::of).toList();
  }

  final Settings settings() {
    Settings settings = Settings.NONE;
    for (Key<?> key : keys) {
      List<String> given = spec.findOption(key.option()).stringValues();
      try {
        if (!given.isEmpty()) {
          settings =
              switch (key.value().form()) {
                case FLAG, WORD, PATH -> settings.with(key, given.get(0));
                case LIST -> settings.with(key, String.join(",", given));
                case REPEATED, INPUTS -> settings.with(key, given);
              };
        }
      } catch (Failure failure) {
        throw Failure.usage(key.option() + ": " + failure.getMessage());
      }
    }
    return settings;
  }

  /** Standard output, with the progress line out of its way. */
  final PrintWriter out() {
    console.clear();
    return spec.commandLine().getOut();
  }

  private static OptionSpec optionFor(Key<?> key) {
    Value.Form form = key.value().form();
    OptionSpec.Builder option =
        key.equals(Keys.OUTPUT)
            ? OptionSpec.builder("-o", key.option())
            : OptionSpec.builder(key.option());
    option.description(key.help());
    if (form == Value.Form.FLAG) {
      return option.type(boolean.class).build();
    }
    if (!key.value().choices().isEmpty()) {
      option.completionCandidates(key.value().choices());
    }
    return option
        .type(form.isPlural() ? String[].class : String.class)
        .paramLabel(form == Value.Form.LIST ? key.label() + ",..." : key.label())
        .build();
  }
}
