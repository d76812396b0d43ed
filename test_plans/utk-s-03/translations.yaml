# The phrases of the catalogue of UTK S-03. The translations are model-written.
format: 1
kind: translations
phrases:
  "Annex S-03 to the list of the President of UTK, on point machines": {pl: "Załącznik S-03 do Listy Prezesa UTK: Wymagania dodatkowe dla urządzeń do przestawiania lub kontrolowania ruchomych elementów rozjazdu kolejowego", cs: "Příloha S-03 k seznamu předsedy UTK: přestavníky"}
  "throw time": {pl: "czas przestawiania", cs: "doba přestavení"}
  "bar play": {pl: "luz suwaka nastawczego", cs: "vůle přestavné tyče"}
  "holding force": {pl: "siła trzymania", cs: "přídržná síla"}
