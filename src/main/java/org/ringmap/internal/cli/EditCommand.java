package org.ringmap.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import org.ringmap.internal.editor.EditorServer;
import org.ringmap.internal.run.job.Input;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobFile;
import org.ringmap.internal.run.job.Key;
import org.ringmap.internal.run.job.Value;
import org.ringmap.internal.support.diagnostics.Failure;
import picocli.CommandLine.Model.OptionSpec;

/** {@code ringmap edit}. */
final class EditCommand extends Command {
  private static final int HIGHEST_PORT = 65_535;

  private final OptionSpec port =
      OptionSpec.builder("--port")
          .type(int.class)
          .paramLabel("N")
          .initialValue(0)
          .description("The port on 127.0.0.1. Default: 0, for any that is free.")
          .build();
  private final OptionSpec noOpen =
      OptionSpec.builder("--no-open")
          .type(boolean.class)
          .initialValue(false)
          .description("Only print the address, and open no browser.")
          .build();
  private final OptionSpec jobFile =
      OptionSpec.builder("--job")
          .type(String.class)
          .paramLabel("FILE")
          .description("For a feed, the job file to write. Default: pipeline/NAME.toml.")
          .build();

  EditCommand(Console console) {
    super(console);
  }

  @Override
  void describe() {
    purpose(
        "Opens a job's map in a browser, to change it by hand.",
        "For a feed it first writes a job, with the options of draw. It prints its address, and runs until Ctrl+C.");
    parameters("JOB.toml|INPUT", "1..*", "A job, or the inputs of a new one.");
    option(port);
    option(noOpen);
    option(jobFile);
    options(key -> key.group() != Key.Group.RUN);
    examples(
        "ringmap edit pipeline/berlin.toml", "ringmap edit gtfs.zip --name city --modes metro");
  }

  @Override
  public Integer call() throws InterruptedException {
    int number = port.getValue();
    if (number < 0 || number > HIGHEST_PORT) {
      throw Failure.usage("--port: " + number + " is not from 0 to " + HIGHEST_PORT + ".");
    }
    Path file =
        parameters().get(0).toLowerCase(Locale.ROOT).endsWith(".toml") ? givenJob() : jobOfFeed();
    String name = JobFile.read(file).name();
    try (EditorServer server = new EditorServer(number, console, console::fault)) {
      out().println(server.address());
      out().flush();
      if (!noOpen.<Boolean>getValue()) {
        browse(server.address());
      }
      console.stage("Drawing " + name);
      server.open(file);
      console.line(
          "Editing " + file + ". Ctrl+C ends the editor; unsaved work is offered the next time.");
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      new CountDownLatch(1).await();
    }
    return 0;
  }

  private Path givenJob() {
    if (parameters().size() > 1
        || jobFile.getValue() != null
        || !settings().summary(key -> true).isEmpty()) {
      throw Failure.usage(
          "edit takes one job and none of the options of draw. Put those into the job.");
    }
    return Value.path(parameters().get(0));
  }

  /** The same command a second time goes on with the job that the first wrote. */
  private Path jobOfFeed() {
    Job job = Job.once(inputs(), settings());
    String chosen = jobFile.getValue();
    Path file = chosen == null ? RunCommand.JOBS.resolve(job.name() + ".toml") : Value.path(chosen);
    if (!Files.exists(file)) {
      InitCommand.write(job, file, console);
      console.line("Wrote " + file + ".");
      return file;
    }
    Job there = JobFile.read(file);
    Predicate<Key<?>> reading = key -> key.group() == Key.Group.NETWORK;
    if (!located(there).equals(located(job))
        || !there.settings().summary(reading).equals(job.settings().summary(reading))) {
      throw Failure.usage(
          file
              + " exists already, for another network. Edit that, or choose another with --name or --job.");
    }
    console.line(file + " exists already, and is opened as it is.");
    return file;
  }

  private static List<Input> located(Job job) {
    return job.inputs().stream()
        .map(
            input ->
                input instanceof Input.Local local
                    ? new Input.Local(local.path().toAbsolutePath().normalize())
                    : input)
        .toList();
  }

  /** Java's own way needs a display and a desktop library, and this program runs headless. */
  private void browse(String address) {
    String system = System.getProperty("os.name");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      console.line("No browser could be started. Open that address in one.");
    }
  }
}
