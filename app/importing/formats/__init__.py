"""One module for each family of input files. Importing one must stay cheap."""
