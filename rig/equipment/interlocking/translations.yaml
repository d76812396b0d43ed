# The phrases of a station interlocking. Commands, signals, points and routes keep their names.
# The translations are model-written.
format: 1
kind: translations
phrases:
  # The desk
  "At the desk: {id}": {pl: "Na pulpicie: {id}", cs: "Na ovládacím pultu: {id}"}
  "At the desk: {id}, as one step": {pl: "Na pulpicie: {id}, tylko jeden etap", cs: "Na ovládacím pultu: {id}, jen jeden krok"}
  "{id}, not confirmed": {pl: "{id}, bez potwierdzenia", cs: "{id}, bez potvrzení"}
  "\"{id}\" gives {a}": {pl: "skutek polecenia „{id}”: {a}", cs: "účinek povelu „{id}“: {a}"}
  "\"confirm\" is refused": {pl: "potwierdzenie odrzucone", cs: "potvrzení odmítnuto"}
  "\"{id}\" is refused": {pl: "polecenie „{id}” odrzucone", cs: "povel „{id}“ odmítnut"}
  "\"{id}, not confirmed\" is refused": {pl: "niepotwierdzone polecenie „{id}” odrzucone", cs: "nepotvrzený povel „{id}“ odmítnut"}
  "{a} since \"{id}\"": {pl: "{a} po poleceniu „{id}”", cs: "{a} po povelu „{id}“"}
  "the desk shows {id}": {pl: "pulpit wskazuje {id}", cs: "ovládací pult indikuje {id}"}
  "The log has: {text}": {pl: "Wpis w rejestrze zdarzeń: {text}", cs: "Záznam v archivu událostí: {text}"}
  "The log has: nothing new": {pl: "Brak nowych wpisów w rejestrze zdarzeń", cs: "V archivu událostí není nový záznam"}
  "released what was locked": {pl: "zwolnienie wszystkich utwierdzeń", cs: "zrušení všech závěrů"}
  "Undo: power_off": {pl: "Cofnięcie: wyłączenie napięcia nastawczego", cs: "Zrušení: vypnutí napájení přestavníků"}
  # Sections, routes and power
  "{id} is occupied": {pl: "zajętość {id}", cs: "obsazení {id}"}
  "{id} is left": {pl: "zwolnienie {id}", cs: "uvolnění {id}"}
  "the points lie for {id}": {pl: "zwrotnice ułożone dla przebiegu {id}", cs: "výhybky v poloze pro cestu {id}"}
  "route {id} is signalled": {pl: "sygnał zezwalający dla przebiegu {id}", cs: "dovolující návěst pro cestu {id}"}
  "the mains feed is off": {pl: "zasilanie podstawowe wyłączone", cs: "základní napájení vypnuto"}
  "the reserve feed is off": {pl: "zasilanie rezerwowe wyłączone", cs: "náhradní napájení vypnuto"}
  # Points
  "the motor of point {id}": {pl: "praca napędu zwrotnicy {id}", cs: "chod přestavníku výhybky {id}"}
  "the motor of {id}": {pl: "praca napędu zwrotnicy {id}", cs: "chod přestavníku výhybky {id}"}
  "the motor of {id} or {id2}": {pl: "praca napędu zwrotnicy {id} lub {id2}", cs: "chod přestavníku výhybky {id} nebo {id2}"}
  "a throw to {id}": {pl: "przestawianie w położenie {id}", cs: "přestavování do polohy {id}"}
  "Point {id} would not go to {id2}.": {pl: "Zwrotnicy {id} nie udało się przestawić w położenie {id2}.", cs: "Výhybku {id} se nepodařilo přestavit do polohy {id2}."}
  "point {id} is jammed": {pl: "zacięcie zwrotnicy {id}", cs: "zaseknutí výhybky {id}"}
  "point {id} loses detection": {pl: "utrata kontroli położenia zwrotnicy {id}", cs: "ztráta dohledu polohy výhybky {id}"}
  "{a} to the release of point {id}": {pl: "{a} → zwolnienie zwrotnicy {id}", cs: "{a} → zrušení závěru výhybky {id}"}
