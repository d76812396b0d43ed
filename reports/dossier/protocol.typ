// The filled forms alone. Their content is in data.json.
#import "form.typ": form, marks
#let forms = json("data.json").forms
#set document(title: forms.first().title)
#set text(font: "Libertinus Serif")
#set page(
  paper: "a4", margin: (x: 1.8cm, top: 2.5cm, bottom: 2cm),
  header: text(fill: marks.fail, weight: "bold", size: 9pt, forms.first().warnings.join(" · ")),
  footer: context align(right, text(size: 8pt)[#counter(page).display() / #counter(page).final().first()]),
)
#for each in forms { form(each) }
