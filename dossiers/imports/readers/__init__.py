"""One module or package for each format, listed in `registry.py`. No reader uses the database."""
