package org.ringmap.internal.cli;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.Inputs;
import org.ringmap.internal.run.city.CityJob;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobTemplate;
import org.ringmap.internal.run.job.Value;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import picocli.CommandLine.Model.OptionSpec;

/** {@code ringmap init}. */
final class InitCommand extends Command {
  private final OptionSpec jobFile =
      OptionSpec.builder("--job")
          .type(String.class)
          .paramLabel("FILE")
          .description("The job file to write. Default: pipeline/NAME.toml.")
          .build();

  private final OptionSpec city =
      OptionSpec.builder("--city")
          .type(String.class)
          .paramLabel("NAME")
          .description(
              "In place of inputs: a city whose lines and water are fetched from OpenStreetMap at each run.")
          .build();
  private final OptionSpec server =
      OptionSpec.builder("--overpass")
          .type(String.class)
          .paramLabel("URL")
          .description("The Overpass server for --city. Default: " + CityJob.SERVER)
          .build();

  InitCommand(Console console) {
    super(console);
  }

  @Override
  void describe() {
    purpose(
        "Writes a commented job for a feed, or for a city.",
        "It reads the feed first, and takes the options of draw into the job.");
    inputParameters("0..*");
    option(city);
    option(server);
    option(jobFile);
    options(key -> true);
    examples(
        "ringmap init gtfs.zip --name city --modes metro",
        "ringmap init --city Cologne",
        "ringmap init 'https://example.org/gtfs.zip?key=${API_KEY}' --job city.toml");
  }

  @Override
  public Integer call() {
    String name = city.getValue();
    String address = server.getValue();
    if (inputs().isEmpty() == (name == null) || (name == null && address != null)) {
      throw Failure.usage("give either an INPUT, or --city NAME and perhaps --overpass URL.");
    }
    CityJob place =
        name == null
            ? null
            : CityJob.of(
                name, Objects.requireNonNullElse(address, CityJob.SERVER), settings(), console);
    Job job = place == null ? Job.once(inputs(), settings()) : place.job();
    String chosen = jobFile.getValue();
    Path file = chosen == null ? RunCommand.JOBS.resolve(job.name() + ".toml") : Value.path(chosen);
    if (Files.exists(file)) {
      throw Failure.usage(file + " exists already. Choose another with --name or --job.");
    }
    if (place == null) {
      write(job, file, console);
    } else {
      out().println(place.note());
      Network network = read(job, console);
      write(place.withWater(network), network, file);
    }
    out().println("Wrote " + file + ". Draw it with: ringmap run \"" + file + "\"");
    return 0;
  }

  /** Reads the job's feed, and writes a file that must not exist yet. */
  static void write(Job job, Path file, Console console) {
    write(job, read(job, console), file);
  }

  private static Network read(Job job, Console console) {
    return job.readInputs(
        console,
        files -> Inputs.read(files, job.settings().readOptions(), new Findings(), console));
  }

  private static void write(Job job, Network network, Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      Files.createDirectories(folder);
      Files.writeString(file, JobTemplate.write(job, network, folder), CREATE_NEW);
    } catch (IOException e) {
      throw new Failure(
          Failure.Kind.USAGE, "cannot write " + file + ". Choose another place with --job.", e);
    }
  }
}
