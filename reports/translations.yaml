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
  "dc source": {pl: "źródło napięcia stałego", cs: "zdroj stejnosměrného napětí"}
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
  "{text}, {n} s at {n2} {id}": {pl: "{text}, {n} s, próbkowanie {n2} {id}", cs: "{text}, {n} s, vzorkování {n2} {id}"}
  "{a}, at {n} V/A": {pl: "{a}, przetwornik {n} V/A", cs: "{a}, převod {n} V/A"}
  "{a}, taking 1 {id} of the file as 1 {id2}": {pl: "{a}, przy czym 1 {id} w pliku przyjęto za 1 {id2}", cs: "{a}, přičemž 1 {id} v souboru se bere jako 1 {id2}"}
  "{a}, taking 1 unit of the file as 1 {id}": {pl: "{a}, przy czym jednostkę w pliku przyjęto za 1 {id}", cs: "{a}, přičemž jednotka v souboru se bere jako 1 {id}"}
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

  # The meter's functions, and units that are words
  "dc volts": {pl: "napięcie stałe", cs: "stejnosměrné napětí"}
  "ac volts": {pl: "napięcie przemienne", cs: "střídavé napětí"}
  "signal volts": {pl: "napięcie sygnału", cs: "napětí signálu"}
  "dc amperes": {pl: "prąd stały", cs: "stejnosměrný proud"}
  "ac amperes": {pl: "prąd przemienny", cs: "střídavý proud"}
  "ohms": {pl: "rezystancja", cs: "odpor"}
  "ohms 4 wire": {pl: "rezystancja mierzona czteroprzewodowo", cs: "odpor měřený čtyřvodičově"}
  "hertz": {pl: "częstotliwość", cs: "kmitočet"}
  "dc volts on {id}": {pl: "napięcie stałe w punkcie {id}", cs: "stejnosměrné napětí v bodě {id}"}
  "ac volts on {id}": {pl: "napięcie przemienne w punkcie {id}", cs: "střídavé napětí v bodě {id}"}
  "signal volts on {id}": {pl: "napięcie sygnału w punkcie {id}", cs: "napětí signálu v bodě {id}"}
  "dc amperes on {id}": {pl: "prąd stały w punkcie {id}", cs: "stejnosměrný proud v bodě {id}"}
  "ac amperes on {id}": {pl: "prąd przemienny w punkcie {id}", cs: "střídavý proud v bodě {id}"}
  "ohms on {id}": {pl: "rezystancja w punkcie {id}", cs: "odpor v bodě {id}"}
  "ohms 4 wire on {id}": {pl: "rezystancja mierzona czteroprzewodowo w punkcie {id}", cs: "odpor měřený čtyřvodičově v bodě {id}"}
  "hertz on {id}": {pl: "częstotliwość w punkcie {id}", cs: "kmitočet v bodě {id}"}
  "{n} cycles": {pl: "{n} cykli", cs: "{n} cyklů"}

  # Sources of uncertainty, and decision rules
  "sample period": {pl: "okres próbkowania", cs: "perioda vzorkování"}
  "channel delay": {pl: "opóźnienie toru", cs: "zpoždění kanálu"}
  "spectral method": {pl: "metoda widmowa", cs: "spektrální metoda"}
  "probe accuracy": {pl: "dokładność sondy", cs: "přesnost sondy"}
  "input accuracy": {pl: "dokładność wejścia", cs: "přesnost vstupu"}
  "voltage accuracy": {pl: "dokładność pomiaru napięcia", cs: "přesnost měření napětí"}
  "current accuracy": {pl: "dokładność pomiaru prądu", cs: "přesnost měření proudu"}
  "Four-way statement (ILAC-G8:09/2019, 4.2.3): a reading nearer its limit than its expanded uncertainty (k = 2) is a conditional pass or fail, and counts as inconclusive.": {pl: "Stwierdzenie niebinarne (ILAC-G8:09/2019, 4.2.3): wynik bliższy granicy niż jego niepewność rozszerzona (k = 2) spełnia lub nie spełnia wymagania warunkowo i pozostaje bez rozstrzygnięcia.", cs: "Nebinární výrok (ILAC-G8:09/2019, 4.2.3): výsledek bližší mezi než jeho rozšířená nejistota (k = 2) vyhovuje nebo nevyhovuje podmíněně a považuje se za nerozhodnutý."}
  "Guard band (ILAC-G8:09/2019, 4.2.2): a reading passes only if it is inside its limit by its expanded uncertainty (k = 2), and otherwise fails.": {pl: "Pasmo ochronne (ILAC-G8:09/2019, 4.2.2): wynik spełnia wymaganie tylko wtedy, gdy mieści się w granicy z zapasem równym niepewności rozszerzonej (k = 2); w przeciwnym razie go nie spełnia.", cs: "Ochranné pásmo (ILAC-G8:09/2019, 4.2.2): výsledek vyhovuje, jen pokud leží uvnitř meze s rezervou rovnou rozšířené nejistotě (k = 2); jinak nevyhovuje."}
  "Simple acceptance (ILAC-G8:09/2019, 4.2.1): a reading passes if it is inside its limit, whatever its uncertainty.": {pl: "Prosta akceptacja (ILAC-G8:09/2019, 4.2.1): wynik spełnia wymaganie, gdy mieści się w granicy, niezależnie od niepewności.", cs: "Jednoduché přijetí (ILAC-G8:09/2019, 4.2.1): výsledek vyhovuje, pokud leží uvnitř meze, bez ohledu na nejistotu."}

  # How a test or a run ends early
  "BenchError": {pl: "Błąd stanowiska", cs: "Chyba stanoviště"}
  "TimedOut": {pl: "Przekroczenie czasu", cs: "Překročení času"}
  "Skipped: {text}": {pl: "Pominięto: {text}", cs: "Vynecháno: {text}"}
  "A check failed, as the xfail marker expects.": {pl: "Sprawdzenie dało wynik negatywny, zgodnie ze znacznikiem xfail.", cs: "Kontrola nevyhověla, jak předpokládá značka xfail."}
  "{text}. A check returns nothing: call it without assert.": {pl: "{text}. Sprawdzenie niczego nie zwraca: wywołaj je bez assert.", cs: "{text}. Kontrola nic nevrací: volejte ji bez assert."}
  "pytest counts this test as failed": {pl: "pytest uznaje ten test za niezaliczony", cs: "pytest považuje tento test za neúspěšný"}
  "pytest counts this test as failed: {text}": {pl: "pytest uznaje ten test za niezaliczony: {text}", cs: "pytest považuje tento test za neúspěšný: {text}"}
  "the test ran past its timeout on this PC": {pl: "test przekroczył limit czasu na tym komputerze", cs: "test na tomto počítači překročil časový limit"}
  "The run was stopped: {text}": {pl: "Przebieg zatrzymano: {text}", cs: "Běh byl zastaven: {text}"}
  "the recording could not be stored ({text})": {pl: "nie udało się zachować zapisu ({text})", cs: "záznam se nepodařilo uložit ({text})"}
  "{n} cycles did not pass": {pl: "liczba cykli bez wyniku pozytywnego: {n}", cs: "počet cyklů, které nevyhověly: {n}"}
  "the time budget of {n} {id}": {pl: "limit czasu {n} {id}", cs: "časový limit {n} {id}"}
  "{a} ran out during a test": {pl: "{a} wyczerpał się w trakcie testu", cs: "{a} vypršel během testu"}
  "{a} has no room for the next test": {pl: "{a} nie wystarcza na następny test", cs: "{a} nestačí na další test"}
  "rig safe was run": {pl: "uruchomiono polecenie rig safe", cs: "byl spuštěn příkaz rig safe"}
  "the window was closed, or Windows is logging off": {pl: "zamknięto okno albo trwa wylogowanie z systemu Windows", cs: "okno bylo zavřeno, nebo probíhá odhlášení ze systému Windows"}

  # Several benches, each with its worker
  "A process on this PC": {pl: "Proces na tym komputerze", cs: "Proces na tomto počítači"}
  "{id} (by {text})": {pl: "{id} (przez {text})", cs: "{id} (přes {text})"}
  "{a} cannot be used: {text}": {pl: "{a} – nie można użyć: {text}", cs: "{a} – nelze použít: {text}"}
  "it does not answer": {pl: "brak odpowiedzi", cs: "neodpovídá"}
  "{text} is not the same on bench {id}": {pl: "plik {text} jest inny na stanowisku {id}", cs: "soubor {text} je na stanovišti {id} jiný"}
  "the answers": {pl: "odpowiedzi", cs: "odpovědi"}
  "the list of tests": {pl: "lista testów", cs: "seznam testů"}
  "the version of the rig": {pl: "wersja oprogramowania stanowiska", cs: "verze programového vybavení stanoviště"}
  "its process has ended": {pl: "jego proces się zakończył", cs: "jeho proces skončil"}
  "it has fallen silent": {pl: "przestał odpowiadać", cs: "přestal odpovídat"}
  "the run has given this worker up": {pl: "przebieg zrezygnował z tego procesu roboczego", cs: "běh tento pracovní proces vyřadil"}
  "it has not been read back": {pl: "jego stanu nie potwierdzono odczytem", cs: "jeho stav nebyl ověřen zpětným čtením"}
  "BENCH {id} MAY STILL BE ENERGISED. Switch it off by hand. ({text})": {pl: "STANOWISKO {id} MOŻE BYĆ NADAL POD NAPIĘCIEM. Wyłącz je ręcznie. ({text})", cs: "STANOVIŠTĚ {id} MŮŽE BÝT STÁLE POD NAPĚTÍM. Vypněte je ručně. ({text})"}
  "Check \"pc\" in its bench file.": {pl: "Sprawdź „pc” w pliku tego stanowiska.", cs: "Zkontrolujte „pc“ v souboru tohoto stanoviště."}
  "no bench could take the last {n} tests ({text})": {pl: "żadne stanowisko nie mogło przejąć ostatnich testów, w liczbie {n} ({text})", cs: "žádné stanoviště nemohlo převzít poslední testy v počtu {n} ({text})"}
  "the run has ended": {pl: "przebieg się zakończył", cs: "běh skončil"}
  "the run has gone": {pl: "proces przebiegu przestał istnieć", cs: "proces běhu zanikl"}
  "the run has fallen silent": {pl: "proces przebiegu przestał odpowiadać", cs: "proces běhu přestal odpovídat"}
  "its worker would not stop": {pl: "jego proces roboczy nie dał się zatrzymać", cs: "jeho pracovní proces se nepodařilo zastavit"}
  "its worker did not start": {pl: "jego proces roboczy się nie uruchomił", cs: "jeho pracovní proces se nespustil"}
  "its worker was lost: {text}": {pl: "utracono jego proces roboczy: {text}", cs: "jeho pracovní proces byl ztracen: {text}"}
  "Bench {id} has another copy of the project. These differ: {text}. Bring both PCs to the same state.": {pl: "Stanowisko {id} ma inną kopię projektu. Różnice: {text}. Doprowadź oba komputery do tego samego stanu.", cs: "Stanoviště {id} má jinou kopii projektu. Liší se: {text}. Uveďte oba počítače do stejného stavu."}
  "Bench {id}: {a}": {pl: "Stanowisko {id}: {a}", cs: "Stanoviště {id}: {a}"}
  "Bench {id} has left the run.": {pl: "Stanowisko {id} wypadło z przebiegu.", cs: "Stanoviště {id} z běhu vypadlo."}

  # The bench: the battery's supply, read-backs and the scope
  "The supply is set to {n} V and the battery terminals show {n2} V. Check the leads, the divider and the current limit.": {pl: "Zasilacz nastawiono na {n} V, a na zaciskach baterii jest {n2} V. Sprawdź przewody, dzielnik i ograniczenie prądu.", cs: "Zdroj je nastaven na {n} V, ale na svorkách baterie je {n2} V. Zkontrolujte přívody, dělič a proudové omezení."}
  "a ramp of {n} s": {pl: "płynna zmiana napięcia w ciągu {n} s", cs: "plynulá změna napětí během {n} s"}
  "a dip of {n} s": {pl: "zapad napięcia trwający {n} s", cs: "pokles napětí na dobu {n} s"}
  "The dip to {n} V reached only {n2} V at the terminals.": {pl: "Zapad do {n} V osiągnął na zaciskach tylko {n2} V.", cs: "Pokles na {n} V dosáhl na svorkách jen {n2} V."}
  "The dip of {n} s lasted {n2} s at the terminals.": {pl: "Zapad nastawiony na {n} s trwał na zaciskach {n2} s.", cs: "Pokles nastavený na {n} s trval na svorkách {n2} s."}
  "The {text} cannot make {a}: it needs {n} s or more, in steps of {n2} s. Use a supply with a faster sequencer.": {pl: "Zasilacz {text} nie wykona wymuszenia „{a}”: potrzebuje co najmniej {n} s, z krokiem {n2} s. Użyj zasilacza z szybszym sekwenserem.", cs: "Zdroj {text} nedokáže vytvořit podnět „{a}“: potřebuje nejméně {n} s, s krokem {n2} s. Použijte zdroj s rychlejším sekvencerem."}
  "The {text} cannot hold so long a sequence.": {pl: "Zasilacz {text} nie pomieści tak długiej sekwencji.", cs: "Do zdroje {text} se tak dlouhá sekvence nevejde."}
  "The battery terminals showed {n} V, not {n2} V, when the sequence ended. Check \"holds_last\" and \"stop\" in the supply's profile.": {pl: "Po zakończeniu sekwencji na zaciskach baterii było {n} V zamiast {n2} V. Sprawdź „holds_last” i „stop” w profilu zasilacza.", cs: "Po skončení sekvence bylo na svorkách baterie {n} V místo {n2} V. Zkontrolujte „holds_last“ a „stop“ v profilu zdroje."}
  "This bench has no relay \"{id}\". Add it to the bench file.": {pl: "To stanowisko nie ma przekaźnika „{id}”. Dodaj go do pliku stanowiska.", cs: "Toto stanoviště nemá relé „{id}“. Doplňte je do souboru stanoviště."}
  "Dry contacts cannot tell which commands the unit has.": {pl: "Zestyki bezpotencjałowe nie informują, jakie polecenia ma urządzenie.", cs: "Z bezpotenciálových kontaktů nelze zjistit, které povely zařízení má."}
  "Dry contacts carry no log.": {pl: "Zestyki bezpotencjałowe nie przekazują rejestru zdarzeń.", cs: "Bezpotenciálové kontakty nepřenášejí archiv událostí."}
  "The bench has been shut down.": {pl: "Stanowisko zostało wyłączone.", cs: "Stanoviště bylo vypnuto."}
  "The sample stream was interrupted.": {pl: "Strumień próbek został przerwany.", cs: "Tok vzorků byl přerušen."}
  "\"{id}\" reads back {a}. Check its wiring and its interface.": {pl: "Odczyt zwrotny sygnału „{id}”: {a}. Sprawdź jego połączenia i układ dopasowujący.", cs: "Zpětné čtení signálu „{id}“: {a}. Zkontrolujte jeho zapojení a rozhraní."}
  "the opposite of what the rig drives": {pl: "stan przeciwny do zadanego przez stanowisko", cs: "opačný stav, než zadává stanoviště"}
  "{n} changes where the rig made {n2}": {pl: "liczba zmian {n}, choć stanowisko zadało {n2}", cs: "počet změn {n}, ačkoli stanoviště zadalo {n2}"}
  "a change at {n} s, which is not when the rig made it": {pl: "zmiana w chwili {n} s, czyli nie wtedy, gdy zadało ją stanowisko", cs: "změna v čase {n} s, tedy jindy, než ji zadalo stanoviště"}
  "\"{id}\" is set to {n} {id2} and reads back as {n2} {id3}. Check its wiring and its scale in the bench file.": {pl: "Sygnał „{id}” nastawiono na {n} {id2}, a odczyt zwrotny wynosi {n2} {id3}. Sprawdź jego połączenia oraz skalę w pliku stanowiska.", cs: "Signál „{id}“ je nastaven na {n} {id2}, ale zpětné čtení dává {n2} {id3}. Zkontrolujte jeho zapojení a měřítko v souboru stanoviště."}
  "Relay \"{id}\" did not operate. Check its coil, its supply and its read-back contact.": {pl: "Przekaźnik „{id}” nie wzbudził się. Sprawdź jego cewkę, zasilanie i zestyk kontrolny.", cs: "Relé „{id}“ nepřitáhlo. Zkontrolujte jeho cívku, napájení a kontrolní kontakt."}
  "Relay \"{id}\" did not release. Check its coil, its supply and its read-back contact.": {pl: "Przekaźnik „{id}” nie zwolnił. Sprawdź jego cewkę, zasilanie i zestyk kontrolny.", cs: "Relé „{id}“ neodpadlo. Zkontrolujte jeho cívku, napájení a kontrolní kontakt."}
  "No scope probe is on \"{id}\". Add one to the bench file.": {pl: "Do sygnału „{id}” nie jest dołączona sonda oscyloskopu. Dodaj ją w pliku stanowiska.", cs: "Na signálu „{id}“ není sonda osciloskopu. Doplňte ji do souboru stanoviště."}
  "The scope saw no wave on \"{id}\". Check the probe.": {pl: "Oscyloskop nie wykrył sygnału na „{id}”. Sprawdź sondę.", cs: "Osciloskop nezjistil na „{id}“ žádný průběh. Zkontrolujte sondu."}
  "The scope did not arm.": {pl: "Oscyloskop się nie uzbroił.", cs: "Osciloskop se nepřipravil ke spuštění."}
  "Check the probe.": {pl: "Sprawdź sondę.", cs: "Zkontrolujte sondu."}

  # The guardian, and making the bench safe
  "The run's sample pump stopped turning": {pl: "Przebieg przestał pobierać próbki", cs: "Běh přestal odebírat vzorky"}
  "The run was told to stop, and did not": {pl: "Przebieg dostał polecenie zatrzymania, ale się nie zatrzymał", cs: "Běh dostal povel k zastavení, ale nezastavil se"}
  "The run could not confirm that the bench is safe": {pl: "Przebieg nie zdołał potwierdzić, że stanowisko jest w stanie bezpiecznym", cs: "Běh nedokázal potvrdit, že je stanoviště v bezpečném stavu"}
  "The run fell silent": {pl: "Proces przebiegu przestał odpowiadać", cs: "Proces běhu přestal odpovídat"}
  "The run ended without making the bench safe": {pl: "Przebieg zakończył się bez ustawienia stanowiska w stan bezpieczny", cs: "Běh skončil, aniž uvedl stanoviště do bezpečného stavu"}
  "Windows is logging off or shutting down": {pl: "Trwa wylogowanie lub zamykanie systemu Windows", cs: "Probíhá odhlášení nebo vypínání systému Windows"}
  "The guardian could not leave the job that this run was started in. If a scheduler ends that job, the supplies stay on. Stop this run with rig safe.": {pl: "Proces nadzorujący nie mógł opuścić zadania, w którym uruchomiono ten przebieg. Jeśli harmonogram zakończy to zadanie, zasilacze pozostaną włączone. Zatrzymaj ten przebieg poleceniem rig safe.", cs: "Dohledový proces nemohl opustit úlohu, v níž byl tento běh spuštěn. Ukončí-li plánovač tuto úlohu, zdroje zůstanou zapnuté. Tento běh zastavte příkazem rig safe."}
  "The bench was made safe.": {pl: "Stanowisko ustawiono w stan bezpieczny.", cs: "Stanoviště bylo uvedeno do bezpečného stavu."}
  "Guardian: {a}": {pl: "Proces nadzorujący: {a}", cs: "Dohledový proces: {a}"}
  "The guardian does not answer, so the bench stays off.": {pl: "Proces nadzorujący nie odpowiada, więc stanowisko pozostaje wyłączone.", cs: "Dohledový proces neodpovídá, proto stanoviště zůstává vypnuté."}
  "The guardian has gone, so the bench stays off.": {pl: "Proces nadzorujący przestał istnieć, więc stanowisko pozostaje wyłączone.", cs: "Dohledový proces zanikl, proto stanoviště zůstává vypnuté."}
  "its guardian has gone": {pl: "jego proces nadzorujący przestał istnieć", cs: "jeho dohledový proces zanikl"}
  "{a}, so its guardian took the bench over.": {pl: "{a}, więc stanowisko przejął proces nadzorujący.", cs: "{a}, proto stanoviště převzal dohledový proces."}
  "{id} on this PC": {pl: "{id} na tym komputerze", cs: "{id} na tomto počítači"}
  "{text} is in use by another run. Wait for it to end, or stop it.": {pl: "Przyrządu {text} używa inny przebieg. Poczekaj na jego koniec albo go zatrzymaj.", cs: "Přístroj {text} používá jiný běh. Počkejte na jeho konec, nebo jej zastavte."}
  "{text} is in use by another run (process {n}). Wait for it to end, or stop it.": {pl: "Przyrządu {text} używa inny przebieg (proces {n}). Poczekaj na jego koniec albo go zatrzymaj.", cs: "Přístroj {text} používá jiný běh (proces {n}). Počkejte na jeho konec, nebo jej zastavte."}
  "{id} is in use, and the sources cannot wait for its reset.": {pl: "Urządzenie {id} jest zajęte, a źródła nie mogą czekać na jego reset.", cs: "Zařízení {id} je obsazeno a zdroje nemohou čekat na jeho reset."}
  "a command to operate \"{id}\" has not come back": {pl: "polecenie wzbudzenia „{id}” nie zostało zakończone", cs: "povel k sepnutí „{id}“ nebyl dokončen"}
  "these read back as operated: {text}": {pl: "według odczytu zwrotnego wzbudzone są: {text}", cs: "podle zpětného čtení jsou sepnuty: {text}"}
  "THE BENCH MAY STILL BE ENERGISED. Switch it off by hand.": {pl: "STANOWISKO MOŻE BYĆ NADAL POD NAPIĘCIEM. Wyłącz je ręcznie.", cs: "STANOVIŠTĚ MŮŽE BÝT STÁLE POD NAPĚTÍM. Vypněte je ručně."}
  "its output is on": {pl: "jego wyjście jest włączone", cs: "jeho výstup je zapnutý"}
  "The step \"{id}: {id2}\" of safe_order failed, so that order was not kept: {text}": {pl: "Krok „{id}: {id2}” z listy safe_order nie powiódł się, więc tej kolejności nie zachowano: {text}", cs: "Krok „{id}: {id2}“ ze seznamu safe_order selhal, takže toto pořadí nebylo dodrženo: {text}"}
  "{text}: switch off the {text2} at its panel. The rig could not: {text3}": {pl: "{text}: wyłącz przyrząd {text2} na jego panelu. Stanowisko nie zdołało tego zrobić: {text3}", cs: "{text}: vypněte přístroj {text2} na jeho panelu. Stanoviště to nedokázalo: {text3}"}
  "daq: press the emergency stop, and cut the supply of the relay coils and the sensor outputs. The rig could not release them: {text}": {pl: "daq: naciśnij wyłącznik awaryjny i odłącz zasilanie cewek przekaźników oraz wyjść czujników. Stanowisko nie zdołało ich zwolnić: {text}", cs: "daq: stiskněte nouzové vypnutí a odpojte napájení cívek relé a výstupů snímačů. Stanoviště je nedokázalo uvolnit: {text}"}
  "Making it safe failed: {text}": {pl: "Ustawienie w stan bezpieczny nie powiodło się: {text}", cs: "Uvedení do bezpečného stavu selhalo: {text}"}

  # The DAQ, and what it could not do
  "The DAQ could not {a}: {text}": {pl: "Karta DAQ nie wykonała czynności „{a}”: {text}", cs: "Karta DAQ neprovedla úkon „{a}“: {text}"}
  "set up its tasks": {pl: "konfiguracja zadań", cs: "nastavení úloh"}
  "read its inputs": {pl: "odczyt wejść", cs: "čtení vstupů"}
  "set its outputs": {pl: "ustawienie wyjść", cs: "nastavení výstupů"}
  "send axle pulses": {pl: "wysłanie impulsów osi", cs: "vyslání impulzů náprav"}
  "clear old tasks": {pl: "usunięcie starych zadań", cs: "odstranění starých úloh"}
  "make a task": {pl: "utworzenie zadania", cs: "vytvoření úlohy"}
  "feed its watchdog": {pl: "odświeżenie układu watchdog", cs: "obnovení obvodu watchdog"}
  "start the watchdog of {id}": {pl: "uruchomienie układu watchdog urządzenia {id}", cs: "spuštění obvodu watchdog zařízení {id}"}
  "The DAQ could not switch {id}: {text}": {pl: "Karta DAQ nie przełączyła linii {id}: {text}", cs: "Karta DAQ nepřepnula linku {id}: {text}"}
  "The DAQ could not find {id}: {text}": {pl: "Nie znaleziono urządzenia DAQ {id}: {text}", cs: "Zařízení DAQ {id} nebylo nalezeno: {text}"}
  "The DAQ could not reset {id}: {text}": {pl: "Nie udało się zresetować urządzenia DAQ {id}: {text}", cs: "Zařízení DAQ {id} se nepodařilo resetovat: {text}"}
  "The DAQ could not reserve {id}: {text}": {pl: "Nie udało się zarezerwować urządzenia DAQ {id}: {text}", cs: "Zařízení DAQ {id} se nepodařilo rezervovat: {text}"}
  "The DAQ could not use {id}: {text}": {pl: "Karta DAQ nie mogła użyć {id}: {text}", cs: "Karta DAQ nemohla použít {id}: {text}"}
  "{text}. Another PC has reserved the chassis. If nobody is using it, reserve it in NI MAX.": {pl: "{text}. Obudowę zarezerwował inny komputer. Jeśli nikt jej nie używa, zarezerwuj ją w programie NI MAX.", cs: "{text}. Šasi si rezervoval jiný počítač. Pokud je nikdo nepoužívá, rezervujte je v programu NI MAX."}
  "The DAQ's watchdog cannot cover a port that has inputs too, so it does not release the axle outputs there.": {pl: "Układ watchdog karty DAQ nie obejmuje portu, który ma także wejścia, więc nie zwalnia na nim wyjść impulsów osi.", cs: "Obvod watchdog karty DAQ nepokrývá port, který má i vstupy, takže na něm neuvolní výstupy impulzů náprav."}
  "{id} cannot be switched: the bench has been shut down.": {pl: "Nie można przełączyć linii {id}: stanowisko zostało wyłączone.", cs: "Linku {id} nelze přepnout: stanoviště bylo vypnuto."}
  "{id} is a {text}; the bench file says {text2}.": {pl: "Urządzenie {id} to {text}, a plik stanowiska podaje {text2}.", cs: "Zařízení {id} je {text}, ale soubor stanoviště uvádí {text2}."}
  "NI's name for it is {id}.": {pl: "Jego nazwa według NI to {id}.", cs: "Jeho název podle NI je {id}."}
  "NI-DAQmx warning {n}: {text}": {pl: "Ostrzeżenie NI-DAQmx {n}: {text}", cs: "Varování NI-DAQmx {n}: {text}"}
  "The DAQ's samples cannot be trusted.": {pl: "Próbki z karty DAQ są niewiarygodne.", cs: "Vzorky z karty DAQ nejsou důvěryhodné."}
  "The NI-DAQmx driver is not installed on this PC. Install it from NI, or add --virtual to run without hardware.": {pl: "Na tym komputerze nie ma sterownika NI-DAQmx. Zainstaluj go od firmy NI albo dodaj --virtual, aby pracować bez sprzętu.", cs: "Na tomto počítači není ovladač NI-DAQmx. Nainstalujte jej od firmy NI, nebo přidejte --virtual pro běh bez hardwaru."}
  "The DAQ gave {n} samples of {n2}.": {pl: "Liczba próbek z karty DAQ: {n} zamiast {n2}.", cs: "Počet vzorků z karty DAQ: {n} místo {n2}."}
  "{id} took only part of the axle pulses.": {pl: "Port {id} przyjął tylko część impulsów osi.", cs: "Port {id} převzal jen část impulzů náprav."}

  # Other instruments. Each is named by its model and its address.
  "{text} at {id}::{id2}": {pl: "{text} pod adresem {id}::{id2}", cs: "{text} na adrese {id}::{id2}"}
  "{text} at {id}:{n}": {pl: "{text} pod adresem {id}:{n}", cs: "{text} na adrese {id}:{n}"}
  "{text} at COM{n}": {pl: "{text} na porcie COM{n}", cs: "{text} na portu COM{n}"}
  "{text} at /dev/{id}": {pl: "{text} na porcie /dev/{id}", cs: "{text} na portu /dev/{id}"}
  "it cannot be read back. Give it \"confirm\" in the bench file.": {pl: "jego stanu nie można odczytać. Dodaj mu klucz „confirm” w pliku stanowiska.", cs: "jeho stav nelze zpětně přečíst. Doplňte mu klíč „confirm“ v souboru stanoviště."}
  "{text} does not answer \"{text2}\" with \"{text3}\" after its safe command.": {pl: "Przyrząd {text} po poleceniu przejścia w stan bezpieczny nie odpowiada „{text3}” na „{text2}”.", cs: "Přístroj {text} po povelu k přechodu do bezpečného stavu neodpovídá „{text3}“ na „{text2}“."}
  "it did not answer within {n} s": {pl: "brak odpowiedzi w ciągu {n} s", cs: "žádná odpověď do {n} s"}
  "it was given up": {pl: "zrezygnowano z oczekiwania na odpowiedź", cs: "čekání na odpověď bylo ukončeno"}
  "The profile of the {text} has no {id}.": {pl: "Profil przyrządu {text} nie zawiera funkcji {id}.", cs: "Profil přístroje {text} neobsahuje funkci {id}."}
  "{text} gave {n} values of {n2}.": {pl: "Liczba wartości z urządzenia {text}: {n} zamiast {n2}.", cs: "Počet hodnot ze zařízení {text}: {n} místo {n2}."}
  "{text} does not answer: {text2}": {pl: "Urządzenie {text} nie odpowiada: {text2}", cs: "Zařízení {text} neodpovídá: {text2}"}
  "{text} refused address {n}. Check the register map.": {pl: "Urządzenie {text} odrzuciło adres {n}. Sprawdź mapę rejestrów.", cs: "Zařízení {text} odmítlo adresu {n}. Zkontrolujte mapu registrů."}
  "{text} reads back {n} s a division, and needs {n2} s.": {pl: "Oscyloskop {text} zgłasza {n} s na działkę, a potrzeba {n2} s.", cs: "Osciloskop {text} hlásí {n} s na dílek, je však třeba {n2} s."}
  "{text} stopped without a trigger.": {pl: "Oscyloskop {text} zatrzymał się bez wyzwolenia.", cs: "Osciloskop {text} se zastavil bez spuštění."}
  "{text} gave {n} s of a record of {n2} s. Check where its profile takes \"points\" from.": {pl: "Oscyloskop {text} przesłał {n} s z zapisu o długości {n2} s. Sprawdź, skąd jego profil bierze „points”.", cs: "Osciloskop {text} předal {n} s ze záznamu dlouhého {n2} s. Zkontrolujte, odkud jeho profil bere „points“."}
  "{text}: channel {n} is clipped or has holes. Check the probe's levels in the bench file.": {pl: "{text}: sygnał w kanale {n} jest obcięty lub ma luki. Sprawdź poziomy sondy w pliku stanowiska.", cs: "{text}: signál v kanálu {n} je oříznutý nebo má mezery. Zkontrolujte úrovně sondy v souboru stanoviště."}
  "{text} has no record, or gives it no scale.": {pl: "Oscyloskop {text} nie ma zapisu albo nie podaje jego skali.", cs: "Osciloskop {text} nemá záznam, nebo neudává jeho měřítko."}
  "{text}: channel {n} has samples that are no number.": {pl: "{text}: w kanale {n} są próbki, które nie są liczbami.", cs: "{text}: v kanálu {n} jsou vzorky, které nejsou čísly."}
  "{text} answered \"{text2}\" with \"{text3}\".": {pl: "Przyrząd {text} na „{text2}” odpowiedział „{text3}”.", cs: "Přístroj {text} na „{text2}“ odpověděl „{text3}“."}
  "{text} answered \"{text2}\" with only {n} bytes.": {pl: "Przyrząd {text} na „{text2}” odpowiedział za małą liczbą bajtów: {n}.", cs: "Přístroj {text} na „{text2}“ odpověděl příliš malým počtem bajtů: {n}."}
  "{text} answered \"{text2}\" with \"{text3}\", which is no value.": {pl: "Przyrząd {text} na „{text2}” odpowiedział „{text3}”, co nie jest wartością.", cs: "Přístroj {text} na „{text2}“ odpověděl „{text3}“, což není hodnota."}
  "{text} gave no \"{text2}\" before its data.": {pl: "Przyrząd {text} nie podał „{text2}” przed danymi.", cs: "Přístroj {text} neuvedl před daty „{text2}“."}
  "{text} sent {n} bytes for {n2} points.": {pl: "Przyrząd {text} przesłał {n} B przy liczbie punktów {n2}.", cs: "Přístroj {text} poslal {n} B při počtu bodů {n2}."}
  "{text} reads back \"{text2}\", not \"{text3}\", for \"{text4}\".": {pl: "Przyrząd {text} na „{text4}” odpowiada „{text2}” zamiast „{text3}”.", cs: "Přístroj {text} na „{text4}“ odpovídá „{text2}“ místo „{text3}“."}
  "{text} failed at \"{text2}\": {text3}": {pl: "Błąd przyrządu {text} przy poleceniu „{text2}”: {text3}", cs: "Chyba přístroje {text} při příkazu „{text2}“: {text3}"}
  "{text} calls itself \"{text2}\". Check the address.": {pl: "Przyrząd {text} przedstawia się jako „{text2}”. Sprawdź adres.", cs: "Přístroj {text} se hlásí jako „{text2}“. Zkontrolujte adresu."}
  "{text} was \"{text2}\" and is now \"{text3}\".": {pl: "Przyrząd {text} przedstawiał się jako „{text2}”, a teraz jako „{text3}”.", cs: "Přístroj {text} se hlásil jako „{text2}“ a nyní jako „{text3}“."}
  "{text} is out of use: {text2}": {pl: "Przyrząd {text} jest wyłączony z użycia: {text2}", cs: "Přístroj {text} je vyřazen z používání: {text2}"}
  "{id}? gives {text}": {pl: "{id}? zwraca {text}", cs: "{id}? vrací {text}"}
  "{text} refused \"{text2}\": {text3}": {pl: "Przyrząd {text} odrzucił polecenie „{text2}”: {text3}", cs: "Přístroj {text} odmítl příkaz „{text2}“: {text3}"}
  "{text} has tripped, or was switched off.": {pl: "W źródle {text} zadziałało zabezpieczenie albo zostało ono wyłączone.", cs: "Ve zdroji {text} zapůsobila ochrana, nebo byl vypnut."}
  "{n} V at {n2} A is more than the {n3} W of a channel of the {text}. Lower its current_limit in the bench file.": {pl: "{n} V przy {n2} A przekracza moc {n3} W kanału zasilacza {text}. Zmniejsz jego current_limit w pliku stanowiska.", cs: "{n} V při {n2} A překračuje výkon {n3} W kanálu zdroje {text}. Snižte jeho current_limit v souboru stanoviště."}
  "{text} is at its current limit.": {pl: "Zasilacz {text} pracuje w ograniczeniu prądu.", cs: "Zdroj {text} je v proudovém omezení."}
  "{text}. Check that the library \"{text2}\" is installed, and sees it": {pl: "{text}. Sprawdź, czy biblioteka „{text2}” jest zainstalowana i wykrywa przyrząd", cs: "{text}. Ověřte, že je knihovna „{text2}“ nainstalována a přístroj rozpozná"}
  "{text}. Install the maker's VISA and write \"visa_library: vendor\"": {pl: "{text}. Zainstaluj bibliotekę VISA producenta i wpisz „visa_library: vendor”", cs: "{text}. Nainstalujte knihovnu VISA od výrobce a zapište „visa_library: vendor“"}
  "{a}, or install libusb and run pip install pyusb": {pl: "{a} albo zainstaluj libusb i wykonaj pip install pyusb", cs: "{a}, nebo nainstalujte libusb a spusťte pip install pyusb"}

  # A remote control unit's port, or the operator in its place
  "The register map of {text} has no \"{id}\".": {pl: "Mapa rejestrów urządzenia {text} nie zawiera „{id}”.", cs: "Mapa registrů zařízení {text} neobsahuje „{id}“."}
  "The register map of {text} has no log.": {pl: "Mapa rejestrów urządzenia {text} nie zawiera rejestru zdarzeń.", cs: "Mapa registrů zařízení {text} neobsahuje archiv událostí."}
  "{text} logged more than the {n} entries that it shows.": {pl: "Urządzenie {text} zarejestrowało więcej wpisów, niż udostępnia ({n}).", cs: "Zařízení {text} zapsalo více záznamů, než kolik zpřístupňuje ({n})."}
  "The log of {text} would not stand still to be read.": {pl: "Rejestr zdarzeń urządzenia {text} stale się zmieniał i nie dało się go odczytać.", cs: "Archiv událostí zařízení {text} se stále měnil a nebylo možné jej přečíst."}
  "Does the remote control unit now give \"{text}\"?": {pl: "Czy urządzenie zdalnej kontroli sygnalizuje teraz „{text}”?", cs: "Indikuje nyní zařízení dálkové kontroly „{text}“?"}
  "Has the remote control unit a command \"{id}\"?": {pl: "Czy urządzenie zdalnej kontroli ma polecenie „{id}”?", cs: "Má zařízení dálkové kontroly povel „{id}“?"}
  "On the remote control unit, press \"{id}\". Is it done?": {pl: "Naciśnij „{id}” na urządzeniu zdalnej kontroli. Czy wykonano?", cs: "Na zařízení dálkové kontroly stiskněte „{id}“. Je to provedeno?"}
  "The operator did not press \"{id}\".": {pl: "Operator nie nacisnął „{id}”.", cs: "Obsluha nestiskla „{id}“."}
  "Note the last entry in the unit's log, then press Enter.": {pl: "Zanotuj ostatni wpis w rejestrze zdarzeń urządzenia, a potem naciśnij Enter.", cs: "Poznamenejte si poslední záznam v archivu událostí zařízení a poté stiskněte Enter."}
  "Type the next new log entry, like 2026-12-20 10:00:05; 12.345 km; category_1; road_lamp": {pl: "Wpisz następny nowy wpis z rejestru zdarzeń, na przykład 2026-12-20 10:00:05; 12,345 km; category_1; road_lamp", cs: "Zadejte další nový záznam z archivu událostí, například 2026-12-20 10:00:05; 12,345 km; category_1; road_lamp"}
  "{a}, or nothing if there is none:": {pl: "{a}, a jeśli go nie ma, nie wpisuj nic:", cs: "{a}, a pokud žádný není, nezadávejte nic:"}
  "That could not be read. Press Enter, and type it again.": {pl: "Nie udało się tego odczytać. Naciśnij Enter i wpisz ponownie.", cs: "Zadání nelze přečíst. Stiskněte Enter a zadejte je znovu."}

  # The operator's steps
  "With the documents": {pl: "W dokumentacji", cs: "V dokumentaci"}
  "At the unit": {pl: "Przy urządzeniu", cs: "U zařízení"}
  "Inspection, by the operator: {id}": {pl: "Oględziny wykonane przez operatora: {id}", cs: "Prohlídka provedená obsluhou: {id}"}
  "Document, by the operator: {id}": {pl: "Dokument przedstawiony przez operatora: {id}", cs: "Dokument předložený obsluhou: {id}"}
  "Analysis, by the operator: {id}": {pl: "Analiza wykonana przez operatora: {id}", cs: "Analýza provedená obsluhou: {id}"}
  "Permission, by the operator: {id}": {pl: "Korzystanie z dopuszczenia, według operatora: {id}", cs: "Využití dovolené možnosti, podle obsluhy: {id}"}
  "The document is attached.": {pl: "Załączono dokument.", cs: "Je přiložen dokument."}
  "The {a} is attached.": {pl: "Załączono: {a}.", cs: "Přiloženo: {a}."}
  "photo": {pl: "zdjęcie", cs: "fotografie"}
  "Unanswered: {a}": {pl: "Brak odpowiedzi: {a}", cs: "Bez odpovědi: {a}"}
  "One answer says that it is used, and another that it is not.": {pl: "Według jednej odpowiedzi urządzenie z tego korzysta, a według innej nie.", cs: "Podle jedné odpovědi to zařízení využívá, podle jiné nikoli."}
  "Equipment under test": {pl: "Badane urządzenie", cs: "Zkoušené zařízení"}

  # How to answer, and what is wrong with an answer
  "{a}, where no means that it is not used": {pl: "{a}, przy czym „nie” oznacza, że urządzenie z tego nie korzysta", cs: "{a}, přičemž „ne“ znamená, že to zařízení nevyužívá"}
  "a figure in {text}, perhaps with ±": {pl: "wartość w {text}, ewentualnie z ±", cs: "hodnota v {text}, případně s ±"}
  "a figure in {text}, perhaps with ±, or no": {pl: "wartość w {text}, ewentualnie z ±, albo „nie”", cs: "hodnota v {text}, případně s ±, nebo „ne“"}
  "the path of a file": {pl: "ścieżka do pliku", cs: "cesta k souboru"}
  "one line": {pl: "jeden wiersz", cs: "jeden řádek"}
  "\"{text}\" is not a choice.": {pl: "„{text}” nie jest jedną z możliwych odpowiedzi.", cs: "„{text}“ není mezi možnými odpověďmi."}
  "\"{text}\" is neither yes nor no.": {pl: "„{text}” nie oznacza ani „tak”, ani „nie”.", cs: "„{text}“ neznamená ani „ano“, ani „ne“."}
  "{text} is missing, empty or over 200 MB. Check the path.": {pl: "Plik {text} nie istnieje, jest pusty albo ma ponad 200 MB. Sprawdź ścieżkę.", cs: "Soubor {text} neexistuje, je prázdný nebo větší než 200 MB. Zkontrolujte cestu."}
  "The uncertainty in \"{text}\" must be above zero.": {pl: "Niepewność w „{text}” musi być większa od zera.", cs: "Nejistota v „{text}“ musí být větší než nula."}
  "This step asks for a file, and takes no answer.": {pl: "Ta czynność wymaga pliku i nie przyjmuje odpowiedzi.", cs: "Tento úkon vyžaduje soubor a nepřijímá odpověď."}
  "Give the answer too. A note or a file alone shows nothing.": {pl: "Podaj także odpowiedź. Sama uwaga lub sam plik niczego nie wykazuje.", cs: "Zadejte také odpověď. Samotná poznámka nebo soubor nic neprokazuje."}
