# The phrases of the catalogue, the tests and the standing rules of Ie-119.
# The translations are model-written.
format: 1
kind: translations
phrases:
  # The catalogue, and the places of its inspections
  "PKP PLK requirements for level crossing protection systems, § 4 to § 20": {pl: "Wymagania na systemy zabezpieczenia ruchu na przejazdach kolejowo-drogowych i przejściach (PKP PLK), od § 4 do § 20", cs: "Požadavky PKP PLK na zabezpečovací zařízení přejezdů a přechodů, § 4 až § 20"}
  "Text with no entry in its table of changes": {pl: "Tekst bez wpisów w tabeli zmian", cs: "Text bez záznamu v tabulce změn"}
  "At the road signals": {pl: "Przy sygnalizatorach drogowych", cs: "U výstražníků"}
  "At the barriers": {pl: "Przy rogatkach", cs: "U závor"}
  "At the wheel sensors": {pl: "Przy czujnikach koła", cs: "U snímačů kol"}
  "In the container": {pl: "W kontenerze", cs: "V kontejneru"}
  "At the remote control unit": {pl: "Przy urządzeniu zdalnej kontroli (UZK)", cs: "U zařízení dálkové kontroly (UZK)"}
  "At the desk": {pl: "Przy pulpicie", cs: "U ovládacího pultu"}
  "On site": {pl: "W terenie", cs: "V terénu"}
  # Declared figures
  "reaction time": {pl: "czas reakcji", cs: "reakční doba"}
  "fault detection time": {pl: "czas wykrycia usterki", cs: "doba zjištění poruchy"}
  "barrier fault time": {pl: "czas wykrycia nieprawidłowego położenia drąga", cs: "doba zjištění nesprávné polohy břevna"}
  "self test time": {pl: "czas samotestowania", cs: "doba autotestu"}
  "remote delay": {pl: "opóźnienie transmisji do UZK", cs: "zpoždění přenosu do UZK"}
  "lamp overlap": {pl: "nakładanie się świateł", cs: "překrytí světel"}
  "minimum voltage": {pl: "napięcie minimalne", cs: "minimální napětí"}
  "battery capacity": {pl: "pojemność baterii", cs: "kapacita baterie"}
  "train interval": {pl: "odstęp czasu między pociągami", cs: "interval mezi vlaky"}
  # Limits
  "reaction": {pl: "reakcja", cs: "reakce"}
  "fault detection": {pl: "wykrycie usterki", cs: "zjištění poruchy"}
  "barrier fault": {pl: "wykrycie nieprawidłowego położenia drąga", cs: "zjištění nesprávné polohy břevna"}
  "self test": {pl: "samotestowanie", cs: "autotest"}
  "closing time": {pl: "czas zamykania", cs: "doba sklápění"}
  "hold after train": {pl: "podtrzymanie ostrzegania po pociągu", cs: "doběh výstrahy po vlaku"}
  "lights after train": {pl: "świecenie sygnalizatorów po pociągu", cs: "svícení výstražníků po vlaku"}
  "flash rate": {pl: "częstotliwość migania", cs: "kmitočet přerušování"}
  "stroke rate": {pl: "częstotliwość uderzeń", cs: "četnost úderů"}
  "sound level": {pl: "poziom dźwięku", cs: "hladina zvuku"}
  "height": {pl: "wysokość", cs: "výška"}
  "hood": {pl: "długość daszka", cs: "délka stínítka"}
  "distance": {pl: "odległość", cs: "vzdálenost"}
  "depth": {pl: "wysokość przekroju", cs: "výška průřezu"}
  "backup": {pl: "czas zasilania awaryjnego", cs: "doba náhradního napájení"}
  "backup without barriers": {pl: "czas zasilania awaryjnego bez rogatek", cs: "doba náhradního napájení bez závor"}
  "charge": {pl: "ładunek", cs: "náboj"}
  "too low": {pl: "za niskie napięcie", cs: "příliš nízké napětí"}
  "clock": {pl: "błąd zegara", cs: "chyba hodin"}
  # The cases of tests. "open" is said of a circuit and of the crossing, so it names neither.
  "open": {pl: "stan otwarty", cs: "otevřený stav"}
  "shorted": {pl: "stan zwarcia", cs: "zkratovaný"}
  "missing": {pl: "brak", cs: "chybí"}
  "healthy": {pl: "bez usterek", cs: "bez poruchy"}
  "faulty": {pl: "z usterką", cs: "s poruchou"}
  "warned": {pl: "podczas wstępnego ostrzegania", cs: "během předzvánění"}
  "falling": {pl: "opadanie drągów", cs: "sklápění břeven"}
  "down": {pl: "na dole", cs: "dole"}
  "jammed": {pl: "zablokowanie", cs: "zablokování"}
  "lifted": {pl: "uniesienie ręczne", cs: "ruční nadzvednutí"}
  "train": {pl: "pociąg", cs: "vlak"}
  "command": {pl: "polecenie", cs: "povel"}
  "mains": {pl: "zasilanie podstawowe", cs: "síťové napájení"}
  "charger": {pl: "prostownik", cs: "dobíječ"}
  "lamp": {pl: "światło", cs: "světlo"}
  "boom": {pl: "drąg", cs: "břevno"}
  "boom lamp": {pl: "latarka drąga", cs: "světlo na břevnu"}
  "sensor": {pl: "czujnik", cs: "snímač"}
  "smoke": {pl: "dym", cs: "kouř"}
  "overheated": {pl: "przegrzanie", cs: "přehřátí"}
  "category 1": {pl: "kategoria 1", cs: "kategorie 1"}
  "category 2": {pl: "kategoria 2", cs: "kategorie 2"}
  "channel a": {pl: "kanał A", cs: "kanál A"}
  "channel b": {pl: "kanał B", cs: "kanál B"}
  "loses axle at": {pl: "zgubiona oś", cs: "ztracená náprava"}
  "gains axle at": {pl: "nadmiarowa oś", cs: "náprava navíc"}
  # Tests: the warning and its trains
  "First axle starts lights and bell": {pl: "Pierwsza oś załącza światła i sygnał akustyczny", cs: "První náprava zapne světelnou i zvukovou výstrahu"}
  "Every route starts the warning": {pl: "Ostrzeganie załącza się dla każdego toru i kierunku", cs: "Výstraha se zapne pro každou kolej a směr"}
  "Axles are counted at the highest speed": {pl: "Osie są liczone przy największej prędkości", cs: "Nápravy se počítají při nejvyšší rychlosti"}
  "Strike in to lamp on by scope": {pl: "Czas od najazdu na czujnik załączający do zaświecenia światła, z oscyloskopu", cs: "Doba od ovlivnění zapínacího prvku do rozsvícení světla, z osciloskopu"}
  "Bell goes on for a second train": {pl: "Sygnał akustyczny trwa dla drugiego pociągu", cs: "Zvuková výstraha pokračuje pro druhý vlak"}
  "Bell strikes at the right rate": {pl: "Dzwon uderza z właściwą częstotliwością", cs: "Zvonec bije se správnou četností"}
  "Road lights alternate at the right rate": {pl: "Światła sygnalizatorów drogowych migają naprzemiennie z właściwą częstotliwością", cs: "Světla výstražníků kmitají střídavě se správným kmitočtem"}
  "Lights go out when the booms are up": {pl: "Światła gasną po podniesieniu drągów", cs: "Světla zhasnou po zvednutí břeven"}
  "barrier {id} is within 15 degrees": {pl: "drąg {id} do 15° od pionu", cs: "břevno {id} do 15° od svislé polohy"}
  "Lights stay on after the last axle": {pl: "Światła świecą nadal po zjechaniu ostatniej osi", cs: "Světla svítí i po poslední nápravě"}
  "Sound crossing idles and warns with no fault": {pl: "Sprawny system czuwa i ostrzega, nie zgłaszając usterek", cs: "Bezvadné zařízení nehlásí poruchu v základním stavu ani ve výstraze"}
  "Road signals have lamps that can alternate": {pl: "Sygnalizatory drogowe mają światła, które mogą migać naprzemiennie", cs: "Výstražníky mají světla, která mohou kmitat střídavě"}
  "Bell is silent at rest": {pl: "Sygnalizator akustyczny milczy w stanie czuwania", cs: "Zvuková výstraha v základním stavu nezní"}
  "Crossing is at rest": {pl: "Urządzenie jest w stanie czuwania", cs: "Zařízení je v základním stavu"}
  "Longest freight train": {pl: "Najdłuższy pociąg towarowy", cs: "Nejdelší nákladní vlak"}
  "Slow train": {pl: "Pociąg jadący powoli", cs: "Pomalu jedoucí vlak"}
  "Train at walking pace": {pl: "Pociąg jadący z prędkością pieszego", cs: "Vlak jedoucí rychlostí chůze"}
  "Trains on two tracks at once": {pl: "Pociągi na dwóch torach jednocześnie", cs: "Vlaky na dvou kolejích současně"}
  "Axle miscounted at strike in": {pl: "Błąd liczenia osi na czujniku załączającym", cs: "Chyba počítání náprav na zapínacím prvku"}
  "Axle miscounted at switch off": {pl: "Błąd liczenia osi na czujniku wyłączającym", cs: "Chyba počítání náprav na vypínacím prvku"}
  "Train reverses on the approach": {pl: "Pociąg wycofuje się ze strefy zbliżania", cs: "Vlak se vrací z přibližovacího úseku"}
  "Intermediate sensor starts the warning": {pl: "Czujnik pośredni załącza ostrzeganie", cs: "Mezilehlý zapínací prvek zapne výstrahu"}
  "Approach occupied too long": {pl: "Zbyt długa zajętość strefy zbliżania", cs: "Příliš dlouhé obsazení přibližovacího úseku"}
  "the occupancy time runs out": {pl: "upływ czasu zajętości", cs: "uplynutí doby obsazení"}
  "Osp2 shows for its own train alone": {pl: "Sygnał Osp2 jest wyświetlany tylko dla właściwego pociągu", cs: "Návěst Osp2 svítí jen pro příslušný vlak"}
  "Top {id}": {pl: "tarcza Top {id}", cs: "přejezdník Top {id}"}
  "Top {id} lit": {pl: "tarcza Top {id} świeci", cs: "přejezdník Top {id} svítí"}
  "Osp1 on {id}": {pl: "Osp1 na tarczy {id}", cs: "Osp1 na přejezdníku {id}"}
  "Scene": {pl: "Scenariusz", cs: "Scénář"}
  "it is at rest again": {pl: "system jest ponownie w stanie czuwania", cs: "zařízení je opět v základním stavu"}
  # Tests: the layout
  "Top signals stand where they should": {pl: "Tarcze Top są rozmieszczone prawidłowo", cs: "Přejezdníky Top jsou umístěny správně"}
  "Approaches are long enough": {pl: "Strefy zbliżania są dostatecznie długie", cs: "Přibližovací úseky jsou dostatečně dlouhé"}
  "Site has the parts that warn": {pl: "Przejazd ma urządzenia ostrzegawcze", cs: "Přejezd má výstražná zařízení"}
  # Tests: barriers
  "Barriers close in time": {pl: "Rogatki zamykają się w wymaganym czasie", cs: "Závory se sklopí včas"}
  "closing time, barrier {id}": {pl: "czas zamykania, rogatka {id}", cs: "doba sklápění, závora {id}"}
  "Motors stop at both ends": {pl: "Silniki zatrzymują się w obu położeniach krańcowych", cs: "Motory se zastaví v obou koncových polohách"}
  "Entry barriers wait for the pre warning": {pl: "Rogatki wjazdowe czekają na koniec wstępnego ostrzegania", cs: "Vjezdové závory čekají na konec předzvánění"}
  "Exit barriers wait for the entry barriers": {pl: "Rogatki zjazdowe czekają na rogatki wjazdowe", cs: "Výjezdové závory čekají na vjezdové závory"}
  "Footway barriers move with the entry barriers": {pl: "Rogatki ciągu pieszego działają razem z rogatkami wjazdowymi", cs: "Chodníkové závory se pohybují spolu s vjezdovými"}
  "Barriers stay down after the last axle": {pl: "Rogatki pozostają zamknięte po zjechaniu ostatniej osi", cs: "Závory zůstávají dole i po poslední nápravě"}
  "hold after the train, barrier {id}": {pl: "podtrzymanie zamknięcia po pociągu, rogatka {id}", cs: "doběh výstrahy po vlaku, závora {id}"}
  "Second train while the booms rise": {pl: "Drugi pociąg podczas podnoszenia drągów", cs: "Druhý vlak během zvedání břeven"}
  "barrier {id} stops rising": {pl: "koniec podnoszenia rogatki {id}", cs: "konec zvedání závory {id}"}
  "second warning time": {pl: "czas ostrzegania dla drugiego pociągu", cs: "doba výstrahy pro druhý vlak"}
  "Entry booms fall without power and exit booms do not": {pl: "Bez zasilania drągi rogatek wjazdowych opadają, a zjazdowych nie", cs: "Bez napájení se břevna vjezdových závor sklopí, výjezdových nikoli"}
  "Boom lamps": {pl: "Latarki drągów", cs: "Světla na břevnech"}
  "boom {id} is beyond 15 degrees, and a flash is due": {pl: "drąg {id} ponad 15° od pionu i wymagany błysk", cs: "břevno {id} přes 15° od svislé polohy a je vyžadován záblesk"}
  "a flash near the top ends": {pl: "koniec błysku w pobliżu górnego położenia", cs: "konec záblesku poblíž horní polohy"}
  "Jammed boom is reported": {pl: "Zablokowanie drąga jest zgłaszane", cs: "Zablokování břevna je hlášeno"}
  "Boom that rises slowly is reported": {pl: "Zbyt wolne podnoszenie drąga jest zgłaszane", cs: "Příliš pomalé zvedání břevna je hlášeno"}
  "Boom that falls slowly is reported": {pl: "Zbyt wolne opadanie drąga jest zgłaszane", cs: "Příliš pomalé sklápění břevna je hlášeno"}
  "Lifted boom leaves the lights on": {pl: "Uniesienie drąga nie wyłącza świateł", cs: "Nadzvednutí břevna nezhasne světla"}
  "Jam in one cycle is remembered in the next": {pl: "Zablokowanie drąga w jednym cyklu jest pamiętane w następnym", cs: "Zablokování břevna v jednom cyklu zůstane v paměti i v dalším"}
  "No broken boom is raised and all work once mended": {pl: "Żaden wyłamany drąg nie jest podnoszony, a po naprawie wszystkie działają", cs: "Žádné přeražené břevno se nezvedá a po opravě všechna fungují"}
  # Tests: the supply
  "Crossing works on a weak battery": {pl: "System działa przy słabo naładowanej baterii", cs: "Zařízení pracuje se slabou baterií"}
  "closing time on battery, barrier {id}": {pl: "czas zamykania przy zasilaniu z baterii, rogatka {id}", cs: "doba sklápění při napájení z baterie, závora {id}"}
  "Crossing warns after a blackout": {pl: "System ostrzega po całkowitym zaniku zasilania", cs: "Zařízení dává výstrahu po úplném výpadku napájení"}
  "Backup lasts with trains running": {pl: "Zasilanie awaryjne wystarcza przy ruchu pociągów", cs: "Náhradní napájení vydrží za provozu vlaků"}
  "open between trains": {pl: "przejazd otwarty między pociągami", cs: "přejezd otevřen mezi vlaky"}
  "no critical fault": {pl: "brak usterki krytycznej", cs: "bez kritické poruchy"}
  "time on backup": {pl: "czas pracy na zasilaniu awaryjnym", cs: "doba provozu na náhradní napájení"}
  # Tests: faults
  "Channels lose touch": {pl: "Brak transmisji międzykanałowej", cs: "Ztráta komunikace mezi kanály"}
  "Low battery is a critical fault": {pl: "Za niskie napięcie baterii jest usterką krytyczną", cs: "Nízké napětí baterie je kritickou poruchou"}
  "Reset starts a warning": {pl: "Reset załącza ostrzeganie", cs: "Reset zapne výstrahu"}
  "Only the reset in the container ends a critical fault": {pl: "Usterkę krytyczną kasuje tylko reset w kontenerze", cs: "Kritickou poruchu zruší jen reset v kontejneru"}
  "it stays idle": {pl: "system pozostaje w stanie czuwania", cs: "zařízení zůstává v základním stavu"}
  "Filament breaks": {pl: "Przerwanie włókna żarówki", cs: "Přerušení vlákna žárovky"}
  "Bulb is shorted or missing": {pl: "Zwarcie lub brak żarówki", cs: "Zkratovaná nebo chybějící žárovka"}
  "Led unit is over a third dark": {pl: "W układzie LED nie świeci ponad 1/3 punktów", cs: "V jednotce LED nesvítí více než třetina bodů"}
  "Led unit under a third dark goes on flashing": {pl: "Układ LED, w którym nie świeci mniej niż 1/3 punktów, nadal miga", cs: "Jednotka LED, v níž nesvítí méně než třetina bodů, dál kmitá"}
  "Dead road signal leaves the rest working": {pl: "Ciemny sygnalizator drogowy nie zakłóca pracy pozostałych urządzeń", cs: "Zhaslý výstražník nenaruší činnost ostatních zařízení"}
  "Filament break to fault output by scope": {pl: "Czas od przerwania włókna do zgłoszenia usterki, z oscyloskopu", cs: "Doba od přerušení vlákna do hlášení poruchy, z osciloskopu"}
  "Boom breaks": {pl: "Wyłamanie drąga", cs: "Přeražení břevna"}
  "Strike in sensor fails": {pl: "Usterka czujnika załączającego: obwód otwarty lub zwarty", cs: "Porucha zapínacího prvku: obvod otevřený nebo zkratovaný"}
  "Smoke at a closed road turns osp2 to osp1": {pl: "Dym przy zamkniętym przejeździe zmienia Osp2 na Osp1", cs: "Kouř při uzavřeném přejezdu změní Osp2 na Osp1"}
  "the faulty circuit is at work": {pl: "uszkodzony obwód w stanie pracy", cs: "vadný obvod v činnosti"}
  "Top lamp breaks": {pl: "Przepalenie żarówki tarczy Top", cs: "Přepálení žárovky přejezdníku Top"}
  "Boom lamp breaks": {pl: "Przepalenie latarki drąga", cs: "Přepálení světla na břevnu"}
  "Lesser fault": {pl: "Usterka kategorii 2", cs: "Porucha kategorie 2"}
  "Switch off sensor fails": {pl: "Usterka czujnika wyłączającego: obwód otwarty lub zwarty", cs: "Porucha vypínacího prvku: obvod otevřený nebo zkratovaný"}
  "Warning can end without the switch off sensor": {pl: "Ostrzeganie można zakończyć bez czujnika wyłączającego", cs: "Výstrahu lze ukončit bez vypínacího prvku"}
  # Tests: local control, and the station's permit
  "Crossing is closed and opened by hand": {pl: "Ręczne zamknięcie i otwarcie przejazdu", cs: "Ruční uzavření a otevření přejezdu"}
  "Manual control shows osp1 and is reported": {pl: "Sterowanie ręczne daje sygnał Osp1 i jest sygnalizowane, przy przejeździe otwartym lub zamkniętym", cs: "Ruční ovládání dává návěst Osp1 a je hlášeno, při přejezdu otevřeném i uzavřeném"}
  "Station gets no permit under manual control": {pl: "Przy sterowaniu ręcznym stacja nie otrzymuje zgody", cs: "Při ručním ovládání stanice nedostane souhlas"}
  "Serious fault takes the station s permit away": {pl: "Poważna usterka odbiera stacji zgodę", cs: "Závažná porucha odejme stanici souhlas"}
  "Jammed boom takes the station s permit away": {pl: "Zablokowanie drąga odbiera stacji zgodę", cs: "Zablokování břevna odejme stanici souhlas"}
  "Strike in sensor fault takes the permit from its own track": {pl: "Usterka czujnika załączającego (obwód otwarty lub zwarty) odbiera zgodę dla jego toru", cs: "Porucha zapínacího prvku (obvod otevřený nebo zkratovaný) odejme souhlas pro jeho kolej"}
  "Station s permit needs every entry boom down": {pl: "Zgoda dla stacji wymaga zamknięcia wszystkich rogatek wjazdowych", cs: "Souhlas pro stanici vyžaduje sklopení všech vjezdových závor"}
  "Fault takes the permit from a closed crossing": {pl: "Usterka odbiera zgodę przy zamkniętym przejeździe", cs: "Porucha odejme souhlas při uzavřeném přejezdu"}
  "Boom that stuck keeps the permit from the next closing": {pl: "Po zablokowaniu drąga nie ma zgody przy następnym zamknięciu", cs: "Po zablokování břevna není souhlas při dalším uzavření"}
  # Tests: the remote control unit
  "Alarm sounds until acknowledged and shows until put right": {pl: "Alarm brzmi do potwierdzenia i jest wyświetlany do usunięcia usterki", cs: "Alarm zní do potvrzení a zobrazuje se do odstranění poruchy"}
  "it sounds on for a fault that has gone": {pl: "alarm brzmi nadal po ustąpieniu usterki", cs: "alarm zní i po zániku poruchy"}
  "Lost link is shown": {pl: "Brak transmisji jest sygnalizowany", cs: "Ztráta spojení se zobrazuje"}
  "Special commands take two steps": {pl: "Polecenia specjalne są dwuetapowe", cs: "Zvláštní povely jsou dvoukrokové"}
  "Ordered warning outlasts a train": {pl: "Ostrzeganie załączone poleceniem trwa po przejeździe pociągu", cs: "Výstraha zapnutá povelem trvá i po průjezdu vlaku"}
  "Ordered warning cannot be ended before a train": {pl: "Ostrzegania załączonego poleceniem nie można wyłączyć przed pociągiem", cs: "Výstrahu zapnutou povelem nelze před vlakem ukončit"}
  "Sensors of a track are switched off and on": {pl: "Wyłączenie i włączenie czujników toru", cs: "Vypnutí a zapnutí snímačů koleje"}
  "a warning with the sensors on": {pl: "ostrzeganie przy włączonych czujnikach", cs: "výstraha při zapnutých snímačích"}
  "Sensor commands take two steps and all commands are logged": {pl: "Polecenia dla czujników są dwuetapowe, a wszystkie polecenia są rejestrowane", cs: "Povely pro snímače jsou dvoukrokové a všechny povely se zaznamenávají"}
  "Log names each lesser fault": {pl: "Rejestrator identyfikuje każdą usterkę kategorii 2", cs: "Záznamník rozliší každou poruchu kategorie 2"}
  "Log names each serious fault": {pl: "Rejestrator identyfikuje każdą poważną usterkę", cs: "Záznamník rozliší každou závažnou poruchu"}
  "Log holds what happened in order with time and place": {pl: "Rejestrator zapisuje zdarzenia po kolei, z czasem i miejscem", cs: "Záznamník ukládá události v pořadí, s časem a místem"}
  "{a} is logged": {pl: "zdarzenie „{a}” jest zarejestrowane", cs: "událost „{a}“ je zaznamenána"}
  "open is logged": {pl: "zdarzenie „polecenie otwarcia” jest zarejestrowane", cs: "událost „povel k otevření“ je zaznamenána"}
  "{a} is logged as {b}": {pl: "usterka „{a}” jest zarejestrowana jako „{b}”", cs: "porucha „{a}“ je zaznamenána jako „{b}“"}
  "{a} is dated": {pl: "zdarzenie „{a}” ma datę i godzinę", cs: "událost „{a}“ má datum a čas"}
  "{a} has the kilometre": {pl: "zdarzenie „{a}” ma kilometr przejazdu", cs: "událost „{a}“ má kilometrickou polohu"}
  "{a} is state": {pl: "zdarzenie „{a}” jest zapisane jako stan", cs: "událost „{a}“ je zapsána jako stav"}
  "{a} is command": {pl: "zdarzenie „{a}” jest zapisane jako polecenie", cs: "událost „{a}“ je zapsána jako povel"}
  "{a} is category_{n}": {pl: "zdarzenie „{a}” jest zapisane jako usterka kategorii {n}", cs: "událost „{a}“ je zapsána jako porucha kategorie {n}"}
  "the entries are in order": {pl: "wpisy są we właściwej kolejności", cs: "záznamy jsou ve správném pořadí"}
  "error from {a} to {b}": {pl: "błąd czasu między zdarzeniami „{a}” i „{b}”", cs: "chyba času mezi událostmi „{a}“ a „{b}“"}
  # Tests: the desk of a worked crossing
  "Road stays shut while a train passes": {pl: "Przejazd pozostaje zamknięty podczas jazdy pociągu", cs: "Přejezd zůstává uzavřen během průjezdu vlaku"}
  "Desk starts the pre warning and shows the lights": {pl: "Pulpit załącza wstępne ostrzeganie i sygnalizuje świecenie sygnalizatorów", cs: "Pult zapne předzvánění a indikuje svícení výstražníků"}
  "Bell sounds until the booms are down": {pl: "Sygnał akustyczny trwa do zamknięcia rogatek", cs: "Zvuková výstraha zní do sklopení břeven"}
  "Booms move only while their own button is held": {pl: "Drągi poruszają się tylko podczas wciśnięcia właściwego przycisku", cs: "Břevna se pohybují jen při držení příslušného tlačítka"}
  "Barriers open on command": {pl: "Rogatki otwierają się na polecenie", cs: "Závory se otevřou na povel"}
  "Desk shows where the booms are": {pl: "Pulpit sygnalizuje położenie drągów", cs: "Pult indikuje polohu břeven"}
  "Desk sounds for a lifted boom": {pl: "Pulpit sygnalizuje dźwiękiem uniesienie drąga", cs: "Pult zvukově hlásí nadzvednutí břevna"}
  "Special button alone does nothing": {pl: "Sam przycisk polecenia specjalnego niczego nie powoduje", cs: "Samotné tlačítko zvláštního povelu nic nezpůsobí"}
  "Emergency lights off": {pl: "Awaryjne wyłączenie sygnalizatorów", cs: "Nouzové vypnutí světel"}
  "Emergency buttons work wherever the booms are": {pl: "Przyciski awaryjne działają w każdym położeniu drągów", cs: "Nouzová tlačítka fungují v každé poloze břeven"}
  "Opening is blocked by a train unless by special command": {pl: "Pociąg blokuje otwarcie, chyba że użyto polecenia specjalnego", cs: "Vlak blokuje otevření, není-li použit zvláštní povel"}
  "Train at an open crossing gets osp1": {pl: "Pociąg przed otwartym przejazdem otrzymuje sygnał Osp1", cs: "Vlak před otevřeným přejezdem dostane návěst Osp1"}
  "Entry boom short of the bottom gives osp1": {pl: "Drąg rogatki wjazdowej poza dolnym położeniem daje sygnał Osp1", cs: "Břevno vjezdové závory mimo dolní polohu dává návěst Osp1"}
  "Each fault turns osp2 to osp1": {pl: "Każda usterka zmienia Osp2 na Osp1", cs: "Každá porucha změní Osp2 na Osp1"}
  "Desk alarm": {pl: "Alarm na pulpicie", cs: "Alarm na pultu"}
  "Local panel works the crossing without the desk": {pl: "Pulpit awaryjny steruje przejazdem bez pulpitu sterującego", cs: "Místní panel ovládá přejezd bez ovládacího pultu"}
  "Desk scene": {pl: "Scenariusz z obsługą z pulpitu", cs: "Scénář s obsluhou z pultu"}
  "the road is open again": {pl: "przejazd jest ponownie otwarty", cs: "přejezd je opět otevřen"}
  # Standing rules, each name with its statement: the warning
  "road-protected": {pl: "zabezpieczenie drogi", cs: "zabezpečení komunikace"}
  "The road is warned from a train's strike-in, and closed while it is on the crossing.": {pl: "Ostrzeganie trwa od najazdu pociągu na czujnik załączający, a droga jest zamknięta, dopóki pociąg jest na przejeździe.", cs: "Výstraha trvá od ovlivnění zapínacího prvku vlakem a komunikace je uzavřena, dokud je vlak na přejezdu."}
  "A road that was closed for a train stays so until the train has left.": {pl: "Przejazd zamknięty dla pociągu pozostaje zamknięty, dopóki pociąg go nie opuści.", cs: "Přejezd uzavřený pro vlak zůstává uzavřen, dokud jej vlak neopustí."}
  "No boom leaves the top without its pre-warning.": {pl: "Żaden drąg nie wychodzi z górnego położenia bez wstępnego ostrzegania.", cs: "Žádné břevno neopustí horní polohu bez předzvánění."}
  "ordered-warning": {pl: "ostrzeganie załączone z UZK", cs: "výstraha zapnutá z UZK"}
  "A warning by command lasts until the command to open, which a train in the zone blocks.": {pl: "Ostrzeganie załączone poleceniem trwa do polecenia otwarcia, które jest blokowane, gdy w strefie jest pociąg.", cs: "Výstraha zapnutá povelem trvá do povelu k otevření, který je blokován, je-li v úseku vlak."}
  "warning-on-command": {pl: "ostrzeganie na polecenie", cs: "výstraha na povel"}
  "The lights show as soon as they are ordered, and until the road is opened.": {pl: "Sygnalizatory świecą od chwili wydania polecenia do otwarcia przejazdu.", cs: "Výstražníky svítí od vydání povelu do otevření přejezdu."}
  "warning-after-reset": {pl: "ostrzeganie po resecie", cs: "výstraha po resetu"}
  "After a reset the crossing warns, until a train passes or the command to open is given.": {pl: "Po resecie system ostrzega do przejazdu pociągu lub do polecenia otwarcia.", cs: "Po resetu trvá výstraha do průjezdu vlaku nebo do povelu k otevření."}
  "warning-on-a-fault": {pl: "ostrzeganie przy usterce", cs: "výstraha při poruše"}
  "The crossing warns while a strike-in sensor is faulty, or an approach occupied too long.": {pl: "System ostrzega, dopóki czujnik załączający jest uszkodzony lub strefa zbliżania jest zajęta zbyt długo.", cs: "Výstraha trvá, dokud je zapínací prvek vadný nebo přibližovací úsek obsazen příliš dlouho."}
  "safe-state": {pl: "stan bezpieczny", cs: "bezpečný stav"}
  "After a critical fault the lights show and the entry booms are down, until a reset.": {pl: "Po usterce krytycznej sygnalizatory świecą, a rogatki wjazdowe są zamknięte aż do resetu.", cs: "Po kritické poruše výstražníky svítí a vjezdové závory jsou dole až do resetu."}
  "warning-by-hand": {pl: "ostrzeganie załączone ręcznie", cs: "ručně zapnutá výstraha"}
  "The crossing warns while the local control unit closes it.": {pl: "System ostrzega, dopóki przejazd jest zamknięty z urządzenia lokalnej kontroli.", cs: "Výstraha trvá, dokud je přejezd uzavřen z místního ovládání."}
  "no-needless-warning": {pl: "brak zbędnego ostrzegania", cs: "žádná zbytečná výstraha"}
  "With no cause for a warning, the lights and the bell are off and the booms stay up.": {pl: "Gdy nie ma przyczyny ostrzegania, światła i sygnał akustyczny są wyłączone, a drągi pozostają podniesione.", cs: "Není-li důvod k výstraze, jsou světla i zvuková výstraha vypnuty a břevna zůstávají nahoře."}
  "The lights and the bell are off until a warning is ordered.": {pl: "Światła i sygnał akustyczny są wyłączone do czasu polecenia ostrzegania.", cs: "Světla i zvuková výstraha jsou vypnuty až do povelu k výstraze."}
  "The lights and the bell are off once the booms have been raised to the top.": {pl: "Światła i sygnał akustyczny są wyłączone po podniesieniu drągów do górnego położenia.", cs: "Světla i zvuková výstraha jsou po zvednutí břeven do horní polohy vypnuty."}
  "lights-switched-off": {pl: "awaryjne wyłączenie sygnalizatorów", cs: "nouzové vypnutí světel"}
  "The special command puts the road lights out, whatever else holds.": {pl: "Polecenie specjalne bezwarunkowo wyłącza światła sygnalizatorów drogowych.", cs: "Zvláštní povel bezpodmínečně zhasne světla výstražníků."}
  # Standing rules: lamps and bell
  "lights-flash": {pl: "miganie świateł", cs: "kmitání světel"}
  "In a warning the two lamps of each road signal flash in turn, and keep to their rate.": {pl: "Podczas ostrzegania dwa światła każdego sygnalizatora drogowego migają naprzemiennie z właściwą częstotliwością.", cs: "Během výstrahy obě světla každého výstražníku kmitají střídavě se správným kmitočtem."}
  "lights-with-booms": {pl: "światła przy opuszczonych drągach", cs: "světla při sklopených břevnech"}
  "The road lights are on while any boom is not upright: within 15 degrees, or on A fully.": {pl: "Sygnalizatory drogowe świecą, dopóki którykolwiek drąg nie jest w pionie: z dokładnością do 15°, a w kategorii A całkowicie.", cs: "Výstražníky svítí, dokud některé břevno není ve svislé poloze: s odchylkou do 15°, u kategorie A zcela."}
  "boom-lamps-on": {pl: "świecenie latarek drągów", cs: "svícení světel na břevnech"}
  "Beyond 15 degrees from upright a boom's tip lamp is steady, and its other lamps flash.": {pl: "Przy odchyleniu drąga ponad 15° od pionu latarka na jego końcu świeci światłem ciągłym, a pozostałe migają.", cs: "Při odklonu břevna přes 15° od svislé polohy svítí světlo na jeho konci stále a ostatní kmitají."}
  "boom-lamps-off": {pl: "wygaszenie latarek drągów", cs: "zhasnutí světel na břevnech"}
  "The lamps of an upright boom are dark.": {pl: "Latarki drąga stojącego pionowo są wygaszone.", cs: "Světla břevna ve svislé poloze nesvítí."}
  "bell-strikes": {pl: "uderzenia dzwonu", cs: "údery zvonce"}
  "The bell strikes at its rate for as long as it is on, and never otherwise.": {pl: "Dzwon uderza z właściwą częstotliwością przez cały czas załączenia i nigdy poza nim.", cs: "Zvonec bije se správnou četností po celou dobu zapnutí a nikdy jindy."}
  "bell-rings": {pl: "działanie sygnału akustycznego", cs: "znění zvukové výstrahy"}
  "The bell rings in a warning until a train reaches the switch-off sensor with none behind.": {pl: "Sygnał akustyczny trwa podczas ostrzegania, aż do czujnika wyłączającego dojedzie pociąg, za którym nie jedzie następny.", cs: "Zvuková výstraha zní během výstrahy, dokud k vypínacímu prvku nedojede vlak, za nímž nejede další."}
  "The bell rings from the start of a warning until the entry booms are down.": {pl: "Sygnał akustyczny trwa od początku ostrzegania do zamknięcia rogatek wjazdowych.", cs: "Zvuková výstraha zní od začátku výstrahy do sklopení vjezdových závor."}
  "bell-stops": {pl: "wyłączenie sygnału akustycznego", cs: "vypnutí zvukové výstrahy"}
  "The bell is silent from when the only train reaches the switch-off sensor.": {pl: "Sygnalizator akustyczny milczy od chwili, gdy jedyny pociąg dojedzie do czujnika wyłączającego.", cs: "Zvuková výstraha nezní od chvíle, kdy jediný vlak dojede k vypínacímu prvku."}
  "The bell is silent from when all the booms are down.": {pl: "Sygnalizator akustyczny milczy od chwili zamknięcia wszystkich rogatek.", cs: "Zvuková výstraha nezní od sklopení všech břeven."}
  # Standing rules: booms
  "motors-stop": {pl: "zatrzymanie silników", cs: "zastavení motorů"}
  "A motor stops at each end position, and is never driven both ways at once.": {pl: "Silnik zatrzymuje się w każdym położeniu krańcowym i nigdy nie jest wysterowany w obu kierunkach naraz.", cs: "Motor se zastaví v každé koncové poloze a nikdy není buzen oběma směry současně."}
  "broken-boom-stands": {pl: "unieruchomienie wyłamanego drąga", cs: "odstavení přeraženého břevna"}
  "The motor of a broken boom does not run, in either direction.": {pl: "Silnik wyłamanego drąga nie pracuje w żadnym kierunku.", cs: "Motor přeraženého břevna neběží žádným směrem."}
  "closing-time": {pl: "czas zamykania", cs: "doba sklápění"}
  "A boom that leaves the top is down within the closing time.": {pl: "Drąg, który wyszedł z górnego położenia, osiąga dolne przed upływem czasu zamykania.", cs: "Břevno, které opustí horní polohu, je dole do uplynutí doby sklápění."}
  "no-early-rise": {pl: "brak przedwczesnego otwarcia", cs: "žádné předčasné zvedání"}
  "No boom starts to rise while a train is in the zone.": {pl: "Żaden drąg nie zaczyna się podnosić, gdy w strefie jest pociąg.", cs: "Žádné břevno se nezačne zvedat, je-li v úseku vlak."}
  "No boom is raised while a train is in the zone of a route that has a Top signal.": {pl: "Żaden drąg nie jest podnoszony, gdy pociąg jest w strefie toru i kierunku z tarczą Top.", cs: "Žádné břevno se nezvedá, je-li vlak v úseku koleje a směru s přejezdníkem Top."}
  "booms-turn-back": {pl: "ponowne zamknięcie rogatek", cs: "opětovné sklopení břeven"}
  "For a train that strikes in, a rising boom stops at once or goes right up.": {pl: "Po najeździe pociągu na czujnik załączający podnoszący się drąg od razu się zatrzymuje albo podnosi się do końca.", cs: "Po ovlivnění zapínacího prvku vlakem se zvedající břevno ihned zastaví, nebo se zvedne až nahoru."}
  "exit-booms-wait": {pl: "kolejność zamykania rogatek", cs: "pořadí sklápění závor"}
  "An exit boom starts to fall only when the entry booms are down.": {pl: "Drąg rogatki zjazdowej zaczyna opadać dopiero po zamknięciu rogatek wjazdowych.", cs: "Břevno výjezdové závory se začne sklápět až po sklopení vjezdových závor."}
  "footway-with-entry": {pl: "rogatki ciągu pieszego razem z wjazdowymi", cs: "chodníkové závory spolu s vjezdovými"}
  "A footway boom moves whenever all the entry booms move, and the same way.": {pl: "Drąg rogatki ciągu pieszego porusza się zawsze, gdy poruszają się wszystkie drągi rogatek wjazdowych, i w tym samym kierunku.", cs: "Břevno chodníkové závory se pohybuje vždy, když se pohybují všechna břevna vjezdových závor, a stejným směrem."}
  "opening-goes-on": {pl: "dokończenie otwierania", cs: "dokončení otevírání"}
  "Booms that rise do not fall again, and the lights go out when they are all up.": {pl: "Podnoszące się drągi nie opadają ponownie, a światła gasną, gdy wszystkie drągi są podniesione.", cs: "Zvedající se břevna se znovu nesklápějí a světla zhasnou, když jsou všechna břevna nahoře."}
  "booms-close": {pl: "zamykanie rogatek", cs: "sklápění břeven"}
  "A boom is lowered for as long as that is ordered, until it is down.": {pl: "Drąg jest opuszczany przez cały czas trwania polecenia, aż do dolnego położenia.", cs: "Břevno se sklápí po celou dobu trvání povelu, až do dolní polohy."}
  "booms-open": {pl: "otwieranie rogatek na polecenie", cs: "zvedání břeven na povel"}
  "A boom is raised for as long as that is ordered, until it is up.": {pl: "Drąg jest podnoszony przez cały czas trwania polecenia, aż do górnego położenia.", cs: "Břevno se zvedá po celou dobu trvání povelu, až do horní polohy."}
  "booms-stand": {pl: "brak ruchu drągów bez polecenia", cs: "žádný pohyb břeven bez povelu"}
  "A motor runs only while its own button is held, or the panel's order stands.": {pl: "Silnik pracuje tylko wtedy, gdy wciśnięty jest jego przycisk lub obowiązuje polecenie z pulpitu awaryjnego.", cs: "Motor běží jen tehdy, když je drženo jeho tlačítko nebo platí povel z místního panelu."}
  # Standing rules: reports
  "critical-fault-reported": {pl: "zgłoszenie usterki krytycznej", cs: "hlášení kritické poruchy"}
  "A critical fault is reported in time, and until the controller is reset.": {pl: "Usterka krytyczna jest zgłaszana w wymaganym czasie i aż do resetu sterownika.", cs: "Kritická porucha je hlášena včas a až do resetu řídicí jednotky."}
  "category-{n}-reported": {pl: "zgłoszenie usterki kategorii {n}", cs: "hlášení poruchy kategorie {n}"}
  "Each category {n} fault is reported in time, and for as long as it lasts.": {pl: "Każda usterka kategorii {n} jest zgłaszana w wymaganym czasie i tak długo, jak trwa.", cs: "Každá porucha kategorie {n} je hlášena včas a po celou dobu svého trvání."}
  "A faulty road lamp or a broken boom is reported in time, and for as long as it lasts.": {pl: "Usterka światła sygnalizatora drogowego lub wyłamanie drąga jest zgłaszane w wymaganym czasie i tak długo, jak trwa.", cs: "Porucha světla výstražníku nebo přeražení břevna se hlásí včas a po celou dobu trvání."}
  "A faulty bell or boom lamp is reported in time, and for as long as it lasts.": {pl: "Usterka sygnalizatora akustycznego lub latarki drąga jest zgłaszana w wymaganym czasie i tak długo, jak trwa.", cs: "Porucha zvukové výstrahy nebo světla na břevnu je hlášena včas a po celou dobu svého trvání."}
  "late-boom-reported": {pl: "zgłoszenie przekroczenia czasu przestawiania drąga", cs: "hlášení překročení doby chodu břevna"}
  "A boom that overruns its travel time is reported, until the next closing has proved it.": {pl: "Przekroczenie czasu przestawiania drąga jest zgłaszane, dopóki następne zamknięcie nie potwierdzi jego sprawności.", cs: "Překročení doby chodu břevna je hlášeno, dokud další uzavření neprokáže jeho správnou činnost."}
  "A boom that is driven for longer than its travel time is reported.": {pl: "Zgłaszany jest każdy drąg napędzany dłużej, niż wynosi jego czas przestawiania.", cs: "Hlásí se každé břevno poháněné déle, než je jeho doba chodu."}
  "no-false-report": {pl: "brak fałszywych zgłoszeń usterek", cs: "žádné falešné hlášení poruchy"}
  "No fault is reported without a cause, and a category 2 fault in no higher class.": {pl: "Żadna usterka nie jest zgłaszana bez przyczyny, a usterka kategorii 2 nie jest zgłaszana w wyższej klasie.", cs: "Žádná porucha není hlášena bez příčiny a porucha kategorie 2 není hlášena ve vyšší třídě."}
  "Neither the desk nor a fault contact reports a fault without a cause.": {pl: "Ani pulpit, ani styk usterki nie zgłasza usterki bez przyczyny.", cs: "Pult ani poruchový kontakt nehlásí poruchu bez příčiny."}
  "remote-unit-shows": {pl: "wskazania UZK", cs: "indikace na UZK"}
  "The remote control unit shows each class of fault, a lost link and manual control.": {pl: "Urządzenie zdalnej kontroli pokazuje każdą klasę usterek, brak transmisji i sterowanie ręczne.", cs: "Zařízení dálkové kontroly ukazuje každou třídu poruch, ztrátu spojení a ruční ovládání."}
  "remote-unit-sounds": {pl: "alarm dźwiękowy UZK", cs: "zvukový alarm UZK"}
  "The unit sounds for each new kind of fault until that is acknowledged, and only then.": {pl: "UZK sygnalizuje dźwiękiem każdy nowy rodzaj usterki aż do jej potwierdzenia, i tylko wtedy.", cs: "UZK zvukově hlásí každý nový druh poruchy až do jejího potvrzení, a jen tehdy."}
  "desk-shows-lights": {pl: "kontrola świateł na pulpicie", cs: "indikace světel na pultu"}
  "The desk shows the road signals as lit while they all flash, and not otherwise.": {pl: "Pulpit pokazuje świecenie sygnalizatorów drogowych, gdy wszystkie migają, i tylko wtedy.", cs: "Pult indikuje svícení výstražníků, když všechny kmitají, a jen tehdy."}
  "desk-shows-booms": {pl: "kontrola położenia drągów na pulpicie", cs: "indikace polohy břeven na pultu"}
  "The desk shows an end position only while all the booms of the group are there. It shows the middle position while any of them is between its ends.": {pl: "Pulpit pokazuje położenie krańcowe tylko wtedy, gdy są w nim wszystkie drągi grupy. Położenie pośrednie pokazuje, gdy którykolwiek z nich jest między położeniami krańcowymi.", cs: "Pult indikuje koncovou polohu jen tehdy, když jsou v ní všechna břevna skupiny. Mezipolohu indikuje, když je některé z nich mezi koncovými polohami."}
  "desk-sounds-for-a-lifted-boom": {pl: "sygnał dźwiękowy uniesienia drąga", cs: "zvukové hlášení nadzvednutí břevna"}
  "The desk sounds for the group of a boom that is lifted by hand, and for no other.": {pl: "Pulpit daje sygnał dźwiękowy dla grupy, w której drąg uniesiono ręcznie, i dla żadnej innej.", cs: "Pult dává zvukový signál pro skupinu, v níž je břevno ručně nadzvednuto, a pro žádnou jinou."}
  "desk-alarm": {pl: "alarm na pulpicie", cs: "alarm na pultu"}
  "The desk shows each condition of 16.4.7 in time, and for as long as it lasts.": {pl: "Pulpit sygnalizuje każdy stan z 16.4.7 w wymaganym czasie i tak długo, jak on trwa.", cs: "Pult indikuje každý stav podle 16.4.7 včas a po celou dobu jeho trvání."}
  "special-commands-counted": {pl: "zliczanie poleceń specjalnych", cs: "počítání zvláštních povelů"}
  "The counter steps for each special command, and for nothing else.": {pl: "Licznik zlicza każde polecenie specjalne i nic innego.", cs: "Počítadlo započte každý zvláštní povel a nic jiného."}
  # Standing rules: Top signals and the station
  "osp2-protected": {pl: "Osp2 tylko przy zabezpieczonym przejeździe", cs: "Osp2 jen při zabezpečeném přejezdu"}
  "Osp2 shows only during a warning, and not under manual control.": {pl: "Sygnał Osp2 jest wyświetlany tylko podczas ostrzegania i nigdy przy sterowaniu ręcznym.", cs: "Návěst Osp2 svítí jen během výstrahy a nikdy při ručním ovládání."}
  "Osp2 shows only during a warning with the entry booms down.": {pl: "Sygnał Osp2 jest wyświetlany tylko podczas ostrzegania przy zamkniętych rogatkach wjazdowych.", cs: "Návěst Osp2 svítí jen během výstrahy při sklopených vjezdových závorách."}
  "osp2-healthy": {pl: "Osp2 tylko przy sprawnych urządzeniach", cs: "Osp2 jen při bezporuchovém stavu"}
  "Osp2 never shows with a category 1 fault or a critical one.": {pl: "Sygnał Osp2 nigdy nie jest wyświetlany przy usterce kategorii 1 ani krytycznej.", cs: "Návěst Osp2 nikdy nesvítí při poruše kategorie 1 ani při kritické poruše."}
  "Osp2 never shows with a faulty road lamp, boom or wheel sensor, or with smoke.": {pl: "Sygnał Osp2 nigdy nie jest wyświetlany przy usterce światła sygnalizatora drogowego, drąga lub czujnika koła ani przy dymie.", cs: "Návěst Osp2 nikdy nesvítí při poruše světla výstražníku, břevna nebo snímače kol ani při kouři."}
  "osp2-after-a-late-boom": {pl: "brak Osp2 po przekroczeniu czasu przestawiania drąga", cs: "žádná Osp2 po překročení doby chodu břevna"}
  "After a boom has overrun its travel time, Osp2 does not show in the next closing.": {pl: "Po przekroczeniu czasu przestawiania drąga sygnał Osp2 nie jest wyświetlany przy następnym zamknięciu.", cs: "Po překročení doby chodu břevna návěst Osp2 při dalším uzavření nesvítí."}
  "osp2-shows": {pl: "wyświetlanie Osp2", cs: "svícení Osp2"}
  "A Top signal shows Osp2 to a protected train, and some aspect to every train.": {pl: "Tarcza Top wyświetla Osp2 pociągowi, dla którego przejazd jest zabezpieczony, a każdemu pociągowi wyświetla jeden z sygnałów.", cs: "Přejezdník Top ukazuje Osp2 vlaku, pro který je přejezd zabezpečen, a každému vlaku ukazuje některou z návěstí."}
  "A Top signal shows Osp2 to a train for which the road is closed, and some aspect to all.": {pl: "Tarcza Top wyświetla Osp2 pociągowi, dla którego przejazd jest zamknięty, a każdemu pociągowi wyświetla jeden z sygnałów.", cs: "Přejezdník Top ukazuje Osp2 vlaku, pro který je přejezd uzavřen, a každému vlaku ukazuje některou z návěstí."}
  "osp1-shows": {pl: "wyświetlanie Osp1", cs: "svícení Osp1"}
  "Osp1 shows to a train after a serious fault. It shows with no train too after a fault of 17.4, under manual control, and on a track whose sensors are off.": {pl: "Po poważnej usterce pociąg otrzymuje sygnał Osp1. Jest on wyświetlany także bez pociągu: po usterce z 17.4, przy sterowaniu ręcznym i na torze z wyłączonymi czujnikami.", cs: "Po závažné poruše dostane vlak návěst Osp1. Ta svítí i bez vlaku: po poruše podle 17.4, při ručním ovládání a na koleji s vypnutými snímači."}
  "Osp1 shows to a train while the road is not closed, or a part is faulty. It shows with no train too by the emergency command, and while its strike-in sensor is faulty.": {pl: "Pociąg otrzymuje sygnał Osp1, gdy przejazd nie jest zamknięty lub któryś element jest uszkodzony. Jest on wyświetlany także bez pociągu: na polecenie awaryjne i przy usterce czujnika załączającego tej tarczy.", cs: "Vlak dostane návěst Osp1, není-li přejezd uzavřen nebo je-li některý prvek vadný. Ta svítí i bez vlaku: na nouzový povel a při poruše zapínacího prvku tohoto přejezdníku."}
  "top-signals-dark": {pl: "wygaszenie tarcz Top", cs: "zhasnutí přejezdníků Top"}
  "A Top signal shows one aspect at a time, for its own route, and Osp1 only with a cause.": {pl: "Tarcza Top wyświetla tylko jeden sygnał naraz, dla własnego toru i kierunku, a Osp1 tylko wtedy, gdy jest ku temu przyczyna.", cs: "Přejezdník Top ukazuje vždy jen jednu návěst, pro svou kolej a směr, a Osp1 jen tehdy, je-li k tomu důvod."}
  "station-permit": {pl: "zgoda dla stacji", cs: "souhlas pro stanici"}
  "The station has its permit while the crossing is sound, and not otherwise.": {pl: "Stacja ma zgodę, gdy urządzenia przejazdu są sprawne, i tylko wtedy.", cs: "Stanice má souhlas, když je přejezd bez poruchy, a jen tehdy."}
  "The station has its permit while the road is closed, and nothing is wrong. It has none while a boom of 13.3 is up, or with a fault that would turn Osp2 to Osp1.": {pl: "Stacja ma zgodę, gdy przejazd jest zamknięty i nie ma nieprawidłowości. Nie ma jej, gdy drąg z 13.3 jest podniesiony, ani przy usterce, która zmieniłaby Osp2 na Osp1.", cs: "Stanice má souhlas, když je přejezd uzavřen a vše je v pořádku. Nemá jej, je-li břevno podle 13.3 nahoře, ani při poruše, která by změnila Osp2 na Osp1."}
  # The rules' exceptions, in the parts that a semicolon or a full stop divides: declared times
  "the declared reaction time": {pl: "zadeklarowany czas reakcji", cs: "deklarovaná reakční doba"}
  "the declared fault detection time": {pl: "zadeklarowany czas wykrycia usterki", cs: "deklarovaná doba zjištění poruchy"}
  "the declared fault detection time, from the break or from a restart": {pl: "zadeklarowany czas wykrycia usterki, liczony od wyłamania lub od ponownego uruchomienia", cs: "deklarovaná doba zjištění poruchy, počítaná od přeražení nebo od restartu"}
  "the declared reaction time, or for a boom the declared fault detection time": {pl: "zadeklarowany czas reakcji, a dla drąga zadeklarowany czas wykrycia usterki", cs: "deklarovaná reakční doba, u břevna deklarovaná doba zjištění poruchy"}
  "the declared remote delay": {pl: "zadeklarowane opóźnienie transmisji do UZK", cs: "deklarované zpoždění přenosu do UZK"}
  "the declared reaction and detection times": {pl: "zadeklarowane czasy reakcji i wykrycia usterki", cs: "deklarovaná reakční doba a doba zjištění poruchy"}
  "the declared reaction, detection and remote delay times": {pl: "zadeklarowane czasy reakcji, wykrycia usterki i opóźnienia transmisji do UZK", cs: "deklarovaná reakční doba, doba zjištění poruchy a zpoždění přenosu do UZK"}
  "the declared times": {pl: "zadeklarowane czasy", cs: "deklarované doby"}
  "the second before the boom's motor starts": {pl: "sekunda przed uruchomieniem silnika drąga", cs: "sekunda před rozběhem motoru břevna"}
  "the reaction time after a broken boom has fallen by its weight": {pl: "czas reakcji po opadnięciu wyłamanego drąga pod własnym ciężarem", cs: "reakční doba poté, co přeražené břevno kleslo vlastní vahou"}
  # Exceptions: faults
  "a faulty drive": {pl: "uszkodzony napęd", cs: "vadný pohon"}
  "A faulty drive": {pl: "Uszkodzony napęd", cs: "Vadný pohon"}
  "A faulty signal": {pl: "Uszkodzony sygnalizator", cs: "Vadný výstražník"}
  "A faulty signal or drive": {pl: "Uszkodzony sygnalizator lub napęd", cs: "Vadný výstražník nebo pohon"}
  "A faulty lamp": {pl: "Uszkodzone światło", cs: "Vadné světlo"}
  "A faulty bell": {pl: "Uszkodzony sygnalizator akustyczny", cs: "Vadný zdroj zvukové výstrahy"}
  "A broken boom": {pl: "Wyłamany drąg", cs: "Přeražené břevno"}
  "A faulty lamp or a broken boom": {pl: "Uszkodzona latarka lub wyłamany drąg", cs: "Vadné světlo nebo přeražené břevno"}
  "a boom that is broken meanwhile": {pl: "drąg wyłamany w tym czasie", cs: "břevno mezitím přeražené"}
  "an exit boom behind a faulty entry boom": {pl: "rogatka zjazdowa czekająca na uszkodzoną rogatkę wjazdową", cs: "výjezdová závora čekající na vadnou vjezdovou závoru"}
  "an exit boom whose own drive is faulty": {pl: "rogatka zjazdowa, której własny napęd jest uszkodzony", cs: "výjezdová závora, jejíž vlastní pohon je vadný"}
  "A faulty lamp, and the other lamp of a shorted one's signal": {pl: "Uszkodzone światło, a przy zwarciu także drugie światło tego samego sygnalizatora", cs: "Vadné světlo, a při zkratu i druhé světlo téhož výstražníku"}
  "A steady red after a critical fault (11.1), or while the controller starts": {pl: "Światło czerwone ciągłe po usterce krytycznej (11.1) lub podczas uruchamiania sterownika", cs: "Stálé červené světlo po kritické poruše (11.1) nebo při spouštění řídicí jednotky"}
  "A faulty signal or drive, and exit booms behind a faulty entry boom or after a critical fault": {pl: "Uszkodzony sygnalizator lub napęd oraz rogatki zjazdowe czekające na uszkodzoną rogatkę wjazdową lub po usterce krytycznej", cs: "Vadný výstražník nebo pohon a výjezdové závory čekající na vadnou vjezdovou závoru nebo po kritické poruše"}
  "A boom that was already rising (17.14), or a faulty drive": {pl: "Drąg, który już się podnosił (17.14), lub uszkodzony napęd", cs: "Břevno, které se již zvedalo (17.14), nebo vadný pohon"}
  "the exit booms (§ 3, point 9)": {pl: "rogatki zjazdowe (§ 3 pkt 9)", cs: "výjezdové závory (§ 3 bod 9)"}
  "A lamp that is worn, or mended and still reported": {pl: "Światło zużyte albo naprawione, lecz nadal zgłaszane jako uszkodzone", cs: "Světlo opotřebené, nebo opravené a stále hlášené jako vadné"}
  "A broken boom may lose its end position": {pl: "Wyłamany drąg może utracić kontrolę położenia krańcowego", cs: "Přeražené břevno smí ztratit indikaci koncové polohy"}
  "A locked boom (13.3)": {pl: "Drąg ryglowany (13.3)", cs: "Uzamčené břevno (13.3)"}
  "a sensor that serves another Top signal (16.9)": {pl: "czujnik obsługujący inną tarczę Top (16.9)", cs: "snímač, který slouží jinému přejezdníku Top (16.9)"}
  "one blind channel, while both may still hold axles that were not counted out": {pl: "jeden kanał niewidzący czujników, gdy oba mogą jeszcze pamiętać osie, których nie odliczono", cs: "jeden kanál, který nevidí snímače, dokud oba mohou ještě evidovat neodpočtené nápravy"}
  # Exceptions: restarts, modes and orders
  "a restart": {pl: "ponowne uruchomienie", cs: "restart"}
  "A restart": {pl: "Ponowne uruchomienie", cs: "Restart"}
  "a reset or a loss of power": {pl: "reset lub zanik zasilania", cs: "reset nebo výpadek napájení"}
  "manual control": {pl: "sterowanie ręczne", cs: "ruční ovládání"}
  "manual control, while it lasts (19.2)": {pl: "sterowanie ręczne, dopóki trwa (19.2)", cs: "ruční ovládání, dokud trvá (19.2)"}
  "emergency switching off (16.4.5)": {pl: "awaryjne wyłączenie sygnalizatorów (16.4.5)", cs: "nouzové vypnutí světel (16.4.5)"}
  "the emergency lights": {pl: "awaryjne załączenie sygnalizatorów", cs: "nouzové zapnutí světel"}
  "lights that are switched off": {pl: "awaryjnie wyłączone sygnalizatory", cs: "nouzově vypnutá světla"}
  "a track whose sensors are off": {pl: "tor z wyłączonymi czujnikami", cs: "kolej s vypnutými snímači"}
  "a closing that is given up, or stopped by the attendant": {pl: "zamykanie zaniechane lub zatrzymane przez dróżnika", cs: "sklápění, od něhož se upustilo nebo které zastavila obsluha"}
  "a travel that is given up": {pl: "zaniechane przestawianie drąga", cs: "chod břevna, od něhož se upustilo"}
  "a travel that the attendant interrupts": {pl: "przestawianie drąga przerwane przez dróżnika", cs: "chod břevna přerušený obsluhou"}
  "orders that contradict each other": {pl: "polecenia sprzeczne ze sobą", cs: "povely, které si odporují"}
  "a new order": {pl: "nowe polecenie", cs: "nový povel"}
  "any later order": {pl: "każde późniejsze polecenie", cs: "jakýkoli pozdější povel"}
  "a later order to open, to stop or to switch off": {pl: "późniejsze polecenie otwarcia, zatrzymania lub wyłączenia", cs: "pozdější povel k otevření, zastavení nebo vypnutí"}
  "an order to open that 16.5 does not block": {pl: "polecenie otwarcia, którego nie blokuje 16.5", cs: "povel k otevření, který 16.5 neblokuje"}
  "a new cause for a warning": {pl: "nowa przyczyna ostrzegania", cs: "nový důvod k výstraze"}
  "any other cause of the warning, until it ends": {pl: "każda inna przyczyna ostrzegania, aż do jego zakończenia", cs: "jakýkoli jiný důvod výstrahy, až do jejího konce"}
  "booms that have begun to rise": {pl: "drągi, które zaczęły się podnosić", cs: "břevna, která se začala zvedat"}
  "a boom that leaves the bottom with a new order to close, or with a faulty drive": {pl: "drąg, który wychodzi z dolnego położenia przy nowym poleceniu zamknięcia lub przy uszkodzonym napędzie", cs: "břevno, které opustí dolní polohu při novém povelu k uzavření nebo při vadném pohonu"}
  "the first flash of a warning": {pl: "pierwszy błysk ostrzegania", cs: "první záblesk výstrahy"}
  "the special command (16.6) and the local panel (16.7)": {pl: "polecenie specjalne (16.6) i pulpit awaryjny (16.7)", cs: "zvláštní povel (16.6) a místní panel (16.7)"}
  "An order that was given under manual control, with the link cut or during a restart; any of these but the link ends it too.": {pl: "Polecenie wydane przy sterowaniu ręcznym, przy braku transmisji lub podczas ponownego uruchamiania; każdy z tych stanów, poza brakiem transmisji, także kończy jego działanie.", cs: "Povel vydaný při ručním ovládání, při přerušeném spojení nebo během restartu; každý z těchto stavů, kromě přerušeného spojení, jeho platnost také ukončí."}
  "The pre-warning may last 30 s, and exit booms may wait for 10 s more than any declared delay.": {pl: "Wstępne ostrzeganie może trwać 30 s, a rogatki zjazdowe mogą czekać o 10 s dłużej, niż wynosi ewentualne zadeklarowane opóźnienie.", cs: "Předzvánění smí trvat 30 s a výjezdové závory smějí čekat o 10 s déle, než je případné deklarované zpoždění."}
  "Without the special command: a train in the zone, a faulty sensor, or a count in doubt after a fault or a restart.": {pl: "Bez polecenia specjalnego: pociąg w strefie, uszkodzony czujnik lub niepewny bilans osi po usterce albo po ponownym uruchomieniu.", cs: "Bez zvláštního povelu: vlak v úseku, vadný snímač nebo nejistý počet náprav po poruše či restartu."}
  "An emergency closing may run to its end. Booms may fall in a restart, and with a flat battery.": {pl: "Awaryjne zamykanie może trwać do końca. Drągi mogą opaść podczas ponownego uruchamiania i przy rozładowanej baterii.", cs: "Nouzové uzavírání smí doběhnout do konce. Břevna smějí klesnout při restartu a při vybité baterii."}
  "A reset or a loss of power (13.2), a critical fault (DzU 75), an emergency closing (16.4.6, 16.7) or switching off (16.4.5), or a fault on every signal; and the booms that follow others which fell for one of these.": {pl: "Reset lub zanik zasilania (13.2), usterka krytyczna (DzU 75), awaryjne zamknięcie (16.4.6, 16.7) lub wyłączenie sygnalizatorów (16.4.5) albo usterka wszystkich sygnalizatorów; także drągi opadające w ślad za innymi, które opadły z jednej z tych przyczyn.", cs: "Reset nebo výpadek napájení (13.2), kritická porucha (DzU 75), nouzové uzavření (16.4.6, 16.7) nebo vypnutí světel (16.4.5) nebo porucha všech výstražníků; také břevna, která následují jiná, sklopená z některého z těchto důvodů."}
  "A warning that had a cause may run its course. After a restart, a fault of 17.4 or a miscount it may last until a train has passed or staff open the crossing.": {pl: "Ostrzeganie, które miało przyczynę, może trwać do swojego zwykłego końca. Po ponownym uruchomieniu, usterce z 17.4 lub błędzie liczenia osi może trwać do przejazdu pociągu albo do otwarcia przejazdu przez personel.", cs: "Výstraha, která měla důvod, smí proběhnout až do konce. Po restartu, poruše podle 17.4 nebo chybě počítání náprav smí trvat do průjezdu vlaku nebo do otevření přejezdu obsluhou."}
  "A warning that had a cause may last until the road is opened. A restart and a flat battery count as causes.": {pl: "Ostrzeganie, które miało przyczynę, może trwać do otwarcia przejazdu. Ponowne uruchomienie i rozładowanie baterii uznaje się za przyczyny.", cs: "Výstraha, která měla důvod, smí trvat do otevření přejezdu. Restart a vybitá baterie se za důvod považují."}
  # Exceptions: trains
  "a train that the controller cannot know of": {pl: "pociąg, o którym sterownik nie może wiedzieć", cs: "vlak, o němž řídicí jednotka nemůže vědět"}
  "A train that the controller cannot know of, and those in the zone of its track with it: after a reset or a loss of power, a miscounted axle, a strike-in over a faulty sensor, two blind channels, sensors that are off (18.21.1), or an open command that 17.10 does not block.": {pl: "Pociąg, o którym sterownik nie może wiedzieć, i pociągi będące razem z nim w strefie jego toru: po resecie lub zaniku zasilania, po błędzie liczenia osi, po najeździe na uszkodzony czujnik załączający, gdy oba kanały nie widzą czujników, przy wyłączonych czujnikach (18.21.1) albo po poleceniu otwarcia, którego nie blokuje 17.10.", cs: "Vlak, o němž řídicí jednotka nemůže vědět, a vlaky, které jsou s ním v úseku jeho koleje: po resetu nebo výpadku napájení, po chybě počítání náprav, po jízdě přes vadný zapínací prvek, když oba kanály nevidí snímače, při vypnutých snímačích (18.21.1) nebo po povelu k otevření, který 17.10 neblokuje."}
  "A train that the controller cannot know of, and those in the zone of its track with it: after a reset or a loss of power, a miscounted axle, or a strike-in over a faulty sensor.": {pl: "Pociąg, o którym sterownik nie może wiedzieć, i pociągi będące razem z nim w strefie jego toru: po resecie lub zaniku zasilania, po błędzie liczenia osi albo po najeździe na uszkodzony czujnik załączający.", cs: "Vlak, o němž řídicí jednotka nemůže vědět, a vlaky, které jsou s ním v úseku jeho koleje: po resetu nebo výpadku napájení, po chybě počítání náprav nebo po jízdě přes vadný zapínací prvek."}
  "Booms need not be down for a train above the line speed, or one that starts inside.": {pl: "Rogatki nie muszą być zamknięte dla pociągu jadącego szybciej, niż wynosi prędkość na linii, ani dla pociągu ruszającego wewnątrz strefy.", cs: "Břevna nemusí být dole pro vlak jedoucí rychleji než traťovou rychlostí ani pro vlak, který vyjíždí zevnitř úseku."}
  "a train within 100 m of the one before": {pl: "pociąg jadący do 100 m za poprzednim", cs: "vlak jedoucí do 100 m za předchozím"}
  "several trains in the zone": {pl: "kilka pociągów w strefie", cs: "více vlaků v úseku"}
  # Exceptions: reports
  "A cut link, and the 5 s after it": {pl: "Przerwa w połączeniu i 5 s po niej", cs: "Přerušené spojení a 5 s po něm"}
  "a cut link or a restart, but for the sign of that": {pl: "brak transmisji lub ponowne uruchomienie, z wyjątkiem sygnalizacji tego stanu", cs: "přerušené spojení nebo restart, kromě indikace tohoto stavu"}
  "a kind of fault that has come before in the test": {pl: "rodzaj usterki, który wystąpił już wcześniej w tym teście", cs: "druh poruchy, který se v testu již vyskytl"}
  "The desk's alarm or any fault contact will do.": {pl: "Wystarczy alarm na pulpicie lub dowolny styk usterki.", cs: "Stačí alarm na pultu nebo kterýkoli poruchový kontakt."}
  "Until the road is first closed with the fault (17.6). A boom lamp, until it is next switched on (14.11).": {pl: "Do pierwszego zamknięcia przejazdu z tą usterką (17.6). Latarka drąga: do jej najbliższego załączenia (14.11).", cs: "Do prvního uzavření přejezdu s touto poruchou (17.6). Světlo na břevnu: do jeho příštího rozsvícení (14.11)."}
  "Until the faulty circuit is first at work.": {pl: "Do pierwszego zadziałania uszkodzonego obwodu.", cs: "Do první činnosti vadného obvodu."}
  "A boom lamp, until it is switched on (14.11).": {pl: "Latarka drąga: do jej załączenia (14.11).", cs: "Světlo na břevnu: do jeho rozsvícení (14.11)."}
  "A failed charger, until the battery is nearly at its minimum voltage.": {pl: "Uszkodzony prostownik: dopóki napięcie baterii nie zbliży się do minimalnego.", cs: "Vadný dobíječ: dokud se napětí baterie nepřiblíží minimálnímu."}
  "A report may outlast its fault. A critical fault may raise the lower classes too. A contact that is closed when healthy is open during a restart.": {pl: "Zgłoszenie może trwać dłużej niż usterka. Usterka krytyczna może wywołać także zgłoszenia niższych klas. Styk zwarty w stanie sprawności jest rozwarty podczas ponownego uruchamiania.", cs: "Hlášení smí trvat déle než porucha. Kritická porucha smí vyvolat i hlášení nižších tříd. Kontakt, který je v bezporuchovém stavu sepnut, je během restartu rozepnut."}
  "A report may outlast its fault. Any fault may be reported on any contact. A restart may be reported until a train has passed.": {pl: "Zgłoszenie może trwać dłużej niż usterka. Każda usterka może być zgłaszana dowolnym stykiem. Ponowne uruchomienie może być zgłaszane do przejazdu pociągu.", cs: "Hlášení smí trvat déle než porucha. Každá porucha smí být hlášena kterýmkoli kontaktem. Restart smí být hlášen až do průjezdu vlaku."}
  "The sound may last until the road opens.": {pl: "Sygnał dźwiękowy może trwać do otwarcia przejazdu.", cs: "Zvukový signál smí trvat do otevření přejezdu."}
  "Opening by special command may be counted with no train too.": {pl: "Otwarcie poleceniem specjalnym może być zliczane także bez pociągu.", cs: "Otevření zvláštním povelem smí být započteno i bez vlaku."}
  # Exceptions: Top signals and the station
  "one flash, in which the road lamps may be proved": {pl: "jeden błysk, podczas którego mogą być sprawdzane światła sygnalizatorów drogowych", cs: "jeden záblesk, během něhož se smějí ověřovat světla výstražníků"}
  "anything that allows Osp1": {pl: "wszystko, co dopuszcza Osp1", cs: "cokoli, co připouští Osp1"}
  "any fault of a part, a restart or an emergency command, until the zone is empty": {pl: "usterka dowolnego elementu, ponowne uruchomienie lub polecenie awaryjne, aż do zwolnienia strefy", cs: "porucha kteréhokoli prvku, restart nebo nouzový povel, až do uvolnění úseku"}
  "Osp2 may stay until the road opens after its train. Osp1 may show after a serious fault, a restart or a miscount, under manual control, with the sensors off, and in a warning by command that no train is in.": {pl: "Sygnał Osp2 może pozostać po swoim pociągu aż do otwarcia przejazdu. Osp1 może być wyświetlany po poważnej usterce, ponownym uruchomieniu lub błędzie liczenia osi, przy sterowaniu ręcznym, przy wyłączonych czujnikach oraz podczas ostrzegania załączonego poleceniem, gdy nie ma pociągu.", cs: "Návěst Osp2 smí po svém vlaku zůstat až do otevření přejezdu. Osp1 smí svítit po závažné poruše, restartu nebo chybě počítání náprav, při ručním ovládání, při vypnutých snímačích a během výstrahy zapnuté povelem, není-li přítomen vlak."}
  "Osp2 may stay for 10 s after its train. Osp1 may show on every Top signal (16.9) with a fault, after a restart or an emergency command, and while the road is not yet closed for a warning or a train.": {pl: "Sygnał Osp2 może pozostać przez 10 s po swoim pociągu. Osp1 może być wyświetlany na wszystkich tarczach Top (16.9) przy usterce, po ponownym uruchomieniu lub poleceniu awaryjnym oraz gdy mimo ostrzegania lub pociągu przejazd nie jest jeszcze zamknięty.", cs: "Návěst Osp2 smí po svém vlaku zůstat 10 s. Osp1 smí svítit na všech přejezdnících Top (16.9) při poruše, po restartu nebo nouzovém povelu a dokud při výstraze nebo jízdě vlaku přejezd ještě není uzavřen."}
  "It is free after a restart or a miscount, with the track's sensors off, and while a mended fault is still reported.": {pl: "Stan zgody jest dowolny po ponownym uruchomieniu lub błędzie liczenia osi, przy wyłączonych czujnikach toru oraz dopóki usunięta usterka jest nadal zgłaszana.", cs: "Stav souhlasu je libovolný po restartu nebo chybě počítání náprav, při vypnutých snímačích koleje a dokud je odstraněná porucha stále hlášena."}
  "Any fault of a part, a restart or an emergency command may withhold the permit.": {pl: "Usterka dowolnego elementu, ponowne uruchomienie lub polecenie awaryjne może wstrzymać zgodę.", cs: "Porucha kteréhokoli prvku, restart nebo nouzový povel smí souhlas zadržet."}
  # What the rules watch: booms
  "boom {id} is down": {pl: "drąg {id} jest w dolnym położeniu", cs: "břevno {id} je dole"}
  "boom {id} is up": {pl: "drąg {id} jest w górnym położeniu", cs: "břevno {id} je nahoře"}
  "boom {id} is upright": {pl: "drąg {id} stoi pionowo", cs: "břevno {id} je ve svislé poloze"}
  "boom {id} falls": {pl: "drąg {id} opada", cs: "břevno {id} se sklápí"}
  "boom {id} is beyond 15 degrees": {pl: "drąg {id} jest odchylony ponad 15° od pionu", cs: "břevno {id} je odkloněno přes 15° od svislé polohy"}
  "boom {id} did not stop for the next train": {pl: "drąg {id} nie zatrzymał się dla następnego pociągu", cs: "břevno {id} se pro další vlak nezastavilo"}
  "both motor wires of {id}": {pl: "wysterowanie silnika {id} w obu kierunkach", cs: "buzení motoru {id} oběma směry"}
  "a boom is not upright": {pl: "któryś drąg nie stoi pionowo", cs: "některé břevno není ve svislé poloze"}
  "a boom is not up": {pl: "któryś drąg nie jest w górnym położeniu", cs: "některé břevno není nahoře"}
  "a boom is lifted": {pl: "któryś drąg jest uniesiony ręcznie", cs: "některé břevno je ručně nadzvednuto"}
  "a boom has been out of position": {pl: "któryś drąg był w nieprawidłowym położeniu", cs: "některé břevno bylo v nesprávné poloze"}
  "a barrier is damaged": {pl: "któraś rogatka jest uszkodzona", cs: "některá závora je poškozena"}
  "all booms are up again": {pl: "wszystkie drągi są ponownie podniesione", cs: "všechna břevna jsou opět nahoře"}
  "an entry boom is not down": {pl: "któraś rogatka wjazdowa nie jest zamknięta", cs: "některá vjezdová závora není dole"}
  "the entry booms are not down": {pl: "rogatki wjazdowe nie są zamknięte", cs: "vjezdové závory nejsou dole"}
  "the entry booms are lowering": {pl: "rogatki wjazdowe się zamykają", cs: "vjezdové závory se sklápějí"}
  "the entry booms are raising": {pl: "rogatki wjazdowe się otwierają", cs: "vjezdové závory se zvedají"}
  "the entry booms are up": {pl: "rogatki wjazdowe są otwarte", cs: "vjezdové závory jsou nahoře"}
  "the entry booms are down": {pl: "rogatki wjazdowe są zamknięte", cs: "vjezdové závory jsou dole"}
  "the entry booms are midway": {pl: "rogatki wjazdowe są w położeniu pośrednim", cs: "vjezdové závory jsou v mezipoloze"}
  "the exit booms are up": {pl: "rogatki zjazdowe są otwarte", cs: "výjezdové závory jsou nahoře"}
  "the exit booms are down": {pl: "rogatki zjazdowe są zamknięte", cs: "výjezdové závory jsou dole"}
  "the exit booms are midway": {pl: "rogatki zjazdowe są w położeniu pośrednim", cs: "výjezdové závory jsou v mezipoloze"}
  "one of the entry booms is not up": {pl: "któraś rogatka wjazdowa nie jest otwarta", cs: "některá vjezdová závora není nahoře"}
  "one of the entry booms is not down": {pl: "któraś rogatka wjazdowa nie jest zamknięta", cs: "některá vjezdová závora není dole"}
  "one of the exit booms is not up": {pl: "któraś rogatka zjazdowa nie jest otwarta", cs: "některá výjezdová závora není nahoře"}
  "one of the exit booms is not down": {pl: "któraś rogatka zjazdowa nie jest zamknięta", cs: "některá výjezdová závora není dole"}
  "no entry boom is lifted": {pl: "żaden drąg rogatki wjazdowej nie jest uniesiony ręcznie", cs: "žádné břevno vjezdové závory není ručně nadzvednuto"}
  "no exit boom is lifted": {pl: "żaden drąg rogatki zjazdowej nie jest uniesiony ręcznie", cs: "žádné břevno výjezdové závory není ručně nadzvednuto"}
  "nothing orders it down": {pl: "nie ma polecenia zamykania", cs: "není povel ke sklápění"}
  "nothing orders it up": {pl: "nie ma polecenia otwierania", cs: "není povel ke zvedání"}
  # What the rules watch: lamps and bell
  "a road lamp": {pl: "którekolwiek światło sygnalizatora drogowego", cs: "kterékoli světlo výstražníku"}
  "both lamps of {id}": {pl: "oba światła sygnalizatora {id}", cs: "obě světla výstražníku {id}"}
  "the road lights are out": {pl: "sygnalizatory drogowe nie świecą", cs: "výstražníky nesvítí"}
  "a signal is damaged": {pl: "któryś sygnalizator jest uszkodzony", cs: "některý výstražník je poškozen"}
  "another signal is damaged": {pl: "inny sygnalizator jest uszkodzony", cs: "jiný výstražník je poškozen"}
  "the bell is on": {pl: "sygnalizator akustyczny jest załączony", cs: "zvuková výstraha je zapnuta"}
  "the bell is off": {pl: "sygnalizator akustyczny jest wyłączony", cs: "zvuková výstraha je vypnuta"}
  "the bell is due": {pl: "wymagany jest sygnał akustyczny", cs: "je vyžadována zvuková výstraha"}
  "{id} shows Osp1": {pl: "tarcza {id} wyświetla Osp1", cs: "přejezdník {id} ukazuje Osp1"}
  # What the rules watch: trains and the road
  "a train is near": {pl: "pociąg jest blisko", cs: "vlak je blízko"}
  "a train is on another track": {pl: "pociąg jest na innym torze", cs: "vlak je na jiné koleji"}
  "a train has passed": {pl: "pociąg przejechał", cs: "vlak projel"}
  "a train approaches a faulty crossing": {pl: "pociąg zbliża się do niesprawnego przejazdu", cs: "vlak se blíží k přejezdu s poruchou"}
  "a train on {id} has earned Osp2": {pl: "pociąg na {id} powinien otrzymać Osp2", cs: "vlak na {id} má dostat Osp2"}
  "no train is on {id}": {pl: "nie ma pociągu na {id}", cs: "na {id} není vlak"}
  "the only train has reached the sensor": {pl: "jedyny pociąg dojechał do czujnika wyłączającego", cs: "jediný vlak dojel k vypínacímu prvku"}
  "it has long been warning": {pl: "ostrzeganie trwa już długo", cs: "výstraha trvá již dlouho"}
  "the crossing does not protect the train": {pl: "przejazd nie jest zabezpieczony dla pociągu", cs: "přejezd není pro vlak zabezpečen"}
  "the crossing is at rest": {pl: "przejazd jest w stanie czuwania", cs: "přejezd je v základním stavu"}
  "the road is not closed": {pl: "przejazd nie jest zamknięty", cs: "přejezd není uzavřen"}
  "the road is closed, with nothing wrong": {pl: "przejazd jest zamknięty i nie ma nieprawidłowości", cs: "přejezd je uzavřen a vše je v pořádku"}
  "the road was closed for a train": {pl: "przejazd zamknięto dla pociągu", cs: "přejezd byl uzavřen pro vlak"}
  # What the rules watch: faults and commands
  "nothing is wrong": {pl: "nie ma nieprawidłowości", cs: "vše je v pořádku"}
  "there is a serious fault": {pl: "występuje poważna usterka", cs: "trvá závažná porucha"}
  "there is no such fault": {pl: "nie ma takiej usterki", cs: "taková porucha není"}
  "there is no cause for it": {pl: "nie ma ku temu przyczyny", cs: "není k tomu důvod"}
  "there has been no fault": {pl: "nie było usterki", cs: "nenastala žádná porucha"}
  "a fault has not been acknowledged": {pl: "usterka nie została potwierdzona", cs: "porucha nebyla potvrzena"}
  "only another track has a faulty sensor": {pl: "uszkodzony jest tylko czujnik innego toru", cs: "vadný je jen snímač jiné koleje"}
  "the link is cut": {pl: "transmisja jest przerwana", cs: "spojení je přerušeno"}
  "the link works": {pl: "transmisja działa", cs: "spojení funguje"}
  "the command to open was blocked": {pl: "polecenie otwarcia zostało zablokowane", cs: "povel k otevření byl zablokován"}
  "there is no special command": {pl: "nie ma polecenia specjalnego", cs: "není zvláštní povel"}
  "no special command is complete": {pl: "żadne polecenie specjalne nie zostało wydane w całości", cs: "žádný zvláštní povel nebyl dokončen"}
