# The core's phrases: checks, readings, steps and messages. The translations are model-written.
# A phrase that joins others keeps their order, so it does not matter how a long name is divided.
format: 1
kind: translations
phrases:
  "{a} starts": {pl: "{a} (początek)", cs: "{a} (začátek)"}
  "{a} ends": {pl: "{a} (koniec)", cs: "{a} (konec)"}
  "{a} to {b}": {pl: "{a} → {b}", cs: "{a} → {b}"}
  "{a} and {b}": {pl: "{a} i {b}", cs: "{a} a {b}"}
  "{a} or {b}": {pl: "{a} lub {b}", cs: "{a} nebo {b}"}
  "not ({a})": {pl: "nie ({a})", cs: "ne ({a})"}
  "{a}, then {b}": {pl: "{a}, następnie {b}", cs: "{a}, poté {b}"}
  "{a} after {b}": {pl: "{a} po zdarzeniu: {b}", cs: "{a} po události: {b}"}
  "{n} s after {a}": {pl: "{n} s po zdarzeniu: {a}", cs: "{n} s po události: {a}"}
  "{n} s before {a}": {pl: "{n} s przed zdarzeniem: {a}", cs: "{n} s před událostí: {a}"}
  "just before {a}": {pl: "chwila przed zdarzeniem: {a}", cs: "okamžik před událostí: {a}"}
  "{a} holds": {pl: "{a} – bez przerwy", cs: "{a} – nepřetržitě"}
  "never {a}": {pl: "nie występuje: {a}", cs: "nenastane: {a}"}
  "length of {a}": {pl: "czas trwania: {a}", cs: "doba trvání: {a}"}
  "standing rule \"{a}\"": {pl: "reguła stała „{a}”", cs: "trvalé pravidlo „{a}“"}
  "{a} when {b}": {pl: "{a}, gdy: {b}", cs: "{a}, když: {b}"}
  "Inject: {a}": {pl: "Wymuszenie: {a}", cs: "Vyvolání: {a}"}
  "Undo: {a}": {pl: "Cofnięcie: {a}", cs: "Zrušení: {a}"}
  "yes": {pl: tak, cs: ano}
  "no": {pl: nie, cs: ne}
