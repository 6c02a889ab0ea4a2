// A class's copies. `copies.json` comes from `teaching/printing.py`; its strings are only shown.

#let data = json("copies.json")
#let rubric = rgb("#8c2420")
#let faint = rgb("#665d50")

#set document(title: data.title)
#set text(font: ("Cardo", "Libertinus Serif"), size: 10.5pt, lang: data.language)
#set page(paper: "a4", margin: 20mm, footer: context text(8pt, faint)[#data.title #h(1fr) #counter(page).display()])
#show heading: set text(weight: "regular")
#show heading.where(level: 2): set text(12pt, fill: rubric)

#let word(each) = if each.isRight { each.model } else {
  if each.typed != "" { strike(text(faint, each.typed)) + " " }
  text(rubric, underline(each.model))
}

#let answer(row) = {
  if row.words.len() > 0 { row.words.map(word).join(" ") } else { row.text }
  if row.model != "" { text(rubric, " → " + row.model) }
  for remark in row.remarks {
    block(above: 0.5em, inset: (left: 0.7em), stroke: (left: 1pt + rubric), text(9pt, emph(remark.words) + " " + remark.body))
  }
}

#if data.copies.len() == 0 { data.nothing }
#for copy in data.copies {
  pagebreak(weak: true)
  heading(text(17pt, copy.name) + h(1fr) + text(17pt, rubric, copy.mark))
  if copy.state != "" { par(text(faint, copy.state)) }
  if copy.comment != "" { par(emph(copy.comment)) }
  for section in copy.sections {
    heading(level: 2, section.title + h(1fr) + section.mark)
    let cells = section.rows.map(row => (text(8.5pt, faint, row.label), answer(row)))
    grid(columns: (auto, 1fr), column-gutter: 0.7em, row-gutter: 0.75em, ..cells.flatten())
  }
}
