package org.versta.cli;

import picocli.CommandLine.Command;

/** Groups the commands that help to write rule files. */
@Command(
    name = "rules",
    description = "Helps to write token rules and morphology rules.",
    subcommands = {RulesTokensCommand.class, RulesRunCommand.class},
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nExample:%n  versta rules tokens examples/texts")
final class RulesCommand {}
