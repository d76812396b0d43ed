# The phrases of the catalogue and the tests of UTK S-02. The translations are model-written.
format: 1
kind: translations
phrases:
  # The catalogue
  "Annex S-02 to the list of the President of UTK, on interference limits": {pl: "Załącznik S-02 do Listy Prezesa UTK: Dopuszczalne parametry zakłóceń dla urządzeń sterowania ruchem kolejowym", cs: "Příloha S-02 k seznamu předsedy UTK: meze rušení"}
  "It breaks the symmetry about 9900-10000 Hz, by which it would be {n} mV.": {pl: "Wartość narusza symetrię względem pasma 9900–10000 Hz, z której wynikałoby {n} mV.", cs: "Hodnota porušuje symetrii kolem pásma 9900–10000 Hz, podle níž by byla {n} mV."}
  "The unit is lost.": {pl: "W tekście brakuje jednostki.", cs: "V textu chybí jednotka."}
  "A field cannot be in mA.": {pl: "Natężenia pola nie można podać w mA.", cs: "Intenzitu pole nelze udávat v mA."}
  # Tests and their checks
  "Capture is within the mask": {pl: "Zarejestrowany sygnał mieści się w masce", cs: "Zaznamenaný signál se vejde do masky"}
  "The capture for UTK S-02, {id}": {pl: "Zapis sygnału dla UTK S-02, {id}", cs: "Záznam signálu pro UTK S-02, {id}"}
  "No axle is gained or lost": {pl: "Żadna oś nie zostaje doliczona ani zgubiona", cs: "Žádná náprava nepřibude ani se neztratí"}
  "the count balances on {id}": {pl: "bilans osi zgadza się dla {id}", cs: "počet náprav souhlasí pro {id}"}
  "low": {pl: "dolna granica pasma", cs: "dolní okraj pásma"}
  "middle": {pl: "środek pasma", cs: "střed pásma"}
  "high": {pl: "górna granica pasma", cs: "horní okraj pásma"}
