# The phrases of a point machine in a load frame.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "point machine": {pl: "napęd zwrotnicowy", cs: "přestavník"}
  "plus": {pl: "plus", cs: "plus"}
  "minus": {pl: "minus", cs: "minus"}
  "detected in {id}": {pl: "kontrola położenia {id}", cs: "dohled polohy {id}"}
  "force held in {id}": {pl: "siła trzymania w położeniu {id}", cs: "přídržná síla v poloze {id}"}
  "Push from {id}, up to {n} kN": {pl: "Nacisk z położenia {id}, do {n} kN", cs: "Tlak z polohy {id}, až {n} kN"}
  "the ram pushes": {pl: "nacisk siłownika", cs: "tlak zatěžovacího válce"}
  "The ram did not push, because {a}.": {pl: "Siłownik nie wywarł nacisku, ponieważ {a}.", cs: "Zatěžovací válec nezatlačil, protože {a}."}
  "the machine is not detected in {id}": {pl: "napęd nie ma kontroli położenia {id}", cs: "přestavník nemá dohled polohy {id}"}
  "\"{id}\" has not shown a throw in this test": {pl: "sygnał „{id}” nie wykazał w tym teście przestawienia", cs: "signál „{id}“ v tomto testu neukázal přestavení"}
  "The load cell does not come to zero. Check it, and the ram.": {pl: "Czujnik siły nie wraca do zera. Sprawdź czujnik i siłownik.", cs: "Siloměr se nevrací na nulu. Zkontrolujte siloměr a zatěžovací válec."}
  "The ram is asked for {n} N, and the load cell shows {n2} N. Check both, with their scales and their signs.": {pl: "Siłownikowi zadano {n} N, a czujnik siły wskazuje {n2} N. Sprawdź oba, wraz z ich skalami i znakami.", cs: "Zatěžovacímu válci je zadáno {n} N, ale siloměr ukazuje {n2} N. Zkontrolujte oba, včetně měřítek a znamének."}
  # The plot
  "Seconds into the push": {pl: "Czas od początku nacisku, s", cs: "Čas od začátku zatěžování, s"}
  "Force, kN": {pl: "Siła, kN", cs: "Síla, kN"}
