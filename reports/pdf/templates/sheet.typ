// Draws the document model. All text arrives as data, and none of it is ever read as markup.
#let data = json("sheet.json")
#let sheet = data.sheet

#let grey = luma(95)
#let hairline = 0.4pt + luma(205)
#let ink = (good: rgb("#1d6b34"), caution: rgb("#8a5200"), bad: rgb("#b3261e"), plain: grey)
#let wash = (good: rgb("#e6f2e9"), caution: rgb("#fdf1dc"), bad: rgb("#fbe7e5"), plain: luma(239))
#let faint(body) = text(fill: grey, size: 7pt, body)
#let one-line(text, most) = {
  let letters = text.clusters()
  if letters.len() > most { letters.slice(0, most - 1).join() + "…" } else { text }
}

#set document(title: sheet.title)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 8.5pt, overhang: false, ligatures: false, lang: if sheet.language.len() == 2 { sheet.language } else { "en" })
#set par(leading: 0.46em, spacing: 0.8em)
#set block(spacing: 0.55em)
#set sub(typographic: false, size: 0.7em, baseline: 0.2em)
#set super(typographic: false, size: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 42pt, top: 48pt, bottom: 44pt),
  header-ascent: 8pt,
  header: {
    grid(columns: (1fr, auto), strong(one-line(sheet.title, 80)), [#one-line(sheet.reference, 36) #h(1.5em) #sheet.date])
    v(-1pt)
    line(length: 100%, stroke: 0.6pt)
  },
  footer: context faint[
    #sheet.footer #h(1fr) #sheet.page_words.at(0) #counter(page).display() #sheet.page_words.at(1) #counter(page).final().first()
  ],
)
#show heading: it => it.body
#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 2): set text(size: 9.5pt)
#show heading.where(level: 3): set text(size: 9pt)
#show heading.where(level: 4): set text(size: 8pt)

#for (index, file) in data.attachments.enumerate() {
  let bytes = read("attachments/" + str(index), encoding: none)
  pdf.attach(file.name, bytes, relationship: "source", mime-type: file.type, description: file.description)
}

// The signing code puts its blocks in this band: 44 to 108 pt above the foot of the first page.
#place(bottom, float: true, clearance: 6pt, block(width: 100%, height: 74pt, stroke: (top: hairline), inset: (top: 3pt), align(top, faint(sheet.signatures))))

// links.rs joins these addresses up.
#let anchor(name, body) = if name == none { body } else { link("anchor:" + name, body) }

#let rich(runs) = for run in runs {
  if type(run) == str { run; continue }
  let kind = run.at(0)
  if kind == "symbol" {
    let (_, base, italic, subscript, to) = run
    let body = if italic { emph(base) } else { [#base] }
    if subscript != "" { body += sub(subscript) }
    if to == none { body } else { link("to:" + to, body) }
  }
  else if kind == "strong" { strong(run.at(1)) }
  else if kind == "faint" { faint(rich(run.at(1))) }
  else if kind == "fraction" {
    let storey(runs) = box(inset: (x: 0.1em, top: 0.22em, bottom: 0.26em), rich(runs))
    box(inset: (x: 0.08em), baseline: (at: horizon, shift: -0.25em), grid(align: center, storey(run.at(1)), grid.hline(stroke: 0.4pt), storey(run.at(2))))
  }
  else if kind == "raised" { super(baseline: -0.4em, rich(run.at(1))) }
  else if kind == "root" { box("√" + box(stroke: (top: 0.4pt), outset: (top: 0.15em), inset: (right: 0.1em), rich(run.at(1)))) }
  else if kind == "whole" { box(rich(run.at(1))) }
  else if kind == "link" { link("to:" + run.at(2), rich(run.at(1))) }
  else if kind == "badge" { box(fill: wash.at(run.at(2)), inset: (x: 3pt), outset: (y: 2pt), radius: 1.5pt, text(fill: ink.at(run.at(2)), strong(run.at(1)))) }
  else if kind == "bar" { box(width: 34pt, height: 5pt, fill: luma(228), block(width: run.at(1) * 100%, height: 100%, fill: ink.at(run.at(2)))) }
  else { linebreak() }
}

#let working(short, long) = {
  let margin = 50pt
  let clause(step) = anchor(step.anchor, faint(if step.clause == "" { "\u{a0}" } else { step.clause }))
  let rows(steps, ..placing) = if steps.len() > 0 {
    let meaning(step) = if step.tone == none { faint(step.meaning) } else { text(size: 7pt, strong(step.meaning)) }
    let cells(step) = (clause(step), meaning(step), rich(step.text)).map(body => grid.cell(breakable: false, body))
    let fill(_, row) = if steps.at(row).tone != none { wash.at(steps.at(row).tone) }
    block(above: 0pt, below: 0pt, ..placing, grid(columns: (margin, 110pt, 1fr), inset: (y: 2.3pt, right: 3pt), align: horizon, fill: fill, ..steps.map(cells).flatten()))
  }
  if short.len() > 0 {
    let cells((index, step)) = {
      let alone = calc.even(index) and index == short.len() - 1
      (clause(step), grid.cell(breakable: false, colspan: if alone { 3 } else { 1 }, rich(step.text)))
    }
    let pairs(steps, ..placing) = block(above: 0pt, below: 0pt, ..placing, grid(columns: (margin, 1fr) * 2, inset: (y: 2.1pt, right: 4pt), ..steps.map(cells).flatten()))
    // The first lines stay together, and with their heading.
    let (all, first) = (short.enumerate(), calc.min(short.len(), 6))
    pairs(all.slice(0, first), breakable: false, sticky: short.len() < 5 and long.len() > 0)
    if short.len() > first { pairs(all.slice(first)) }
  }
  // The last lines stay together, so that no outcome stands alone at the top of a page.
  let split = calc.max(long.len() - 2, 0)
  rows(long.slice(0, split))
  rows(long.slice(split), breakable: false)
}

