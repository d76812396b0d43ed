# The phrases of the catalogue of UTK S-05. The translations are model-written.
format: 1
kind: translations
phrases:
  "Annex S-05 to the list of the President of UTK, on a train's electrical visibility": {pl: "Załącznik S-05 do Listy Prezesa UTK: Wymaganie dotyczące elektrycznej widoczności pociągu", cs: "Příloha S-05 k seznamu předsedy UTK: elektrická viditelnost vlaku"}
  "resistance": {pl: "rezystancja", cs: "odpor"}
  "open circuit": {pl: "napięcie obwodu otwartego", cs: "napětí naprázdno"}
  "reactance": {pl: "reaktancja", cs: "reaktance"}
  "current": {pl: "prąd", cs: "proud"}
