# The phrases of the catalogue and the tests of UTK S-04. The translations are model-written.
format: 1
kind: translations
phrases:
  "Annex S-04 to the list of the President of UTK, on RADIOSTOP and SHP": {pl: "Załącznik S-04 do Listy Prezesa UTK: Wymagania i badania dla systemów RADIOSTOP oraz SHP", cs: "Příloha S-04 k seznamu předsedy UTK: systémy RADIOSTOP a SHP"}
  "In the cab": {pl: "W kabinie maszynisty", cs: "V kabině strojvedoucího"}
  "Shp magnets stand where they should": {pl: "Elektromagnesy SHP są rozmieszczone prawidłowo", cs: "Magnety SHP jsou umístěny správně"}
  # Declared figures
  "magnet length": {pl: "długość strefy działania elektromagnesu", cs: "délka působení magnetu"}
  "light delay": {pl: "opóźnienie sygnalizacji optycznej", cs: "zpoždění světelné signalizace"}
  "sound delay": {pl: "opóźnienie sygnalizacji akustycznej", cs: "zpoždění zvukové signalizace"}
  "cab reaction time": {pl: "czas reakcji urządzenia pokładowego", cs: "reakční doba palubního zařízení"}
  "stuck button time": {pl: "czas do hamowania przy zakleszczonym przycisku", cs: "doba do brzdění při zaseknutém tlačítku"}
  "recorder delay": {pl: "opóźnienie rejestratora", cs: "zpoždění záznamového zařízení"}
  "alarm press time": {pl: "czas wciśnięcia przycisku „Alarm”", cs: "doba stisku tlačítka „Alarm“"}
  "transmit delay": {pl: "opóźnienie nadawania", cs: "zpoždění vysílání"}
  "alarm braking time": {pl: "czas od sygnału „Alarm” do hamowania", cs: "doba od signálu „Alarm“ do brzdění"}
  "tone tolerance": {pl: "tolerancja częstotliwości tonu", cs: "tolerance kmitočtu tónu"}
  "tone time tolerance": {pl: "tolerancja czasu trwania tonu", cs: "tolerance délky tónu"}
  # Limits
  "transmitting": {pl: "nadawanie", cs: "vysílání"}
  "tone error": {pl: "błąd częstotliwości tonu", cs: "chyba kmitočtu tónu"}
  "tone time error": {pl: "błąd czasu trwania tonu", cs: "chyba délky tónu"}
  "braking": {pl: "hamowanie", cs: "brzdění"}
  "light": {pl: "sygnalizacja optyczna", cs: "světelná signalizace"}
  "sound": {pl: "sygnalizacja akustyczna", cs: "zvuková signalizace"}
  "release": {pl: "zwolnienie", cs: "uvolnění"}
  "recording": {pl: "zapis", cs: "záznam"}
  "insulation": {pl: "rezystancja izolacji", cs: "izolační odpor"}
  "voltage withstood": {pl: "wytrzymałość elektryczna izolacji", cs: "elektrická pevnost izolace"}
  "resonance": {pl: "częstotliwość rezonansowa", cs: "rezonanční kmitočet"}
  "dynamic resistance": {pl: "rezystancja dynamiczna", cs: "dynamický odpor"}
  "coupling of elm 2003": {pl: "współczynnik sprzężenia ELM 2003", cs: "činitel vazby ELM 2003"}
  "coupling of elm 2005": {pl: "współczynnik sprzężenia ELM 2005", cs: "činitel vazby ELM 2005"}
  "mass": {pl: "masa", cs: "hmotnost"}
  "magnet distance": {pl: "odległość elektromagnesu", cs: "vzdálenost magnetu"}
