"""Random edits of a text, each of which knows where every letter went."""

from dossiers.markup import clean_tei, plain_text, text_to_tei

NEW_WORDS = ["et", "predictus", "de", "quod", "Item dedit unum pratum.", "zyx", "in Domino"]


def _words(lines):
    return [(row, column) for row, line in enumerate(lines) for column in range(len(line))]


def insert(random, lines):
    row, column = random.choice(_words(lines))
    lines[row].insert(column, (random.choice(NEW_WORDS), None))


def insert_line(random, lines):
    lines.insert(random.randrange(len(lines)), [(random.choice(NEW_WORDS), None)])


def delete(random, lines):
    row, column = random.choice(_words(lines))
    del lines[row][column : column + random.randint(1, 6)]


def replace(random, lines):
    row, column = random.choice(_words(lines))
    lines[row][column] = (random.choice(NEW_WORDS), None)


def split(random, lines):
    row, column = random.choice(_words(lines))
    lines[row : row + 1] = lines[row][:column], lines[row][column:]


def join(random, lines):
    row = random.randrange(len(lines))
    lines[row : row + 2] = [[word for line in lines[row : row + 2] for word in line]]


def move(random, lines):
    line = lines.pop(random.randrange(len(lines)))
    lines.insert(random.randint(0, len(lines)), line)


def mark_up(random, lines):
    """No word changes: `edited` puts some in italics at random."""


EDITS = (insert, insert_line, delete, replace, split, join, move, mark_up)


def edited(random, plain, edit):
    """The new TEI, and the new offset of each letter that the edit left, by its old offset."""
    lines, offset = [], 0
    for line in plain.removesuffix("\n").split("\n"):
        lines.append([])
        for word in line.split(" "):
            if word.strip():
                lines[-1].append((word, offset))
            offset += len(word) + 1
    edit(random, lines)

    def written(word):
        return (
            f'<hi rend="i">{text_to_tei(word)}</hi>' if random.random() < 0.1 else text_to_tei(word)
        )

    tei = clean_tei(
        "".join(f"<l>{' '.join(written(word) for word, _ in line)}</l>" for line in lines)
    ).tei
    after, moves, cursor = plain_text(tei), {}, 0
    for word, old in (word for line in lines for word in line):
        cursor = after.index(word, cursor)
        if old is not None:
            moves.update({old + shift: cursor + shift for shift in range(len(word))})
        cursor += len(word)
    return tei, moves
