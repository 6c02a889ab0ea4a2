"""The forms of Latin words: a lexicon that a task stores once, and what searches ask of it."""
