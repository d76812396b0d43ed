# The phrases of the catalogue of UTK S-06. The translations are model-written.
format: 1
kind: translations
phrases:
  "Annex S-06 to the list of the President of UTK, on placing and sighting of signals": {pl: "Załącznik S-06 do Listy Prezesa UTK: Wymagania dodatkowe dla kompletnej konfiguracji urządzeń sterowania (rozmieszczenie i widoczność sygnalizatorów)", cs: "Příloha S-06 k seznamu předsedy UTK: umístění a viditelnost návěstidel"}
  "At the Top signals": {pl: "Przy tarczach Top", cs: "U přejezdníků Top"}
  "sighting distance": {pl: "odległość widoczności", cs: "dohlednost"}
  "time in view": {pl: "czas widoczności", cs: "doba viditelnosti"}
