# The phrases of the catalogue of UTK S-01. The translations are model-written.
format: 1
kind: translations
phrases:
  "Annex S-01 to the list of the President of UTK, on station interlockings": {pl: "Załącznik S-01 do Listy Prezesa UTK: Wymagania dodatkowe dla stacyjnych urządzeń sterowania ruchem kolejowym", cs: "Příloha S-01 k seznamu předsedy UTK: staniční zabezpečovací zařízení"}
  "Undated text": {pl: "Tekst bez daty", cs: "Nedatovaný text"}
  "stopping time": {pl: "czas zatrzymania pociągu", cs: "doba zastavení vlaku"}
  "longest release time": {pl: "najdłuższy czas zwalniania przebiegu", cs: "nejdelší doba rušení jízdní cesty"}
  "clear release time": {pl: "czas doraźnego zwolnienia przy wolnym odcinku zbliżania", cs: "doba nouzového rušení při volném přibližovacím úseku"}
  "clearing delay": {pl: "opóźnienie zwolnienia po wjeździe pociągu", cs: "zpoždění uvolnění po vjezdu vlaku"}
  "release delay": {pl: "opóźnienie doraźnego zwolnienia", cs: "zpoždění nouzového rušení"}
