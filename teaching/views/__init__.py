"""The pages under `/classes/`. `access.py` says who may open each."""
