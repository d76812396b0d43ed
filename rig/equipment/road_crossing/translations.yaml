# The phrases of road crossings: situations, faults, the layout, and the scenes of the sweeps.
# The translations are model-written.
format: 1
kind: translations
phrases:
  # Why an automatic crossing warns
  "a fault calls for a warning": {pl: "usterka wymaga ostrzegania", cs: "porucha vyžaduje výstrahu"}
  "it must be in the safe state": {pl: "wymagany jest stan bezpieczny", cs: "je vyžadován bezpečný stav"}
  "a warning is due with no train": {pl: "wymagane jest ostrzeganie bez pociągu", cs: "je vyžadována výstraha bez vlaku"}
  "a warning is due": {pl: "wymagane jest ostrzeganie", cs: "je vyžadována výstraha"}
  "nothing calls for a warning": {pl: "nie ma przyczyny ostrzegania", cs: "není důvod k výstraze"}
  "the crossing opens": {pl: "przejazd się otwiera", cs: "přejezd se otevírá"}
  "it is under manual control": {pl: "trwa sterowanie ręczne", cs: "trvá ruční ovládání"}
  "it is closed by hand": {pl: "przejazd zamknięto ręcznie", cs: "přejezd je uzavřen ručně"}
  "it is ordered closed": {pl: "obowiązuje polecenie zamknięcia", cs: "platí povel k uzavření"}
  "the sensors of {id} are off": {pl: "czujniki toru {id} są wyłączone", cs: "snímače koleje {id} jsou vypnuty"}
  "trains on {id} are to be ignored": {pl: "pociągi na torze {id} mają być pomijane", cs: "na vlaky na koleji {id} se nemá reagovat"}
  "it has been reset": {pl: "wykonano reset", cs: "byl proveden reset"}
  "the axle count is in doubt": {pl: "bilans osi jest niepewny", cs: "počet náprav je nejistý"}
  # Faults
  "the channels lose touch": {pl: "brak transmisji międzykanałowej", cs: "ztráta komunikace mezi kanály"}
  "the channels disagree": {pl: "brak zgodności pracy kanałów", cs: "neshoda kanálů"}
  "a road lamp is faulty": {pl: "usterka światła sygnalizatora drogowego", cs: "porucha světla výstražníku"}
  "a boom is broken": {pl: "wyłamany drąg", cs: "přeražené břevno"}
  "a strike-in sensor is faulty": {pl: "usterka czujnika załączającego", cs: "porucha zapínacího prvku"}
  "there is smoke": {pl: "dym w kontenerze", cs: "kouř v kontejneru"}
  "the approach is occupied too long": {pl: "przekroczony czas zajętości strefy zbliżania", cs: "překročená doba obsazení přibližovacího úseku"}
  "a Top lamp is faulty": {pl: "usterka światła tarczy Top", cs: "porucha světla přejezdníku Top"}
  "a switch-off sensor is faulty": {pl: "usterka czujnika wyłączającego", cs: "porucha vypínacího prvku"}
  "the bell is faulty": {pl: "usterka sygnalizatora akustycznego", cs: "porucha zvukové výstrahy"}
  "a boom lamp is faulty": {pl: "usterka latarki drąga", cs: "porucha světla na břevnu"}
  "the battery is not charging": {pl: "brak ładowania baterii", cs: "baterie se nedobíjí"}
  "a door is open": {pl: "otwarte drzwi", cs: "otevřené dveře"}
  "the container is too hot": {pl: "za wysoka temperatura w kontenerze", cs: "příliš vysoká teplota v kontejneru"}
  "a boom is out of position": {pl: "nieprawidłowe położenie drąga", cs: "nesprávná poloha břevna"}
  "there is a critical fault": {pl: "występuje usterka krytyczna", cs: "trvá kritická porucha"}
  "there may be a critical fault": {pl: "możliwa jest usterka krytyczna", cs: "může trvat kritická porucha"}
  "there is a category {n} fault": {pl: "występuje usterka kategorii {n}", cs: "trvá porucha kategorie {n}"}
  "{id} is faulty": {pl: "usterka {id}", cs: "porucha {id}"}
  "the drive of {id} is faulty": {pl: "usterka napędu rogatki {id}", cs: "porucha pohonu závory {id}"}
  "a sensor is faulty": {pl: "usterka czujnika", cs: "porucha snímače"}
  "a sensor of {id} is faulty": {pl: "usterka czujnika dla {id}", cs: "porucha snímače pro {id}"}
  "the battery is flat": {pl: "bateria jest rozładowana", cs: "baterie je vybitá"}
  "it is not charged, and runs down": {pl: "bateria nie jest ładowana i się rozładowuje", cs: "baterie se nedobíjí a vybíjí se"}
  "the link to the desk is cut": {pl: "połączenie z pulpitem jest przerwane", cs: "spojení s ovládacím pultem je přerušeno"}
  "the mains is off": {pl: "brak zasilania podstawowego", cs: "chybí síťové napájení"}
  # Booms
  "boom {id} has not arrived": {pl: "drąg {id} nie osiągnął położenia krańcowego", cs: "břevno {id} nedosáhlo koncové polohy"}
  "boom {id} was out of position": {pl: "drąg {id} był w nieprawidłowym położeniu", cs: "břevno {id} bylo v nesprávné poloze"}
  "boom {id} has been out of position": {pl: "drąg {id} był w nieprawidłowym położeniu", cs: "břevno {id} bylo v nesprávné poloze"}
  "boom {id} is broken": {pl: "drąg {id} jest wyłamany", cs: "břevno {id} je přeraženo"}
  "boom {id} is lifted": {pl: "drąg {id} jest uniesiony ręcznie", cs: "břevno {id} je ručně nadzvednuto"}
  "boom {id} leaves the top": {pl: "wyjście drąga {id} z górnego położenia", cs: "břevno {id} opouští horní polohu"}
  "entry booms down": {pl: "rogatki wjazdowe zamknięte", cs: "vjezdové závory dole"}
  "all booms are down": {pl: "wszystkie rogatki są zamknięte", cs: "všechny závory jsou dole"}
  "the booms rise": {pl: "drągi się podnoszą", cs: "břevna se zvedají"}
  # The orders of a worked crossing
  "no warning has been ordered": {pl: "nie wydano polecenia ostrzegania", cs: "nebyl dán povel k výstraze"}
  "the warning has been ordered": {pl: "wydano polecenie wstępnego ostrzegania", cs: "byl dán povel k předzvánění"}
  "a warning has been ordered": {pl: "wydano polecenie ostrzegania", cs: "byl dán povel k výstraze"}
  "the crossing warns": {pl: "trwa ostrzeganie", cs: "trvá výstraha"}
  "the road is closed": {pl: "przejazd jest zamknięty", cs: "přejezd je uzavřen"}
  "close entry is held": {pl: "wciśnięty jest przycisk zamykania rogatek wjazdowych", cs: "je stisknuto tlačítko zavření vjezdových závor"}
  "close exit is held": {pl: "wciśnięty jest przycisk zamykania rogatek zjazdowych", cs: "je stisknuto tlačítko zavření výjezdových závor"}
  "open entry is held": {pl: "wciśnięty jest przycisk otwierania rogatek wjazdowych", cs: "je stisknuto tlačítko otevření vjezdových závor"}
  "open exit is held": {pl: "wciśnięty jest przycisk otwierania rogatek zjazdowych", cs: "je stisknuto tlačítko otevření výjezdových závor"}
  "warning is held": {pl: "wciśnięty jest przycisk wstępnego ostrzegania", cs: "je stisknuto tlačítko předzvánění"}
  "special with open entry is held": {pl: "trwa polecenie specjalne otwierania rogatek wjazdowych", cs: "trvá zvláštní povel k otevření vjezdových závor"}
  "special with open exit is held": {pl: "trwa polecenie specjalne otwierania rogatek zjazdowych", cs: "trvá zvláštní povel k otevření výjezdových závor"}
  "{a}, though a train blocks the opening": {pl: "{a}, choć pociąg blokuje otwarcie", cs: "{a}, ačkoli vlak blokuje otevření"}
  "special with close now is held": {pl: "trwa polecenie specjalne awaryjnego zamknięcia", cs: "trvá zvláštní povel k nouzovému uzavření"}
  "special with lights on is held": {pl: "trwa polecenie specjalne awaryjnego załączenia sygnalizatorów", cs: "trvá zvláštní povel k nouzovému zapnutí světel"}
  "special with lights off is held": {pl: "trwa polecenie specjalne awaryjnego wyłączenia sygnalizatorów", cs: "trvá zvláštní povel k nouzovému vypnutí světel"}
  "an emergency button is pressed without the special command": {pl: "przycisk awaryjny jest wciśnięty bez polecenia specjalnego", cs: "nouzové tlačítko je stisknuto bez zvláštního povelu"}
  "the panel orders close": {pl: "z pulpitu awaryjnego wydano polecenie „zamknij”", cs: "z místního panelu je dán povel „zavřít“"}
  "the panel orders close_now": {pl: "z pulpitu awaryjnego wydano polecenie „zamknij bez wstępnego ostrzegania”", cs: "z místního panelu je dán povel „zavřít bez předzvánění“"}
  "the panel orders open": {pl: "z pulpitu awaryjnego wydano polecenie „otwórz”", cs: "z místního panelu je dán povel „otevřít“"}
  "the panel orders stop": {pl: "z pulpitu awaryjnego wydano polecenie „stop”", cs: "z místního panelu je dán povel „stop“"}
  "the emergency lights are on": {pl: "sygnalizatory są załączone awaryjnie", cs: "světla jsou nouzově zapnuta"}
  "the lights are switched off": {pl: "sygnalizatory są wyłączone awaryjnie", cs: "světla jsou nouzově vypnuta"}
  # The phases of a closing, and what else may hold meanwhile
  "Phase: {a}": {pl: "Faza: {a}", cs: "Fáze: {a}"}
  "pre-warning": {pl: "wstępne ostrzeganie", cs: "předzvánění"}
  "entry booms falling": {pl: "zamykanie rogatek wjazdowych", cs: "sklápění vjezdových závor"}
  "entry falling": {pl: "zamykanie rogatek wjazdowych", cs: "sklápění vjezdových závor"}
  "exit booms falling": {pl: "zamykanie rogatek zjazdowych", cs: "sklápění výjezdových závor"}
  "exit falling": {pl: "zamykanie rogatek zjazdowych", cs: "sklápění výjezdových závor"}
  "booms stopped": {pl: "drągi zatrzymane", cs: "břevna zastavena"}
  "stopped": {pl: "zatrzymanie", cs: "zastavení"}
  "train approaching": {pl: "zbliżanie się pociągu", cs: "přibližování vlaku"}
  "train on the road": {pl: "pociąg na przejeździe", cs: "vlak na přejezdu"}
  "train on the switch-off sensor": {pl: "pociąg na czujniku wyłączającym", cs: "vlak na vypínacím prvku"}
  "next pre warning": {pl: "wstępne ostrzeganie dla następnego pociągu", cs: "předzvánění pro další vlak"}
  "next entry falling": {pl: "zamykanie rogatek wjazdowych dla następnego pociągu", cs: "sklápění vjezdových závor pro další vlak"}
  "next exit falling": {pl: "zamykanie rogatek zjazdowych dla następnego pociągu", cs: "sklápění výjezdových závor pro další vlak"}
  "next closed": {pl: "przejazd zamknięty dla następnego pociągu", cs: "přejezd uzavřen pro další vlak"}
  "starting": {pl: "uruchamianie", cs: "spouštění"}
  "several trains": {pl: "kilka pociągów", cs: "více vlaků"}
  "category {n} fault": {pl: "usterka kategorii {n}", cs: "porucha kategorie {n}"}
  "critical fault": {pl: "usterka krytyczna", cs: "kritická porucha"}
  "fault mended": {pl: "usterka usunięta", cs: "porucha odstraněna"}
  "on battery": {pl: "zasilanie z baterii", cs: "napájení z baterie"}
  "low battery": {pl: "za niskie napięcie baterii", cs: "nízké napětí baterie"}
  "ordered closed": {pl: "zamknięcie na polecenie", cs: "uzavření povelem"}
  "manual": {pl: "sterowanie ręczne", cs: "ruční ovládání"}
  "sensors off": {pl: "wyłączenie czujników", cs: "vypnutí snímačů"}
  "after a reset": {pl: "po resecie", cs: "po resetu"}
  "boom lifted": {pl: "drąg uniesiony ręcznie", cs: "břevno ručně nadzvednuto"}
  "emergency lights": {pl: "awaryjne załączenie sygnalizatorów", cs: "nouzové zapnutí světel"}
  "lights switched off": {pl: "awaryjne wyłączenie sygnalizatorów", cs: "nouzové vypnutí světel"}
  "emergency closing": {pl: "awaryjne zamknięcie", cs: "nouzové uzavření"}
  "opening by special command": {pl: "otwarcie poleceniem specjalnym", cs: "otevření zvláštním povelem"}
  "link cut": {pl: "przerwa w transmisji", cs: "přerušené spojení"}
  # The events of a scene
  "other_train-{id}": {pl: "pociąg na innym torze ({id})", cs: "vlak na jiné koleji ({id})"}
  "following train": {pl: "następny pociąg na tym samym torze", cs: "následný vlak"}
  "fault-smoke": {pl: "dym", cs: "kouř"}
  "fault-{id}": {pl: "usterka {id}", cs: "porucha {id}"}
  "strike_in_fails-{id}": {pl: "usterka czujnika załączającego {id}", cs: "porucha zapínacího prvku {id}"}
  "switch_off_fails-{id}": {pl: "usterka czujnika wyłączającego {id}", cs: "porucha vypínacího prvku {id}"}
  "sensor_fails-{id}": {pl: "usterka czujnika {id}", cs: "porucha snímače {id}"}
  "boom_jams-{id}.jammed": {pl: "zablokowanie drąga {id}", cs: "zablokování břevna {id}"}
  "boom_breaks-{id}.broken": {pl: "wyłamanie drąga {id}", cs: "přeražení břevna {id}"}
  "channel_fails-{id}": {pl: "usterka kanału {id}", cs: "porucha kanálu {id}"}
  "sensors_off-{id}": {pl: "wyłączenie czujników toru {id}", cs: "vypnutí snímačů koleje {id}"}
  "blackout": {pl: "całkowity zanik zasilania", cs: "úplný výpadek napájení"}
  "reset": {pl: "reset", cs: "reset"}
  "close": {pl: "polecenie zamknięcia", cs: "povel k uzavření"}
  "manual close": {pl: "ręczne zamknięcie z ULK", cs: "ruční uzavření z ULK"}
  "lights on": {pl: "awaryjne załączenie sygnalizatorów", cs: "nouzové zapnutí světel"}
  "lights off": {pl: "awaryjne wyłączenie sygnalizatorów", cs: "nouzové vypnutí světel"}
  "close now": {pl: "awaryjne zamknięcie", cs: "nouzové uzavření"}
  "override-entry": {pl: "otwarcie rogatek wjazdowych poleceniem specjalnym", cs: "otevření vjezdových závor zvláštním povelem"}
  "override-exit": {pl: "otwarcie rogatek zjazdowych poleceniem specjalnym", cs: "otevření výjezdových závor zvláštním povelem"}
  "panel close": {pl: "„zamknij” z pulpitu awaryjnego", cs: "„zavřít“ z místního panelu"}
  "panel close now": {pl: "„zamknij bez wstępnego ostrzegania” z pulpitu awaryjnego", cs: "„zavřít bez předzvánění“ z místního panelu"}
  "panel open": {pl: "„otwórz” z pulpitu awaryjnego", cs: "„otevřít“ z místního panelu"}
  "panel stop": {pl: "„stop” z pulpitu awaryjnego", cs: "„stop“ z místního panelu"}
  # Scenes with a title
  "each fault alone": {pl: "każda usterka osobno", cs: "každá porucha zvlášť"}
  "faults_after-{a}": {pl: "usterki po zdarzeniu: {a}", cs: "poruchy po události: {a}"}
  "heavy traffic": {pl: "duże natężenie ruchu pociągów", cs: "hustý provoz vlaků"}
  "long closing from the panel": {pl: "długie zamknięcie z pulpitu awaryjnego", cs: "dlouhé uzavření z místního panelu"}
  "long emergency lights": {pl: "długie awaryjne załączenie sygnalizatorów", cs: "dlouhé nouzové zapnutí světel"}
  "long idle": {pl: "długi stan czuwania", cs: "dlouhý základní stav"}
  "long idle with a fault": {pl: "długi stan czuwania z usterką", cs: "dlouhý základní stav s poruchou"}
  "long idle with sensors off": {pl: "długi stan czuwania z wyłączonymi czujnikami", cs: "dlouhý základní stav s vypnutými snímači"}
  "long pre warning": {pl: "długie wstępne ostrzeganie", cs: "dlouhé předzvánění"}
  "long safe state": {pl: "długi stan bezpieczny", cs: "dlouhý bezpečný stav"}
  "long wait after a reset": {pl: "długie oczekiwanie po resecie", cs: "dlouhé čekání po resetu"}
  "long warning by command": {pl: "długie ostrzeganie na polecenie", cs: "dlouhá výstraha na povel"}
  "long warning by hand": {pl: "długie ostrzeganie załączone ręcznie", cs: "dlouhá ručně zapnutá výstraha"}
  "long with the booms stopped": {pl: "długie zatrzymanie drągów", cs: "dlouhé zastavení břeven"}
  "long with the lights off": {pl: "długie awaryjne wyłączenie sygnalizatorów", cs: "dlouhé nouzové vypnutí světel"}
  "railbus waits with its tail on the road": {pl: "autobus szynowy stoi końcem na przejeździe", cs: "motorový vůz stojí koncem na přejezdu"}
  "train turns back": {pl: "pociąg się wycofuje", cs: "vlak se vrací"}
  "train waits on the approach": {pl: "pociąg stoi w strefie zbliżania", cs: "vlak stojí v přibližovacím úseku"}
  "train waits on the road": {pl: "pociąg stoi na przejeździe", cs: "vlak stojí na přejezdu"}
  "train waits with its tail on the road": {pl: "pociąg stoi końcem na przejeździe", cs: "vlak stojí koncem na přejezdu"}
  "Left out: the bench has no relay \"{id}\"": {pl: "Pominięto: stanowisko nie ma przekaźnika „{id}”", cs: "Vynecháno: stanoviště nemá relé „{id}“"}
  # The classes and the events in the log of the remote control unit
  "state": {pl: "stan", cs: "stav"}
  "critical": {pl: "usterka krytyczna", cs: "kritická porucha"}
  "command; open": {pl: "polecenie; otwarcie", cs: "povel; otevření"}
  "command; close": {pl: "polecenie; zamknięcie", cs: "povel; uzavření"}
  "sensors on": {pl: "włączenie czujników", cs: "zapnutí snímačů"}
  "warning on": {pl: "załączenie ostrzegania", cs: "zapnutí výstrahy"}
  "warning off": {pl: "wyłączenie ostrzegania", cs: "vypnutí výstrahy"}
  "manual on": {pl: "początek sterowania ręcznego", cs: "začátek ručního ovládání"}
  "manual off": {pl: "koniec sterowania ręcznego", cs: "konec ručního ovládání"}
  "fault cleared": {pl: "ustąpienie usterki", cs: "zánik poruchy"}
  "channel link": {pl: "transmisja międzykanałowa", cs: "komunikace mezi kanály"}
  "channels disagree": {pl: "brak zgodności pracy kanałów", cs: "neshoda kanálů"}
  "low supply": {pl: "za niskie napięcie zasilania", cs: "nízké napájecí napětí"}
  "road lamp": {pl: "światło sygnalizatora drogowego", cs: "světlo výstražníku"}
  "top lamp": {pl: "światło tarczy Top", cs: "světlo přejezdníku Top"}
  "boom broken": {pl: "wyłamanie drąga", cs: "přeražení břevna"}
  "drive position": {pl: "położenie napędu", cs: "poloha pohonu"}
  "strike in sensor": {pl: "czujnik załączający", cs: "zapínací prvek"}
  "switch off sensor": {pl: "czujnik wyłączający", cs: "vypínací prvek"}
  "occupancy": {pl: "zajętość", cs: "obsazení"}
  "no charging": {pl: "brak ładowania", cs: "bez dobíjení"}
  "door": {pl: "drzwi", cs: "dveře"}
  "temperature": {pl: "temperatura", cs: "teplota"}
  # The layout: what is calculated
  "road signals": {pl: "sygnalizatory drogowe", cs: "výstražníky"}
  "sounders": {pl: "sygnalizatory akustyczne", cs: "zdroje zvukové výstrahy"}
  "barriers": {pl: "rogatki", cs: "závory"}
  "entry barriers": {pl: "rogatki wjazdowe", cs: "vjezdové závory"}
  "road signals with one lamp, which cannot alternate": {pl: "sygnalizatory drogowe z jednym światłem, które nie mogą migać naprzemiennie", cs: "výstražníky s jedním světlem, které nemohou kmitat střídavě"}
  "line speed": {pl: "prędkość na linii", cs: "traťová rychlost"}
  "Top signal to road": {pl: "odległość tarczy Top od przejazdu", cs: "vzdálenost přejezdníku Top od přejezdu"}
  "strike-in to Top signal": {pl: "odległość czujnika załączającego od tarczy Top", cs: "vzdálenost zapínacího prvku od přejezdníku Top"}
  "strike-in to road": {pl: "odległość czujnika załączającego od przejazdu", cs: "vzdálenost zapínacího prvku od přejezdu"}
  "SHP magnet to Top signal": {pl: "odległość elektromagnesu SHP od tarczy Top", cs: "vzdálenost magnetu SHP od přejezdníku Top"}
  "approaches with both or neither of a Top signal and a station link": {pl: "strefy zbliżania, które mają jednocześnie tarczę Top i uzależnienie albo nie mają żadnego z nich", cs: "přibližovací úseky, které mají přejezdník Top i vazbu na stanici, nebo nemají ani jedno"}
  "approaches without a Top signal": {pl: "strefy zbliżania bez tarczy Top", cs: "přibližovací úseky bez přejezdníku Top"}
  "approaches with neither a Top signal nor a station link": {pl: "strefy zbliżania bez tarczy Top i bez uzależnienia", cs: "přibližovací úseky bez přejezdníku Top i bez vazby na stanici"}
  "Top signals, and approaches that lack the station link of the others": {pl: "tarcze Top oraz strefy zbliżania bez uzależnienia, które mają pozostałe", cs: "přejezdníky Top a přibližovací úseky bez vazby na stanici, kterou ostatní mají"}
  "Top signals with no SHP magnet": {pl: "tarcze Top bez elektromagnesu SHP", cs: "přejezdníky Top bez magnetu SHP"}
  "danger zone": {pl: "strefa niebezpieczna", cs: "nebezpečné pásmo"}
  "time to cross it": {pl: "czas przejazdu przez strefę niebezpieczną", cs: "doba projetí nebezpečného pásma"}
  "shortest warning": {pl: "najkrótszy czas ostrzegania", cs: "nejkratší doba výstrahy"}
  "longest warning": {pl: "najdłuższy czas ostrzegania", cs: "nejdelší doba výstrahy"}
  "occupancy time": {pl: "czas zajętości strefy zbliżania", cs: "doba obsazení přibližovacího úseku"}
  # The layout: how it is calculated
  "counted": {pl: "policzono", cs: "spočítáno"}
  "on category {id}": {pl: "w kategorii {id}", cs: "u kategorie {id}"}
  "of {n}": {pl: "spośród {n}", cs: "z celkem {n}"}
  "from {n} m to {n2} m": {pl: "od {n} m do {n2} m", cs: "od {n} m do {n2} m"}
  "as declared": {pl: "według deklaracji", cs: "podle deklarace"}
  "against the braking distance": {pl: "w porównaniu z drogą hamowania", cs: "v porovnání se zábrzdnou vzdáleností"}
  "against {a}": {pl: "w porównaniu z {a}", cs: "v porovnání s {a}"}
  "against L_w + V/3.6 · t_r = max(10 · {n} / 4, {n2}) m + {n3} m/s · {n4} s": {pl: "w porównaniu z L_w + V/3,6 · t_r = max(10 · {n} / 4; {n2}) m + {n3} m/s · {n4} s", cs: "v porovnání s L_w + V/3,6 · t_r = max(10 · {n} / 4; {n2}) m + {n3} m/s · {n4} s"}
  "NOT CHECKED: give each its \"shp_magnet\"": {pl: "NIE SPRAWDZONO: dla każdej podaj „shp_magnet”", cs: "NEKONTROLOVÁNO: u každého uveďte „shp_magnet“"}
