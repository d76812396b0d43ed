# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: Ie-119
title: PKP PLK requirements for level crossing protection systems, § 4 to § 20
edition: Text with no entry in its table of changes
language: pl
needs: [road]
sections:
  4: Purpose
  5: Structure
  6: Safety
  7: Service life
  8: Operating conditions
  9: Flexibility
  10: Reliability
  11: Road signals
  12: Audible signal
  13: Barrier drives
  14: Booms
  15: Top signals
  16: Semi-automatic systems
  17: Automatic systems
  18: Remote control
  19: Local control
  20: Links to stations
declared:
  reaction_time:
    meaning: The longest time from a sensor or a command to the outputs. Every standing rule needs it.
    example: 0.2 s
    max: 3 s
    reason: It is half of the shortest time that Ie-119 sets, the 6 s after the last axle. A longer one would hide that time.
    pl: To połowa najkrótszego czasu w Ie-119, czyli 6 s po ostatniej osi. Dłuższa reakcja przesłoniłaby ten czas.
    cs: Je to polovina nejkratší doby v Ie-119, totiž 6 s po poslední nápravě. Delší reakce by tuto dobu zakryla.
  fault_detection_time:
    meaning: The longest time from a fault to its report. Every standing rule needs it.
    example: 0.5 s
    max: 4 s
    reason: Such faults must be found at once. This is half of the shortest pre-warning, so the driver is still told in time.
    pl: Takie usterki muszą być wykryte natychmiast. To połowa najkrótszego wstępnego ostrzegania, więc maszynista dowie się na czas.
    cs: Takové poruchy se musí zjistit ihned. Je to polovina nejkratší předzváněcí doby, takže se to strojvedoucí dozví včas.
  barrier_fault_time:
    meaning: The longest time from the start of a drive to the report that its boom did not arrive.
    example: 12.5 s
    max: 30 s
    reason: It is the shortest warning. A boom that has stuck must be known before the train arrives.
    pl: To najkrótszy czas ostrzegania. O zaciętym drągu trzeba wiedzieć, zanim nadjedzie pociąg.
    cs: Je to nejkratší doba výstrahy. O uvízlém břevnu se musí vědět před příjezdem vlaku.
  self_test_time:
    meaning: The longest time from a category 2 fault in a live circuit to its report.
    example: 2 s
    used_by: [16.4.7, 18.6, 18.7, 18.8, 18.10, 18.11, 18.13, 18.14, 18.16.1, 18.16.2, 18.16.3, 18.19, 18.23]
    max: 30 s
    reason: A category 2 fault must be found in the first warning at the latest, and the shortest warning lasts 30 s.
    pl: Usterka kat. 2 musi być wykryta najpóźniej w pierwszym ostrzeganiu, a najkrótsze trwa 30 s.
    cs: Porucha kategorie 2 se musí zjistit nejpozději při první výstraze a nejkratší výstraha trvá 30 s.
  remote_delay:
    meaning: The longest time from the crossing to the remote control unit, or back.
    example: 2 s
    used_by: [11.15, 11.21, 11.22, 12.10, 13.7, 13.8, 14.11, 14.16, 17.4, 17.6, 17.9, 17.10, 17.17, 17.19, 18.5, 18.5.1, 18.5.1.a, 18.5.1.b, 18.5.1.c,
      18.5.2, 18.5.2.a, 18.5.2.b, 18.5.2.c, 18.5.2.d, 18.5.2.e, 18.5.2.f, 18.5.3, 18.5.3.a, 18.5.3.b, 18.5.3.c, 18.5.3.d, 18.5.3.e,
      18.5.3.f, 18.5.3.g, 18.6, 18.7, 18.8, 18.9, 18.10, 18.11, 18.13, 18.14, 18.16.2, 18.16.3, 18.19, 18.21.1, 18.21.2, 18.21.3,
      18.22, 18.23, 19.2, 19.3]
    needs: [automatic]
    max: 10 s
    reason: Faults must be shown as soon as they are found. With a longer delay, a command could come after the booms have fallen.
    pl: Usterki muszą być pokazane zaraz po wykryciu. Przy większym opóźnieniu polecenie mogłoby dotrzeć już po opadnięciu drągów.
    cs: Poruchy se musí zobrazit hned po zjištění. Při delším zpoždění by povel mohl dojít až po sklopení břeven.
  lamp_overlap:
    meaning: The longest time for which both lamps of a road signal are lit together.
    example: 50 ms
    max: 200 ms
    reason: At 70 flashes a minute a flash lasts about 430 ms. Lamps that share more than half of it do not alternate.
    pl: Przy 70 błyskach na minutę błysk trwa około 430 ms. Światła, które świecą razem dłużej niż jego połowę, nie migają na zmianę.
    cs: Při 70 záblescích za minutu trvá záblesk asi 430 ms. Světla, která svítí společně déle než jeho polovinu, neblikají střídavě.
  minimum_voltage:
    meaning: The lowest supply voltage at which the crossing works safely. Every standing rule needs it.
    example: 21 V
    used_by: [12.1, 13.15, 16.4.7, 17.8]
    min: 60 %
    max: 100 %
    of: battery
    reason: A battery is flat well above 60% of its voltage. With a lower figure, a low supply would never be reported.
    pl: Akumulator jest rozładowany już przy napięciu wyższym niż 60% znamionowego. Przy niższej wartości za niskie napięcie nigdy nie byłoby zgłaszane.
    cs: Baterie je vybitá už při napětí výrazně nad 60 % jmenovitého. Při nižší hodnotě by se nízké napětí nikdy nehlásilo.
  battery_capacity:
    meaning: The capacity of the backup battery.
    example: 100 Ah
    max: 2000 Ah
    reason: With a battery larger than a crossing's container holds, any current would do.
    pl: Przy akumulatorze większym, niż mieści kontener przejazdu, każdy pobór prądu byłby dopuszczalny.
    cs: S baterií větší, než se vejde do kontejneru přejezdu, by vyhověl jakýkoli odběr.
  train_interval:
    meaning: The time between trains for which the battery is sized.
    example: 10 min
    used_by: [16.13, 17.21]
    max: 1 h
    reason: The backup must last while the crossing works. With fewer trains, only its idle current would be tried.
    pl: Zasilanie awaryjne musi wystarczyć, gdy przejazd pracuje. Przy rzadszych pociągach badany byłby tylko prąd spoczynkowy.
    cs: Náhradní napájení musí vydržet za provozu přejezdu. Při menším počtu vlaků by se zkoušel jen klidový odběr.
  occupancy_time:
    meaning: The time after which an approach that is still occupied counts as a fault.
    example: 372 s
    used_by: [17.4, 17.17, 18.5.2.e]
    needs: [timed_approach]
    max: 20 min
    reason: The formula of 17.17 gives no more for the longest approach that a warning of 120 s allows, and the longest train.
    pl: Wzór z 17.17 nie daje więcej nawet dla najdłuższej strefy zbliżania, jaką dopuszcza 120 s ostrzegania, i najdłuższego pociągu.
    cs: Vzorec z 17.17 nedává více ani pro nejdelší přibližovací úsek, jaký připouští výstraha 120 s, a nejdelší vlak.
places:
  At the road signals: [4.2.1, 11, 12, 12.4.every_sounder]
  At the barriers: [13, 14]
  At the wheel sensors: [5.1.2.a, 18.5.2.d.both_channels, 18.5.3.b.both_channels]
  In the container:
    [5.1.1, 5.1.3.d, 16.13.capacity, 17.2, 17.18, 17.21.capacity, 17.23, 17.24, 18.5.3.f.both_doors]
  At the remote control unit: [5.1.3.b, 18]
  At the desk: [5.1.3.a, 16.3, 16.4.7.b.in_time, 16.6.secured, 16.11, 16.12, 17.22]
  On site: [5.1.2, 5.1.4, 11.26, 12.7, 14.15, 15.7.3, 16.1.span, 17.16, 18.1, 19.1, 20.1]
  With the documents:
    [10.2, 11.8, 11.10, 11.11, 11.15.patterns, 11.16, 11.24, 11.25, 11.26.conditions, 12.4, 12.5, 13.11,
     13.21, 13.23, 14.1.strength, 14.13.conditions, 14.19, 18.3, 18.5.3.g.range, 18.12, 18.15, 18.20, 18.26,
     18.27]
type_documents:
  [4.1, 6.1, 6.2, 7, 8.1.approved, 8.2, 8.3, 8.4.documented, 8.5, 8.6, 9, 10.3, 11.8, 11.10, 11.11,
   11.15.patterns, 11.16, 11.24, 11.25, 12.4, 12.5, 13.11, 13.21, 14.13.conditions, 15.9, 17.1, 17.7,
   17.20.documented, 18.12, 18.15, 18.20, 18.26]
