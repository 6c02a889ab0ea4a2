"""The people who edit the album: inviting them, and writing to them."""
