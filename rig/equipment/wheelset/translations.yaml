# The phrases of a wheelset.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "wheelset": {pl: "zestaw kołowy", cs: "dvojkolí"}
  "reversed is held": {pl: "odwrócenie biegunowości", cs: "obrácení polarity"}
  "resistance between the treads": {pl: "rezystancja między powierzchniami tocznymi", cs: "odpor mezi jízdními plochami kol"}
  "open-circuit voltage": {pl: "napięcie obwodu otwartego", cs: "napětí naprázdno"}
  "open-circuit voltage at {n} Hz": {pl: "napięcie obwodu otwartego przy {n} Hz", cs: "napětí naprázdno při {n} Hz"}
  "current at {n} Hz": {pl: "prąd przy {n} Hz", cs: "proud při {n} Hz"}
  "reactance at {n} Hz": {pl: "reaktancja przy {n} Hz", cs: "reaktance při {n} Hz"}
  "The current is {n} A": {pl: "Prąd wynosi {n} A", cs: "Proud je {n} A"}
  "{n} mΩ of reactance at {n2} Hz, with {n3} A": {pl: "Reaktancja {n} mΩ przy {n2} Hz i prądzie {n3} A", cs: "Reaktance {n} mΩ při {n2} Hz a proudu {n3} A"}
  "The treads' voltages do not fit the current. Check all four leads.": {pl: "Napięcia na powierzchniach tocznych nie odpowiadają prądowi. Sprawdź wszystkie cztery przewody.", cs: "Napětí na jízdních plochách neodpovídají proudu. Zkontrolujte všechny čtyři přívody."}
  "The treads or the shunt show no voltage. Check all four leads.": {pl: "Brak napięcia na powierzchniach tocznych lub na boczniku. Sprawdź wszystkie cztery przewody.", cs: "Na jízdních plochách nebo na bočníku není napětí. Zkontrolujte všechny čtyři přívody."}
  "The scope and the meter disagree on \"{id}\". Check the probe.": {pl: "Wskazania oscyloskopu i miernika dla „{id}” są niezgodne. Sprawdź sondę.", cs: "Údaje osciloskopu a multimetru pro „{id}“ se neshodují. Zkontrolujte sondu."}
  # The plot
  "Reactance, mΩ": {pl: "Reaktancja, mΩ", cs: "Reaktance, mΩ"}
