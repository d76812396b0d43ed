// One filled form of a document, on a page of its own.
#let marks = (pass: rgb("#17703c"), fail: rgb("#b71c1c"))
#let form(f) = {
  let w = f.words
  let ruled = 0.5pt + rgb("#5f6b78")
  set text(lang: f.language, size: 9.5pt)
  show regex("\S{30,}"): word => word.text.clusters().map(box).join()
  pagebreak(weak: true)
  block(width: 8cm, align(center)[
    #block(width: 100%, inset: 3pt, below: 3pt, stroke: (bottom: ruled))[#f.maintainer~]
    #text(size: 8pt, w.maintainer)
  ])
  align(center, text(size: 13pt, weight: "bold", f.title))
  table(columns: (3.4cm, 1fr), stroke: ruled, ..f.facts.flatten())
  table(
    columns: (auto, auto, 1fr, auto, 1.25fr), stroke: ruled, inset: (x: 4pt, y: 5pt),
    align: (left, right, left, center, left),
    table.header(..(w.inspection, w.row_number, w.activity, "OK / NOK", w.remarks).map(strong)),
    ..f.rows.map(((group, number, what, verdict, mark, remarks)) => (
      text(size: 8pt, group), number, what,
      text(weight: "bold", fill: marks.at(verdict, default: black), mark), text(size: 8pt, remarks),
    )).flatten(),
  )
  text(size: 8pt, w.form_key)
  block(breakable: false, table(
    columns: (1fr, 1fr, 1fr), stroke: ruled, inset: (x: 4pt, y: 8pt),
    ..(w.name, w.position, w.signature).map(strong),
    ..f.signers.map(name => ([#name~], [], [])).flatten(),
  ))
}
