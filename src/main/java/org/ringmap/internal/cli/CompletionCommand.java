package org.ringmap.internal.cli;

import picocli.AutoComplete;

/** {@code ringmap completion}. */
final class CompletionCommand extends Command {
  CompletionCommand(Console console) {
    super(console);
  }

  @Override
  void describe() {
    purpose("Prints a completion script for bash and zsh.");
    examples(
        "source <(ringmap completion)",
        "ringmap completion > ~/.local/share/bash-completion/completions/ringmap");
  }

  @Override
  public Integer call() {
    out().print(AutoComplete.bash("ringmap", RingmapCommand.commandLine(console, "")));
    out().flush();
    return 0;
  }
}
