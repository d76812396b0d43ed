# The core's phrases: checks, readings, steps and messages. The translations are model-written.
# A phrase that joins others keeps their order, so it does not matter how a long name is divided.
format: 1
kind: translations
phrases:
  # States and events, and what joins them
  "{a} starts": {pl: "{a} (początek)", cs: "{a} (začátek)"}
  "{a} ends": {pl: "{a} (koniec)", cs: "{a} (konec)"}
  "{a} to {b}": {pl: "{a} → {b}", cs: "{a} → {b}"}
  "{a} and {b}": {pl: "{a} i {b}", cs: "{a} a {b}"}
  "{a} or {b}": {pl: "{a} lub {b}", cs: "{a} nebo {b}"}
  "not ({a})": {pl: "nie ({a})", cs: "ne ({a})"}
  "{a}, then {b}": {pl: "{a}, następnie {b}", cs: "{a}, poté {b}"}
  "{a} after {b}": {pl: "{a} po zdarzeniu: {b}", cs: "{a} po události: {b}"}
  "{n} s after {a}": {pl: "{n} s po zdarzeniu: {a}", cs: "{n} s po události: {a}"}
  "{n} s before {a}": {pl: "{n} s przed zdarzeniem: {a}", cs: "{n} s před událostí: {a}"}
  "just before {a}": {pl: "tuż przed zdarzeniem: {a}", cs: "těsně před událostí: {a}"}
  "{n} s into the test": {pl: "{n} s od początku testu", cs: "{n} s od začátku testu"}
  "since {a}": {pl: "od chwili: {a}", cs: "od okamžiku: {a}"}
  "the end of {a}": {pl: "koniec: {a}", cs: "konec: {a}"}
  "end of: {a}": {pl: "koniec: {a}", cs: "konec: {a}"}
  "{a} when {b}": {pl: "{a}, gdy: {b}", cs: "{a}, když: {b}"}
  "{a} falls below {n} {id}": {pl: "{a} spada poniżej {n} {id}", cs: "{a} klesne pod {n} {id}"}
  "{a} rises above {n} {id}": {pl: "{a} wzrasta powyżej {n} {id}", cs: "{a} stoupne nad {n} {id}"}
  "{a} below {n} V": {pl: "{a} poniżej {n} V", cs: "{a} pod {n} V"}
  "{a} and {n} more": {pl: "{a} i jeszcze {n}", cs: "{a} a ještě {n}"}
  "the test runs": {pl: "trwa test", cs: "probíhá test"}
  "never": {pl: "nigdy", cs: "nikdy"}
  "yes": {pl: "tak", cs: "ano"}
  "no": {pl: "nie", cs: "ne"}
  "{a} is held": {pl: "{a} – przytrzymanie", cs: "{a} – přidržení"}
  "{a} is pressed": {pl: "{a} – naciśnięcie", cs: "{a} – stisknutí"}
  "battery": {pl: "bateria", cs: "baterie"}
  "battery current": {pl: "prąd baterii", cs: "proud baterie"}
  "battery voltage": {pl: "napięcie baterii", cs: "napětí baterie"}
  "battery falls below {n} V": {pl: "napięcie baterii spada poniżej {n} V", cs: "napětí baterie klesne pod {n} V"}
  "battery rises above {n} V": {pl: "napięcie baterii wzrasta powyżej {n} V", cs: "napětí baterie stoupne nad {n} V"}
  "battery below {n} V": {pl: "napięcie baterii poniżej {n} V", cs: "napětí baterie pod {n} V"}
  "battery at {n} V": {pl: "napięcie baterii {n} V", cs: "napětí baterie {n} V"}
  "battery dips to {n} V for {n2} s": {pl: "zapad napięcia baterii do {n} V na {n2} s", cs: "pokles napětí baterie na {n} V po dobu {n2} s"}
  "generator at {n} V peak to peak, {n2} Hz": {pl: "generator: {n} V międzyszczytowo, {n2} Hz", cs: "generátor: {n} V špička–špička, {n2} Hz"}
  "{a} at {n} {id}": {pl: "{a}: {n} {id}", cs: "{a}: {n} {id}"}

  # The names of checks
  "{a} holds": {pl: "{a} – bez przerwy", cs: "{a} – nepřetržitě"}
  "never {a}": {pl: "nie występuje: {a}", cs: "nenastane: {a}"}
  "length of {a}": {pl: "czas trwania: {a}", cs: "doba trvání: {a}"}
  "standing rule \"{a}\"": {pl: "reguła stała „{a}”", cs: "trvalé pravidlo „{a}“"}
  "flash rate of {a}": {pl: "częstotliwość migania: {a}", cs: "kmitočet přerušování: {a}"}
  "{a} and {b} alternate": {pl: "{a} i {b} świecą na przemian", cs: "{a} a {b} svítí střídavě"}
  "{a} and {b} are in phase": {pl: "{a} i {b} migają synchronicznie", cs: "{a} a {b} kmitají ve fázi"}
  "{a} voltage": {pl: "{a} – napięcie", cs: "{a} – napětí"}
  "{a} level": {pl: "{a} – poziom", cs: "{a} – úroveň"}
  "level at {a}": {pl: "poziom przy {a}", cs: "úroveň při {a}"}
  "analysis: {a}": {pl: "analiza: {a}", cs: "analýza: {a}"}
  "charge drawn": {pl: "pobrany ładunek", cs: "odebraný náboj"}
  "{a}, by scope": {pl: "{a}, pomiar oscyloskopem", cs: "{a}, měřeno osciloskopem"}
  "{a}, by DAQ": {pl: "{a}, pomiar kartą DAQ", cs: "{a}, měřeno kartou DAQ"}

  # Limits
  "at least {a}": {pl: "co najmniej {a}", cs: "nejméně {a}"}
  "at most {a}": {pl: "najwyżej {a}", cs: "nejvýše {a}"}
  "{n} to {n2} {id}": {pl: "od {n} do {n2} {id}", cs: "{n} až {n2} {id}"}
  "{n} to {n2}": {pl: "{n} do {n2}", cs: "{n} až {n2}"}
  "{a} (declared)": {pl: "{a} (wartość deklarowana)", cs: "{a} (deklarovaná hodnota)"}
  "the maker's {a} is {b}, and a pass needs {c}": {pl: "wartość deklarowana przez producenta „{a}” wynosi {b}, a wynik pozytywny wymaga wartości {c}", cs: "výrobcem deklarovaná hodnota „{a}“ je {b}, pro vyhovující výsledek však musí být {c}"}
  "the limit is as printed, and in doubt: {a}": {pl: "granicę przyjęto tak, jak ją wydrukowano, choć budzi wątpliwość: {a}", cs: "mez je převzata tak, jak je vytištěna, je však sporná: {a}"}

  # Notes on any reading
  "nearer the limit than its uncertainty": {pl: "odległość wyniku od granicy jest mniejsza niż jego niepewność", cs: "vzdálenost výsledku od meze je menší než jeho nejistota"}
  "conditional pass: {a}": {pl: "warunkowo spełnia: {a}", cs: "podmíněně vyhovuje: {a}"}
  "conditional fail: {a}": {pl: "warunkowo nie spełnia: {a}", cs: "podmíněně nevyhovuje: {a}"}
  "on the edge": {pl: "wynik na samej granicy", cs: "výsledek na samé mezi"}
  "\"{a}\" never came about": {pl: "sytuacja „{a}” nie wystąpiła", cs: "situace „{a}“ nenastala"}
  "the precondition \"{a}\" was not met": {pl: "warunek wstępny „{a}” nie został spełniony", cs: "výchozí podmínka „{a}“ nebyla splněna"}
  "not credited: {a}": {pl: "nie uwzględniono w ocenie: {a}", cs: "nezapočteno do hodnocení: {a}"}
  "the rig emulates this drive": {pl: "ten napęd jest emulowany przez stanowisko", cs: "tento pohon emuluje stanoviště"}
  "the bench has no input {a}": {pl: "stanowisko nie ma wejścia {a}", cs: "stanoviště nemá vstup {a}"}
  "it judges only wires that the rig drives. Put it under expect.preconditions()": {pl: "sprawdzenie ocenia wyłącznie sygnały zadawane przez stanowisko. Umieść je w bloku expect.preconditions()", cs: "kontrola posuzuje jen signály, které zadává stanoviště. Zařaďte ji do bloku expect.preconditions()"}
  "the bench is in doubt": {pl: "sprawność stanowiska budzi wątpliwość", cs: "o správné funkci stanoviště je pochybnost"}
  "the test was cut off": {pl: "test został przerwany", cs: "test byl přerušen"}
  "there is no figure": {pl: "brak wartości liczbowej", cs: "chybí číselná hodnota"}
  "supplied by the test": {pl: "wartość podana przez test", cs: "hodnota dodaná testem"}
  "No wire \"{id}\" was recorded.": {pl: "Sygnału „{id}” nie zarejestrowano.", cs: "Signál „{id}“ nebyl zaznamenán."}

  # Notes on a delay
  "\"{a}\" never came": {pl: "zdarzenie „{a}” nie wystąpiło", cs: "událost „{a}“ nenastala"}
  "\"{a}\" came without \"{b}\"": {pl: "zdarzenie „{a}” wystąpiło bez zdarzenia „{b}”", cs: "událost „{a}“ nastala bez události „{b}“"}
  "\"{a}\" came before \"{b}\"": {pl: "zdarzenie „{a}” wystąpiło przed zdarzeniem „{b}”", cs: "událost „{a}“ nastala před událostí „{b}“"}
  "\"{a}\" did not come in {n} s": {pl: "zdarzenie „{a}” nie wystąpiło w ciągu {n} s", cs: "událost „{a}“ nenastala do {n} s"}
  "the recording ends after {n} s, before \"{a}\" was due": {pl: "zapis kończy się po {n} s, zanim upłynął czas na zdarzenie „{a}”", cs: "záznam končí po {n} s, dříve než uplynula lhůta pro událost „{a}“"}
  "there was nothing to time": {pl: "nie wystąpiło zdarzenie, którego czas można by zmierzyć", cs: "nenastala událost, jejíž čas by bylo možné změřit"}
  "in between, {a}": {pl: "między tymi zdarzeniami {a}", cs: "mezi těmito událostmi {a}"}
  "{a}, but {b}": {pl: "{a}, ale {b}", cs: "{a}, ale {b}"}
  "it was so already": {pl: "ten stan trwał już wcześniej", cs: "tento stav trval již předtím"}
  "the input has no samples from that time": {pl: "brak próbek z wejścia dla tego czasu", cs: "ze vstupu nejsou z té doby žádné vzorky"}
  "that level is beyond the input's range": {pl: "ten poziom leży poza zakresem wejścia", cs: "tato úroveň leží mimo rozsah vstupu"}
  "it came within the input's accuracy, {n} {id}, of that": {pl: "sygnał zbliżył się do tego poziomu w granicach dokładności wejścia ({n} {id})", cs: "signál se k této úrovni přiblížil v mezích přesnosti vstupu ({n} {id})"}

  # Notes on a state or a level that must last
  "\"{a}\" was false": {pl: "stan „{a}” nie był zachowany", cs: "stav „{a}“ nebyl dodržen"}
  "\"{a}\" was true": {pl: "wystąpił stan „{a}”", cs: "nastal stav „{a}“"}
  "{a} too briefly, or too near an end of the window, to be sure": {pl: "{a}, lecz trwało to zbyt krótko lub było zbyt blisko krańca okna obserwacji, by mieć pewność", cs: "{a}, avšak příliš krátce nebo příliš blízko okraje sledovaného intervalu, než aby to bylo jisté"}
  "the recording ends before \"{a}\"": {pl: "zapis kończy się przed zdarzeniem „{a}”", cs: "záznam končí před událostí „{a}“"}
  "the window reaches beyond the recording": {pl: "okno obserwacji wykracza poza zapis", cs: "sledovaný interval přesahuje záznam"}
  "the window is empty": {pl: "okno obserwacji jest puste", cs: "sledovaný interval je prázdný"}
  "the window is too short": {pl: "okno obserwacji jest za krótkie", cs: "sledovaný interval je příliš krátký"}
  "the input gave no number": {pl: "wejście nie podało wartości liczbowej", cs: "vstup neposkytl číselnou hodnotu"}
  "out of limits at an end of the window": {pl: "wartość poza granicami na krańcu okna obserwacji", cs: "hodnota mimo meze na okraji sledovaného intervalu"}
  "the input was at the end of its range, so the true figure may lie beyond. Widen the range in the bench file, or with \"up_to\" on a derived bench": {pl: "wejście osiągnęło kraniec zakresu, więc rzeczywista wartość może leżeć poza nim. Rozszerz zakres w pliku stanowiska albo kluczem „up_to” na stanowisku wygenerowanym", cs: "vstup dosáhl konce rozsahu, takže skutečná hodnota může ležet za ním. Rozšiřte rozsah v souboru stanoviště, nebo klíčem „up_to“ u odvozeného stanoviště"}
  "no current was seen, so check its sensor": {pl: "nie zarejestrowano prądu; sprawdź czujnik prądu", cs: "nebyl zaznamenán žádný proud; zkontrolujte snímač proudu"}

  # Notes on flashing
  "no new flash for {n} s": {pl: "brak kolejnego błysku przez {n} s", cs: "žádný další záblesk po dobu {n} s"}
  "both lamps were lit together": {pl: "oba światła świeciły jednocześnie", cs: "obě světla svítila současně"}
  "both lamps were lit for most of a flash": {pl: "oba światła świeciły jednocześnie przez większą część błysku", cs: "obě světla svítila současně po většinu doby záblesku"}
  "\"{a}\" flashed twice in a row": {pl: "„{a}”: dwa błyski z rzędu", cs: "„{a}“: dva záblesky za sebou"}
  "the lamps stopped taking turns": {pl: "światła przestały świecić na przemian", cs: "světla se přestala střídat"}
  "one lamp was lit without the other": {pl: "jedno światło świeciło bez drugiego", cs: "jedno světlo svítilo bez druhého"}
  "one lamp was lit alone for most of a flash": {pl: "przez większą część błysku świeciło tylko jedno światło", cs: "po většinu doby záblesku svítilo jen jedno světlo"}
  "fewer than {n} flashes of a lamp in the window": {pl: "liczba błysków światła w oknie obserwacji jest mniejsza niż {n}", cs: "počet záblesků světla ve sledovaném intervalu je menší než {n}"}

  # Notes on a standing rule: the output, what it did, and when
  "{a} was on at {n} s, when {b}": {pl: "{a} – stan wystąpił w chwili {n} s, gdy: {b}", cs: "{a} – stav nastal v čase {n} s, když: {b}"}
  "{a} was off at {n} s, when {b}": {pl: "{a} – brak tego stanu w chwili {n} s, gdy: {b}", cs: "{a} – tento stav chyběl v čase {n} s, když: {b}"}
  "{a} was due at {n} s, when {b}": {pl: "{a} – reakcja wymagana od chwili {n} s, gdy: {b}", cs: "{a} – odezva požadována od času {n} s, když: {b}"}
  "{a} never came, and was due at {n} s, when {b}": {pl: "{a} – brak reakcji wymaganej od chwili {n} s, gdy: {b}", cs: "{a} – nenastala odezva požadovaná od času {n} s, když: {b}"}
  "{a} had not begun at {n} s, when {b}": {pl: "{a} – stan jeszcze się nie zaczął w chwili {n} s, gdy: {b}", cs: "{a} – stav ještě nezačal v čase {n} s, když: {b}"}
  "{a} had lasted that long at {n} s, when {b}": {pl: "{a} – tyle trwał ten stan w chwili {n} s, gdy: {b}", cs: "{a} – tak dlouho tento stav trval v čase {n} s, když: {b}"}
  "{a} had that rate at {n} s, when {b}": {pl: "{a} – taka była częstotliwość w chwili {n} s, gdy: {b}", cs: "{a} – takový byl kmitočet v čase {n} s, když: {b}"}
  "{a} stopped flashing at {n} s, when {b}": {pl: "{a} – impulsy ustały w chwili {n} s, gdy: {b}", cs: "{a} – impulzy ustaly v čase {n} s, když: {b}"}
  "{n} times in this test": {pl: "liczba wystąpień w tym teście: {n}", cs: "počet výskytů v tomto testu: {n}"}
  "{a}, also on {b}": {pl: "{a}, dotyczy także: {b}", cs: "{a}, týká se také: {b}"}
  "{a}; situation: {b}": {pl: "{a}; sytuacja: {b}", cs: "{a}; situace: {b}"}
  "none that has a name": {pl: "żadna z nazwanych", cs: "žádná z pojmenovaných"}
  "there was nothing to judge": {pl: "nie wystąpiła sytuacja podlegająca ocenie", cs: "nenastala situace, kterou by bylo možné posoudit"}
  "ticks at most {n} s apart on {a}": {pl: "impulsy w odstępach najwyżej {n} s na {a}", cs: "impulzy s odstupem nejvýše {n} s na {a}"}
  "None.": {pl: "Brak.", cs: "Žádné."}
  "A waiver of {a} covers it too.": {pl: "Wyłączenie reguły {a} obejmuje także tę regułę.", cs: "Vypnutí pravidla {a} se vztahuje i na toto pravidlo."}

  # Notes on the scope and on a spectrum
  "the scope took no shot": {pl: "oscyloskop nie wykonał rejestracji", cs: "osciloskop nepořídil záznam"}
  "the scope does not show \"{a}\"": {pl: "oscyloskop nie pokazuje zdarzenia „{a}”", cs: "osciloskop neukazuje událost „{a}“"}
  "the DAQ saw \"{a}\" and the scope did not": {pl: "karta DAQ zarejestrowała „{a}”, a oscyloskop nie", cs: "karta DAQ zaznamenala „{a}“, osciloskop nikoli"}
  "the scope did not show \"{a}\" in {n} s": {pl: "oscyloskop nie pokazał zdarzenia „{a}” w ciągu {n} s", cs: "osciloskop neukázal událost „{a}“ do {n} s"}
  "the scope saw both edges, and to the DAQ {a}": {pl: "oscyloskop zarejestrował oba zbocza, a według karty DAQ {a}", cs: "osciloskop zaznamenal obě hrany, ale podle karty DAQ {a}"}
  "the scope read {n} s ± {n2} s and the DAQ {n3} s ± {n4} s": {pl: "oscyloskop wskazał {n} s ± {n2} s, a karta DAQ {n3} s ± {n4} s", cs: "osciloskop naměřil {n} s ± {n2} s a karta DAQ {n3} s ± {n4} s"}
  "Check the probes, and the channel delays in the bench file": {pl: "Sprawdź sondy oraz opóźnienia kanałów w pliku stanowiska", cs: "Zkontrolujte sondy a zpoždění kanálů v souboru stanoviště"}
  "sampled too slowly, at {a}: this band needs {b}": {pl: "za mała częstotliwość próbkowania, {a}: to pasmo wymaga {b}", cs: "příliš nízký vzorkovací kmitočet, {a}: toto pásmo vyžaduje {b}"}
  "too short, at {n} s: this band needs more than {n2} s": {pl: "za krótki zapis, {n} s: to pasmo wymaga ponad {n2} s", cs: "příliš krátký záznam, {n} s: toto pásmo vyžaduje více než {n2} s"}
  "under one period of {a} lasts, so its level may be higher": {pl: "składowa {a} trwa krócej niż jeden okres, więc jej poziom może być wyższy", cs: "složka {a} trvá méně než jednu periodu, takže její úroveň může být vyšší"}
  "strongest at {a}": {pl: "największy poziom przy {a}", cs: "nejvyšší úroveň při {a}"}

  # A test's steps
  "Inject: {a}": {pl: "Wymuszenie: {a}", cs: "Vyvolání: {a}"}
  "Inject: {a}, over {n} s": {pl: "Wymuszenie: {a}, stopniowo w ciągu {n} s", cs: "Vyvolání: {a}, postupně během {n} s"}
  "Undo: {a}": {pl: "Cofnięcie: {a}", cs: "Zrušení: {a}"}
  "Set: {a}": {pl: "Nastawa: {a}", cs: "Nastavení: {a}"}
  "Wait {n} s": {pl: "Odczekanie {n} s", cs: "Čekání {n} s"}
  "Wait for: {a}": {pl: "Oczekiwanie na zdarzenie: {a}", cs: "Čekání na událost: {a}"}
  "Wait until the {a} is idle": {pl: "Oczekiwanie na stan spoczynku ({a})", cs: "Čekání na základní stav ({a})"}
  "Make {id} safe": {pl: "Ustawienie przyrządu {id} w stan bezpieczny", cs: "Uvedení přístroje {id} do bezpečného stavu"}
  "To {id}: {text}": {pl: "Do przyrządu {id}: {text}", cs: "Do přístroje {id}: {text}"}
  "{id} answers: {text}": {pl: "Odpowiedź przyrządu {id}: {text}", cs: "Odpověď přístroje {id}: {text}"}
  "Read {id}: {text}": {pl: "Odczyt pliku {id}: {text}", cs: "Načtení souboru {id}: {text}"}
  "Arm the scope on {id} and {id2}": {pl: "Uzbrojenie oscyloskopu na sygnałach {id} i {id2}", cs: "Příprava osciloskopu na signály {id} a {id2}"}
  "Read the scope": {pl: "Odczyt oscyloskopu", cs: "Odečet osciloskopu"}
  "\"{a}\" came first, so this shot does not count": {pl: "Zdarzenie „{a}” wystąpiło wcześniej, więc tej rejestracji nie uwzględnia się", cs: "Událost „{a}“ nastala dříve, takže se tento záznam nezapočítává"}
  "The meter reads {n} {id}": {pl: "Wskazanie miernika: {n} {id}", cs: "Údaj multimetru: {n} {id}"}
  "The meter reads {n} {id} on {id2}": {pl: "Wskazanie miernika w punkcie {id2}: {n} {id}", cs: "Údaj multimetru v bodě {id2}: {n} {id}"}
  "the meter's {a}": {pl: "pomiar miernikiem: {a}", cs: "měření multimetrem: {a}"}

  # Bringing the unit to rest
  "Proved idle": {pl: "Potwierdzono stan spoczynku", cs: "Základní stav ověřen"}
  "Proved idle, after the rig {a}": {pl: "Potwierdzono stan spoczynku po czynnościach stanowiska: {a}", cs: "Základní stav ověřen po úkonech stanoviště: {a}"}
  "Recovery: {a}": {pl: "Przywrócenie stanu spoczynku: {a}", cs: "Obnovení základního stavu: {a}"}
  "none was needed": {pl: "nie było potrzebne", cs: "nebylo třeba"}
  "waited": {pl: "odczekanie", cs: "vyčkání"}
  "switched the power off and on": {pl: "wyłączenie i załączenie zasilania", cs: "vypnutí a zapnutí napájení"}
  "not at rest": {pl: "brak stanu spoczynku", cs: "není v základním stavu"}
  "{a} not at rest": {pl: "{a} – poza stanem spoczynku", cs: "{a} – mimo základní stav"}
  "{id} (on)": {pl: "{id} (aktywny)", cs: "{id} (aktivní)"}
  "{id} (off)": {pl: "{id} (nieaktywny)", cs: "{id} (neaktivní)"}
  "{id} (changing)": {pl: "{id} (zmienia się)", cs: "{id} (mění se)"}
  "the trains have not left": {pl: "pociągi jeszcze nie odjechały", cs: "vlaky ještě neodjely"}
  "its state is not known": {pl: "stan urządzenia nie jest znany", cs: "stav zařízení není znám"}
  "Not idle after {n} s: {a}": {pl: "Brak stanu spoczynku po {n} s: {a}", cs: "Ani po {n} s nenastal základní stav: {a}"}
  "It did not recover: {a}": {pl: "Urządzenie nie wróciło do stanu spoczynku: {a}", cs: "Zařízení se nevrátilo do základního stavu: {a}"}
  "The {a} would not come to idle ({b})": {pl: "Urządzenie ({a}) nie przeszło w stan spoczynku ({b})", cs: "Zařízení ({a}) nepřešlo do základního stavu ({b})"}
  "{a}, though the rig {b}": {pl: "{a}, mimo czynności stanowiska: {b}", cs: "{a}, a to ani po úkonech stanoviště: {b}"}
  "The {a} would not come to idle before an earlier test, and is still so.": {pl: "Urządzenie ({a}) nie przeszło w stan spoczynku przed jednym z wcześniejszych testów i nadal w nim nie jest.", cs: "Zařízení ({a}) nepřešlo do základního stavu před některým z dřívějších testů a stále v něm není."}
  "It could not try every way.": {pl: "Stanowisko nie mogło wypróbować wszystkich sposobów.", cs: "Stanoviště nemohlo vyzkoušet všechny způsoby."}

  # Why a test shows nothing
  "This test cannot pass: {a}": {pl: "Ten test nie może dać wyniku pozytywnego: {a}", cs: "Tento test nemůže vyhovět: {a}"}
  "No output of the controller has moved since the bench was opened, so this test shows nothing. Check that the controller runs, and check its wiring with rig doctor.": {pl: "Od uruchomienia stanowiska żadne wyjście sterownika nie zmieniło stanu, więc ten test niczego nie wykazuje. Sprawdź, czy sterownik pracuje, a jego połączenia sprawdź poleceniem rig doctor.", cs: "Od spuštění stanoviště se nezměnil žádný výstup řídicí jednotky, takže tento test nic neprokazuje. Ověřte, že řídicí jednotka běží, a její zapojení zkontrolujte příkazem rig doctor."}
  "The indications of the remote control unit are not judged.": {pl: "Wskazania urządzenia zdalnej kontroli nie są oceniane.", cs: "Indikace zařízení dálkové kontroly se neposuzují."}
  "{id} did nothing. Write it as \"with ...{id2}(...):\".": {pl: "Wywołanie {id} nic nie zrobiło. Zapisz je jako „with ...{id2}(...):”.", cs: "Volání {id} nic neprovedlo. Zapište je jako „with ...{id2}(...):“."}
  "\"{a}\" ended before \"{b}\". Wait inside the block.": {pl: "Wymuszenie „{a}” skończyło się przed zdarzeniem „{b}”. Oczekiwanie umieść wewnątrz bloku.", cs: "Podnět „{a}“ skončil před událostí „{b}“. Čekání zařaďte dovnitř bloku."}
  "Nobody answered \"{text}\".": {pl: "Nikt nie odpowiedział na pytanie „{text}”.", cs: "Na otázku „{text}“ nikdo neodpověděl."}
  "The test made no check for {id}.": {pl: "Test nie wykonał żadnego sprawdzenia dla punktu {id}.", cs: "Test neprovedl žádnou kontrolu pro článek {id}."}
  "The run was cut off during this test.": {pl: "Przebieg został przerwany podczas tego testu.", cs: "Běh byl během tohoto testu přerušen."}
  "The run ended before this test.": {pl: "Przebieg zakończył się przed tym testem.", cs: "Běh skončil před tímto testem."}
  "not applicable to this unit": {pl: "nie dotyczy tego urządzenia", cs: "u tohoto zařízení se neuplatní"}
  "The {a} file lacks a figure that {id} needs.": {pl: "W pliku urządzenia ({a}) brakuje wartości, której wymaga punkt {id}.", cs: "V souboru zařízení ({a}) chybí hodnota, kterou vyžaduje článek {id}."}
  "The {a} file declares no \"{id}\".": {pl: "W pliku urządzenia ({a}) nie zadeklarowano wartości „{id}”.", cs: "V souboru zařízení ({a}) není deklarována hodnota „{id}“."}
  "Add it under \"declared\".": {pl: "Dodaj ją w sekcji „declared”.", cs: "Doplňte ji do oddílu „declared“."}
  "This bench has no {a}. Add it to the bench file.": {pl: "Na tym stanowisku brakuje: {a}. Uzupełnij plik stanowiska.", cs: "Na tomto stanovišti chybí: {a}. Doplňte soubor stanoviště."}
  "This bench has no {a}. Add them to the bench file.": {pl: "Na tym stanowisku brakuje: {a}. Uzupełnij plik stanowiska.", cs: "Na tomto stanovišti chybí: {a}. Doplňte soubor stanoviště."}
  "This bench has no \"{id}\". Add it to the bench file.": {pl: "Na tym stanowisku brakuje: „{id}”. Uzupełnij plik stanowiska.", cs: "Na tomto stanovišti chybí: „{id}“. Doplňte soubor stanoviště."}
  "This bench has no generator. Add \"generator\" to the bench file.": {pl: "To stanowisko nie ma generatora. Dodaj „generator” do pliku stanowiska.", cs: "Toto stanoviště nemá generátor. Doplňte „generator“ do souboru stanoviště."}
  "This bench has no meter. Add \"meter\" to the bench file.": {pl: "To stanowisko nie ma miernika. Dodaj „meter” do pliku stanowiska.", cs: "Toto stanoviště nemá multimetr. Doplňte „meter“ do souboru stanoviště."}
  "This bench has no spare supply channel \"{id}\". Add it under \"spare\", under \"supply\".": {pl: "To stanowisko nie ma wolnego kanału zasilacza „{id}”. Dodaj go w sekcji „supply”, pod kluczem „spare”.", cs: "Toto stanoviště nemá volný kanál zdroje „{id}“. Doplňte jej do oddílu „supply“ pod klíč „spare“."}
  "This bench has no analogue output \"{id}\". Add it under \"analogue_outputs\".": {pl: "To stanowisko nie ma wyjścia analogowego „{id}”. Dodaj je w sekcji „analogue_outputs”.", cs: "Toto stanoviště nemá analogový výstup „{id}“. Doplňte jej do oddílu „analogue_outputs“."}
  "This bench has no instrument \"{id}\". Add it under \"instruments\".": {pl: "To stanowisko nie ma przyrządu „{id}”. Dodaj go w sekcji „instruments”.", cs: "Toto stanoviště nemá přístroj „{id}“. Doplňte jej do oddílu „instruments“."}
  "Did you mean \"{id}\"?": {pl: "Czy chodziło o „{id}”?", cs: "Nemá to být „{id}“?"}
  "Did you mean \"{text}\"? Letter case counts here.": {pl: "Czy chodziło o „{text}”? Wielkość liter ma tu znaczenie.", cs: "Nemá to být „{text}“? Zde záleží na velikosti písmen."}
  "There are none to choose from.": {pl: "Nie ma nic do wyboru.", cs: "Není z čeho vybírat."}
  "Choose from: {text}.": {pl: "Do wyboru: {text}.", cs: "Na výběr je: {text}."}