// A long name wraps in its column, and does not push the others off the page.
#let capped(body) = context if measure(body).width > 120pt { block(width: 120pt, body) } else { body }

// A table of a few lines is not split between pages.
#let together(body) = layout(size => block(breakable: measure(body, width: size.width).height > 100pt, body))

#align(left, text(size: 16pt, weight: "bold", sheet.title))

#for item in sheet.blocks {
  let kind = item.type
  if kind == "heading" {
    if item.new_page { pagebreak(weak: true) }
    let rule = (0.9pt, none, 0.4pt, none).at(item.level - 1)
    block(sticky: true, width: 100%, above: (12pt, 8pt, 6pt, 4pt).at(item.level - 1), below: 1.5pt, stroke: (bottom: rule), inset: (bottom: if rule == none { 0pt } else { 2.6pt }), {
      grid(columns: (1fr, auto), align: bottom, anchor(item.anchor, heading(level: item.level, item.text)), rich(item.aside))
    })
  } else if kind == "banner" {
    let word = text(size: 14pt, fill: ink.at(item.tone), strong(item.word))
    block(width: 100%, fill: wash.at(item.tone), stroke: (left: 3pt + ink.at(item.tone)), inset: 7pt,
      grid(columns: (auto, 1fr), gutter: 12pt, align: horizon, word, rich(item.text)))
  } else if kind == "paragraph" {
    block(above: 4pt, rich(item.text))
  } else if kind == "facts" {
    let columns = if item.across == 1 { (72pt, 1fr) } else { (auto, 1fr) * item.across }
    let pairs = item.facts.map(fact => (anchor(fact.anchor, text(fill: grey, fact.label)), rich(fact.value)))
    grid(columns: columns, column-gutter: 8pt, inset: (y: 2pt), ..pairs.flatten())
  } else if kind == "table" {
    let letters(body) = if body.len() == 1 and type(body.at(0)) == str { body.at(0).len() } else { 0 }
    // One long name sets its whole column small, so that the column has one size.
    let small = item.columns.enumerate().map(((at, column)) => {
      not (column.wide or column.numeric) and item.rows.any(row => letters(row.at(at, default: ())) > 22)
    })
    let cell((body, small)) = if not small { rich(body) } else {
      text(size: 7pt, if letters(body) < 20 { rich(body) } else { capped(rich(body)) })
    }
    let whole = table(
      columns: item.columns.map(column => if column.wide { 1fr } else { auto }),
      align: item.columns.map(column => horizon + if column.numeric { right } else { left }),
      stroke: (_, row) => (bottom: if row == 0 { 0.5pt } else { hairline }),
      inset: (x: 4pt, y: 2.2pt),
      table.header(..item.columns.map(column => text(fill: grey, rich(column.head)))),
      ..item.rows.map(row => row.zip(small).map(cell)).flatten(),
    )
    if item.rows.len() <= 6 { together(whole) } else { whole }
  } else if kind == "figure" {
    block(breakable: false, width: 100%, align(center, {
      image(bytes(item.svg), format: "svg", alt: item.caption)
      v(-3pt)
      faint(item.caption)
    }))
  } else {
    working(item.short, item.long)
  }
}