clauses:
  4.1:
    summary: The system serves the safety of road and rail traffic where they cross on the level.
    pl: System służy bezpieczeństwu ruchu drogowego i kolejowego na skrzyżowaniu w jednym poziomie.
    cs: Systém slouží bezpečnosti silničního a železničního provozu na úrovňovém křížení.
    obligation: must
    method: document
  4.2:
    summary: The system has four basic functions.
    pl: System ma cztery podstawowe funkcje.
    cs: Systém má čtyři základní funkce.
    obligation: must
    method: test
  4.2.1:
    summary: Road users are told plainly that a train is coming.
    pl: Użytkownik drogi dostaje czytelną informację, że nadjeżdża pociąg.
    cs: Uživatelé pozemní komunikace dostávají zřetelnou informaci, že se blíží vlak.
    obligation: must
    method: inspection
  4.2.2:
    summary: It works the road signals and barriers, by hand or automatically.
    pl: Steruje sygnalizatorami i rogatkami, ręcznie albo samoczynnie.
    cs: Ovládá výstražníky a závory, ručně nebo samočinně.
    obligation: must
    method: test
    follows: [11.1, 16.1, 17.8]
  4.2.3:
    summary: Staff learn of faults from the desk or the remote control unit.
    pl: Obsługa dowiaduje się o usterkach z pulpitu albo z UZK.
    cs: Obsluha se o poruchách dozví z ovládacího pultu nebo ze zařízení dálkové kontroly (UZK).
    obligation: must
    method: test
    follows: [16.4.7, 18.5]
  4.2.4:
    summary: Top signals tell the driver whether the equipment works.
    pl: Tarcze Top mówią maszyniście, czy urządzenia są sprawne.
    cs: Přejezdníky Top sdělují strojvedoucímu, zda zařízení pracuje správně.
    obligation: must
    method: test
    needs: [top_signals]
    follows: [15.1]
  5.1:
    summary: The system is built from four groups of equipment.
    pl: System tworzą cztery grupy urządzeń.
    cs: Systém tvoří čtyři skupiny zařízení.
    obligation: must
    method: inspection
  5.1.1:
    summary: It has indoor equipment.
    pl: Ma urządzenia wewnętrzne.
    cs: Má vnitřní zařízení.
    obligation: must
    method: inspection
  5.1.1.a:
    summary: It has control circuits.
    pl: Ma część sterującą.
    cs: Má řídicí obvody.
    obligation: must
    method: inspection
  5.1.1.b:
    summary: It has a main and a standby power supply.
    pl: Ma zasilanie główne i zapasowe.
    cs: Má hlavní a náhradní napájení.
    obligation: must
    method: inspection
  5.1.1.c:
    summary: It has diagnostic panels.
    pl: Ma panele do diagnostyki.
    cs: Má diagnostické panely.
    obligation: must
    method: inspection
  5.1.2:
    summary: It has outdoor equipment.
    pl: Ma urządzenia zewnętrzne.
    cs: Má venkovní zařízení.
    obligation: must
    method: inspection
  5.1.2.a:
    summary: Trains are detected, and not by shunted track circuits.
    pl: Tabor jest wykrywany, ale nie przez bocznikowanie obwodów torowych.
    cs: Vlaky se zjišťují, a to jinak než šuntováním kolejových obvodů.
    obligation: must
    method: inspection
  5.1.2.b:
    summary: Warnings are given by road signals and sounders, and by barriers and Top signals where the site has them.
    pl: Ostrzegają sygnalizatory drogowe i akustyczne, a także rogatki i tarcze Top, jeśli przejazd je ma.
    cs: Výstrahu dávají výstražníky a zdroje zvuku, a také závory a přejezdníky Top, pokud je přejezd má.
    obligation: must
    method: inspection
    demands:
      layout:
        summary: The site has a road signal and a sounder. It has an entry barrier on categories A and B, and no barrier on C.
        pl: Przejazd ma sygnalizator drogowy i akustyczny. W kategorii A i B ma rogatkę wjazdową, a w kategorii C nie ma rogatek.
        cs: Přejezd má výstražník a zdroj zvuku. V kategoriích A a B má vjezdovou závoru, v kategorii C závory nemá.
        method: analysis
  5.1.3:
    summary: It has equipment for operating, watching, logging and diagnosis.
    pl: Ma urządzenia do obsługi, nadzoru, zapisu zdarzeń i diagnostyki.
    cs: Má zařízení pro obsluhu, dohled, záznam událostí a diagnostiku.
    obligation: must
    method: inspection
  5.1.3.a:
    summary: It has a control desk.
    pl: Ma pulpit.
    cs: Má ovládací pult.
    obligation: must
    method: inspection
    needs: [semi_automatic]
  5.1.3.b:
    summary: It has a remote control unit (UZK).
    pl: Ma UZK.
    cs: Má zařízení dálkové kontroly (UZK).
    obligation: must
    method: inspection
    needs: [automatic]
  5.1.3.c:
    summary: It has a local control unit (ULK).
    pl: Ma ULK.
    cs: Má zařízení místní kontroly (ULK).
    obligation: must
    method: inspection
    needs: [automatic]
  5.1.3.d:
    summary: It has diagnostic modules and panels.
    pl: Ma moduły oraz panele do diagnostyki.
    cs: Má diagnostické moduly a panely.
    obligation: must
    method: inspection
  5.1.4:
    summary: It has transmission lines and cabling.
    pl: Ma łącza transmisyjne i okablowanie.
    cs: Má přenosové cesty a kabelizaci.
    obligation: must
    method: inspection
  6.1:
    summary: The system reaches SIL 4.
    pl: System osiąga SIL-4.
    cs: Systém dosahuje úrovně SIL 4.
    obligation: must
    method: document
  6.2:
    summary: The safety requirements of Ie-100a hold too.
    pl: Obowiązują też wymagania bezpieczeństwa z Ie-100a.
    cs: Platí také bezpečnostní požadavky z Ie-100a.
    obligation: must
    method: document
  7:
    summary: It lasts 20 years or more, and spares stay available in service and for 20 years after production ends.
    pl: Służy co najmniej 20 lat, a części są dostępne przez czas eksploatacji i 20 lat po końcu produkcji.
    cs: Slouží nejméně 20 let a náhradní díly jsou dostupné po dobu provozu a 20 let po ukončení výroby.
    obligation: must
    method: document
  8:
    summary: The system suits six kinds of site.
    pl: System nadaje się do sześciu rodzajów warunków.
    cs: Systém je vhodný pro šest druhů podmínek.
    obligation: must
    method: test
  8.1:
    summary: It works on lines of up to 160 km/h.
    pl: Działa na liniach do 160 km/h.
    cs: Pracuje na tratích do 160 km/h.
    obligation: must
    method: test
    follows: [17.8, 17.13, 16.4.2]
    demands:
      approved:
        summary: The system's approval covers lines of up to 160 km/h.
        pl: Dopuszczenie systemu obejmuje linie o prędkości do 160 km/h.
        cs: Schválení systému zahrnuje tratě s rychlostí do 160 km/h.
        method: document
  8.2:
    summary: It suits lines with and without electric traction.
    pl: Nadaje się na linie z trakcją elektryczną i bez niej.
    cs: Je vhodný pro tratě s elektrickou trakcí i bez ní.
    obligation: must
    method: document
  8.3:
    summary: It suits lines with and without a block system.
    pl: Nadaje się na linie z blokadą i bez niej.
    cs: Je vhodný pro tratě s traťovým zabezpečovacím zařízením i bez něj.
    obligation: must
    method: document
  8.4:
    summary: It works with trains in either direction.
    pl: Działa przy jeździe w obu kierunkach.
    cs: Pracuje při jízdě vlaků oběma směry.
    obligation: must
    method: test
    follows: [17.8, 17.13, 16.4.2]
    demands:
      documented:
        summary: The maker shows that each track can be run in both directions, which this site does not do.
        pl: Producent wykazuje, że po każdym torze można jeździć w obu kierunkach, czego ten przejazd nie przewiduje.
        cs: Výrobce doloží, že po každé koleji lze jezdit oběma směry, s čímž tento přejezd nepočítá.
        method: document
        unless: [both_directions]
  8.5:
    summary: It can be tied to station, line and remote signalling.
    pl: Można go powiązać lub uzależnić w stacyjnych i liniowych urządzeniach srk oraz w zdalnym sterowaniu.
    cs: Lze jej navázat na staniční a traťové zabezpečovací zařízení a na dálkové ovládání.
    obligation: must
    method: document
  8.6:
    summary: It suits the open line, stations and their surroundings.
    pl: Nadaje się na szlak, na stację i w jej sąsiedztwo.
    cs: Je vhodný pro širou trať, pro stanice i pro jejich okolí.
    obligation: must
    method: document
  9:
    summary: The system is adaptable.
    pl: System jest elastyczny.
    cs: Systém je přizpůsobitelný.
    obligation: must
    method: document
  9.1:
    summary: It is easy to fit to local conditions.
    pl: Łatwo go dopasować do warunków miejscowych.
    cs: Lze jej snadno přizpůsobit místním podmínkám.
    obligation: must
    method: document
  9.2:
    summary: It can use copper, fibre or radio, as its approval allows.
    pl: Może używać miedzi, światłowodu lub radia, w granicach dopuszczenia.
    cs: Může používat metalické kabely, optická vlákna nebo rádio, v mezích svého schválení.
    obligation: must
    method: document
  9.3:
    summary: It can be given more sensors, drives and signals, as its approval allows.
    pl: Można dodać czujniki, napędy i sygnalizatory, w granicach dopuszczenia.
    cs: Lze k němu přidat další čidla, pohony a návěstidla, v mezích jeho schválení.
    obligation: must
    method: document
  10.1:
    summary: Reliability, availability and maintainability are no worse than in 10.2.
    pl: Niezawodność, dostępność i łatwość utrzymania nie są gorsze niż w 10.2.
    cs: Bezporuchovost, pohotovost a udržovatelnost nejsou horší než v 10.2.
    obligation: must
    method: analysis
    follows: [10.2]
  10.2:
    summary: It fails at most once in 1.5 years, or once in 35,000 cycles, outside causes apart.
    pl: Psuje się najwyżej raz na 1,5 roku albo raz na 35 000 cykli, nie licząc przyczyn zewnętrznych.
    cs: Má poruchu nejvýše jednou za 1,5 roku nebo jednou za 35 000 cyklů, nepočítaje vnější příčiny.
    obligation: must
    method: analysis
    ask: {attach: document}
    figures: {cycles_per_failure: 35000 cycles}
    note: Either figure satisfies it, so its two points are not judged apart.
    note_pl: Wystarczy spełnić jedną z dwóch wartości, dlatego punktów nie ocenia się osobno.
    note_cs: Stačí splnit jednu z obou hodnot, proto se oba body nehodnotí zvlášť.
  10.3:
    summary: Its other figures meet Ie-100a.
    pl: Inne wskaźniki spełniają Ie-100a.
    cs: Ostatní ukazatele splňují Ie-100a.
    obligation: must
    method: document
  11.1:
    summary: Road signals flash red in a warning, and show at least a steady red after a critical fault.
    pl: W ostrzeganiu sygnalizator miga na czerwono, a po usterce krytycznej świeci co najmniej ciągle.
    cs: Výstražníky při výstraze blikají červeně a po kritické poruše svítí alespoň stálým červeným světlem.
    obligation: must
    method: test
    demands:
      red:
        summary: The lights are red.
        pl: Światła są czerwone.
        cs: Světla jsou červená.
        method: inspection
  11.2:
    summary: The warning is unmistakable in any weather, by day and by night.
    pl: Ostrzeżenie jest jednoznaczne w każdą pogodę, w dzień i w nocy.
    cs: Výstraha je jednoznačná za každého počasí, ve dne i v noci.
    obligation: must
    method: inspection
  11.3:
    summary: The lamps sit side by side on the mast.
    pl: Komory są na maszcie obok siebie.
    cs: Svítilny jsou na stožáru vedle sebe.
    obligation: must
    method: inspection
  11.4:
    summary: The lamps are 2.2 to 2.7 m above the road.
    pl: Światła są od 2,2 do 2,7 m nad jezdnią.
    cs: Světla jsou 2,2 až 2,7 m nad vozovkou.
    obligation: must
    method: inspection
    limits:
      height: {min: 2.2 m, max: 2.7 m}
  11.5:
    summary: The lamps' centres are 600 mm apart.
    pl: Osie świateł dzieli 600 mm.
    cs: Středy světel jsou od sebe 600 mm.
    obligation: must
    method: inspection
  11.6:
    summary: Head and backboard are black; the mast has 300 mm red and white bands, red at the top.
    pl: Głowica i tarcza tłowa są czarne, a maszt ma pasy czerwone i białe po 300 mm, od góry czerwony.
    cs: Světelná skříň a kontrastní štít jsou černé; stožár má červené a bílé pruhy po 300 mm, nahoře červený.
    obligation: must
    method: inspection
  11.7:
    summary: Lenses are 300 mm across, under a hood of 200 mm or more.
    pl: Soczewki mają 300 mm średnicy, a daszek co najmniej 200 mm.
    cs: Čočky mají průměr 300 mm a stínítko nejméně 200 mm.
    obligation: must
    method: inspection
    limits:
      hood: {min: 200 mm}
    ask: {confirm: yes}
  11.8:
    summary: The signal has protection class II or better, and its head IP44.
    pl: Sygnalizator ma co najmniej II klasę ochronności, a głowica IP44.
    cs: Výstražník má alespoň třídu ochrany II a jeho světelná skříň krytí IP44.
    obligation: must
    method: document
  11.9:
    summary: Each lamp housing has a signal bulb or another light source.
    pl: Każda komora ma żarówkę sygnałową albo źródło nieżarowe.
    cs: Každá svítilna má návěstní žárovku nebo jiný světelný zdroj.
    obligation: must
    method: inspection
  11.10:
    summary: Lenses resist blows, scratches and dirt, and cause no glare (PN-EN 12368).
    pl: Soczewki znoszą uderzenia, rysy i brud oraz nie dają odblasków (PN-EN 12368).
    cs: Čočky odolávají nárazům, poškrábání a znečištění a nezpůsobují odlesky (PN-EN 12368).
    obligation: must
    method: document
  11.11:
    summary: An LED unit's housing is IP54 or better.
    pl: Obudowa źródła nieżarowego ma co najmniej IP54.
    cs: Kryt svítilny LED má krytí alespoň IP54.
    obligation: must
    method: document
    needs: [led_lamps]
  11.12:
    summary: The red lights alternate, 50 to 70 times a minute.
    pl: Czerwone światła migają na zmianę, od 50 do 70 razy na minutę.
    cs: Červená světla blikají střídavě, 50krát až 70krát za minutu.
    obligation: must
    method: test
    limits:
      flash_rate: {min: 50 /min, max: 70 /min}
      lamp_overlap: {max: declared.lamp_overlap}
    note: The standard gives no figure for how long a flash lasts.
    note_pl: Dokument nie określa, jak długo trwa błysk.
    note_cs: Předpis neurčuje, jak dlouho trvá záblesk.
  11.13:
    summary: The light is clearly seen from 100 m in sunshine.
    pl: W słońcu światło dobrze widać ze 100 m.
    cs: Za slunečního svitu je světlo zřetelně vidět ze 100 m.
    obligation: must
    method: inspection
    limits:
      distance: {min: 100 m}
  11.14:
    summary: Bulbs are rated 12 V and 24 W.
    pl: Żarówki są na 12 V i 24 W.
    cs: Žárovky mají jmenovité hodnoty 12 V a 24 W.
    obligation: must
    method: inspection
    needs: [filament_lamps]
  11.15:
    summary: Failed points of an LED unit that could impair its visibility are supervised.
    pl: Awarie punktów LED, które mogą pogorszyć widoczność, są nadzorowane.
    cs: Výpadky bodů svítilny LED, které mohou zhoršit její viditelnost, jsou dohlíženy.
    obligation: must
    method: test
    needs: [led_lamps]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    demands:
      patterns:
        summary: The maker shows that every pattern of dark points which impairs visibility is found.
        pl: Producent wykazuje, że wykrywany jest każdy układ zgasłych punktów, który pogarsza widoczność.
        cs: Výrobce doloží, že se zjistí každé rozložení zhaslých bodů, které zhoršuje viditelnost.
        method: document
  11.16:
    summary: An LED unit's electrical figures, protection and supervision are documented.
    pl: Dane elektryczne, zabezpieczenie i nadzór źródła nieżarowego są opisane w dokumentacji.
    cs: Elektrické parametry, jištění a dohled svítilny LED jsou popsány v dokumentaci.
    obligation: must
    method: document
    needs: [led_lamps]
  11.17:
    summary: An LED unit is firmly fixed and easy to change.
    pl: Źródło nieżarowe jest pewnie zamocowane i łatwe do wymiany.
    cs: Svítilna LED je pevně uchycena a snadno se vyměňuje.
    obligation: must
    method: inspection
    needs: [led_lamps]
  11.18:
    summary: Fitting or changing an LED unit leaves the housing as tight as it was.
    pl: Montaż lub wymiana źródła nieżarowego nie pogarsza szczelności komory.
    cs: Montáž ani výměna svítilny LED nezhorší těsnost skříně.
    obligation: must
    method: inspection
    needs: [led_lamps]
  11.19:
    summary: A St Andrew's cross can be fixed above the heads without altering the signal.
    pl: Nad głowicami można bez przeróbek umocować krzyż św. Andrzeja.
    cs: Nad světelné skříně lze bez úprav výstražníku upevnit výstražný kříž.
    obligation: must
    method: inspection
  11.20:
    summary: A sounder can be fitted to the signal.
    pl: Na sygnalizatorze drogowym można zamontować sygnalizator akustyczny.
    cs: Na výstražník lze namontovat zdroj zvuku.
    obligation: must
    method: inspection
  11.21:
    summary: A damaged road signal does not disturb the rest of the system.
    pl: Uszkodzony sygnalizator nie zakłóca pracy reszty systemu.
    cs: Poškozený výstražník neruší činnost zbytku systému.
    obligation: must
    method: test
  11.22:
    summary: An open, shorted or missing lamp, or an LED unit over a third dark, is found in idle and in warning.
    pl: Przerwa, zwarcie, brak żarówki lub zgaśnięcie ponad 1/3 punktów LED są wykrywane w czuwaniu i ostrzeganiu.
    cs: Přerušená, zkratovaná či chybějící žárovka nebo zhasnutí více než třetiny bodů LED se zjistí v základním stavu i při výstraze.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  11.23:
    summary: The signal can be repaired, and its optics and head are easy to change.
    pl: Sygnalizator da się naprawić, a optykę i głowicę łatwo wymienić.
    cs: Výstražník lze opravit a jeho optika i světelná skříň se snadno vyměňují.
    obligation: must
    method: inspection
  11.24:
    summary: Optics and head resist damage, theft and vandalism.
    pl: Optyka i głowica są odporne na uszkodzenia, kradzież i wandalizm.
    cs: Optika a světelná skříň odolávají poškození, krádeži a vandalismu.
    obligation: must
    method: document
  11.25:
    summary: Head and backboard resist blows and rust, and need no repainting.
    pl: Głowica i tarcza tłowa znoszą uderzenia i korozję oraz nie wymagają malowania.
    cs: Světelná skříň a kontrastní štít odolávají nárazům a korozi a nevyžadují obnovu nátěru.
    obligation: must
    method: document
  11.26:
    summary: A signal that cannot be seen from far enough may hang over the road.
    pl: Gdy sygnalizatora nie widać z wymaganej odległości, wolno go zawiesić nad jezdnią.
    cs: Výstražník, který není vidět z požadované vzdálenosti, smí být zavěšen nad vozovkou.
    obligation: permitted
    method: inspection
    demands:
      conditions:
        summary: The signal cannot be seen from the distance that the regulation sets, and it hangs as Dz.U. 2015 poz. 1314 lays down.
        pl: Sygnalizatora nie widać z odległości określonej w rozporządzeniu, a zawieszono go według Dz.U. 2015 poz. 1314.
        cs: Výstražník není vidět ze vzdálenosti stanovené vyhláškou a je zavěšen podle Dz.U. 2015 poz. 1314.
        method: document
  12.1:
    summary: The bell sounds until the only train reaches the switch-off sensor, or on a worked crossing until the booms are down.
    pl: Dźwięk trwa, aż jedyny pociąg zajmie czujnik wyłączający, a na przejeździe obsługiwanym aż drągi opadną.
    cs: Zvuk zní, dokud jediný vlak nenajede na vypínací prvek, nebo na obsluhovaném přejezdu, dokud nejsou břevna dole.
    obligation: must
    method: test
    limits:
      reaction: {max: declared.reaction_time}
  12.2:
    summary: The sound tells of the warning and of the coming train.
    pl: Dźwięk oznajmia ostrzeganie i nadjeżdżający pociąg.
    cs: Zvuk oznamuje výstrahu a blížící se vlak.
    obligation: must
    method: test
    follows: [12.1]
  12.3:
    summary: The sounder may be electric or electronic, and imitate a bell or a horn.
    pl: Sygnalizator akustyczny może być elektryczny lub elektroniczny i naśladować dzwon albo buczek.
    cs: Zdroj zvuku smí být elektrický nebo elektronický a napodobovat zvon nebo houkačku.
    obligation: permitted
    method: inspection
  12.4:
    summary: The system can work one to four sounders.
    pl: System może sterować od jednego do czterech sygnalizatorów akustycznych.
    cs: Systém dokáže ovládat jeden až čtyři zdroje zvuku.
    obligation: must
    method: document
    demands:
      every_sounder:
        summary: Every sounder of the site is heard in a warning.
        pl: W ostrzeganiu słychać każdy sygnalizator akustyczny na przejeździe.
        cs: Při výstraze je slyšet každý zdroj zvuku na přejezdu.
        method: inspection
  12.5:
    summary: Sounders can be put into two independent groups.
    pl: Sygnalizatory akustyczne można podzielić na dwie niezależne grupy sterowania.
    cs: Zdroje zvuku lze rozdělit do dvou nezávislých skupin.
    obligation: must
    method: document
  12.6:
    summary: The sound is no louder than 80 dB at 1 m.
    pl: Dźwięk ma najwyżej 80 dB w odległości 1 m.
    cs: Zvuk má ve vzdálenosti 1 m nejvýše 80 dB.
    obligation: must
    method: inspection
    demands:
      level:
        summary: The sound level at 1 m from the sounder is measured.
        pl: Mierzy się poziom dźwięku w odległości 1 m od sygnalizatora akustycznego.
        cs: Měří se hladina zvuku ve vzdálenosti 1 m od zdroje zvuku.
        method: inspection
        limits: {sound_level: {max: 80 dB}}
  12.7:
    summary: The sound is clearly heard 30 m along the road from the barrier.
    pl: Dźwięk dobrze słychać 30 m od rogatki wzdłuż drogi.
    cs: Zvuk je zřetelně slyšet 30 m od závory podél komunikace.
    obligation: must
    method: inspection
    limits:
      distance: {min: 30 m}
  12.8:
    summary: The volume can be set, and not by outsiders.
    pl: Głośność można ustawić, ale nie zrobi tego osoba postronna.
    cs: Hlasitost lze nastavit, nepovolaná osoba to však udělat nemůže.
    obligation: must
    method: inspection
  12.9:
    summary: A bell strikes 50 to 120 times a minute; a horn is modulated.
    pl: Dzwon bije od 50 do 120 razy na minutę, a buczek jest modulowany.
    cs: Zvon udeří 50krát až 120krát za minutu; houkačka je modulovaná.
    obligation: must
    method: test
    limits:
      stroke_rate: {min: 50 /min, max: 120 /min}
    demands:
      horn:
        summary: The horn's sound is modulated.
        pl: Dźwięk buczka jest modulowany.
        cs: Zvuk houkačky je modulovaný.
        method: inspection
        needs: [horn]
        instead: yes
  12.10:
    summary: The sounder is supervised, at least during a warning.
    pl: Sygnalizator akustyczny jest nadzorowany, przynajmniej w ostrzeganiu.
    cs: Zdroj zvuku je dohlížen, přinejmenším při výstraze.
    obligation: must
    method: test
    limits:
      self_test: {max: declared.self_test_time}
  13.1:
    summary: Three kinds of drive may be used.
    pl: Wolno stosować trzy rodzaje napędów.
    cs: Smějí se používat tři druhy pohonů.
    obligation: permitted
    method: test
    needs: [barriers]
  13.1.1:
    summary: A locked drive cannot be lifted from the bottom by force.
    pl: Napędu ryglowanego nie da się podnieść z dołu siłą.
    cs: Pohon se závorováním nelze z dolní polohy zvednout silou.
    obligation: permitted
    method: inspection
    needs: [barriers]
  13.1.2:
    summary: An unlocked drive can be lifted from the bottom by force.
    pl: Napęd nieryglowany da się podnieść z dołu siłą.
    cs: Pohon bez závorování lze z dolní polohy zvednout silou.
    obligation: permitted
    method: inspection
    needs: [barriers]
  13.1.3:
    summary: A free-falling drive lowers its boom by gravity when the power goes.
    pl: Napęd samoopadający po zaniku napięcia opuszcza drąg własnym ciężarem.
    cs: Samosklopný pohon při ztrátě napájení sklopí břevno jeho vlastní vahou.
    obligation: permitted
    method: test
    needs: [barriers]
    follows: [13.2]
  13.2:
    summary: Entry barriers fall by themselves without power, and exit barriers do not.
    pl: Bez zasilania rogatki wjazdowe same opadają, a zjazdowe nie.
    cs: Bez napájení se vjezdové závory samy sklopí, výjezdové nikoli.
    obligation: must
    method: test
    needs: [barriers]
  13.3:
    summary: A crossing tied to a station has locked drives on its entry, footway and cycle path barriers, whose down positions the station proves, and unlocked exit drives.
    pl: Przejazd powiązany lub uzależniony ma ryglowane napędy rogatek wjazdowych i rogatek ciągu pieszo-rowerowego, których dolne położenia kontroluje stacja, a zjazdowe nieryglowane.
    cs: Přejezd s vazbou na stanici má pohony se závorováním u vjezdových závor a u závor chodníku a cyklostezky, jejichž dolní polohu stanice kontroluje, a výjezdové pohony bez závorování.
    obligation: must
    method: inspection
    needs: [barriers, station_link]
    demands:
      permit:
        summary: The station gets no permit while an entry or footway boom is not down.
        pl: Stacja nie dostaje zezwolenia, gdy rogatka wjazdowa albo rogatka ciągu pieszo-rowerowego nie jest w dolnym położeniu.
        cs: Stanice nedostane souhlas, dokud některé vjezdové břevno nebo břevno chodníku není dole.
        method: test
        needs: [semi_automatic]
  13.4:
    summary: The transmission may be mechanical or hydraulic.
    pl: Przekładnia może być mechaniczna albo hydrauliczna.
    cs: Převod smí být mechanický nebo hydraulický.
    obligation: permitted
    method: inspection
    needs: [barriers]
  13.5:
    summary: The system proves both end positions and the travel time in each direction.
    pl: System kontroluje oba położenia krańcowe i czas ruchu w obie strony.
    cs: Systém kontroluje obě koncové polohy a dobu chodu v obou směrech.
    obligation: must
    method: test
    needs: [barriers]
    follows: [13.7]
  13.6:
    summary: Boom lamps can be connected to the drive and fed from it.
    pl: Do napędu można podłączyć latarki drąga i je zasilać.
    cs: K pohonu lze připojit světla břevna a napájet je z něj.
    obligation: must
    method: inspection
    needs: [barriers]
  13.7:
    summary: A boom that overruns its travel time is detected as out of position.
    pl: Przekroczenie czasu ruchu drąga jest wykrywane jako usterka położenia.
    cs: Překročení doby chodu břevna se zjistí jako porucha polohy.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      barrier_fault: {max: declared.barrier_fault_time}
  13.8:
    summary: Lifting a lowered boom does not put the road lights out.
    pl: Uniesienie opuszczonego drąga nie gasi sygnalizatorów.
    cs: Nadzvednutí sklopeného břevna nezhasne výstražníky.
    obligation: must
    method: test
    needs: [barriers]
  13.9:
    summary: The motor is switched off at each end position.
    pl: W położeniach krańcowych silnik jest wyłączany.
    cs: V obou koncových polohách se motor vypíná.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      reaction: {max: declared.reaction_time}
    note: The motor feed must be sensed after whatever switches it off.
    demands:
      own_switches:
        summary: Each drive switches its motor off at each end position, though its command stays on.
        pl: Każdy napęd wyłącza silnik w obu położeniach krańcowych, mimo że polecenie trwa nadal.
        cs: Každý pohon vypne v obou koncových polohách svůj motor, i když povel trvá.
        method: inspection
        needs: [self_stopping_drives]
        instead: yes
    note_pl: Zasilanie silnika trzeba odczytywać za elementem, który je wyłącza.
    note_cs: Napájení motoru se musí snímat až za prvkem, který je vypíná.
  13.10:
    summary: The boom can be fixed straight onto the drive's shaft.
    pl: Drąg można osadzić wprost na wale napędu.
    cs: Břevno lze upevnit přímo na hřídel pohonu.
    obligation: must
    method: inspection
    needs: [barriers]
  13.11:
    summary: The drive takes booms of up to 12 m.
    pl: Napęd obsługuje drągi do 12 m.
    cs: Pohon zvládne břevna do 12 m.
    obligation: must
    method: document
    needs: [barriers]
  13.12:
    summary: The drive runs on 24 V DC.
    pl: Napęd jest zasilany z 24 V DC.
    cs: Pohon je napájen z 24 V DC.
    obligation: recommended
    method: inspection
    needs: [barriers]
  13.13:
    summary: A free-falling boom is braked smoothly as it falls.
    pl: Samoopadający drąg jest łagodnie hamowany.
    cs: Samosklopné břevno je při klesání plynule brzděno.
    obligation: must
    method: inspection
    needs: [barriers]
  13.14:
    summary: The boom slows smoothly before each end position.
    pl: Drąg łagodnie zwalnia przed położeniami krańcowymi.
    cs: Břevno před každou koncovou polohou plynule zpomalí.
    obligation: must
    method: inspection
    needs: [barriers]
  13.15:
    summary: A drive closes in 10 s or less.
    pl: Napęd zamyka się w najwyżej 10 s.
    cs: Pohon se uzavře nejvýše za 10 s.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      closing_time: {max: 10 s}
  13.16:
    summary: A lowered boom's top edge is at most 1100 mm above the road.
    pl: Górna krawędź opuszczonego drąga jest najwyżej 1100 mm nad drogą.
    cs: Horní hrana sklopeného břevna je nejvýše 1100 mm nad vozovkou.
    obligation: must
    method: inspection
    needs: [barriers]
    limits:
      height: {max: 1100 mm}
  13.17:
    summary: The drive can be moved by hand, and not by accident.
    pl: Napęd można przestawić ręcznie, ale nie przypadkiem.
    cs: Pohon lze přestavit ručně, ne však náhodně.
    obligation: must
    method: inspection
    needs: [barriers]
  13.18:
    summary: "Moving the drive by hand cuts off its motor: with the crank or key in place, an order to close does not run it."
    pl: "Ręczne przestawianie odcina zasilanie silnika: po założeniu korby lub klucza polecenie zamknięcia go nie uruchamia."
    cs: "Ruční přestavování odpojí motor: s nasazenou klikou nebo klíčem jej povel k uzavření nespustí."
    obligation: must
    method: inspection
    needs: [barriers]
  13.19:
    summary: "Each drive is put into hand operation by itself: with one drive so switched, the others still obey an order."
    pl: "Każdy napęd przełącza się na pracę ręczną osobno: po przełączeniu jednego pozostałe nadal wykonują polecenia."
    cs: "Každý pohon se přepíná na ruční obsluhu zvlášť: po přepnutí jednoho ostatní dál plní povely."
    obligation: must
    method: inspection
    needs: [barriers]
  13.20:
    summary: The drive is safe to inspect and service.
    pl: Napęd można bezpiecznie sprawdzać i obsługiwać.
    cs: Pohon lze bezpečně kontrolovat a udržovat.
    obligation: must
    method: inspection
    needs: [barriers]
  13.21:
    summary: The drive resists damage, theft and vandalism.
    pl: Napęd jest odporny na uszkodzenia, kradzież i wandalizm.
    cs: Pohon odolává poškození, krádeži a vandalismu.
    obligation: must
    method: document
    needs: [barriers]
  13.22:
    summary: Outsiders cannot open the drive's housing.
    pl: Osoba postronna nie otworzy obudowy napędu.
    cs: Nepovolaná osoba nemůže otevřít skříň pohonu.
    obligation: must
    method: inspection
    needs: [barriers]
  13.23:
    summary: The drive suits booms that load its shaft within its maker's figures.
    pl: Napęd pasuje do drągów, które nie obciążają wału ponad dane producenta.
    cs: Pohon je vhodný pro břevna, která zatěžují jeho hřídel v mezích údajů výrobce.
    obligation: must
    method: document
    needs: [barriers]
  14.1:
    summary: Booms may be of any strong enough material, and preferably not of wood.
    pl: Drąg może być z dowolnego materiału o wymaganej wytrzymałości, lepiej nie z drewna.
    cs: Břevna smějí být z libovolného dostatečně pevného materiálu, pokud možno ne ze dřeva.
    obligation: recommended
    method: inspection
    needs: [barriers]
    demands:
      strength:
        summary: The boom's material has the strength that is required.
        pl: Materiał drąga ma wymaganą wytrzymałość.
        cs: Materiál břevna má požadovanou pevnost.
        method: document
        obligation: must
  14.2:
    summary: A boom is 90 mm deep or more.
    pl: Drąg ma co najmniej 90 mm wysokości.
    cs: Břevno má výšku nejméně 90 mm.
    obligation: must
    method: inspection
    needs: [barriers]
    limits:
      depth: {min: 90 mm}
  14.3:
    summary: A boom that breaks off cannot bring traction voltage into the equipment.
    pl: Wyłamany drąg nie wprowadzi napięcia trakcyjnego do urządzeń.
    cs: Ulomené břevno nemůže zavléct trakční napětí do zařízení.
    obligation: must
    method: inspection
    needs: [barriers]
  14.4:
    summary: Under wires, a boom longer than 6.5 m is non-conducting or insulated.
    pl: Pod siecią drąg dłuższy niż 6,5 m nie przewodzi albo jest izolowany.
    cs: Pod trakčním vedením je břevno delší než 6,5 m nevodivé nebo izolované.
    obligation: must
    method: inspection
    needs: [barriers]
  14.5:
    summary: Booms have reflective red and white bands of 500 or 300 mm, red at the tip.
    pl: Drąg ma odblaskowe pasy czerwone i białe po 500 lub 300 mm, na końcu czerwony.
    cs: Břevna mají reflexní červené a bílé pruhy po 500 nebo 300 mm, na konci červený.
    obligation: must
    method: inspection
    needs: [barriers]
  14.6:
    summary: A boom of a footway or cycle path has four or more 300 mm bands, red at the tip.
    pl: Drąg ciągu pieszo-rowerowego ma co najmniej cztery pasy po 300 mm, na końcu czerwony.
    cs: Břevno chodníku nebo cyklostezky má nejméně čtyři pruhy po 300 mm, na konci červený.
    obligation: must
    method: inspection
    needs: [barriers, footway_barriers]
  14.7:
    summary: Each boom carries the number of lamps that is required.
    pl: Każdy drąg ma wymaganą liczbę latarek.
    cs: Každé břevno má požadovaný počet světel.
    obligation: must
    method: inspection
    needs: [barriers]
  14.7.1:
    summary: An entry boom has three or more red lamps.
    pl: Drąg wjazdowy ma co najmniej trzy czerwone latarki.
    cs: Vjezdové břevno má nejméně tři červená světla.
    obligation: must
    method: inspection
    needs: [barriers]
  14.7.2:
    summary: A boom of a footway or cycle path has three red lamps; two will do on a four-band boom or one under 2 m.
    pl: Drąg ciągu pieszo-rowerowego ma trzy czerwone latarki; dwie wystarczą na czteropasowym lub krótszym niż 2 m.
    cs: Břevno chodníku nebo cyklostezky má tři červená světla; dvě stačí na břevnu se čtyřmi pruhy nebo kratším než 2 m.
    obligation: must
    method: inspection
    needs: [barriers, footway_barriers]
  14.8:
    summary: Boom lamps meet four conditions.
    pl: Latarki drąga spełniają cztery warunki.
    cs: Světla břevna splňují čtyři podmínky.
    obligation: must
    method: test
    needs: [barriers]
  14.8.1:
    summary: Boom lamps flash 50 to 70 times a minute, and the one at the tip is steady.
    pl: Latarki migają od 50 do 70 razy na minutę, a końcowa świeci ciągle.
    cs: Světla břevna blikají 50krát až 70krát za minutu a koncové svítí stále.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      flash_rate: {min: 50 /min, max: 70 /min}
    demands:
      red:
        summary: The boom lamps are red.
        pl: Latarki świecą na czerwono.
        cs: Světla břevna jsou červená.
        method: inspection
  14.8.2:
    summary: The tip lamp is in the middle of the first white band, and the rest are spread evenly on white ones.
    pl: Latarka końcowa jest pośrodku pierwszego białego pasa, a reszta równo na białych.
    cs: Koncové světlo je uprostřed prvního bílého pruhu a ostatní jsou rovnoměrně rozmístěna na bílých pruzích.
    obligation: must
    method: inspection
    needs: [barriers]
  14.8.3:
    summary: No flashing lamp sits on a red band.
    pl: Żadna migająca latarka nie jest na czerwonym pasie.
    cs: Žádné přerušované světlo není na červeném pruhu.
    obligation: must
    method: inspection
    needs: [barriers]
  14.8.4:
    summary: Boom lamps may flash at the road signals' rate.
    pl: Latarki mogą migać w tempie sygnalizatorów.
    cs: Světla břevna smějí blikat s kmitočtem výstražníků.
    obligation: permitted
    method: inspection
    needs: [barriers]
  14.9:
    summary: Boom lamps are dark while the boom is upright.
    pl: Gdy drąg stoi pionowo, latarki są ciemne.
    cs: Je-li břevno ve svislé poloze, jeho světla nesvítí.
    obligation: must
    method: test
    needs: [barriers]
  14.10:
    summary: Boom lamps come on within 15 degrees of upright, and go out only within 15 degrees of it.
    pl: Latarki zapalają się przed odchyleniem o 15° od pionu i gasną dopiero w granicach 15° od niego.
    cs: Světla břevna se rozsvítí do odchylky 15° od svislé polohy a zhasnou, až když je břevno nejvýše 15° od ní.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      reaction: {max: declared.reaction_time}
  14.11:
    summary: Boom lamp circuits are tested at least when they are switched on.
    pl: Obwody latarek są sprawdzane przynajmniej przy załączeniu.
    cs: Obvody světel břevna se zkoušejí přinejmenším při zapnutí.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      self_test: {max: declared.self_test_time}
  14.12:
    summary: Boom lamps run on 24 V DC.
    pl: Latarki są zasilane z 24 V DC.
    cs: Světla břevna jsou napájena z 24 V DC.
    obligation: recommended
    method: inspection
    needs: [barriers]
  14.13:
    summary: Boom lamps need not be bulbs.
    pl: Latarki drąga mogą być nieżarowe.
    cs: Světla břevna nemusejí být žárovková.
    obligation: permitted
    method: inspection
    needs: [barriers]
    demands:
      conditions:
        summary: They are as safe and as visible as bulbs, and do not dazzle.
        pl: Są równie bezpieczne i widoczne jak żarowe oraz nie oślepiają.
        cs: Jsou stejně bezpečná a viditelná jako žárovková a neoslňují.
        method: document
  14.14:
    summary: Boom lamps are seen from far enough.
    pl: Latarki widać z wymaganej odległości.
    cs: Světla břevna jsou vidět z požadované vzdálenosti.
    obligation: must
    method: inspection
    needs: [barriers]
  14.14.1:
    summary: They are seen from 300 m at night.
    pl: Nocą widać je z 300 m.
    cs: V noci jsou vidět ze 300 m.
    obligation: must
    method: inspection
    needs: [barriers]
    limits:
      distance: {min: 300 m}
  14.14.2:
    summary: They are seen from 100 m by day.
    pl: Za dnia widać je ze 100 m.
    cs: Ve dne jsou vidět ze 100 m.
    obligation: must
    method: inspection
    needs: [barriers]
    limits:
      distance: {min: 100 m}
  14.15:
    summary: A category F crossing that is normally shut needs no boom lamps.
    pl: Stale zamknięty przejazd kat. F może nie mieć latarek.
    cs: Trvale uzavřený přejezd kategorie F nemusí mít světla břeven.
    obligation: permitted
    method: inspection
    needs: [barriers]
  14.16:
    summary: The system supervises each boom for breakage. A crossing that is worked on the spot may go without.
    pl: System kontroluje ciągłość każdego drąga. Przejazd obsługiwany z miejsca może tej kontroli nie mieć.
    cs: Systém kontroluje celistvost každého břevna. Přejezd obsluhovaný místně tuto kontrolu mít nemusí.
    obligation: must
    method: test
    needs: [boom_supervision]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  14.17:
    summary: The drive of a broken boom is taken out of control.
    pl: Po wykryciu braku ciągłości drąga jego napęd zostaje wyłączony ze sterowania.
    cs: Pohon zlomeného břevna se vyřadí z ovládání.
    obligation: must
    method: test
    needs: [boom_supervision]
  14.18:
    summary: A breakaway part protects the drive when the boom is forced.
    pl: Element zrywalny chroni napęd przy wyłamywaniu drąga.
    cs: Lámací prvek chrání pohon při vylomení břevna.
    obligation: must
    method: inspection
    needs: [barriers]
  14.19:
    summary: The boom withstands a wind of 35 m/s.
    pl: Drąg wytrzymuje wiatr 35 m/s.
    cs: Břevno odolá větru 35 m/s.
    obligation: must
    method: document
    needs: [barriers]
  15.1:
    summary: A Top signal tells the driver whether the crossing works.
    pl: Tarcza Top mówi maszyniście, czy przejazd jest sprawny.
    cs: Přejezdník Top sděluje strojvedoucímu, zda přejezd pracuje správně.
    obligation: must
    method: test
    needs: [top_signals]
    follows: [15.2]
  15.2:
    summary: The Top aspect depends on two things.
    pl: Wskazanie Top zależy od dwóch rzeczy.
    cs: Návěst přejezdníku Top závisí na dvou věcech.
    obligation: must
    method: test
    needs: [top_signals]
  15.2.1:
    summary: "It follows the working state: Osp2 for a train that the crossing protects."
    pl: "Zależy od stanu pracy: Osp2 dla pociągu, który przejazd chroni."
    cs: "Řídí se provozním stavem: Osp2 pro vlak, pro který je přejezd zabezpečen."
    obligation: must
    method: test
    needs: [top_signals]
  15.2.2:
    summary: "It follows the fault state: Osp1, and no Osp2, after a category 1 fault."
    pl: "Zależy od usterek: po usterce kat. 1 jest Osp1, a nie Osp2."
    cs: "Řídí se poruchami: po poruše kategorie 1 svítí Osp1, a nikoli Osp2."
    obligation: must
    method: test
    needs: [top_signals]
  15.3:
    summary: Top signals are dark in idle, while there is no category 1 fault.
    pl: W czuwaniu bez usterki kat. 1 tarcze Top są ciemne.
    cs: V základním stavu bez poruchy kategorie 1 přejezdníky Top nesvítí.
    obligation: must
    method: test
    needs: [top_signals]
  15.4:
    summary: A Top signal stands at least the braking distance before the crossing.
    pl: Tarczę Top dzieli od przejazdu co najmniej droga hamowania.
    cs: Přejezdník Top stojí před přejezdem nejméně na zábrzdnou vzdálenost.
    obligation: must
    method: analysis
    needs: [top_signals]
  15.5:
    summary: A Top signal shows only for its own track and direction.
    pl: Tarcza Top świeci tylko dla swojego toru i kierunku.
    cs: Přejezdník Top svítí jen pro svou kolej a svůj směr.
    obligation: must
    method: test
    needs: [top_signals]
  15.6:
    summary: Near a station the line side has a Top signal, and the station side none beside the station signal.
    pl: Przy stacji Top stoi od szlaku, a od stacji nie dubluje semafora.
    cs: V blízkosti stanice je přejezdník Top na straně trati; na straně stanice vedle staničního návěstidla není.
    obligation: must
    method: analysis
    needs: [station_link]
  15.7:
    summary: The crossing is covered equally from both sides.
    pl: Przejazd jest jednakowo osłonięty z obu stron.
    cs: Přejezd je kryt z obou stran stejně.
    obligation: must
    method: analysis
    needs: [top_signals]
  15.7.1:
    summary: On the open line, Top signals stand on both sides or on neither.
    pl: Na szlaku tarcze Top stoją z obu stron albo wcale.
    cs: Na širé trati stojí přejezdníky Top na obou stranách, nebo na žádné.
    obligation: must
    method: analysis
    needs: [top_signals]
    unless: [station_link]
  15.7.2:
    summary: With a Top signal on the line side, the station side is tied to the station.
    pl: Gdy Top stoi od szlaku, od strony stacji przejazd jest powiązany lub uzależniony.
    cs: Stojí-li přejezdník Top na straně trati, má přejezd na straně stanice vazbu na stanici.
    obligation: must
    method: analysis
    needs: [top_signals, station_link]
  15.7.3:
    summary: Inside a station there is no Top signal, and any tie to the station covers both sides.
    pl: W obrębie stacji nie ma Top, a ewentualne powiązanie lub uzależnienie jest obustronne.
    cs: V obvodu stanice přejezdník Top není a případná vazba na stanici platí pro obě strany.
    obligation: must
    method: inspection
    needs: [inside_station]
    demands:
      layout:
        summary: The crossing file has no Top signal, and a station link on every approach or on none.
        pl: W pliku przejazdu nie ma tarcz Top, a powiązanie lub uzależnienie obejmuje wszystkie kierunki albo żaden.
        cs: V souboru přejezdu není žádný přejezdník Top a vazbu na stanici mají všechny směry, nebo žádný.
        method: analysis
  15.8:
    summary: The strike-in sensor lies at least the sighting distance plus the reaction distance before the Top signal.
    pl: Odległość czujnika włączającego od Top to co najmniej widoczność sygnału plus droga w czasie reakcji.
    cs: Zapínací prvek leží před přejezdníkem Top nejméně o součet vzdálenosti viditelnosti a dráhy ujeté za dobu reakce.
    obligation: must
    method: analysis
    needs: [top_signals]
    figures: {sighting_time: 9 s, least_sighting: 200 m}
    note: The sighting distance is that of UTK S-06, 10 V / 4 metres, which is 9 s of travel.
    note_pl: Widoczność przyjęto według UTK S-06 jako 10 V / 4 metrów, czyli 9 s jazdy.
    note_cs: Vzdálenost viditelnosti je podle UTK S-06 rovna 10 V / 4 metrů, tedy 9 s jízdy.
  15.9:
    summary: A Top signal is built to Ie-117.
    pl: Tarcza Top jest zbudowana według Ie-117.
    cs: Přejezdník Top je proveden podle Ie-117.
    obligation: must
    method: document
    needs: [top_signals]
  16.1:
    summary: The barriers shut the whole road, and any footway or cycle path, while a train passes.
    pl: Na czas jazdy pociągu rogatki zamykają całą drogę i ciąg pieszo-rowerowy.
    cs: Po dobu jízdy vlaku závory uzavírají celou vozovku i případný chodník nebo cyklostezku.
    obligation: must
    method: test
    needs: [semi_automatic]
    demands:
      span:
        summary: The booms span the whole width of the road, and of any footway or cycle path.
        pl: Drągi zamykają całą szerokość drogi oraz ciągu pieszo-rowerowego.
        cs: Břevna přehrazují celou šířku vozovky i případného chodníku nebo cyklostezky.
        method: inspection
  16.2:
    summary: The crossing is worked by hand, on the spot or from afar.
    pl: Przejazdem steruje się ręcznie, z miejsca lub z odległości.
    cs: Přejezd se ovládá ručně, místně nebo dálkově.
    obligation: must
    method: test
    needs: [semi_automatic]
    follows: [16.4.2]
  16.3:
    summary: An authorised person works it from a desk that commands and shows its state.
    pl: Uprawniona osoba obsługuje go z pulpitu, który steruje i pokazuje stan.
    cs: Oprávněná osoba jej obsluhuje z pultu, který jej ovládá a ukazuje jeho stav.
    obligation: must
    method: inspection
    needs: [semi_automatic]
  16.4:
    summary: The desk has at least seven functions.
    pl: Pulpit ma co najmniej siedem funkcji.
    cs: Ovládací pult má nejméně sedm funkcí.
    obligation: must
    method: test
    needs: [semi_automatic]
  16.4.1:
    summary: It starts the pre-warning, and shows that the road signals are lit and healthy.
    pl: Włącza wstępne ostrzeganie i pokazuje, że sygnalizatory świecą i są sprawne.
    cs: Spouští předzvánění a ukazuje, že výstražníky svítí a jsou bez poruchy.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      reaction: {max: declared.reaction_time}
  16.4.2:
    summary: Entry and exit booms move separately, and only while their button is held.
    pl: Drągi wjazdowe i zjazdowe poruszają się osobno i tylko przy wciśniętym przycisku.
    cs: Vjezdová a výjezdová břevna se pohybují zvlášť a jen při stisknutém tlačítku.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      reaction: {max: declared.reaction_time}
  16.4.3:
    summary: It shows end and middle positions, and sounds for an unlocked boom that is lifted, apart for entry and exit.
    pl: Pokazuje położenia krańcowe i pośrednie oraz sygnalizuje dźwiękiem uniesienie drąga nieryglowanego, osobno dla wjazdu i zjazdu.
    cs: Ukazuje koncové polohy a mezipolohu a zvukem hlásí nadzvednutí břevna bez závorování, zvlášť pro vjezd a výjezd.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  16.4.4:
    summary: In an emergency it lights the road signals and Osp1, wherever the booms are.
    pl: Awaryjnie zapala sygnalizatory i Osp1, bez względu na położenie drągów.
    cs: Nouzově rozsvítí výstražníky a Osp1 bez ohledu na polohu břeven.
    obligation: must
    method: test
    needs: [semi_automatic]
  16.4.5:
    summary: In an emergency it puts the road lights out, whatever else holds.
    pl: Awaryjnie gasi sygnalizatory, bez żadnych warunków.
    cs: Nouzově zhasne výstražníky bez jakýchkoli podmínek.
    obligation: must
    method: test
    needs: [semi_automatic]
  16.4.6:
    summary: In an emergency it closes the barriers with no pre-warning.
    pl: Awaryjnie zamyka rogatki bez wstępnego ostrzegania.
    cs: Nouzově uzavře závory bez předzvánění.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      reaction: {max: declared.reaction_time}
  16.4.7:
    summary: It shows six conditions, singly or together.
    pl: Pokazuje sześć stanów, osobno albo zbiorczo.
    cs: Ukazuje šest stavů, jednotlivě nebo souhrnně.
    obligation: must
    method: test
    needs: [semi_automatic]
  16.4.7.a:
    summary: It shows that the mains has failed.
    pl: Pokazuje zanik sieci.
    cs: Ukazuje výpadek sítě.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      self_test: {max: declared.self_test_time}
  16.4.7.b:
    summary: It shows that the battery is not charging.
    pl: Pokazuje, że akumulatory się nie ładują.
    cs: Ukazuje, že se baterie nedobíjí.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      self_test: {max: declared.self_test_time}
    demands:
      in_time:
        summary: That is shown at once, or at a voltage from which the backup still lasts 8 h.
        pl: Sygnalizacja pojawia się od razu albo przy napięciu, które zapewnia jeszcze 8 h podtrzymania.
        cs: Indikace se objeví ihned, nebo při napětí, s nímž náhradní napájení vydrží ještě 8 h.
        method: inspection
  16.4.7.c:
    summary: It shows that the crossing runs on its backup.
    pl: Pokazuje pracę z zasilania awaryjnego.
    cs: Ukazuje provoz z náhradního napájení.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      self_test: {max: declared.self_test_time}
  16.4.7.d:
    summary: It shows that the battery is critically low.
    pl: Pokazuje krytyczne rozładowanie akumulatorów.
    cs: Ukazuje kritické vybití baterie.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      self_test: {max: declared.self_test_time}
  16.4.7.e:
    summary: It shows a boom lamp fault.
    pl: Pokazuje usterkę latarki drąga.
    cs: Ukazuje poruchu světla břevna.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      self_test: {max: declared.self_test_time}
  16.4.7.f:
    summary: It shows the states of 16.8.
    pl: Pokazuje stany z 16.8.
    cs: Ukazuje stavy z 16.8.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
    limits:
      self_test: {max: declared.self_test_time}
  16.5:
    summary: The barriers cannot be opened while a train is between strike-in and switch-off.
    pl: Rogatek nie można otworzyć, gdy pociąg jest między czujnikiem włączającym a wyłączającym.
    cs: Závory nelze otevřít, dokud je vlak mezi zapínacím a vypínacím prvkem.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
  16.6:
    summary: The emergency functions and the override of 16.5 need a special command, and are counted.
    pl: Funkcje awaryjne i obejście 16.5 wymagają polecenia specjalnego i są liczone.
    cs: Nouzové funkce a překlenutí 16.5 vyžadují zvláštní povel a počítají se.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      reaction: {max: declared.reaction_time}
    demands:
      secured:
        summary: These commands are under a lock or a seal.
        pl: Te polecenia są zamykane lub plombowane.
        cs: Tyto povely jsou pod zámkem nebo plombou.
        method: inspection
  16.7:
    summary: Without the desk, an emergency panel on the spot closes, opens, stops, and closes with no pre-warning.
    pl: Bez połączenia z pulpitem pulpit awaryjny na miejscu zamyka, otwiera, zatrzymuje i zamyka bez wstępnego ostrzegania.
    cs: Bez spojení s pultem nouzový pult na místě uzavírá, otevírá, zastavuje a uzavírá bez předzvánění.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      reaction: {max: declared.reaction_time}
  16.8:
    summary: The Top aspect depends on four states, and on the fire alarm.
    pl: Wskazanie Top zależy od czterech stanów i od alarmu pożarowego.
    cs: Návěst přejezdníku Top závisí na čtyřech stavech a na požárním poplachu.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
  16.8.1:
    summary: It depends on the road signals being on and healthy.
    pl: Zależy od załączenia i sprawności sygnalizatorów.
    cs: Závisí na tom, že výstražníky jsou zapnuty a bez poruchy.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
  16.8.2:
    summary: It depends on the booms being whole.
    pl: Zależy od ciągłości drągów.
    cs: Závisí na celistvosti břeven.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals, boom_supervision]
  16.8.3:
    summary: It depends on at least the entry booms being down.
    pl: Zależy od opuszczenia przynajmniej drągów wjazdowych.
    cs: Závisí na tom, že jsou dole alespoň vjezdová břevna.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
  16.8.4:
    summary: It depends on the wheel sensors being on and healthy.
    pl: Zależy od załączenia i sprawności czujników.
    cs: Závisí na tom, že kolová čidla jsou zapnuta a bez poruchy.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
  16.9:
    summary: Any fault of 16.8 gives Osp1, on all Top signals if need be.
    pl: Każda nieprawidłowość z 16.8 daje Osp1, choćby na wszystkich tarczach.
    cs: Každá porucha z 16.8 vyvolá Osp1, třeba i na všech přejezdnících Top.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
    follows: [16.8]
  16.10:
    summary: Four or more barriers work in a set order.
    pl: Cztery lub więcej rogatek pracuje w ustalonej kolejności.
    cs: Čtyři a více závor pracuje ve stanoveném pořadí.
    obligation: must
    method: test
    needs: [semi_automatic, exit_barriers]
  16.10.1:
    summary: Entry barriers close on command, after the pre-warning.
    pl: Rogatki wjazdowe zamykają się na polecenie, po wstępnym ostrzeganiu.
    cs: Vjezdové závory se uzavírají na povel, po předzvánění.
    obligation: must
    method: test
    needs: [semi_automatic, exit_barriers]
    limits_from: [DzU-2015-1744/60]
  16.10.2:
    summary: Exit barriers close only once the entry barriers are down, and can be held back.
    pl: Rogatki zjazdowe zamykają się dopiero po wjazdowych i można je wstrzymać.
    cs: Výjezdové závory se uzavírají až po sklopení vjezdových a lze je pozdržet.
    obligation: must
    method: test
    needs: [semi_automatic, exit_barriers]
  16.10.3:
    summary: Entry and exit barriers open on command.
    pl: Rogatki wjazdowe i zjazdowe otwierają się na polecenie.
    cs: Vjezdové i výjezdové závory se otevírají na povel.
    obligation: must
    method: test
    needs: [semi_automatic, exit_barriers]
    limits:
      reaction: {max: declared.reaction_time}
  16.10.4:
    summary: The barriers of a footway or cycle path move with the entry barriers.
    pl: Rogatki ciągu pieszo-rowerowego pracują razem z wjazdowymi.
    cs: Závory chodníku nebo cyklostezky se pohybují spolu s vjezdovými.
    obligation: must
    method: test
    needs: [semi_automatic, exit_barriers, footway_barriers]
    limits:
      reaction: {max: declared.reaction_time}
  16.11:
    summary: A computer interlocking that it is tied to can show the crossing's state.
    pl: Powiązana nastawnica komputerowa może pokazać stan przejazdu.
    cs: Navázané elektronické stavědlo může zobrazit stav přejezdu.
    obligation: must
    method: inspection
    needs: [semi_automatic, station_link]
  16.12:
    summary: A crossing worked from afar can take a desk for emergency work on the spot.
    pl: Do przejazdu obsługiwanego z odległości można podłączyć pulpit na miejscu.
    cs: K dálkově obsluhovanému přejezdu lze připojit pult pro nouzovou místní obsluhu.
    obligation: must
    method: inspection
    needs: [semi_automatic]
    unless: [worked_on_the_spot]
  16.13:
    summary: The backup lasts 8 h or more.
    pl: Zasilanie awaryjne wystarcza na co najmniej 8 h.
    cs: Náhradní napájení vydrží nejméně 8 h.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      backup: {min: 8 h}
      charge: {max: declared.battery_capacity}
    note: A supply stands in for the battery, so the charge that is drawn is held against its capacity.
    note_pl: Akumulator zastępuje zasilacz, dlatego pobrany ładunek porównuje się z pojemnością.
    note_cs: Baterii zastupuje napájecí zdroj, proto se odebraný náboj porovnává s její kapacitou.
    demands:
      capacity:
        summary: The battery that is fitted has the capacity that the maker declares.
        pl: Zamontowany akumulator ma pojemność zadeklarowaną przez producenta.
        cs: Osazená baterie má kapacitu, kterou deklaruje výrobce.
        method: inspection
  17.1:
    summary: The system is computer-based, at SIL 4.
    pl: System jest komputerowy, na poziomie SIL-4.
    cs: Systém je počítačový, na úrovni SIL 4.
    obligation: must
    method: document
    needs: [automatic]
  17.2:
    summary: The indoor equipment is in a container, or with good reason in a cabinet.
    pl: Aparatura stoi w kontenerze, a wyjątkowo w szafie.
    cs: Vnitřní zařízení je v kontejneru, v odůvodněných případech ve skříni.
    obligation: must
    method: inspection
    needs: [automatic]
  17.3:
    summary: The system runs all the time, in at least five modes.
    pl: System pracuje bez przerwy, w co najmniej pięciu trybach.
    cs: Systém pracuje nepřetržitě, nejméně v pěti režimech.
    obligation: must
    method: test
    needs: [automatic]
  17.3.1:
    summary: "Idle: healthy, and ready to warn."
    pl: "Czuwanie: sprawny i gotowy do ostrzegania."
    cs: "Základní stav: bez poruchy a připraven k výstraze."
    obligation: must
    method: test
    needs: [automatic]
  17.3.2:
    summary: "Warning: active, with no category 1 fault."
    pl: "Ostrzeganie: załączony, bez usterki kat. 1."
    cs: "Výstraha: zapnut, bez poruchy kategorie 1."
    obligation: must
    method: test
    needs: [automatic]
  17.3.3:
    summary: "Manual: worked from the local control unit."
    pl: "Praca ręczna: sterowany z ULK."
    cs: "Ruční provoz: ovládán ze zařízení místní kontroly (ULK)."
    obligation: must
    method: test
    needs: [automatic]
    follows: [19.3]
  17.3.4:
    summary: Faulty, with a category 1 fault.
    pl: Niesprawny, z usterką kat. 1.
    cs: V poruše, s poruchou kategorie 1.
    obligation: must
    method: test
    needs: [automatic]
    follows: [17.4]
  17.3.5:
    summary: Partly faulty, with a category 2 fault, and still working.
    pl: Częściowo niesprawny, z usterką kat. 2, lecz nadal działa.
    cs: Částečně v poruše, s poruchou kategorie 2, ale dál pracuje.
    obligation: must
    method: test
    needs: [automatic]
    follows: [17.6]
  17.4:
    summary: A category 1 fault is found at once. A strike-in sensor fault or a time-out starts a warning with Osp1; any other leaves the crossing idle and gives Osp1 at the next warning.
    pl: Usterka kat. 1 jest wykrywana od razu. Usterka czujnika włączającego lub przekroczenie czasu włącza ostrzeganie z Osp1; inna zostawia czuwanie i daje Osp1 przy ostrzeganiu.
    cs: Porucha kategorie 1 se zjistí ihned. Porucha zapínacího prvku nebo překročení doby spustí výstrahu s Osp1; každá jiná ponechá přejezd v základním stavu a vyvolá Osp1 při příští výstraze.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  17.5:
    summary: A category 1 fault keeps the station signal at stop; a strike-in sensor fault only for its own track.
    pl: Usterka kat. 1 blokuje semafor stacyjny, a usterka czujnika włączającego tylko dla swojego toru.
    cs: Porucha kategorie 1 drží staniční návěstidlo v poloze Stůj; porucha zapínacího prvku jen pro svou kolej.
    obligation: must
    method: test
    needs: [automatic, station_link]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: The crossing's output to the interlocking is read, and not the station's signal.
    note_pl: Odczytuje się wyjście przejazdu do urządzeń stacyjnych, a nie sam semafor.
    note_cs: Snímá se výstup přejezdu do staničního zabezpečovacího zařízení, nikoli samo návěstidlo.
  17.6:
    summary: A category 2 fault is found by the next self-test or the first warning, and changes nothing else.
    pl: Usterka kat. 2 jest wykrywana w samoteście lub w pierwszym ostrzeganiu i nie zmienia stanu pracy.
    cs: Porucha kategorie 2 se zjistí při nejbližším autotestu nebo při první výstraze a nic jiného nemění.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      self_test: {max: declared.self_test_time}
  17.7:
    summary: The system can be interfaced to any interlocking, as Ie-4 lays down.
    pl: System można połączyć z dowolną nastawnicą według Ie-4.
    cs: Systém lze propojit s libovolným staničním zabezpečovacím zařízením podle Ie-4.
    obligation: must
    method: document
    needs: [automatic]
  17.8:
    summary: The first axle on the strike-in sensor starts the warning, which keeps the regulation's times.
    pl: Pierwsza oś na czujniku włączającym uruchamia ostrzeganie, z czasami według rozporządzenia.
    cs: První náprava na zapínacím prvku spustí výstrahu, která dodrží doby podle vyhlášky.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
    follows: [DzU-2015-1744/70.5, DzU-2015-1744/70.6, DzU-2015-1744/70.7]
  17.9:
    summary: A passing train does not end a warning that was ordered from the remote control unit.
    pl: Przejazd pociągu nie kończy ostrzegania włączonego z UZK.
    cs: Průjezd vlaku neukončí výstrahu zapnutou ze zařízení dálkové kontroly (UZK).
    obligation: must
    method: test
    needs: [automatic]
  17.10:
    summary: Such a warning cannot be ended from there while a train is between strike-in and switch-off.
    pl: Takiego ostrzegania nie da się wyłączyć z UZK, gdy pociąg jest między czujnikami.
    cs: Takovou výstrahu nelze z UZK ukončit, dokud je vlak mezi zapínacím a vypínacím prvkem.
    obligation: must
    method: test
    needs: [automatic]
  17.11:
    summary: The strike-in sensors lie far enough out for the least warning at line speed, and for 15.8.
    pl: Czujniki włączające leżą wystarczająco daleko dla najkrótszego ostrzegania przy pełnej prędkości i dla 15.8.
    cs: Zapínací prvky leží dost daleko pro nejkratší výstrahu při traťové rychlosti i pro 15.8.
    obligation: must
    method: analysis
    needs: [automatic]
    follows: [15.8]
  17.12:
    summary: Boom lamps go on and off as in 14.10.
    pl: Latarki drągów zapalają się i gasną jak w 14.10.
    cs: Světla břeven se rozsvěcují a zhasínají podle 14.10.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [14.10]
  17.13:
    summary: The road lights go out once every boom is within 15 degrees of upright, or without barriers 6 s or more after the last axle.
    pl: Sygnalizatory gasną, gdy wszystkie drągi są w granicach 15° od pionu, a bez rogatek po co najmniej 6 s od ostatniej osi.
    cs: Výstražníky zhasnou, jakmile jsou všechna břevna nejvýše 15° od svislé polohy, a bez závor nejdříve 6 s po poslední nápravě.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time, needs: [barriers]}
      lights_after_train: {min: 6 s, unless: [barriers]}
  17.14:
    summary: A train that strikes in while the booms rise closes them again, at once or after a whole warning.
    pl: Pociąg wykryty przy podnoszeniu drągów zamyka je znowu, od razu albo po pełnym ostrzeganiu.
    cs: Vlak, který ovlivní zapínací prvek během zvedání břeven, je znovu sklopí, ihned nebo po celé výstraze.
    obligation: must
    method: test
    needs: [automatic, barriers]
    limits:
      reaction: {max: declared.reaction_time}
    limits_from: [DzU-2015-1744/70.5.1, DzU-2015-1744/70.5.2, DzU-2015-1744/70.6.1, DzU-2015-1744/70.6.3]
  17.15:
    summary: Four barriers work in a set order.
    pl: Cztery rogatki pracują w ustalonej kolejności.
    cs: Čtyři závory pracují ve stanoveném pořadí.
    obligation: must
    method: test
    needs: [automatic, exit_barriers]
  17.15.1:
    summary: Entry barriers start to close after the pre-warning.
    pl: Rogatki wjazdowe ruszają po wstępnym ostrzeganiu.
    cs: Vjezdové závory se začnou sklápět po předzvánění.
    obligation: must
    method: test
    needs: [automatic, exit_barriers]
    limits_from: [DzU-2015-1744/70.6.1]
  17.15.2:
    summary: Exit barriers start to close after the entry barriers are down.
    pl: Rogatki zjazdowe ruszają, gdy wjazdowe są na dole.
    cs: Výjezdové závory se začnou sklápět, až když jsou vjezdové dole.
    obligation: must
    method: test
    needs: [automatic, exit_barriers]
  17.15.3:
    summary: Barriers open 6 s or more after the last axle leaves the switch-off sensor.
    pl: Rogatki otwierają się co najmniej 6 s po zejściu ostatniej osi z czujnika wyłączającego.
    cs: Závory se otevírají nejdříve 6 s poté, co poslední náprava opustí vypínací prvek.
    obligation: must
    method: test
    needs: [automatic, exit_barriers]
    limits:
      hold_after_train: {min: 6 s}
  17.16:
    summary: A separate footway or cycle path has signals, and barriers that work with the entry barriers; the road's own may serve.
    pl: Wyodrębniony ciąg pieszo-rowerowy ma sygnalizatory i rogatki pracujące jak wjazdowe; mogą to być urządzenia jezdni.
    cs: Samostatný chodník nebo cyklostezka má výstražníky a závory, které pracují spolu s vjezdovými; mohou to být zařízení vozovky.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
    demands:
      signals:
        summary: The footway or cycle path has road signals of its own, or those of the road serve it.
        pl: Ciąg pieszo-rowerowy ma własne sygnalizatory drogowe albo korzysta z sygnalizatorów jezdni.
        cs: Chodník nebo cyklostezka má vlastní výstražníky, nebo pro ně slouží výstražníky vozovky.
        method: inspection
        needs: [footway_barriers]
      none_is_bare:
        summary: The site has no separate footway or cycle path, or the road's own barriers and signals protect it.
        pl: Na przejeździe nie ma wyodrębnionego ciągu pieszo-rowerowego albo chronią go rogatki i sygnalizatory jezdni.
        cs: Přejezd nemá samostatný chodník ani cyklostezku, nebo je chrání závory a výstražníky vozovky.
        method: inspection
        unless: [footway_barriers]
        instead: yes
  17.17:
    summary: Without axle counting, the approach may be occupied for its length plus a train's, at 5.5 m/s.
    pl: Bez licznika osi dopuszczalny czas zajętości to suma długości strefy i pociągu podzielona przez 5,5 m/s.
    cs: Bez počítání náprav smí být přibližovací úsek obsazen po dobu danou součtem jeho délky a délky vlaku při rychlosti 5,5 m/s.
    obligation: must
    method: test
    needs: [automatic, timed_approach]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    figures: {slowest_speed: 5.5 m/s}
  17.18:
    summary: A diagnostic panel in the container reads the controllers' working figures.
    pl: Panel w kontenerze odczytuje parametry pracy ze sterowników.
    cs: Diagnostický panel v kontejneru čte provozní parametry řídicích jednotek.
    obligation: must
    method: inspection
    needs: [automatic]
  17.19:
    summary: A reset in the container starts a warning, which a remote command or a passing train ends.
    pl: Reset w kontenerze włącza ostrzeganie, wyłączane poleceniem z UZK albo przejazdem pociągu.
    cs: Reset v kontejneru spustí výstrahu, kterou ukončí povel z UZK nebo průjezd vlaku.
    obligation: must
    method: test
    needs: [automatic]
  17.20:
    summary: The system can take intermediate sensors that start the warning for a move on Sz or a written order.
    pl: System pozwala dodać czujniki pośrednie, które włączają ostrzeganie przy jeździe na Sz lub rozkaz pisemny.
    cs: Systém lze doplnit o mezilehlá čidla, která spustí výstrahu při jízdě na přivolávací návěst Sz nebo na písemný rozkaz.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
    demands:
      documented:
        summary: The maker shows that such sensors can be added, as this site has none.
        pl: Producent wykazuje, że takie czujniki można dodać, skoro ten przejazd ich nie ma.
        cs: Výrobce doloží, že taková čidla lze doplnit, protože tento přejezd je nemá.
        method: document
        unless: [intermediate_sensor]
        instead: yes
  17.21:
    summary: The backup lasts 8 h or more with barriers, and 24 h without.
    pl: Zasilanie awaryjne wystarcza na co najmniej 8 h z rogatkami i 24 h bez nich.
    cs: Náhradní napájení vydrží nejméně 8 h se závorami a 24 h bez nich.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      backup: {min: 8 h, needs: [barriers]}
      backup_without_barriers: {min: 24 h, unless: [barriers]}
      charge: {max: declared.battery_capacity}
    note: A supply stands in for the battery, so the charge that is drawn is held against its capacity.
    note_pl: Akumulator zastępuje zasilacz, dlatego pobrany ładunek porównuje się z pojemnością.
    note_cs: Baterii zastupuje napájecí zdroj, proto se odebraný náboj porovnává s její kapacitou.
    demands:
      capacity:
        summary: The battery that is fitted has the capacity that the maker declares.
        pl: Zamontowany akumulator ma pojemność zadeklarowaną przez producenta.
        cs: Osazená baterie má kapacitu, kterou deklaruje výrobce.
        method: inspection
  17.22:
    summary: A computer interlocking that it is tied to can show the crossing's state.
    pl: Nastawnica komputerowa z uzależnieniem może pokazać stan przejazdu.
    cs: Navázané elektronické stavědlo může zobrazit stav přejezdu.
    obligation: must
    method: inspection
    needs: [automatic, station_link]
  17.23:
    summary: The container has access control, a fire alarm and fire suppression.
    pl: Kontener ma kontrolę dostępu, sygnalizację pożaru i gaszenie.
    cs: Kontejner má kontrolu přístupu, požární signalizaci a hasicí zařízení.
    obligation: must
    method: inspection
    needs: [automatic]
  17.24:
    summary: The site has extinguishers for class A fires that are safe for live and computer equipment.
    pl: Obiekt ma gaśnice do pożarów grupy A, bezpieczne dla urządzeń pod napięciem i komputerów.
    cs: Objekt má hasicí přístroje pro požáry třídy A, bezpečné pro zařízení pod napětím a pro počítače.
    obligation: must
    method: inspection
    needs: [automatic]
  18.1:
    summary: The remote control unit is at the nearest supervising post, and at a remote control centre too.
    pl: UZK stoi na najbliższym nadzorującym posterunku, a przy zdalnym sterowaniu także w centrum.
    cs: Zařízení dálkové kontroly (UZK) je na nejbližším dohlížejícím stanovišti a při dálkovém řízení také v jeho centru.
    obligation: must
    method: inspection
    needs: [automatic]
  18.2:
    summary: One crossing's fault or lost link does not stop it supervising the others.
    pl: Usterka lub brak łącza jednego przejazdu nie przerywa nadzoru pozostałych.
    cs: Porucha nebo ztráta spojení jednoho přejezdu nepřeruší dohled nad ostatními.
    obligation: must
    method: inspection
    needs: [automatic]
    note: This needs a second crossing, which the bench does not have.
    note_pl: Potrzebny jest do tego drugi przejazd, którego stanowisko nie ma.
    note_cs: Je k tomu třeba druhý přejezd, který stanoviště nemá.
  18.3:
    summary: It may be wholly built into an interlocking; if only partly, a full separate unit is needed. Its display follows Ie-104.
    pl: Może być w całości częścią nastawnicy; przy integracji częściowej potrzebne jest pełne osobne UZK. Obraz według Ie-104.
    cs: Smí být zcela začleněno do stavědla; při částečném začlenění je nutné úplné samostatné UZK. Zobrazení odpovídá Ie-104.
    obligation: must
    method: document
    needs: [automatic]
  18.4:
    summary: It is an industrial or panel computer with a flat screen.
    pl: Jest komputerem przemysłowym lub panelowym z płaskim ekranem.
    cs: Je to průmyslový nebo panelový počítač s plochou obrazovkou.
    obligation: must
    method: inspection
    needs: [automatic]
  18.5:
    summary: It shows and sounds every class of fault, and shows a lost link to the container.
    pl: Pokazuje i oznajmia dźwiękiem każdą klasę usterek oraz pokazuje brak łącza z kontenerem.
    cs: Zobrazuje a zvukem hlásí každou třídu poruch a zobrazuje ztrátu spojení s kontejnerem.
    obligation: must
    method: test
    needs: [automatic]
  18.5.1:
    summary: It reports critical faults.
    pl: Zgłasza usterki krytyczne.
    cs: Hlásí kritické poruchy.
    obligation: must
    method: test
    needs: [automatic]
  18.5.1.a:
    summary: A lost link between the channels is a critical fault.
    pl: Brak łącza między kanałami to usterka krytyczna.
    cs: Ztráta spojení mezi kanály je kritická porucha.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  18.5.1.b:
    summary: Channels A and B that disagree are a critical fault.
    pl: Niezgodność kanałów A i B to usterka krytyczna.
    cs: Neshoda kanálů A a B je kritická porucha.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  18.5.1.c:
    summary: A supply too low for safe work is a critical fault.
    pl: Napięcie za niskie do bezpiecznej pracy to usterka krytyczna.
    cs: Napětí příliš nízké pro bezpečnou činnost je kritická porucha.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
      too_low: {max: declared.minimum_voltage}
  18.5.2:
    summary: It reports category 1 faults.
    pl: Zgłasza usterki kat. 1.
    cs: Hlásí poruchy kategorie 1.
    obligation: must
    method: test
    needs: [automatic]
  18.5.2.a:
    summary: A drive out of position, in this cycle or the last, is category 1.
    pl: Złe położenie napędu, w tym lub poprzednim cyklu, to kat. 1.
    cs: Nesprávná poloha pohonu v tomto nebo v předchozím cyklu je porucha kategorie 1.
    obligation: must
    method: test
    needs: [automatic, barriers]
    limits:
      barrier_fault: {max: declared.barrier_fault_time}
  18.5.2.b:
    summary: A broken boom is category 1.
    pl: Brak ciągłości drąga to kat. 1.
    cs: Zlomené břevno je porucha kategorie 1.
    obligation: must
    method: test
    needs: [automatic, barriers]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  18.5.2.c:
    summary: A broken road lamp filament, or an LED unit over a third dark, is category 1.
    pl: Przepalona żarówka sygnalizatora lub ponad 1/3 zgasłych punktów LED to kat. 1.
    cs: Přerušené vlákno žárovky výstražníku nebo zhasnutí více než třetiny bodů LED je porucha kategorie 1.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  18.5.2.d:
    summary: A fault of a strike-in sensor or its cable is category 1.
    pl: Usterka czujnika włączającego lub jego kabla to kat. 1.
    cs: Porucha zapínacího prvku nebo jeho kabelu patří do kategorie 1.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    demands:
      both_channels:
        summary: A break in the cable of either channel of a sensor is reported. If the bench has no relay for the second, break it by hand.
        pl: Zgłaszana jest przerwa w kablu każdego z dwóch kanałów czujnika. Jeśli stanowisko nie ma przekaźnika dla drugiego, przerwij go ręcznie.
        cs: Hlásí se přerušení kabelu kteréhokoli z obou kanálů čidla. Nemá-li stanoviště pro druhý kanál relé, přerušte jej ručně.
        method: inspection
  18.5.2.e:
    summary: An approach that is occupied too long is category 1.
    pl: Zbyt długa zajętość strefy zbliżania to kat. 1.
    cs: Příliš dlouhé obsazení přibližovacího úseku je porucha kategorie 1.
    obligation: must
    method: test
    needs: [automatic, timed_approach]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  18.5.2.f:
    summary: Smoke in the container is category 1.
    pl: Dym w kontenerze to kat. 1.
    cs: Kouř v kontejneru je porucha kategorie 1.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  18.5.3:
    summary: It reports category 2 faults.
    pl: Zgłasza usterki kat. 2.
    cs: Hlásí poruchy kategorie 2.
    obligation: must
    method: test
    needs: [automatic]
  18.5.3.a:
    summary: A broken Top signal filament is category 2.
    pl: Przepalona żarówka tarczy Top to kat. 2.
    cs: Přerušené vlákno žárovky přejezdníku Top je porucha kategorie 2.
    obligation: must
    method: test
    needs: [automatic, top_signals]
    limits:
      self_test: {max: declared.self_test_time}
  18.5.3.b:
    summary: A fault of a switch-off sensor is category 2; the far sensor's count or a remote command can end the warning.
    pl: Usterka czujnika wyłączającego to kat. 2; ostrzeganie kończy bilans z drugiej strony albo UZK.
    cs: Porucha vypínacího prvku patří do kategorie 2; výstrahu může ukončit odpočet náprav na protějším čidle nebo povel z UZK.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      self_test: {max: declared.self_test_time}
    demands:
      both_channels:
        summary: A break in the cable of either channel of a sensor is reported. If the bench has no relay for the second, break it by hand.
        pl: Zgłaszana jest przerwa w kablu każdego z dwóch kanałów czujnika. Jeśli stanowisko nie ma przekaźnika dla drugiego, przerwij go ręcznie.
        cs: Hlásí se přerušení kabelu kteréhokoli z obou kanálů čidla. Nemá-li stanoviště pro druhý kanál relé, přerušte jej ručně.
        method: inspection
  18.5.3.c:
    summary: A sounder driver's fault is category 2.
    pl: Usterka sterownika sygnalizatora akustycznego to kat. 2.
    cs: Porucha budiče zdroje zvuku patří do kategorie 2.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      self_test: {max: declared.self_test_time}
  18.5.3.d:
    summary: A boom lamp fault is category 2.
    pl: Usterka latarki drąga to kat. 2.
    cs: Porucha světla břevna patří do kategorie 2.
    obligation: must
    method: test
    needs: [automatic, barriers]
    limits:
      self_test: {max: declared.self_test_time}
  18.5.3.e:
    summary: A battery that is not charging is category 2.
    pl: Brak ładowania akumulatorów to kat. 2.
    cs: Nedobíjení baterie je porucha kategorie 2.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      self_test: {max: declared.self_test_time}
  18.5.3.f:
    summary: An open door of the container or the local control box is category 2.
    pl: Otwarte drzwi kontenera lub szafki ULK to kat. 2.
    cs: Otevřené dveře kontejneru nebo skříňky ULK jsou porucha kategorie 2.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      self_test: {max: declared.self_test_time}
    demands:
      both_doors:
        summary: Each of the two doors, opened by itself, gives the report.
        pl: Otwarcie każdych z tych drzwi z osobna powoduje zgłoszenie.
        cs: Hlášení vyvolá samostatné otevření každých z obou dveří.
        method: inspection
  18.5.3.g:
    summary: A container temperature out of range is category 2.
    pl: Temperatura w kontenerze poza zakresem to kat. 2.
    cs: Teplota v kontejneru mimo rozsah je porucha kategorie 2.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      self_test: {max: declared.self_test_time}
    demands:
      range:
        summary: The report comes at both ends of the range of PN-EN 50125-3:2003, for cold and for heat.
        pl: Zgłoszenie następuje na obu końcach zakresu z PN-EN 50125-3:2003, dla chłodu i dla gorąca.
        cs: Hlášení přijde na obou koncích rozsahu z PN-EN 50125-3:2003, při chladu i při horku.
        method: document
  18.6:
    summary: Each fault is logged, shown and sounded as soon as it is found.
    pl: Każda usterka jest zapisana, pokazana i oznajmiona dźwiękiem zaraz po wykryciu.
    cs: Každá porucha se hned po zjištění zaznamená, zobrazí a ohlásí zvukem.
    obligation: must
    method: test
    needs: [automatic]
  18.7:
    summary: The sound goes on until staff acknowledge every fault.
    pl: Dźwięk trwa, aż obsługa potwierdzi wszystkie usterki.
    cs: Zvuk zní, dokud obsluha nepotvrdí všechny poruchy.
    obligation: must
    method: test
    needs: [automatic]
    note: The sound may be quiet at first, and loud within a minute. The clause asks for no level.
    note_pl: Dźwięk może być najpierw cichy, a w ciągu minuty głośny. Wymaganie nie określa jego poziomu.
    note_cs: Zvuk smí být zpočátku tichý a do minuty hlasitý. Požadavek jeho hladinu neurčuje.
  18.8:
    summary: The sound can be acknowledged and silenced at the unit.
    pl: Dźwięk można potwierdzić i wyciszyć na UZK.
    cs: Zvuk lze na UZK potvrdit a umlčet.
    obligation: must
    method: test
    needs: [automatic]
  18.9:
    summary: Ordinary events that need no action make no sound.
    pl: Zwykłe zdarzenia, które nie wymagają działania, nie dają dźwięku.
    cs: Běžné události, které nevyžadují zásah, zvuk nevyvolají.
    obligation: must
    method: test
    needs: [automatic]
  18.10:
    summary: Nothing but acknowledging silences the alarm, and never for good.
    pl: Alarm wycisza tylko potwierdzenie, i nigdy na stałe.
    cs: Poplach umlčí jen potvrzení, a nikdy natrvalo.
    obligation: must
    method: test
    needs: [automatic]
    demands:
      no_setting:
        summary: No setting, command or switch turns the alarm's sound off for good.
        pl: Żadne ustawienie, polecenie ani przełącznik nie wyłącza dźwięku alarmu na stałe.
        cs: Žádné nastavení, povel ani přepínač nevypne zvuk poplachu natrvalo.
        method: inspection
  18.11:
    summary: A log records the crossing's states and the commands given.
    pl: Rejestrator zapisuje stany przejazdu i wydane polecenia.
    cs: Záznamové zařízení zaznamenává stavy přejezdu a vydané povely.
    obligation: must
    method: test
    needs: [automatic]
  18.12:
    summary: The log writes over its oldest entries by itself.
    pl: Rejestrator sam nadpisuje najstarsze wpisy.
    cs: Záznamové zařízení samo přepisuje nejstarší záznamy.
    obligation: must
    method: document
    needs: [automatic]
  18.13:
    summary: Events are logged by themselves, without a break, in the order they happen.
    pl: Zdarzenia są zapisywane samoczynnie, bez przerw i po kolei.
    cs: Události se zaznamenávají samočinně, bez přerušení a v pořadí, v jakém nastaly.
    obligation: must
    method: test
    needs: [automatic]
  18.14:
    summary: A fault stays on display until it is put right.
    pl: Usterka jest widoczna, dopóki jej nie usunięto.
    cs: Porucha zůstává zobrazena, dokud není odstraněna.
    obligation: must
    method: test
    needs: [automatic]
  18.15:
    summary: The log cannot be changed or erased, on purpose or by accident.
    pl: Zapisów nie da się zmienić ani skasować, celowo ani przypadkiem.
    cs: Záznamy nelze změnit ani smazat, úmyslně ani náhodou.
    obligation: must
    method: document
    needs: [automatic]
  18.16:
    summary: A log entry holds at least three things.
    pl: Wpis zawiera co najmniej trzy rzeczy.
    cs: Záznam obsahuje nejméně tři údaje.
    obligation: must
    method: test
    needs: [automatic]
  18.16.1:
    summary: It has the date and the time to the second.
    pl: Ma datę i czas co do sekundy.
    cs: Obsahuje datum a čas s přesností na sekundu.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      clock: {max: declared.remote_delay}
    demands:
      date:
        summary: The newest entry has today's date and the right time of day.
        pl: Najnowszy wpis ma dzisiejszą datę i prawidłową godzinę.
        cs: Nejnovější záznam má dnešní datum a správný čas.
        method: inspection
  18.16.2:
    summary: It has the crossing's kilometre, and its line where the unit serves several.
    pl: Ma kilometr przejazdu, a przy kilku liniach także numer linii.
    cs: Obsahuje kilometrickou polohu přejezdu, a slouží-li UZK více tratím, také číslo trati.
    obligation: must
    method: test
    needs: [automatic]
    demands:
      line:
        summary: An entry has the line's number, or all the unit's crossings are on one line.
        pl: Wpis zawiera numer linii albo wszystkie przejazdy tego UZK leżą na jednej linii.
        cs: Záznam obsahuje číslo trati, nebo všechny přejezdy tohoto UZK leží na jedné trati.
        method: inspection
  18.16.3:
    summary: It names the event and the fault's category.
    pl: Nazywa zdarzenie i kategorię usterki.
    cs: Uvádí událost a kategorii poruchy.
    obligation: must
    method: test
    needs: [automatic]
  18.17:
    summary: The log can be copied to a readable medium, and stays in the unit.
    pl: Rejestr można skopiować na czytelny nośnik, a zapisy zostają w UZK.
    cs: Záznamy lze zkopírovat na čitelné médium a v UZK přitom zůstanou.
    obligation: must
    method: inspection
    needs: [automatic]
  18.18:
    summary: Only authorised staff can make that copy.
    pl: Kopię może zrobić tylko uprawniony personel.
    cs: Kopii může pořídit jen oprávněný zaměstnanec.
    obligation: must
    method: inspection
    needs: [automatic]
  18.19:
    summary: Reading or copying the log interrupts neither control nor logging.
    pl: Odczyt lub kopiowanie rejestru nie przerywa sterowania ani zapisu.
    cs: Čtení ani kopírování záznamů nepřeruší ovládání ani zaznamenávání.
    obligation: must
    method: test
    needs: [automatic]
    demands:
      copying:
        summary: While the log is copied to a medium, the crossing works and its events are logged.
        pl: Podczas kopiowania rejestru na nośnik przejazd działa, a zdarzenia są zapisywane.
        cs: Během kopírování záznamů na médium přejezd pracuje a jeho události se zaznamenávají.
        method: inspection
  18.20:
    summary: Events are kept for 30 days or more.
    pl: Zdarzenia są przechowywane co najmniej 30 dni.
    cs: Události se uchovávají nejméně 30 dní.
    obligation: must
    method: document
    needs: [automatic]
  18.21:
    summary: The unit gives at least three special commands.
    pl: UZK wydaje co najmniej trzy polecenia specjalne.
    cs: UZK vydává nejméně tři zvláštní povely.
    obligation: must
    method: test
    needs: [automatic]
  18.21.1:
    summary: A track's sensors can be switched off and on; while off, all its Top signals show Osp1.
    pl: Czujniki toru można wyłączyć i włączyć; po wyłączeniu wszystkie jego tarcze pokazują Osp1.
    cs: Čidla koleje lze vypnout a zapnout; jsou-li vypnuta, ukazují všechny její přejezdníky Top návěst Osp1.
    obligation: must
    method: test
    needs: [automatic]
  18.21.2:
    summary: Switching them on starts no warning, and nor does the first, proving train.
    pl: Ich włączenie nie uruchamia ostrzegania; nie robi tego też pierwszy, kontrolny pociąg.
    cs: Jejich zapnutí výstrahu nespustí a nespustí ji ani první, kontrolní vlak.
    obligation: must
    method: test
    needs: [automatic]
    note: The proving train is two axles. Its speed limit of 20 km/h is for the driver.
    note_pl: Przejazd kontrolny to dwie osie. Ograniczenie do 20 km/h dotyczy maszynisty.
    note_cs: Kontrolní vlak tvoří dvě nápravy. Omezení jeho rychlosti na 20 km/h se týká strojvedoucího.
  18.21.3:
    summary: The warning can be switched on and off.
    pl: Ostrzeganie można włączyć i wyłączyć.
    cs: Výstrahu lze zapnout a vypnout.
    obligation: must
    method: test
    needs: [automatic]
  18.22:
    summary: The system can be reset in its container, and not from the unit.
    pl: Reset jest możliwy w kontenerze, a nie z UZK.
    cs: Systém lze resetovat v kontejneru, nikoli z UZK.
    obligation: must
    method: test
    needs: [automatic]
    demands:
      no_reset:
        summary: No screen or menu of the unit offers a reset of the crossing.
        pl: Żaden ekran ani menu UZK nie oferuje resetu systemu przejazdowego.
        cs: Žádná obrazovka ani menu UZK nenabízí reset přejezdového zařízení.
        method: inspection
  18.23:
    summary: Special commands are logged and need two steps.
    pl: Polecenia specjalne są zapisywane i wymagają dwóch kroków.
    cs: Zvláštní povely se zaznamenávají a vyžadují dva kroky.
    obligation: must
    method: test
    needs: [automatic]
    demands:
      no_other_desk:
        summary: The crossing has no control desk but the unit, or an interlocking that holds it as 18.3 allows.
        pl: Przejazd nie ma innego pulpitu sterującego niż UZK, poza integracją dopuszczoną w 18.3.
        cs: Přejezd nemá jiný ovládací pult než UZK, případně stavědlo, do něhož je UZK začleněno podle 18.3.
        method: inspection
  18.24:
    summary: On a common operating system, only the unit's own program can be used.
    pl: W typowym systemie operacyjnym dostępny jest tylko program UZK.
    cs: V běžném operačním systému lze používat jen program UZK.
    obligation: must
    method: inspection
    needs: [automatic]
  18.25:
    summary: All crossings on one unit keep the same time.
    pl: Wszystkie przejazdy jednego UZK mają ten sam czas.
    cs: Všechny přejezdy jednoho UZK mají stejný čas.
    obligation: must
    method: inspection
    needs: [automatic]
    note: This needs a second crossing, which the bench does not have.
    note_pl: Potrzebny jest do tego drugi przejazd, którego stanowisko nie ma.
    note_cs: Je k tomu třeba druhý přejezd, který stanoviště nemá.
  18.26:
    summary: One unit serves up to 10 crossings.
    pl: Jedno UZK obsługuje do 10 przejazdów.
    cs: Jedno UZK obslouží až 10 přejezdů.
    obligation: must
    method: document
    needs: [automatic]
  18.27:
    summary: The unit has its own backup for up to 8 h, or uses the post's.
    pl: UZK ma własne podtrzymanie do 8 h albo korzysta z zasilania posterunku.
    cs: UZK má vlastní záložní napájení až na 8 h, nebo využívá napájení stanoviště obsluhy.
    obligation: must
    method: document
    needs: [automatic]
  19.1:
    summary: A local control unit outside the container has a view of the crossing.
    pl: ULK jest na zewnątrz kontenera, z widokiem na przejazd.
    cs: Zařízení místní kontroly (ULK) je vně kontejneru a je od něj výhled na přejezd.
    obligation: must
    method: inspection
    needs: [automatic]
  19.2:
    summary: It puts the crossing into idle or into warning by hand.
    pl: Pozwala ręcznie przejść do czuwania albo ostrzegania.
    cs: Umožňuje ručně uvést přejezd do základního stavu nebo do výstrahy.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
  19.3:
    summary: Under manual control every Top signal shows Osp1, and the remote control unit says so.
    pl: Przy pracy ręcznej każda tarcza Top pokazuje Osp1, a UZK o tym informuje.
    cs: Při ručním ovládání ukazuje každý přejezdník Top návěst Osp1 a UZK o tom informuje.
    obligation: must
    method: test
    needs: [automatic]
  19.3.1:
    summary: Under manual control, open and healthy, it shows Osp1 and reports manual control.
    pl: Przy pracy ręcznej na przejeździe otwartym i sprawnym Top nadaje Osp1, a UZK zgłasza sterowanie ręczne.
    cs: Při ručním ovládání otevřeného přejezdu bez poruchy ukazuje Top návěst Osp1 a UZK hlásí ruční ovládání.
    obligation: must
    method: test
    needs: [automatic]
  19.3.2:
    summary: Under manual control, closed and healthy, it shows Osp1 and reports manual control.
    pl: Przy pracy ręcznej na przejeździe zamkniętym i sprawnym Top nadaje Osp1, a UZK zgłasza sterowanie ręczne.
    cs: Při ručním ovládání uzavřeného přejezdu bez poruchy ukazuje Top návěst Osp1 a UZK hlásí ruční ovládání.
    obligation: must
    method: test
    needs: [automatic]
  19.3.3:
    summary: Under manual control, open with a category 1 fault, it shows Osp1 and reports both.
    pl: Przy pracy ręcznej na przejeździe otwartym z usterką kat. 1 Top nadaje Osp1, a UZK zgłasza sterowanie ręczne i usterkę.
    cs: Při ručním ovládání otevřeného přejezdu s poruchou kategorie 1 ukazuje Top návěst Osp1 a UZK hlásí ruční ovládání i poruchu.
    obligation: must
    method: test
    needs: [automatic]
  19.3.4:
    summary: Under manual control, closed with a category 1 fault, it shows Osp1 and reports both.
    pl: Przy pracy ręcznej na przejeździe zamkniętym z usterką kat. 1 Top nadaje Osp1, a UZK zgłasza sterowanie ręczne i usterkę.
    cs: Při ručním ovládání uzavřeného přejezdu s poruchou kategorie 1 ukazuje Top návěst Osp1 a UZK hlásí ruční ovládání i poruchu.
    obligation: must
    method: test
    needs: [automatic]
  19.4:
    summary: Under manual control the station is not told that the crossing is healthy.
    pl: Przy pracy ręcznej stacja nie dostaje informacji o sprawności.
    cs: Při ručním ovládání stanice nedostává informaci, že je přejezd bez poruchy.
    obligation: must
    method: test
    needs: [automatic, station_link]
    limits:
      reaction: {max: declared.reaction_time}
  20.1:
    summary: A crossing may stand alone, or be tied to other signalling in one of two ways.
    pl: Przejazd może pracować autonomicznie albo w trybie powiązania lub uzależnienia.
    cs: Přejezd smí pracovat samostatně, nebo být jedním ze dvou způsobů navázán na jiné zabezpečovací zařízení.
    obligation: permitted
    method: inspection
  20.1.1:
    summary: A worked crossing may be locked into routes.
    pl: Przejazd półsamoczynny może być powiązany.
    cs: Obsluhovaný přejezd smí být zahrnut do závěru jízdních cest.
    obligation: permitted
    method: inspection
    needs: [semi_automatic, station_link]
  20.1.2:
    summary: An automatic crossing is as a rule a condition of the signal.
    pl: Przejazd samoczynny jest z zasady uzależniony.
    cs: Automatický přejezd je zpravidla podmínkou povolující návěsti.
    obligation: permitted
    method: inspection
    needs: [automatic, station_link]
  20.2:
    summary: Such ties follow Ie-4.
    pl: Powiązania i uzależnienia wykonuje się według Ie-4.
    cs: Takové vazby se zřizují podle Ie-4.
    obligation: must
    method: document
    needs: [station_link]
