"""One module for each subcommand. Importing one must stay cheap."""
