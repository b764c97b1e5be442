"""The mdr command, one thin module a subcommand."""
