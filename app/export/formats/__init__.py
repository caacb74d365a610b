"""One module for each output format, named after its extension. Importing one must stay cheap."""
