// The handout. `dossier.json` comes from `exports/article/handout.py`; its strings are only shown.

#let data = json("dossier.json")
#let rubric = rgb("#8c2420")
#let faint = rgb("#665d50")

#set document(title: data.plainTitle)
#set text(font: ("Cardo", "Libertinus Serif"), size: 10.5pt, lang: data.language)
#set par(leading: 0.58em, spacing: 0.9em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 20mm, bottom: 22mm),
  footer: context text(8pt, faint)[#data.kicker #h(1fr) #counter(page).display()],
)
#set footnote.entry(indent: 0pt, gap: 0.45em, separator: line(length: 18mm, stroke: 0.4pt + faint))
#show footnote.entry: set text(8.5pt)
#show heading: set text(size: 10.5pt)
#show heading.where(level: 1): set text(size: 14pt, weight: "regular", fill: rubric)
#show heading.where(level: 1): set block(above: 1.7em, below: 0.8em)

#let styles = (
  italic: emph,
  bold: strong,
  sup: super.with(typographic: false),
  underline: underline,
  small-caps: smallcaps,
  strikethrough: strike,
)

#let words(runs) = for run in runs {
  if "repeated" in run.styles {
    footnote(label(run.link))
  } else if run.note.len() > 0 {
    let note = footnote(h(0.3em) + words(run.note))
    if run.link == "" { note } else [#note#label(run.link)]
  } else if run.text == "\n" {
    linebreak()
  } else {
    let shown = run.styles.fold(text(run.text), (inner, name) => styles.at(name)(inner))
    // typst refuses a longer address.
    if run.link == "" or run.link.len() > 8000 { shown } else { link(run.link, shown) }
  }
}

#let picture(key, height) = {
  let about = data.pages.at(str(key), default: none)
  if about == none { return }
  block(width: 100%, breakable: false, align(center, {
    if about.isLocal {
      layout(room => {
        let wide = image(str(key) + ".jpg", width: room.width)
        if measure(wide).height > height { image(str(key) + ".jpg", height: height) } else { wide }
      })
    }
    text(8pt, faint, about.caption + " " + about.url)
  }))
}

#let blocks(all, picture-height: 110mm) = for each in all {
  if each.kind == "heading" {
    heading(level: each.depth, words(each.runs))
  } else if each.kind == "figure" {
    picture(each.page, picture-height)
  } else if each.kind == "line" {
    block(spacing: 0.58em, if each.runs.len() == 0 { v(0.2em) } else { par(hanging-indent: 1.2em, words(each.runs)) })
  } else if each.kind == "item" {
    block(spacing: 0.7em, list(indent: 1.2em * (each.depth - 1), marker: text(rubric)[–], words(each.runs)))
  } else if each.kind == "quote" {
    pad(left: 2em, text(9.5pt, words(each.runs)))
  } else if each.is_small {
    text(9pt, par(words(each.runs)))
  } else {
    par(words(each.runs))
  }
}

#text(8.5pt, rubric, tracking: 0.08em, upper(data.kicker))
#block(below: 0.9em, text(if data.plainTitle.len() > 120 { 13pt } else { 19pt }, words(data.title)))
#text(12pt, faint, words(data.subtitle))

#let dateline(words) = block(above: 1.4em, below: 0.8em, text(12pt, rubric, weight: "regular", words))
#if data.dateline != "" { dateline(data.dateline) }

#for section in data.sections {
  if section.name == "parallel" {
    grid(
      columns: (1fr, 1fr),
      column-gutter: 7mm,
      inset: (y: 0.29em),
      grid.header(..section.titles.map(title => pad(top: 1.2em, bottom: 0.4em, heading(title)))),
      ..section.rows.map(row => row.map(cell => text(10pt, blocks(cell)))).flatten(),
    )
  } else if section.name == "regeste" {
    set par(justify: true)
    // Its own heading is usually the act's date and place.
    show heading: each => dateline(each.body)
    blocks(section.blocks)
  } else {
    heading(section.title)
    set par(justify: section.name == "commentaries")
    set par(spacing: 0.62em) if section.name == "notice"
    set text(9.5pt) if section.name == "notice"
    blocks(section.blocks, picture-height: if section.name == "facsimile" { 150mm } else { 110mm })
  }
  // The image has a sheet of its own, so that it can be handed out alone.
  if section.name == "facsimile" and section != data.sections.last() { pagebreak(weak: true) }
}

#block(above: 2em, inset: (top: 0.7em), stroke: (top: 0.4pt + faint), width: 100%, text(8.5pt, faint, data.citation))
