# The phrases of the catalogue, tests and standing rules of TS 1/2018-Z.
# The translations are model-written.
format: 1
kind: translations
phrases:
  # The catalogue
  "SŽDC specification of the warning system for foot crossings to platforms (VZPK)": {pl: "Specyfikacja techniczna SŽDC: urządzenie ostrzegawcze na przejściu przez tory do peronów (VZPK)", cs: "Výstražné zařízení pro přechod kolejí"}
  "In force from 1 June 2018 by the cover; article 6.2 says 1 July 2018": {pl: "Obowiązuje od 1 czerwca 2018 r. według strony tytułowej; punkt 6.2 podaje 1 lipca 2018 r.", cs: "Účinnost od 1. června 2018 podle titulní strany; článek 6.2 uvádí 1. července 2018"}
  # Limits and declared figures
  "release time": {pl: "czas zwolnienia", cs: "doba uvolnění"}
  "timer tolerance": {pl: "tolerancja odmierzania czasu", cs: "tolerance časovače"}
  "timer": {pl: "odmierzanie czasu", cs: "časovač"}
  "lamp skew": {pl: "przesunięcie czasowe świateł", cs: "časový posun světel"}
  "slowest flash": {pl: "najmniejsza częstotliwość migania", cs: "nejnižší kmitočet přerušování světla"}
  "fastest flash": {pl: "największa częstotliwość migania", cs: "nejvyšší kmitočet přerušování světla"}
  "opening time": {pl: "czas do otwarcia", cs: "doba do otevření"}
  "button time": {pl: "czas sygnału Stůj z przycisku", cs: "doba signálu Stůj od tlačítka"}
  "signal delay": {pl: "zwłoka sygnału zezwalającego", cs: "doba zpoždění rozsvícení návěstidla"}
  "aspect time": {pl: "czas sygnału zezwalającego", cs: "doba svícení návěsti dovolující jízdu"}
  "limit warning time": {pl: "graniczny czas ostrzegania", cs: "mezní výstražná doba"}
  "stop rate": {pl: "częstotliwość impulsów sygnału Stůj", cs: "kmitočet impulzů signálu Stůj"}
  "free rate": {pl: "częstotliwość impulsów sygnału Volno", cs: "kmitočet impulzů signálu Volno"}
  "pitch": {pl: "wysokość tonu", cs: "výška tónu"}
  "lowering time": {pl: "czas opuszczania", cs: "doba sklápění"}
  "raising time": {pl: "czas podnoszenia", cs: "doba zvedání"}
  "interruption": {pl: "przerwa", cs: "přerušení"}
  "free time": {pl: "czas trwania sygnału Volno", cs: "doba trvání signálu Volno"}
  "platform side": {pl: "strona z peronem", cs: "strana s nástupištěm"}
  "other side": {pl: "strona bez peronu", cs: "strana bez nástupiště"}
  "inhibition": {pl: "czas zakazu sygnału Volno", cs: "doba zákazu signálu Volno"}
  "log time": {pl: "czas w rejestrze zdarzeń", cs: "čas v archivu událostí"}
  # Tests of Stůj
  "Stop is given for a train": {pl: "Sygnał Stůj jest podawany dla pociągu", cs: "Signál Stůj je dáván při jízdě vlaku"}
  "Stop starts when a standing train gets its route": {pl: "Nastawienie przebiegu dla stojącego pociągu załącza sygnał Stůj", cs: "Postavení jízdní cesty pro stojící vlak spustí signál Stůj"}
  "Stop flashes in phase and ticks at its rate": {pl: "Sygnał Stůj miga w zgodnej fazie i ma właściwy rytm dźwięku", cs: "Signál Stůj svítí ve shodné fázi a zní ve správném rytmu"}
  "Booms fall and rise in time on the battery": {pl: "Drągi opadają i podnoszą się w wymaganym czasie przy zasilaniu z baterii", cs: "Břevna se sklopí a zvednou ve stanovené době při napájení z baterie"}
  "Failed interlocking starts stop": {pl: "Awaria urządzeń stacyjnych załącza sygnał Stůj", cs: "Porucha SZZ spustí signál Stůj"}
  "Faulty sensor counts as a train": {pl: "Usterka czujnika jest traktowana jak pociąg", cs: "Porucha snímače se vyhodnotí jako vlak"}
  "Derailer out of place starts stop": {pl: "Utrata kontroli nałożenia wykolejnicy załącza sygnał Stůj", cs: "Ztráta dohledu polohy výkolejky spustí signál Stůj"}
  "Long stop raises the alarm": {pl: "Długotrwały sygnał Stůj wywołuje alarm", cs: "Dlouhodobý signál Stůj je ohlášen obsluze"}
  "Stop is given after a blackout": {pl: "Sygnał Stůj jest podawany po całkowitym zaniku zasilania", cs: "Signál Stůj je dáván i po úplném výpadku napájení"}
  "Crossing table fits the site": {pl: "Tabela przejścia odpowiada warunkom miejscowym", cs: "Tabulka přechodu kolejí odpovídá místním poměrům"}
  # Tests of Volno
  "Free sounds on command from each source in turn": {pl: "Sygnał Volno rozlega się na polecenie, kolejno z każdego źródła", cs: "Signál Volno zní na povel, střídavě z každého zdroje"}
  "Free gives way to stop": {pl: "Sygnał Volno ustępuje sygnałowi Stůj", cs: "Signál Stůj má přednost před signálem Volno"}
  "Free is given while a train stands with no route": {pl: "Sygnał Volno jest podawany, gdy pociąg stoi bez nastawionego przebiegu", cs: "Signál Volno je dáván, když vlak stojí bez postavené jízdní cesty"}
  "No free while a vehicle is at the crossing": {pl: "Brak sygnału Volno, gdy na przejściu jest pojazd", cs: "Signál Volno nezní, je-li na přechodu vozidlo"}
  "Calling on stops free": {pl: "Sygnał zastępczy przerywa sygnał Volno", cs: "Přivolávací návěst ukončí signál Volno"}
  "No free until the emergency route is released": {pl: "Brak sygnału Volno do zwolnienia przebiegu awaryjnego", cs: "Signál Volno nezní do zrušení závěru nouzové cesty"}
  "No free after calling on until nup": {pl: "Po sygnale zastępczym brak sygnału Volno do polecenia NUP", cs: "Po přivolávací návěsti nezní signál Volno do povelu NUP"}
  "No free for ten minutes after calling on": {pl: "Po sygnale zastępczym brak sygnału Volno przez dziesięć minut", cs: "Po přivolávací návěsti nezní signál Volno deset minut"}
  "No free after an emergency shunting route until zuz": {pl: "Po awaryjnym przebiegu manewrowym brak sygnału Volno do polecenia ZUZ", cs: "Po nouzové posunové cestě nezní signál Volno do povelu ZUZ"}
  "Spoken message does not interrupt stop": {pl: "Komunikat głosowy nie przerywa sygnału Stůj", cs: "Nahrané hlášení nepřeruší signál Stůj"}
  "Neighbour s button interrupts one mast": {pl: "Przycisk sąsiedniego przejścia przerywa dźwięk jednego sygnalizatora", cs: "Tlačítko sousedního přechodu přeruší zvuk jednoho výstražníku"}
  "Command is registered for twenty minutes": {pl: "Polecenie pozostaje zarejestrowane przez dwadzieścia minut", cs: "Povel zůstává zaregistrován dvacet minut"}
  # Tests of faults
  "Single fault is not dangerous": {pl: "Pojedyncza usterka nie jest niebezpieczna", cs: "Jedna porucha nevede k nebezpečnému stavu"}
  "Loss of one supply is not dangerous": {pl: "Zanik jednego źródła zasilania nie jest niebezpieczny", cs: "Výpadek jednoho zdroje napájení nevede k nebezpečnému stavu"}
  "Free outlives one source": {pl: "Sygnał Volno trwa mimo usterki jednego źródła dźwięku", cs: "Signál Volno trvá i při poruše jednoho zdroje zvuku"}
  "Sources take turns at stop": {pl: "Źródła dźwięku podają sygnał Stůj na zmianę", cs: "Zdroje zvuku se při signálu Stůj střídají"}
  "One section gives the emergency state": {pl: "Usterka jednej sekcji latarni wywołuje stan awaryjny", cs: "Porucha jedné sekce svítilny vyvolá nouzový stav"}
  "Both sections give the failure state": {pl: "Usterka obu sekcji latarni wywołuje stan uszkodzenia", cs: "Porucha obou sekcí svítilny vyvolá poruchový stav"}
  "One source gives the emergency state": {pl: "Usterka jednego źródła dźwięku wywołuje stan awaryjny", cs: "Porucha jednoho zdroje zvuku vyvolá nouzový stav"}
  "Silent mast gives the failure state": {pl: "Brak dźwięku z sygnalizatora wywołuje stan uszkodzenia", cs: "Úplný výpadek zvuku výstražníku vyvolá poruchový stav"}
  # Tests of commands and of the log
  "Driver s radio starts stop and the passage ends it": {pl: "Polecenie radiowe maszynisty załącza sygnał Stůj, a przejazd pociągu go kończy", cs: "Rádiový povel strojvedoucího spustí signál Stůj a projetí vlaku jej ukončí"}
  "Passage ends a start by button": {pl: "Przejazd pociągu kończy sygnał Stůj załączony przyciskiem", cs: "Projetí vlaku ukončí signál Stůj spuštěný tlačítkem"}
  "Driver s button gives stop for its time": {pl: "Przycisk maszynisty załącza sygnał Stůj na ustalony czas", cs: "Tlačítko strojvedoucího spustí signál Stůj na stanovenou dobu"}
  "Unused start times out": {pl: "Niewykorzystane załączenie wygasa po upływie czasu granicznego", cs: "Nevyužité spuštění skončí uplynutím mezní výstražné doby"}
  "No free after the time out while a condition is unmet": {pl: "Po upływie czasu granicznego brak sygnału Volno, dopóki nie są spełnione wszystkie warunki", cs: "Po uplynutí mezní výstražné doby nezní signál Volno, dokud nejsou splněny všechny podmínky"}
  "Nup cancels the driver s start": {pl: "Polecenie NUP odwołuje załączenie przez maszynistę", cs: "Povel NUP zruší spuštění strojvedoucím"}
  "Nup is for its own track": {pl: "Polecenie NUP dotyczy tylko swojego toru", cs: "Povel NUP platí jen pro svou kolej"}
  "No free after nup while a condition is unmet": {pl: "Po poleceniu NUP brak sygnału Volno, dopóki nie są spełnione wszystkie warunki", cs: "Po povelu NUP nezní signál Volno, dokud nejsou splněny všechny podmínky"}
  "Emergency opening gives no free": {pl: "Awaryjne otwarcie nie załącza sygnału Volno", cs: "Nouzové otevření nespustí signál Volno"}
  "Failed interlocking opens the crossing only after its time": {pl: "Przy awarii urządzeń stacyjnych przejście otwiera się dopiero po ustalonym czasie", cs: "Při poruše SZZ se přechod otevře až po stanovené době"}
  "Exclusion takes the trains out of control and back": {pl: "Wyłączenie sterowania znosi oddziaływanie pociągów, a jego odwołanie je przywraca", cs: "Výluka vyřadí ovládání jízdou vlaku a její zrušení je obnoví"}
  "Calling on starts stop for a train": {pl: "Sygnał zastępczy dla pociągu załącza sygnał Stůj", cs: "Přivolávací návěst pro vlak spustí signál Stůj"}
  "Stop from calling on ends behind the train": {pl: "Sygnał Stůj załączony sygnałem zastępczym kończy się po przejeździe pociągu", cs: "Signál Stůj od přivolávací návěsti skončí po projetí vlaku"}
  "Stop from calling on lasts until it is cancelled": {pl: "Sygnał Stůj załączony sygnałem zastępczym trwa do odwołania", cs: "Signál Stůj od přivolávací návěsti trvá až do zrušení"}
  "Log has the signals the states and the commands": {pl: "Rejestr zdarzeń zawiera sygnały, stany i polecenia", cs: "Archiv událostí obsahuje signály, stavy a povely"}
  "Log has the announcement": {pl: "Rejestr zdarzeń zawiera zapowiedź pociągu", cs: "Archiv událostí obsahuje informaci o přijíždějícím vlaku"}
  "Log has the announcer s fault": {pl: "Rejestr zdarzeń zawiera usterkę systemu zapowiedzi", cs: "Archiv událostí obsahuje poruchu sdělovacího zařízení"}
  # The cases of those tests
  "stop": {pl: "Stůj", cs: "Stůj"}
  "free": {pl: "Volno", cs: "Volno"}
  "zuz": {pl: "ZUZ", cs: "ZUZ"}
  "nup": {pl: "NUP", cs: "NUP"}
  "interlocking": {pl: "urządzenia stacyjne", cs: "staniční zabezpečovací zařízení"}
  "signal": {pl: "sygnał", cs: "návěst"}
  "main": {pl: "sekcja główna", cs: "hlavní sekce"}
  "spare": {pl: "sekcja rezerwowa", cs: "náhradní sekce"}
  "broken": {pl: "przerwa w obwodzie", cs: "přerušení obvodu"}
  "strike in": {pl: "czujnik załączający", cs: "zapínací prvek"}
  "switch off": {pl: "czujnik wyłączający", cs: "vypínací prvek"}
  # Their checks
  "Stůj on {id}": {pl: "sygnał Stůj na sygnalizatorze {id}", cs: "signál Stůj na výstražníku {id}"}
  "length of Volno on {id}": {pl: "czas trwania sygnału Volno na sygnalizatorze {id}", cs: "doba trvání signálu Volno na výstražníku {id}"}
  "interruption on {id}": {pl: "przerwa dźwięku sygnalizatora {id}", cs: "přerušení zvuku výstražníku {id}"}
  "Stůj ends, after {a}": {pl: "koniec sygnału Stůj (wcześniej: {a})", cs: "konec signálu Stůj (předtím: {a})"}
  "{id} rests": {pl: "źródło {id} milczy", cs: "zdroj {id} nezní"}
  "the first part runs out": {pl: "upływ pierwszej części granicznego czasu ostrzegania", cs: "uplynutí první části mezní výstražné doby"}
  "both parts run out": {pl: "upływ obu części granicznego czasu ostrzegania", cs: "uplynutí obou částí mezní výstražné doby"}
  "no Stůj for {a}": {pl: "brak sygnału Stůj ({a})", cs: "bez signálu Stůj ({a})"}
  "the registration is due to end": {pl: "wymagany koniec rejestracji polecenia", cs: "stanovený konec registrace povelu"}
  "the log has {a}": {pl: "rejestr zdarzeń zawiera wpis „{a}”", cs: "archiv událostí obsahuje záznam „{a}“"}
  "{a} with no cause": {pl: "wpis „{a}” bez przyczyny", cs: "záznam „{a}“ bez příčiny"}
  "error of the log's clock": {pl: "błąd zegara rejestru zdarzeń", cs: "chyba hodin záznamového zařízení"}
  "no failure state": {pl: "brak stanu uszkodzenia", cs: "bez poruchového stavu"}
  # Standing rules: Stůj
  "stop-is-given": {pl: "podawanie sygnału Stůj", cs: "dávání signálu Stůj"}
  "Every lamp and every mast gives Stůj for a train on a locked route, until it leaves.": {pl: "Każda latarnia i każdy sygnalizator podaje sygnał Stůj dla pociągu w utwierdzonym przebiegu, dopóki pociąg nie odjedzie.", cs: "Každá svítilna a každý výstražník dává signál Stůj pro vlak v jízdní cestě pod závěrem, dokud vlak neodjede."}
  "stop-for-calling-on": {pl: "Stůj przy sygnale zastępczym", cs: "Stůj při přivolávací návěsti"}
  "A calling-on signal gives Stůj for a train on its approach, until that has passed.": {pl: "Sygnał zastępczy załącza sygnał Stůj dla pociągu w swojej strefie zbliżania, aż do jego przejazdu.", cs: "Přivolávací návěst spustí signál Stůj pro vlak ve svém přibližovacím úseku, a to až do jeho projetí."}
  "stop-for-the-driver": {pl: "Stůj na polecenie maszynisty", cs: "Stůj na povel strojvedoucího"}
  "A start by hand gives Stůj until a train passes, NUP is given or its time is over.": {pl: "Sygnał Stůj załączony ręcznie trwa do przejazdu pociągu, do polecenia NUP lub do upływu swojego czasu.", cs: "Ručně spuštěný signál Stůj trvá do projetí vlaku, do povelu NUP nebo do uplynutí své doby."}
  "stop-for-a-fault": {pl: "Stůj przy usterce", cs: "Stůj při poruše"}
  "Stůj is given while the interlocking has failed, or a sensor of a locked route.": {pl: "Sygnał Stůj jest podawany podczas awarii urządzeń stacyjnych lub usterki czujnika w utwierdzonym przebiegu.", cs: "Signál Stůj je dáván po dobu poruchy SZZ nebo poruchy snímače v jízdní cestě pod závěrem."}
  "stop-for-the-derailer": {pl: "Stůj od wykolejnicy", cs: "Stůj od výkolejky"}
  "Stůj is given while the derailer is not proved to be in place.": {pl: "Sygnał Stůj jest podawany, dopóki brak kontroli nałożenia wykolejnicy.", cs: "Signál Stůj je dáván, dokud chybí dohled polohy výkolejky na kolejnici."}
  "no-needless-stop": {pl: "bez zbędnego sygnału Stůj", cs: "žádný zbytečný signál Stůj"}
  "With no cause for Stůj, the lamps are dark and the booms stay up.": {pl: "Gdy brak przyczyny sygnału Stůj, latarnie są ciemne, a drągi pozostają podniesione.", cs: "Není-li důvod k signálu Stůj, světla nesvítí a břevna zůstávají zvednutá."}
  "stop-ends": {pl: "zakończenie sygnału Stůj", cs: "ukončení signálu Stůj"}
  "When its last cause has gone, the booms rise or the lights go out in the declared time.": {pl: "Po ustaniu ostatniej przyczyny sygnału Stůj drągi zaczynają się podnosić lub światła gasną w zadeklarowanym czasie.", cs: "Po zániku posledního důvodu k signálu Stůj se v deklarované době začnou zvedat břevna nebo zhasnou světla."}
  "calling-on-ends": {pl: "koniec Stůj po sygnale zastępczym", cs: "konec Stůj po přivolávací návěsti"}
  "Once a calling-on signal is out, its Stůj ends behind the train, or on ZUZ or on NUP.": {pl: "Po wygaszeniu sygnału zastępczego załączony nim sygnał Stůj kończy się po przejeździe pociągu albo na polecenie ZUZ lub NUP.", cs: "Po zhasnutí přivolávací návěsti skončí jí spuštěný signál Stůj projetím vlaku, povelem ZUZ nebo povelem NUP."}
  "nup-ends-stop": {pl: "NUP kończy sygnał Stůj", cs: "NUP ukončí signál Stůj"}
  "NUP ends the Stůj that a driver started on its track.": {pl: "Polecenie NUP kończy sygnał Stůj załączony przez maszynistę na danym torze.", cs: "Povel NUP ukončí signál Stůj, který na dané koleji spustil strojvedoucí."}
  "start-times-out": {pl: "wygaśnięcie załączenia", cs: "časové omezení spuštění"}
  "With no staff, a start by radio or by button ends with the limit warning time.": {pl: "Na posterunku bez obsady załączenie drogą radiową lub przyciskiem kończy się z upływem granicznego czasu ostrzegania.", cs: "V neobsazené dopravně skončí spuštění rádiem nebo tlačítkem uplynutím mezní výstražné doby."}
  "staff-can-open": {pl: "otwarcie przez personel", cs: "otevření obsluhou"}
  "Emergency opening ends the Stůj of a failed interlocking, for as long as it is ordered.": {pl: "Awaryjne otwarcie przerywa sygnał Stůj wywołany awarią urządzeń stacyjnych na czas trwania polecenia.", cs: "Nouzové otevření přeruší signál Stůj vyvolaný poruchou SZZ na dobu, po kterou povel trvá."}
  "the rise of {id}": {pl: "podnoszenie drąga {id}", cs: "zvedání břevna {id}"}
  "a new fall of {id}": {pl: "ponowne opuszczanie drąga {id}", cs: "nové sklápění břevna {id}"}
  "the last cause of Stůj has gone": {pl: "ustała ostatnia przyczyna sygnału Stůj", cs: "zanikl poslední důvod k signálu Stůj"}
  "the Stůj of a calling-on signal is over": {pl: "ustała przyczyna sygnału Stůj załączonego sygnałem zastępczym", cs: "zanikl důvod k signálu Stůj od přivolávací návěsti"}
  "NUP is given": {pl: "wydano polecenie NUP", cs: "byl zadán povel NUP"}
  "the limit warning time is over": {pl: "upłynął graniczny czas ostrzegania", cs: "uplynula mezní výstražná doba"}
  # Standing rules: Volno
  "no-free-with-stop": {pl: "bez Volno podczas Stůj", cs: "žádné Volno při Stůj"}
  "Volno never sounds while Stůj is given, or due for a train.": {pl: "Sygnał Volno nigdy się nie rozlega, gdy sygnał Stůj jest podawany lub wymagany dla pociągu.", cs: "Signál Volno nikdy nezní, když je dáván signál Stůj nebo když má být dáván pro vlak."}
  "free-on-command": {pl: "Volno tylko na polecenie", cs: "Volno jen na povel"}
  "Volno never sounds before a transmitter has asked for it.": {pl: "Sygnał Volno nigdy się nie rozlega przed poleceniem z nadajnika.", cs: "Signál Volno nikdy nezní před povelem z vysílačky."}
  "free-ends": {pl: "zakończenie sygnału Volno", cs: "ukončení signálu Volno"}
  "Without Stůj the masts are silent, but for about two minutes after a command.": {pl: "Bez sygnału Stůj sygnalizatory milczą, z wyjątkiem około dwóch minut po poleceniu.", cs: "Mimo signál Stůj výstražníky nezní, s výjimkou asi dvou minut po povelu."}
  "free-is-given": {pl: "podawanie sygnału Volno", cs: "dávání signálu Volno"}
  "For about two minutes after a command, every mast sounds Volno unless that is forbidden.": {pl: "Przez około dwie minuty po poleceniu każdy sygnalizator podaje sygnał Volno, o ile nie jest to zabronione.", cs: "Asi dvě minuty po povelu dává každý výstražník signál Volno, pokud to není zakázáno."}
  "no-free-for-a-vehicle": {pl: "bez Volno przy pojeździe na przejściu", cs: "žádné Volno při vozidle na přechodu"}
  "Volno never sounds while a vehicle is between the sensors beside the crossing.": {pl: "Sygnał Volno nigdy się nie rozlega, gdy pojazd jest między czujnikami przy przejściu.", cs: "Signál Volno nikdy nezní, je-li vozidlo mezi snímači u přechodu."}
  "no-free-after-calling-on": {pl: "bez Volno po sygnale zastępczym", cs: "žádné Volno po přivolávací návěsti"}
  "A calling-on signal forbids Volno: until its route is released, or NUP, or ten minutes.": {pl: "Sygnał zastępczy wyklucza sygnał Volno do zwolnienia swojego przebiegu, do polecenia NUP albo na dziesięć minut.", cs: "Přivolávací návěst znemožní signál Volno do zrušení závěru své cesty, do povelu NUP, nebo na deset minut."}
  "no-free-after-shunting": {pl: "bez Volno po manewrach awaryjnych", cs: "žádné Volno po nouzovém posunu"}
  "An emergency shunting route forbids Volno until ZUZ.": {pl: "Awaryjny przebieg manewrowy wyklucza sygnał Volno do polecenia ZUZ.", cs: "Nouzová posunová cesta znemožní signál Volno až do povelu ZUZ."}
  "no-free-once-opened": {pl: "bez Volno po otwarciu", cs: "žádné Volno po otevření"}
  "A crossing that was opened against a cause of Stůj gives no Volno while the cause lasts.": {pl: "Przejście otwarte mimo przyczyny sygnału Stůj nie podaje sygnału Volno, dopóki ta przyczyna trwa.", cs: "Přechod otevřený přes trvající důvod k signálu Stůj nedává signál Volno, dokud tento důvod nezanikne."}
  "Stůj is due or given": {pl: "sygnał Stůj jest wymagany lub podawany", cs: "signál Stůj je nebo má být dáván"}
  "no transmitter has asked": {pl: "nie było polecenia z nadajnika", cs: "nebyl přijat povel z vysílačky"}
  "a calling-on signal is lit": {pl: "świeci sygnał zastępczy", cs: "svítí přivolávací návěst"}
  "a calling-on signal has been lit": {pl: "wcześniej świecił sygnał zastępczy", cs: "předtím svítila přivolávací návěst"}
  "emergency shunting awaits ZUZ": {pl: "po awaryjnym przebiegu manewrowym nie wydano jeszcze polecenia ZUZ", cs: "po nouzové posunové cestě dosud nebyl zadán povel ZUZ"}
  "it is open, and Stůj has a cause": {pl: "przejście otwarte mimo przyczyny sygnału Stůj", cs: "přechod je otevřen a důvod k signálu Stůj trvá"}
  # Standing rules: lamps and sounds
  "light-with-sound": {pl: "światło razem z dźwiękiem", cs: "světlo spolu se zvukem"}
  "While one lamp gives Stůj, all lamps and all masts give it, with one faulty part too.": {pl: "Gdy jedna latarnia podaje sygnał Stůj, podają go wszystkie latarnie i sygnalizatory, także przy usterce jednego elementu.", cs: "Dává-li signál Stůj jedna svítilna, dávají jej všechny svítilny a výstražníky, a to i při poruše jednoho prvku."}
  "no-stop-by-sound-alone": {pl: "bez Stůj samym dźwiękiem", cs: "žádné Stůj jen zvukem"}
  "No mast sounds Stůj while the lamps are dark, and no source is held on.": {pl: "Żaden sygnalizator nie podaje dźwiękowego sygnału Stůj przy ciemnych latarniach i żadne źródło nie daje dźwięku ciągłego.", cs: "Žádný výstražník nedává zvukový signál Stůj, když světla nesvítí, a žádný zdroj nezní trvale."}
  "In Stůj every lamp flashes, and every period keeps to the declared rate.": {pl: "Podczas sygnału Stůj każda latarnia miga, a każdy okres odpowiada zadeklarowanej częstotliwości.", cs: "Při signálu Stůj svítí každá svítilna přerušovaně a každá perioda odpovídá deklarovanému kmitočtu."}
  "lamps-in-phase": {pl: "zgodna faza świateł", cs: "shodná fáze světel"}
  "The two lamps that face one way are lit together.": {pl: "Dwie latarnie zwrócone w tę samą stronę świecą jednocześnie.", cs: "Obě svítilny určené pro jeden směr chůze svítí současně."}
  "sounds-keep-time": {pl: "rytm sygnałów dźwiękowych", cs: "rytmus zvukových signálů"}
  "Every period of Stůj and of Volno keeps to the rate of its signal.": {pl: "Każdy okres sygnału Stůj i sygnału Volno odpowiada częstotliwości danego sygnału.", cs: "Každá perioda signálu Stůj i signálu Volno odpovídá kmitočtu daného signálu."}
  "sources-take-turns": {pl: "naprzemienna praca źródeł dźwięku", cs: "střídání zdrojů zvuku"}
  "One source of a mast gives each signal, and the other gives the next.": {pl: "Każdy sygnał podaje jedno źródło dźwięku sygnalizatora, a następny sygnał – drugie.", cs: "Každý signál dává jeden zdroj zvuku výstražníku a následující signál dává druhý."}
  "neighbour-interrupts": {pl: "przerwa na żądanie z sąsiedniego przejścia", cs: "přerušení od sousedního přechodu"}
  "The neighbour's button silences the mast beside it for the time of an interruption.": {pl: "Przycisk sąsiedniego przejścia wycisza stojący obok sygnalizator na ustalony czas przerwy.", cs: "Tlačítko sousedního přechodu přeruší zvuk přilehlého výstražníku na stanovenou dobu."}
  "one section is faulty": {pl: "usterka jednej sekcji latarni", cs: "porucha jedné sekce svítilny"}
  "one source is faulty": {pl: "usterka jednego źródła dźwięku", cs: "porucha jednoho zdroje zvuku"}
  "the lamps are dark": {pl: "latarnie są ciemne", cs: "světla nesvítí"}
  "a steady {id}": {pl: "ciągły dźwięk źródła {id}", cs: "trvalý zvuk zdroje {id}"}
  "one lamp of {id} alone": {pl: "świeci tylko jedna latarnia sygnalizatora {id}", cs: "svítí jen jedna svítilna výstražníku {id}"}
  "both lamps can light": {pl: "obie latarnie mogą świecić", cs: "obě svítilny mohou svítit"}
  "{id} sounds Stůj": {pl: "sygnalizator {id} podaje dźwiękowy sygnał Stůj", cs: "výstražník {id} dává zvukový signál Stůj"}
  "{id} sounds Volno": {pl: "sygnalizator {id} podaje sygnał Volno", cs: "výstražník {id} dává signál Volno"}
  "{id} gave the last such signal": {pl: "poprzedni taki sygnał podało źródło {id}", cs: "předchozí takový signál dával zdroj {id}"}
  "both sources of {id}": {pl: "dźwięk z obu źródeł sygnalizatora {id}", cs: "zvuk obou zdrojů výstražníku {id}"}
  "neither is faulty": {pl: "żadne ze źródeł nie ma usterki", cs: "žádný ze zdrojů nemá poruchu"}
  "the return of {id}": {pl: "wznowienie dźwięku sygnalizatora {id}", cs: "obnovení zvuku výstražníku {id}"}
  # Standing rules: booms
  "No boom leaves the top before Stůj has been given for the pre-warning time.": {pl: "Żaden drąg nie wychodzi z górnego położenia, dopóki sygnał Stůj nie był podawany przez cały czas wstępnego ostrzegania.", cs: "Žádné břevno neopustí horní polohu, dokud není signál Stůj dáván po celou předzváněcí dobu."}
  "No boom starts to rise while Stůj is due for a train.": {pl: "Żaden drąg nie zaczyna się podnosić, gdy dla pociągu wymagany jest sygnał Stůj.", cs: "Žádné břevno se nezačne zvedat, dokud má být pro vlak dáván signál Stůj."}
  "While Stůj is due the booms go down before the fastest train could come, and stay there.": {pl: "Gdy wymagany jest sygnał Stůj, drągi opadają, zanim mógłby nadjechać najszybszy pociąg, i pozostają opuszczone.", cs: "Má-li být dáván signál Stůj, břevna se sklopí dříve, než může přijet nejrychlejší vlak, a zůstanou sklopená."}
  "A boom never gives Stůj alone: the lamps flash while it falls and while it is down.": {pl: "Drąg nigdy nie podaje sygnału Stůj sam: latarnie migają, gdy opada i gdy jest opuszczony.", cs: "Břevno nikdy nedává signál Stůj samo: světla přerušovaně svítí, když se sklápí i když je sklopené."}
  "lowering-time": {pl: "czas opuszczania", cs: "doba sklápění"}
  "A boom that leaves the top is down within the lowering time.": {pl: "Drąg, który wyszedł z górnego położenia, osiąga dolne w czasie przewidzianym na opuszczanie.", cs: "Břevno, které opustí horní polohu, dosáhne dolní polohy ve stanovené době sklápění."}
  "raising-time": {pl: "czas podnoszenia", cs: "doba zvedání"}
  "A boom that starts to rise is up within the raising time, which is longer on the battery.": {pl: "Drąg, który zaczął się podnosić, osiąga górne położenie w czasie przewidzianym na podnoszenie, dłuższym przy zasilaniu z baterii.", cs: "Břevno, které se začne zvedat, dosáhne horní polohy ve stanovené době zvedání, která je při napájení z baterie delší."}
  "Stůj by light and sound": {pl: "świetlny i dźwiękowy sygnał Stůj", cs: "světelný a zvukový signál Stůj"}
  "the start of {id}'s rise": {pl: "początek podnoszenia drąga {id}", cs: "začátek zvedání břevna {id}"}
  "a boom bars the way": {pl: "drąg zagradza drogę", cs: "břevno uzavírá cestu"}
  "boom {id} rises": {pl: "podnoszenie drąga {id}", cs: "zvedání břevna {id}"}
  "{a} on the battery": {pl: "{a} przy zasilaniu z baterii", cs: "{a} při napájení z baterie"}
  # Standing rules: what the station and the driver are told
  "emergency-state": {pl: "stan awaryjny", cs: "nouzový stav"}
  "One faulty lamp section or sound source gives the emergency state until it is mended.": {pl: "Usterka jednej sekcji latarni lub jednego źródła dźwięku wywołuje stan awaryjny, który trwa do jej usunięcia.", cs: "Porucha jedné sekce svítilny nebo jednoho zdroje zvuku vyvolá nouzový stav, který trvá do jejího odstranění."}
  "failure-state": {pl: "stan uszkodzenia", cs: "poruchový stav"}
  "A dark lamp, a silent mast or a failed interlocking gives the failure state until mended.": {pl: "Ciemna latarnia, milczący sygnalizator lub awaria urządzeń stacyjnych wywołuje stan uszkodzenia, który trwa do naprawy.", cs: "Nesvítící svítilna, výstražník bez zvuku nebo porucha SZZ vyvolá poruchový stav, který trvá do odstranění poruchy."}
  "no-needless-state": {pl: "bez zbędnego stanu awaryjnego lub uszkodzenia", cs: "žádný zbytečný nouzový ani poruchový stav"}
  "Neither state begins without a fault, and one faulty part gives no failure state.": {pl: "Żaden z tych stanów nie powstaje bez usterki, a usterka jednego elementu nie wywołuje stanu uszkodzenia.", cs: "Žádný z obou stavů nevznikne bez poruchy a porucha jednoho prvku nevyvolá poruchový stav."}
  "long-stop-alarm": {pl: "alarm długotrwałego sygnału Stůj", cs: "hlášení dlouhodobého signálu Stůj"}
  "The alarm is given once Stůj has lasted five minutes, and not before.": {pl: "Alarm załącza się, gdy sygnał Stůj trwa pięć minut, i nie wcześniej.", cs: "Hlášení se vydá, jakmile signál Stůj trvá pět minut, a ne dříve."}
  "command-is-registered": {pl: "rejestracja polecenia", cs: "registrace povelu"}
  "A transmitter's command is registered for twenty minutes, and no longer.": {pl: "Polecenie z nadajnika pozostaje zarejestrowane przez dwadzieścia minut, i nie dłużej.", cs: "Povel z vysílačky zůstává zaregistrován dvacet minut, a ne déle."}
  "aspect-is-safe": {pl: "bezpieczny sygnał dla maszynisty", cs: "bezpečná návěst pro strojvedoucího"}
  "The driver's aspect shows only over a closed crossing, and only after its delay.": {pl: "Sygnał zezwalający dla maszynisty świeci tylko przy zamkniętym przejściu i dopiero po upływie zwłoki.", cs: "Návěst dovolující jízdu svítí jen při uzavřeném přechodu a až po uplynutí doby zpoždění."}
  "aspect-shows": {pl: "wyświetlenie sygnału dla maszynisty", cs: "rozsvícení návěsti pro strojvedoucího"}
  "After a driver's start and its delay, the aspect shows until a train is at the crossing.": {pl: "Po załączeniu przez maszynistę i upływie zwłoki sygnał zezwalający świeci, dopóki pociąg nie dojedzie do przejścia.", cs: "Po spuštění strojvedoucím a uplynutí doby zpoždění svítí návěst dovolující jízdu, dokud vlak nedojede k přechodu."}
  "aspect-ends": {pl: "wygaszenie sygnału dla maszynisty", cs: "zhasnutí návěsti pro strojvedoucího"}
  "The driver's aspect ends with the passage, with NUP, or with the first part of its time.": {pl: "Sygnał zezwalający dla maszynisty gaśnie po przejeździe pociągu, na polecenie NUP lub z upływem pierwszej części granicznego czasu ostrzegania.", cs: "Návěst dovolující jízdu zhasne projetím vlaku, povelem NUP nebo uplynutím první části mezní výstražné doby."}
  "both sections of {id} are faulty": {pl: "usterka obu sekcji latarni {id}", cs: "porucha obou sekcí svítilny {id}"}
  "both sources of {id} are faulty": {pl: "usterka obu źródeł dźwięku sygnalizatora {id}", cs: "porucha obou zdrojů zvuku výstražníku {id}"}
  "no fault is serious": {pl: "brak poważnej usterki", cs: "není žádná závažná porucha"}
  "nothing is faulty": {pl: "brak usterek", cs: "není žádná porucha"}
  "a neighbour interrupts": {pl: "trwa przerwa na żądanie z sąsiedniego przejścia", cs: "trvá přerušení od sousedního přechodu"}
  "Stůj has become long": {pl: "sygnał Stůj stał się długotrwały", cs: "signál Stůj se stal dlouhodobým"}
  "Stůj is not long": {pl: "brak długotrwałego sygnału Stůj", cs: "není dáván dlouhodobý signál Stůj"}
  "a transmitter has asked": {pl: "odebrano polecenie z nadajnika", cs: "byl přijat povel z vysílačky"}
  "no command stands": {pl: "brak ważnego polecenia", cs: "neplatí žádný povel"}
  "the crossing is not closed": {pl: "przejście nie jest zamknięte", cs: "přechod není uzavřen"}
  "its delay has not run": {pl: "zwłoka jeszcze nie upłynęła", cs: "doba zpoždění dosud neuplynula"}
  "the driver has started Stůj": {pl: "maszynista załączył sygnał Stůj", cs: "strojvedoucí spustil signál Stůj"}
  "no driver has started Stůj": {pl: "żaden maszynista nie załączył sygnału Stůj", cs: "žádný strojvedoucí nespustil signál Stůj"}
  "the first part of its time is over": {pl: "upłynęła pierwsza część granicznego czasu ostrzegania", cs: "uplynula první část mezní výstražné doby"}
  # The exceptions to the rules, sentence by sentence
  "A lamp or a mast with both of its parts faulty, or while one takes over.": {pl: "Latarnia lub sygnalizator z usterką obu elementów albo w chwili, gdy jeden przejmuje pracę drugiego.", cs: "Svítilna nebo výstražník s poruchou obou prvků nebo ve chvíli, kdy jeden prvek přebírá funkci druhého."}
  "the sound while the booms are down, or interrupted for a neighbour (3.2)": {pl: "dźwięk przy opuszczonych drągach lub przerwany z sąsiedniego przejścia (3.2)", cs: "zvuk při sklopených břevnech nebo při přerušení od sousedního přechodu (3.2)"}
  "The sound once the booms are down or turn back, or interrupted for a neighbour (3.2).": {pl: "Dźwięk po opuszczeniu lub zawróceniu drągów albo przerwany z sąsiedniego przejścia (3.2).", cs: "Zvuk po sklopení břeven, po obrácení jejich pohybu nebo při přerušení od sousedního přechodu (3.2)."}
  "Emergency opening, automatic opening or an exclusion, while it lasts.": {pl: "Awaryjne otwarcie, samoczynne otwarcie lub wyłączenie sterowania, dopóki trwa.", cs: "Nouzové otevření, automatické otevření nebo výluka ovládání, dokud trvá."}
  "Emergency or automatic opening; a reset or a loss of power.": {pl: "Awaryjne lub samoczynne otwarcie; reset lub zanik zasilania.", cs: "Nouzové nebo automatické otevření; reset nebo výpadek napájení."}
  "A train that the controller cannot know of, and those in the zone of its track with it: after a reset or a loss of power, a miscounted axle, or a faulty sensor.": {pl: "Pociąg, o którym sterownik nie może wiedzieć, oraz pociągi będące razem z nim w strefie tego toru: po resecie lub zaniku zasilania, po błędnym zliczeniu osi lub przy usterce czujnika.", cs: "Vlak, o kterém zařízení nemůže vědět, a vlaky, které jsou s ním v úseku téže koleje: po resetu nebo výpadku napájení, po chybném započtení nápravy nebo při poruše snímače."}
  "ZUZ or NUP, once the route is cancelled.": {pl: "Polecenie ZUZ lub NUP po odwołaniu przebiegu.", cs: "Povel ZUZ nebo NUP po zrušení jízdní cesty."}
  "ZUZ or NUP.": {pl: "Polecenie ZUZ lub NUP.", cs: "Povel ZUZ nebo NUP."}
  "A reset or a loss of power.": {pl: "Reset lub zanik zasilania.", cs: "Reset nebo výpadek napájení."}
  "A reset or a loss of all power; up to {n} s after the last flash or tick.": {pl: "Reset lub całkowity zanik zasilania; do {n} s po ostatnim błysku lub impulsie dźwiękowym.", cs: "Reset nebo úplný výpadek napájení; nejvýše {n} s po posledním záblesku nebo zvukovém impulzu."}
  "A Stůj that had a cause may run its course.": {pl: "Sygnał Stůj, który miał przyczynę, może dobiec do końca.", cs: "Signál Stůj, který měl důvod, smí doběhnout."}
  "After a restart or a serious fault it may last until the crossing next opens, and after a miscount until a reset.": {pl: "Po ponownym uruchomieniu lub poważnej usterce może trwać do najbliższego otwarcia przejścia, a po błędnym zliczeniu osi – do resetu.", cs: "Po restartu nebo závažné poruše smí trvat do nejbližšího otevření přechodu, po chybném započtení náprav až do resetu."}
  "A restart or a serious fault, until the crossing next opens; a miscount, until a reset.": {pl: "Ponowne uruchomienie lub poważna usterka – do najbliższego otwarcia przejścia; błędne zliczenie osi – do resetu.", cs: "Restart nebo závažná porucha, do nejbližšího otevření přechodu; chybné započtení náprav, do resetu."}
  "Stůj from a calling-on signal, which has a rule of its own.": {pl: "Sygnał Stůj załączony sygnałem zastępczym, którego dotyczy osobna reguła.", cs: "Signál Stůj od přivolávací návěsti, pro který platí samostatné pravidlo."}
  "Any other cause of Stůj; a faulty drive.": {pl: "Każda inna przyczyna sygnału Stůj; usterka napędu.", cs: "Jakýkoli jiný důvod k signálu Stůj; porucha pohonu."}
  "A fault of the crossing itself, a restart, a driver's start or a lost derailer.": {pl: "Usterka samego urządzenia, ponowne uruchomienie, załączenie przez maszynistę lub utrata kontroli wykolejnicy.", cs: "Porucha samotného VZPK, restart, spuštění strojvedoucím nebo ztráta dohledu výkolejky."}
  "The declared reaction time; the last {n} s, in which a tick may be of either signal; the moment in which one source takes over Stůj from the other.": {pl: "Zadeklarowany czas reakcji; końcowy przedział {n} s, gdy impuls dźwiękowy może należeć do każdego z dwóch sygnałów; chwila, w której jedno źródło przejmuje sygnał Stůj od drugiego.", cs: "Deklarovaná doba reakce; závěrečný interval {n} s, kdy zvukový impulz může patřit kterémukoli z obou signálů; okamžik, kdy jeden zdroj přebírá signál Stůj od druhého."}
  "Trains that a reset or a miscount has lost.": {pl: "Pociągi zgubione wskutek resetu lub błędnego zliczenia osi.", cs: "Vlaky, o nichž zařízení ztratilo informaci resetem nebo chybným započtením náprav."}
  "Whatever forbids Volno.": {pl: "Wszystko, co wyklucza sygnał Volno.", cs: "Vše, co signál Volno zakazuje."}
  "A locked route, a train that is leaving, a serious fault, an exclusion or emergency opening; a restart, which may forget the command.": {pl: "Utwierdzony przebieg, oddalający się pociąg, poważna usterka, wyłączenie sterowania lub awaryjne otwarcie; ponowne uruchomienie, które może skasować polecenie.", cs: "Jízdní cesta pod závěrem, vzdalující se vlak, závažná porucha, výluka ovládání nebo nouzové otevření; restart, při němž se povel smí ztratit."}
  "A mast with both sources faulty, or while one takes over, or interrupted for a neighbour (3.2).": {pl: "Sygnalizator z usterką obu źródeł dźwięku, w chwili przejmowania pracy przez jedno z nich lub wyciszony z sąsiedniego przejścia (3.2).", cs: "Výstražník s poruchou obou zdrojů zvuku, ve chvíli, kdy jeden z nich přebírá funkci, nebo při přerušení od sousedního přechodu (3.2)."}
  "A restart may forget a signal that has gone out.": {pl: "Ponowne uruchomienie może skasować informację o sygnale, który już zgasł.", cs: "Při restartu se smí ztratit informace o návěsti, která již zhasla."}
  "A restart may forget a route that has gone.": {pl: "Ponowne uruchomienie może skasować informację o przebiegu, który już zwolniono.", cs: "Při restartu se smí ztratit informace o cestě, která již byla zrušena."}
  "The declared fault detection time.": {pl: "Zadeklarowany czas wykrycia usterki.", cs: "Deklarovaná doba zjištění poruchy."}
  "The first flash of Stůj.": {pl: "Pierwszy błysk sygnału Stůj.", cs: "První záblesk signálu Stůj."}
  "The period in which a signal starts or ends, or Volno is asked for.": {pl: "Okres, w którym sygnał zaczyna się lub kończy albo przychodzi żądanie sygnału Volno.", cs: "Perioda, ve které signál začíná nebo končí nebo ve které přijde povel pro signál Volno."}
  "A mast with a faulty source; a restart.": {pl: "Sygnalizator z usterką źródła dźwięku; ponowne uruchomienie.", cs: "Výstražník s poruchou zdroje zvuku; restart."}
  "A Stůj and a Volno may share one count, so only two signals of one kind in a row are compared.": {pl: "Sygnały Stůj i Volno mogą mieć wspólną kolejność źródeł, więc porównuje się tylko dwa kolejne sygnały tego samego rodzaju.", cs: "Signály Stůj a Volno mohou mít společné pořadí střídání, proto se porovnávají jen dva po sobě jdoucí signály téhož druhu."}
  "A press that comes during the last one's pause; a signal that ends meanwhile; a faulty source.": {pl: "Naciśnięcie w czasie przerwy po poprzednim naciśnięciu; sygnał, który w tym czasie się kończy; usterka źródła dźwięku.", cs: "Stisk během přerušení od předchozího stisku; signál, který mezitím skončí; porucha zdroje zvuku."}
  "A faulty drive; the declared reaction time; and whatever ends the Stůj of a train in \"stop-is-given\".": {pl: "Usterka napędu; zadeklarowany czas reakcji; wszystko, co w regule „podawanie sygnału Stůj” kończy sygnał Stůj dla pociągu.", cs: "Porucha pohonu; deklarovaná doba reakce; vše, co v pravidle „dávání signálu Stůj“ ukončuje signál Stůj pro vlak."}
  "A faulty drive; a boom that was already rising may go on to the top.": {pl: "Usterka napędu; drąg, który już się podnosił, może dojść do górnego położenia.", cs: "Porucha pohonu; břevno, které se již zvedalo, smí dojít do horní polohy."}
  "A lamp with both sections faulty; a faulty drive; a reset or a loss of power.": {pl: "Latarnia z usterką obu sekcji; usterka napędu; reset lub zanik zasilania.", cs: "Svítilna s poruchou obou sekcí; porucha pohonu; reset nebo výpadek napájení."}
  "A faulty drive; a boom that turns back; a reset or a loss of power.": {pl: "Usterka napędu; drąg, który zawraca; reset lub zanik zasilania.", cs: "Porucha pohonu; břevno, které obrátí směr pohybu; reset nebo výpadek napájení."}
  "A part that has not been in use since its fault began, or since a restart (2.26).": {pl: "Element, który nie pracował od powstania usterki lub od ponownego uruchomienia (2.26).", cs: "Prvek, který od vzniku poruchy nebo od restartu nebyl v činnosti (2.26)."}
  "A spare filament.": {pl: "Włókno rezerwowe.", cs: "Náhradní vlákno."}
  "A failure state with a cause may take its place.": {pl: "Zamiast stanu awaryjnego może wystąpić uzasadniony stan uszkodzenia.", cs: "Místo nouzového stavu smí nastat odůvodněný poruchový stav."}
  "A state that had a cause may last until the controller has noticed the mending.": {pl: "Stan, który miał przyczynę, może trwać, dopóki sterownik nie wykryje usunięcia usterki.", cs: "Stav, který měl příčinu, smí trvat, dokud zařízení nevyhodnotí odstranění poruchy."}
  "The maker chooses the state for a fault that the standard does not name.": {pl: "Dla usterki niewymienionej w specyfikacji stan wybiera producent.", cs: "U poruchy, kterou specifikace neuvádějí, volí stav výrobce."}
  "The declared tolerance of a timer.": {pl: "Zadeklarowana tolerancja odmierzania czasu.", cs: "Deklarovaná tolerance časovače."}
  "An alarm may outlast its Stůj.": {pl: "Alarm może trwać dłużej niż sygnał Stůj, który go wywołał.", cs: "Hlášení smí trvat i po skončení signálu Stůj."}
  "The declared tolerance of a timer; a restart, which may forget the command.": {pl: "Zadeklarowana tolerancja odmierzania czasu; ponowne uruchomienie, które może skasować polecenie.", cs: "Deklarovaná tolerance časovače; restart, při němž se povel smí ztratit."}
  "The declared reaction time, or the fault detection time.": {pl: "Zadeklarowany czas reakcji lub czas wykrycia usterki.", cs: "Deklarovaná doba reakce nebo doba zjištění poruchy."}
  "A serious fault or a restart; the declared tolerance of a timer.": {pl: "Poważna usterka lub ponowne uruchomienie; zadeklarowana tolerancja odmierzania czasu.", cs: "Závažná porucha nebo restart; deklarovaná tolerance časovače."}
  "The aspect may also show for a train on its own locked route.": {pl: "Sygnał zezwalający może też świecić dla pociągu w odpowiadającym mu utwierdzonym przebiegu.", cs: "Návěst smí svítit také pro vlak v příslušné jízdní cestě pod závěrem."}
  "The declared release time behind a train; a miscount.": {pl: "Zadeklarowany czas zwolnienia po przejeździe pociągu; błędne zliczenie osi.", cs: "Deklarovaná doba uvolnění po projetí vlaku; chybné započtení náprav."}
