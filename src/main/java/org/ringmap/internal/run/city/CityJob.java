package org.ringmap.internal.run.city;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.run.fetch.Source;
import org.ringmap.internal.run.job.Input;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Progress;
import org.ringmap.internal.support.text.JsonFile;

/**
 * A job that fetches a town's lines from OpenStreetMap at each run.
 *
 * @param note which town the name was taken for, and which others have it
 */
public record CityJob(Job job, String server, String note) {
  /** The public server that its makers run. */
  public static final String SERVER = "https://overpass-api.de/api/interpreter";

  /**
   * Asks the server which town is meant. A name that is unknown or ambiguous is a usage error.
   *
   * @param name or the id of a place node or a boundary, as in "relation/62578"
   */
  public static CityJob of(String name, String server, Settings settings, Progress progress) {
    if (!Source.isUrl(server)) {
      throw Failure.usage("--overpass: give the address of a server, such as " + SERVER + ".");
    }
    if (name.isBlank()) {
      throw Failure.usage("--city: give the name of a city, as in --city Köln.");
    }
    Input search =
        new Input.Remote(Source.ofQuery(server, Queries.towns(name, settings.get(Keys.LANGUAGE))));
    List<Town> towns =
        Job.once(List.of(search), settings)
            .readInputs(progress, files -> Towns.among(elements(files.get(0))));
    Town town = Towns.meant(name, towns);
    Input lines =
        new Input.Remote(
            Source.ofQuery(server, Queries.lines(town, settings.readOptions().modes())));
    String title = town.tag("name:" + settings.get(Keys.LANGUAGE));
    title = title.isEmpty() ? town.tag("name") : title;
    Settings own = Settings.NONE.with(Keys.NAME, fileName(town));
    return new CityJob(
        Job.once(
            List.of(lines),
            (title.isBlank() ? own : own.with(Keys.TITLE, title)).overriddenBy(settings)),
        server,
        "The place is "
            + town.description()
            + "."
            + (towns.size() == 1
                ? ""
                : " Smaller ones have that name too:"
                    + Towns.list(towns.subList(1, towns.size()))));
  }

  /** The job with the water round the network that it gives, unless it has water already. */
  public Job withWater(Network network) {
    Input water = new Input.Remote(Source.ofQuery(server, Queries.water(network)));
    return Job.once(
        job.inputs(),
        Settings.NONE.with(Keys.WATER, List.of(water.word())).overriddenBy(job.settings()));
  }

  private static JsonNode elements(Path answer) {
    try {
      return JsonFile.MAPPER.readTree(answer.toFile()).required("elements");
    } catch (IOException | IllegalArgumentException e) {
      throw new Failure(
          Failure.Kind.UNAVAILABLE,
          "the answer is not that of an Overpass server. Check --overpass, which as a rule ends in /api/interpreter.",
          e);
    }
  }

  /** In ASCII, which any system can have in the name of a file. */
  private static String fileName(Town town) {
    return Stream.of("name", "name:en", "int_name")
        .map(
            key ->
                Normalizer.normalize(town.tag(key), Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
        .filter(name -> name.matches("[A-Za-z][ -~]{0,59}"))
        .map(
            name ->
                name.toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", " ")
                    .strip()
                    .replace(' ', '-'))
        .findFirst()
        .orElse("city");
  }
}
