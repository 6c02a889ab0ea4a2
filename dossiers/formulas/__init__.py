"""What the formulas already marked in the album say of a new text. Only `album` needs Django."""
