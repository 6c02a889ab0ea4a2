"""Classes, the work that teachers set them, and its marking. None of it is part of the album."""
