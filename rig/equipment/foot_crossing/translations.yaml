# The phrases of a station foot crossing (VZPK). Stůj and Volno keep their Czech names in Polish.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "Warning system of a foot crossing": {pl: "System ostrzegania na przejściu przez tory", cs: "Výstražné zařízení pro přechod kolejí"}
  # The two signals, and the two states
  "Volno": {pl: "Volno", cs: "Volno"}
  "Stůj by light": {pl: "świetlny sygnał Stůj", cs: "světelný signál Stůj"}
  "Stůj by sound": {pl: "dźwiękowy sygnał Stůj", cs: "zvukový signál Stůj"}
  "Stůj by light on {id}": {pl: "świetlny sygnał Stůj na latarni {id}", cs: "světelný signál Stůj na svítilně {id}"}
  "Stůj by sound on {id}": {pl: "dźwiękowy sygnał Stůj na sygnalizatorze {id}", cs: "zvukový signál Stůj na výstražníku {id}"}
  "Stůj by sound, or booms down": {pl: "dźwiękowy sygnał Stůj lub rogatki zamknięte", cs: "zvukový signál Stůj nebo sklopená břevna"}
  "transmitter": {pl: "polecenie z nadajnika", cs: "povel z vysílače"}
  "Volno on {id}": {pl: "sygnał Volno na sygnalizatorze {id}", cs: "signál Volno na výstražníku {id}"}
  "Volno on any mast": {pl: "sygnał Volno na którymkolwiek sygnalizatorze", cs: "signál Volno na kterémkoli výstražníku"}
  "ticks on {id}": {pl: "impulsy dźwiękowe sygnalizatora {id}", cs: "zvukové impulzy výstražníku {id}"}
  "any sound": {pl: "jakikolwiek dźwięk", cs: "jakýkoli zvuk"}
  "any light": {pl: "świecenie którejkolwiek latarni", cs: "svícení kterékoli svítilny"}
  "emergency state": {pl: "stan awaryjny", cs: "nouzový stav"}
  "failure state": {pl: "stan uszkodzenia", cs: "poruchový stav"}
  # What calls for a signal
  "Stůj is due": {pl: "wymagany jest sygnał Stůj", cs: "má být dáván signál Stůj"}
  "Volno is due": {pl: "wymagany jest sygnał Volno", cs: "má být dáván signál Volno"}
  "nothing calls for Stůj": {pl: "brak przyczyny sygnału Stůj", cs: "není důvod k signálu Stůj"}
  "the lights give Stůj": {pl: "światła podają sygnał Stůj", cs: "světla dávají signál Stůj"}
  "Stůj was started by {a}": {pl: "sygnał Stůj załączony ({a})", cs: "signál Stůj spuštěn ({a})"}
  "a vehicle is at the crossing": {pl: "pojazd na przejściu", cs: "vozidlo na přechodu"}
  "a vehicle is at the crossing on {id}": {pl: "pojazd na przejściu, przebieg {id}", cs: "vozidlo na přechodu, jízdní cesta {id}"}
  "the train has passed": {pl: "pociąg przejechał", cs: "vlak projel"}
  "a train is on a locked route": {pl: "pociąg w utwierdzonym przebiegu", cs: "vlak v jízdní cestě pod závěrem"}
  "a train is called on": {pl: "jazda pociągu na sygnał zastępczy", cs: "jízda vlaku na přivolávací návěst"}
  "NUP is given for {id}": {pl: "polecenie NUP dla toru {id}", cs: "povel NUP pro kolej {id}"}
  "its control is excluded": {pl: "sterowanie VZPK wyłączone", cs: "výluka ovládání VZPK"}
  "staff have opened it": {pl: "awaryjne otwarcie przez personel", cs: "nouzové otevření obsluhou"}
  "the neighbour's button is pressed": {pl: "naciśnięcie przycisku sąsiedniego przejścia", cs: "stisk tlačítka sousedního přechodu"}
  "transmitter is pressed": {pl: "polecenie z nadajnika", cs: "povel z vysílačky"}
  "transmitter is held": {pl: "polecenie z nadajnika", cs: "povel z vysílačky"}
  "szz.zuz is pressed": {pl: "polecenie ZUZ", cs: "povel ZUZ"}
  "{id}.nup is pressed": {pl: "polecenie NUP dla toru {id}", cs: "povel NUP pro kolej {id}"}
  # Faults
  "a sensor of a locked route is faulty": {pl: "usterka czujnika w utwierdzonym przebiegu", cs: "porucha snímače v jízdní cestě pod závěrem"}
  "the interlocking has failed": {pl: "awaria urządzeń stacyjnych", cs: "porucha SZZ"}
  "the derailer is out of place": {pl: "brak kontroli nałożenia wykolejnicy", cs: "ztráta dohledu polohy výkolejky"}
  # Situations
  "delay": {pl: "zwłoka", cs: "zpoždění"}
  "booms falling": {pl: "opuszczanie drągów", cs: "sklápění břeven"}
  "train at the crossing": {pl: "pociąg na przejściu", cs: "vlak na přechodu"}
  "train with no route": {pl: "pociąg bez przebiegu", cs: "vlak bez jízdní cesty"}
  "calling-on": {pl: "sygnał zastępczy", cs: "přivolávací návěst"}
  "one part faulty": {pl: "usterka jednego elementu z pary", cs: "porucha jednoho prvku z dvojice"}
  "both parts faulty": {pl: "usterka obu elementów pary", cs: "porucha obou prvků dvojice"}
  "sensor faulty": {pl: "usterka czujnika", cs: "porucha snímače"}
  "channel lost": {pl: "utrata kanału", cs: "výpadek kanálu"}
  "interlocking failed": {pl: "awaria urządzeń stacyjnych", cs: "porucha SZZ"}
  "drive faulty": {pl: "usterka napędu", cs: "porucha pohonu"}
  "emergency shunting": {pl: "awaryjny przebieg manewrowy", cs: "nouzová posunová cesta"}
  "driver's start": {pl: "załączenie przez maszynistę", cs: "spuštění strojvedoucím"}
  "derailer lost": {pl: "utrata kontroli wykolejnicy", cs: "ztráta dohledu výkolejky"}
  "excluded": {pl: "sterowanie wyłączone", cs: "výluka ovládání"}
  "opened by staff": {pl: "otwarcie przez personel", cs: "otevření obsluhou"}
  "neighbour's pause": {pl: "przerwa na żądanie z sąsiedniego przejścia", cs: "přerušení od sousedního přechodu"}
  # The log
  # The sweep: steps and phases
  "Set the route {id}": {pl: "Nastawienie przebiegu {id}", cs: "Postavení jízdní cesty {id}"}
  "Release the route {id}": {pl: "Zwolnienie przebiegu {id}", cs: "Zrušení jízdní cesty {id}"}
  "volno": {pl: "Volno", cs: "Volno"}
  "before the train": {pl: "przed pociągiem", cs: "před vlakem"}
  "after the wait": {pl: "po oczekiwaniu", cs: "po čekání"}
  # The sweep: events and scenes
  "driver radio": {pl: "polecenie radiowe maszynisty", cs: "rádiový povel strojvedoucího"}
  "driver button": {pl: "przycisk maszynisty", cs: "tlačítko strojvedoucího"}
  "departure button": {pl: "przycisk ostrzegania przy odjeździe", cs: "tlačítko „Výstraha při odjezdu“"}
  "calling on": {pl: "sygnał zastępczy", cs: "přivolávací návěst"}
  "emergency shunt": {pl: "awaryjny przebieg manewrowy", cs: "nouzová posunová cesta"}
  "exclusion": {pl: "wyłączenie sterowania", cs: "výluka ovládání"}
  "emergency open": {pl: "awaryjne otwarcie", cs: "nouzové otevření"}
  "interlocking fails": {pl: "awaria urządzeń stacyjnych", cs: "porucha SZZ"}
  "no route yet": {pl: "przebieg jeszcze nienastawiony", cs: "jízdní cesta dosud nepostavena"}
  "route cancelled": {pl: "odwołanie przebiegu", cs: "zrušení jízdní cesty"}
  "route set": {pl: "nastawienie przebiegu", cs: "postavení jízdní cesty"}
  "weak battery": {pl: "słaba bateria", cs: "slabá baterie"}
  "part_fails-{id}": {pl: "usterka elementu {id}", cs: "porucha prvku {id}"}
  "calling_on-{id}": {pl: "sygnał zastępczy ({id})", cs: "přivolávací návěst ({id})"}
  "emergency_shunt-{id}": {pl: "awaryjny przebieg manewrowy ({id})", cs: "nouzová posunová cesta ({id})"}
  "driver_radio-{id}": {pl: "polecenie radiowe maszynisty ({id})", cs: "rádiový povel strojvedoucího ({id})"}
  "driver_button-{id}": {pl: "przycisk maszynisty ({id})", cs: "tlačítko strojvedoucího ({id})"}
  "departure_button-{id}": {pl: "przycisk ostrzegania przy odjeździe ({id})", cs: "tlačítko „Výstraha při odjezdu“ ({id})"}
  "two faults": {pl: "dwie usterki", cs: "dvě poruchy"}
  "train waits at the crossing": {pl: "postój pociągu na przejściu", cs: "vlak čeká na přechodu"}
  "train_waits_after_{a}": {pl: "postój pociągu po zdarzeniu: {a}", cs: "vlak čeká po události: {a}"}
  "long_wait_after_{a}": {pl: "długie oczekiwanie po zdarzeniu: {a}", cs: "dlouhé čekání po události: {a}"}
  "{a}_ends_in_each_phase": {pl: "{a} – zakończenie w każdej fazie", cs: "{a} – ukončení v každé fázi"}
  "driver waits for the aspect": {pl: "maszynista czeka na sygnał zezwalający", cs: "strojvedoucí čeká na návěst dovolující jízdu"}
  "second channels fail": {pl: "usterki drugich kanałów czujników", cs: "poruchy druhých kanálů snímačů"}
  # The crossing table
  "highest speed": {pl: "największa prędkość", cs: "nejvyšší rychlost"}
  "automatic opening": {pl: "samoczynne otwarcie", cs: "automatické otevření"}
  "sensor to crossing, {id}, {id2}": {pl: "odległość czujnika od przejścia, {id}, {id2}", cs: "vzdálenost snímače od přechodu, {id}, {id2}"}
  "a platform side": {pl: "strona z peronem", cs: "strana s nástupištěm"}
  "a side with no platform": {pl: "strona bez peronu", cs: "strana bez nástupiště"}
  "taken as a platform side: give \"platform\"": {pl: "przyjęto stronę z peronem: podaj „platform”", cs: "považováno za stranu s nástupištěm: zadejte „platform“"}
  "as given": {pl: "wartość podana", cs: "zadaná hodnota"}
  "as given, against the shortest lowering time": {pl: "wartość podana, porównana z najkrótszym czasem opuszczania", cs: "zadaná hodnota, porovnaná s nejkratší dobou sklápění"}
  "as declared, against {id}": {pl: "wartość zadeklarowana, porównana z {id}", cs: "deklarovaná hodnota, porovnaná s {id}"}
  "as built, against {id}": {pl: "wartość rzeczywista, porównana z {id}", cs: "skutečná hodnota, porovnaná s {id}"}
  "as set, against {id}": {pl: "wartość nastawiona, porównana z {id}", cs: "nastavená hodnota, porovnaná s {id}"}
  "an input: it has no formula": {pl: "dana wejściowa, bez wzoru", cs: "vstupní údaj, bez vzorce"}
  "{a}, rounded up": {pl: "{a}, zaokrąglone w górę", cs: "{a}, zaokrouhleno nahoru"}
  "{a}, rounded down": {pl: "{a}, zaokrąglone w dół", cs: "{a}, zaokrouhleno dolů"}

  # The events of the log
  "command on": {pl: "początek polecenia z nadajnika", cs: "začátek povelu z vysílače"}
  "command off": {pl: "koniec polecenia z nadajnika", cs: "konec povelu z vysílače"}
  "stop on": {pl: "początek sygnału Stůj", cs: "začátek signálu Stůj"}
  "stop off": {pl: "koniec sygnału Stůj", cs: "konec signálu Stůj"}
  "free on": {pl: "początek sygnału Volno", cs: "začátek signálu Volno"}
  "free off": {pl: "koniec sygnału Volno", cs: "konec signálu Volno"}
  "emergency on": {pl: "początek stanu awaryjnego", cs: "začátek nouzového stavu"}
  "emergency off": {pl: "koniec stanu awaryjnego", cs: "konec nouzového stavu"}
  "failure on": {pl: "początek stanu uszkodzenia", cs: "začátek poruchového stavu"}
  "failure off": {pl: "koniec stanu uszkodzenia", cs: "konec poruchového stavu"}
  "announcement on": {pl: "początek zapowiedzi pociągu", cs: "začátek informace o přijíždějícím vlaku"}
  "announcement off": {pl: "koniec zapowiedzi pociągu", cs: "konec informace o přijíždějícím vlaku"}
  "announcer fault on": {pl: "początek usterki systemu zapowiedzi", cs: "začátek poruchy sdělovacího zařízení"}
  "announcer fault off": {pl: "koniec usterki systemu zapowiedzi", cs: "konec poruchy sdělovacího zařízení"}
