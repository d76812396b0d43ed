# The phrases of a RADIOSTOP unit.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "RADIOSTOP unit": {pl: "urządzenie RADIOSTOP", cs: "zařízení RADIOSTOP"}
  "cancelled the alarm": {pl: "skasowanie alarmu", cs: "zrušení alarmu"}
  "Play the alarm for {n} s, detuned by {a}": {pl: "Podanie sygnału „Alarm” przez {n} s, z odstrojeniem {a}", cs: "Přehrání signálu „Alarm“ po dobu {n} s, s rozladěním {a}"}
  "the alarm is heard": {pl: "odbiór sygnału „Alarm”", cs: "příjem signálu „Alarm“"}
  "cab": {pl: "radiotelefon w kabinie", cs: "vozidlová radiostanice"}
  "fixed": {pl: "radiotelefon stacjonarny", cs: "základnová radiostanice"}
  "the alarm of the {a} radio": {pl: "sygnał „Alarm” ({a})", cs: "signál „Alarm“ ({a})"}
  "Alarm on the {a} radio": {pl: "naciśnięcie przycisku „Alarm” ({a})", cs: "stisknutí tlačítka „Alarm“ ({a})"}
  "moving is held": {pl: "ruch pojazdu", cs: "pohyb vozidla"}
  "The radio sent {a}": {pl: "Radiotelefon nadał: {a}", cs: "Radiostanice vyslala: {a}"}
  "{n} Hz for {n2} ms": {pl: "{n} Hz przez {n2} ms", cs: "{n} Hz po dobu {n2} ms"}
  "no steady tone": {pl: "brak ustalonego tonu", cs: "žádný ustálený tón"}
  "the first tone": {pl: "pierwszy ton", cs: "první tón"}
  "tone of {n} Hz": {pl: "ton {n} Hz", cs: "tón {n} Hz"}
  "pause": {pl: "przerwa", cs: "mezera"}
  "error of the tone of {n} Hz": {pl: "błąd częstotliwości tonu {n} Hz", cs: "odchylka kmitočtu tónu {n} Hz"}
  "error in the length of the {a}": {pl: "błąd czasu trwania: {a}", cs: "odchylka doby trvání: {a}"}
  "audio": {pl: "sygnał m.cz.", cs: "nf signál"}
