# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: DzU-2015-1744
title: Regulation on technical conditions for level crossings (selected clauses)
edition: Dz.U. 2015 poz. 1744 as amended by Dz.U. 2018 poz. 1876; since repealed, and still cited by Ie-119
language: pl
needs: [road]
sections:
  4: Line speed
  9: Category C
  48: Event log
  49: Road signals
  50: Booms
  51: Audible signal
  53: Top signals
  54: Backup
  60: Pre-warning on category A
  61: Position proving
  65: Control desk
  69: End of the warning
  70: Warning times
  71: Link to a station
  73: Four barriers
  74: Damaged barrier
  74a: Footways and cycle paths
  75: Dangerous fault
declared:
  exit_delay:
    meaning: The shortest time from the entry booms being down to the exit booms starting to fall.
    example: 2.5 s
    used_by: [70.6]
    needs: [exit_barriers]
    min: 1 s
    reason: With no delay, the exit booms would fall in front of a vehicle that is still on the crossing.
    pl: Bez zwłoki rogatki zjazdowe opadałyby przed pojazdem, który jest jeszcze na przejeździe.
    cs: Bez zpoždění by se výjezdová břevna sklápěla před vozidlem, které je ještě na přejezdu.
places:
  At the road signals: [51.2, 51.4.horn]
  At the barriers: [50.1, 61.8.locked]
  On site: [49.1a]
type_documents: [48.documented]
clauses:
  4:
    summary: A level crossing is allowed at up to 160 km/h.
    pl: Przejazd jest dopuszczalny do 160 km/h.
    cs: Přejezd je přípustný do rychlosti 160 km/h.
    obligation: must
    method: analysis
    limits:
      line_speed: {max: 160 km/h}
  9:
    summary: Category C is allowed at up to 140 km/h.
    pl: Kategoria C jest dopuszczalna do 140 km/h.
    cs: Kategorie C je přípustná do rychlosti 140 km/h.
    obligation: must
    method: analysis
    unless: [barriers]
    limits:
      line_speed: {max: 140 km/h}
  48:
    summary: Faults and changes of state are logged, as two groups.
    pl: Usterki i zmiany stanu są zapisywane w dwóch grupach.
    cs: Poruchy a změny stavu se zaznamenávají ve dvou skupinách.
    obligation: must
    method: test
    follows: [Ie-119/18.11, Ie-119/18.16.3]
    demands:
      documented:
        summary: A computer-based system logs them, or the system is not computer-based.
        pl: System komputerowy je zapisuje albo system nie jest komputerowy.
        cs: Počítačový systém je zaznamenává, nebo systém není počítačový.
        method: document
        needs: [semi_automatic]
        instead: yes
  49.1.5:
    summary: The road lights alternate, 50 to 70 times a minute.
    pl: Światła drogowe migają na zmianę, od 50 do 70 razy na minutę.
    cs: Světla výstražníků blikají střídavě, 50krát až 70krát za minutu.
    obligation: must
    method: test
    follows: [Ie-119/11.12]
  49.1a:
    summary: A signal that cannot be seen from far enough may hang over the road.
    pl: Gdy sygnalizatora nie widać z wymaganej odległości, wolno go umieścić na wysięgniku nad jezdnią.
    cs: Výstražník, který není vidět z požadované vzdálenosti, smí být na výložníku nad vozovkou.
    obligation: permitted
    method: inspection
  50.1.1:
    summary: A boom has three or more flashing red lamps.
    pl: Drąg ma co najmniej trzy czerwone światła migające.
    cs: Břevno má nejméně tři červená přerušovaná světla.
    obligation: must
    method: inspection
    needs: [barriers]
  50.1.2.b:
    summary: Boom lamps flash 50 to 70 times a minute.
    pl: Światła drąga migają od 50 do 70 razy na minutę.
    cs: Světla břevna blikají 50krát až 70krát za minutu.
    obligation: must
    method: test
    needs: [barriers, automatic]
    follows: [Ie-119/14.8.1]
    note: On category A the regulation has every lamp flash, and Ie-119 14.8.1 a steady tip. Ie-119 governs there.
    note_pl: W kategorii A rozporządzenie każe migać wszystkim światłom, a Ie-119 14.8.1 wymaga ciągłego na końcu drąga. Tam obowiązuje Ie-119.
    note_cs: V kategorii A mají podle vyhlášky blikat všechna světla, kdežto Ie-119 14.8.1 žádá na konci břevna stálé světlo. Tam platí Ie-119.
    demands:
      no_dazzle:
        summary: They do not dazzle.
        pl: Nie powodują olśnienia.
        cs: Neoslňují.
        method: inspection
  50.1.2.c:
    summary: On category B the tip lamp is steady.
    pl: W kategorii B światło końcowe świeci ciągle.
    cs: V kategorii B svítí koncové světlo stále.
    obligation: must
    method: test
    needs: [barriers, automatic]
    follows: [Ie-119/14.8.1]
  50.1.3.d:
    summary: Boom lamps come on within 1 s of the start of closing, and are dark at the top.
    pl: Światła drąga zapalają się w granicach 1 s od początku zamykania, a u góry są ciemne.
    cs: Světla břevna se rozsvítí do 1 s od začátku sklápění a v horní poloze nesvítí.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      lamps_on: {max: 1 s}
    follows: [Ie-119/14.9]
  50.1.4:
    summary: The system supervises each boom for breakage, but for a crossing that is worked on the spot.
    pl: System kontroluje ciągłość każdego drąga, z wyjątkiem przejazdu obsługiwanego z miejsca.
    cs: Systém kontroluje celistvost každého břevna, s výjimkou přejezdu obsluhovaného místně.
    obligation: must
    method: test
    needs: [boom_supervision]
    follows: [Ie-119/14.16]
  50.1.5:
    summary: The drive of a broken boom is taken out of work, by hand or automatically.
    pl: Po wykryciu braku ciągłości drąga jego napęd zostaje wyłączony z pracy, ręcznie albo samoczynnie.
    cs: Pohon zlomeného břevna se vyřadí z činnosti, ručně nebo samočinně.
    obligation: must
    method: test
    needs: [boom_supervision]
    follows: [Ie-119/14.17]
    note: Ie-119 is stricter, as it allows no switching off by hand. The verdict is that of its clause.
    note_pl: Ie-119 jest ostrzejsze, bo nie dopuszcza wyłączania ręcznego. Ocena pochodzi z jego wymagania.
    note_cs: Ie-119 je přísnější, protože nepřipouští ruční vypnutí. Hodnocení se přebírá z jeho požadavku.
  50.1.6:
    summary: The boom of an automatic crossing has a breakaway part.
    pl: Drąg w systemie samoczynnym ma bezpiecznik chroniący przy wyłamaniu.
    cs: Břevno automatického přejezdu má lámací pojistku.
    obligation: must
    method: inspection
    needs: [automatic, barriers]
  51.2:
    summary: The sound imitates a bell, or is intermittent or modulated.
    pl: Dźwięk naśladuje dzwon albo jest przerywany lub modulowany.
    cs: Zvuk napodobuje zvon, nebo je přerušovaný či modulovaný.
    obligation: must
    method: inspection
  51.4:
    summary: The sound repeats 50 to 120 times a minute, of whichever kind it is.
    pl: Dźwięk każdego rodzaju powtarza się od 50 do 120 razy na minutę.
    cs: Zvuk každého druhu se opakuje 50krát až 120krát za minutu.
    obligation: must
    method: test
    follows: [Ie-119/12.9]
    demands:
      horn:
        summary: The horn's sound repeats 50 to 120 times a minute.
        pl: Dźwięk buczka powtarza się od 50 do 120 razy na minutę.
        cs: Zvuk houkačky se opakuje 50krát až 120krát za minutu.
        method: inspection
        needs: [horn]
        instead: yes
        limits: {rate: {min: 50 /min, max: 120 /min}}
  53.1:
    summary: A Top signal shows only for its own track and direction.
    pl: Tarcza Top świeci tylko dla swojego toru i kierunku.
    cs: Přejezdník Top svítí jen pro svou kolej a svůj směr.
    obligation: must
    method: test
    needs: [top_signals]
    follows: [Ie-119/15.5]
  53.2:
    summary: Its aspect depends on the road signals, the booms, the last cycle, the sensors and the fire alarm.
    pl: Jej wskazanie zależy od sygnalizatorów, drągów, poprzedniego cyklu, czujników i alarmu pożarowego.
    cs: Jeho návěst závisí na výstražnících, břevnech, předchozím cyklu, čidlech a požárním poplachu.
    obligation: must
    method: test
    needs: [top_signals]
    follows: [Ie-119/15.2.2]
  53.2.3:
    summary: It depends on the barriers having worked in the cycle before.
    pl: Zależy od sprawności rogatek w poprzednim cyklu.
    cs: Závisí na tom, zda závory v předchozím cyklu pracovaly správně.
    obligation: must
    method: test
    needs: [top_signals, barriers]
  53.3:
    summary: A link to the station takes in all the states of 53.2.
    pl: Uzależnienie lub powiązanie z urządzeniami stacyjnymi uwzględnia wszystkie stany z 53.2.
    cs: Vazba na staniční zabezpečovací zařízení zahrnuje všechny stavy z 53.2.
    obligation: must
    method: test
    needs: [station_link]
    follows: [61.3.states, 71.2]
  54:
    summary: The backup lasts 8 h on categories A and B, and 24 h on C.
    pl: Zasilanie awaryjne wystarcza na 8 h w kat. A i B oraz 24 h w kat. C.
    cs: Náhradní napájení vydrží 8 h v kategoriích A a B a 24 h v kategorii C.
    obligation: must
    method: test
    follows: [Ie-119/16.13, Ie-119/17.21]
  60:
    summary: On category A the lights show 13 s or more before the booms fall, and until they are fully up.
    pl: W kat. A światła działają co najmniej 13 s przed opadaniem drągów i do ich pełnego podniesienia.
    cs: V kategorii A svítí světla nejméně 13 s před sklápěním břeven a až do jejich úplného zvednutí.
    obligation: must
    method: test
    needs: [semi_automatic]
    limits:
      pre_warning: {min: 13 s}
  61.3:
    summary: A worked crossing that is tied to a station has locked drives, and the link takes in the states of 53.2 and the booms' down position.
    pl: Przejazd powiązany ze stacją ma napędy ryglowane, a powiązaniu podlegają stany z 53.2 i dolne położenia rogatek.
    cs: Obsluhovaný přejezd s vazbou na stanici má pohony se závorováním a vazba zahrnuje stavy z 53.2 a dolní polohu břeven.
    obligation: must
    method: test
    needs: [semi_automatic, station_link]
    follows: [Ie-119/13.3]
    demands:
      states:
        summary: The station gets no permit with a faulty road lamp, boom, drive or wheel sensor, or with smoke.
        pl: Stacja nie dostaje zezwolenia przy usterce sygnalizatora, drąga, napędu lub czujnika ani przy zagrożeniu pożarem.
        cs: Stanice nedostane souhlas při poruše světla výstražníku, břevna, pohonu nebo kolového čidla ani při výskytu kouře.
        method: test
        limits:
          fault_detection: {max: declared.fault_detection_time}
  61.7:
    summary: An exit boom lifted by more than 15 degrees is shown on the desk.
    pl: Uniesienie drąga zjazdowego o ponad 15° widać na pulpicie.
    cs: Nadzvednutí výjezdového břevna o více než 15° se indikuje na ovládacím pultu.
    obligation: must
    method: test
    needs: [semi_automatic, exit_barriers]
    follows: [Ie-119/16.4.3]
  61.8:
    summary: Both end positions are proved, and the lower one is locked.
    pl: Oba położenia krańcowe są kontrolowane, a dolne jest ryglowane i utwierdzane.
    cs: Obě koncové polohy jsou kontrolovány a dolní je závorována a držena pod závěrem.
    obligation: must
    method: test
    needs: [semi_automatic]
    follows: [Ie-119/16.4.3]
    demands:
      locked:
        summary: The entry barriers are locked and held in their down position, where the crossing is tied to a station.
        pl: Rogatki wjazdowe są ryglowane i utwierdzane w dolnym położeniu, jeśli przejazd jest powiązany ze stacją.
        cs: Má-li přejezd vazbu na stanici, jsou vjezdové závory v dolní poloze závorovány a drženy pod závěrem.
        method: inspection
        needs: [station_link]
  65.2:
    summary: The desk cannot open the barriers while a train is between the Top signal and the crossing, but by a special command.
    pl: Gdy pociąg jest między tarczą Top a przejazdem, pulpit otwiera rogatki tylko na polecenie specjalne.
    cs: Je-li vlak mezi přejezdníkem Top a přejezdem, lze závory z pultu otevřít jen zvláštním povelem.
    obligation: must
    method: test
    needs: [semi_automatic, top_signals]
    follows: [Ie-119/16.5]
    note: Ie-119 is stricter, as it blocks from the strike-in sensor on. The verdict is that of its clause.
    note_pl: Ie-119 jest ostrzejsze, bo wymaga blokady już od czujnika włączającego. Ocena pochodzi z jego wymagania.
    note_cs: Ie-119 je přísnější, protože blokuje již od zapínacího prvku. Hodnocení se přebírá z jeho požadavku.
  69.2:
    summary: The warning ends on four conditions.
    pl: Wyłączenie ostrzegania podlega czterem warunkom.
    cs: Ukončení výstrahy podléhá čtyřem podmínkám.
    obligation: must
    method: test
    needs: [automatic]
  69.2.1:
    summary: The bell stops when the only train reaches the sensor at the crossing.
    pl: Dźwięk milknie, gdy jedyny pociąg wjedzie na czujnik przy przejeździe.
    cs: Zvuk umlkne, když jediný vlak najede na čidlo u přejezdu.
    obligation: must
    method: test
    needs: [automatic]
    follows: [Ie-119/12.1]
  69.2.2:
    summary: The booms rise, or on category C the lights go out, 6 s or more after the last axle.
    pl: Drągi ruszają w górę, a w kat. C gasną światła, co najmniej 6 s po ostatniej osi.
    cs: Břevna se začnou zvedat, nebo v kategorii C zhasnou světla, nejdříve 6 s po poslední nápravě.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      hold_after_train: {min: 6 s}
  69.2.3:
    summary: The road lights go out with the booms within 15 degrees of upright.
    pl: Sygnalizatory gasną, gdy drągi są w granicach 15° od pionu.
    cs: Výstražníky zhasnou, když jsou břevna nejvýše 15° od svislé polohy.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [Ie-119/17.13]
  69.2.4:
    summary: The boom lamps go out with the booms within 15 degrees of upright.
    pl: Światła drągów gasną, gdy drągi są w granicach 15° od pionu.
    cs: Světla břeven zhasnou, když jsou břevna nejvýše 15° od svislé polohy.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [Ie-119/14.10]
  70.1:
    summary: The warning time runs from the red lights to the train's front, and allows for the danger zone and line speed.
    pl: Czas ostrzegania liczy się od czerwonych świateł do czoła pociągu, z uwzględnieniem strefy niebezpiecznej i prędkości.
    cs: Doba výstrahy se počítá od rozsvícení červených světel do příjezdu čela vlaku a zohledňuje nebezpečné pásmo a traťovou rychlost.
    obligation: must
    method: analysis
    needs: [automatic]
    follows: [70.4]
  70.2:
    summary: The danger zone is 3 m, plus the crossing's length, plus 22 m.
    pl: Strefa niebezpieczna to 3 m, długość przejazdu i 22 m.
    cs: Nebezpečné pásmo je součtem 3 m, délky přejezdu a 22 m.
    obligation: must
    method: analysis
    needs: [automatic]
    figures: {braking: 3 m, road_vehicle: 22 m}
    follows: [70.4]
  70.3:
    summary: Road vehicles cross it at 2 m/s.
    pl: Pojazdy drogowe pokonują ją z prędkością 2 m/s.
    cs: Silniční vozidla jím projíždějí rychlostí 2 m/s.
    obligation: must
    method: analysis
    needs: [automatic]
    figures: {road_speed: 2 m/s}
    follows: [70.4]
  70.4:
    summary: The warning is 8 s or more longer than that takes.
    pl: Ostrzeganie jest co najmniej o 8 s dłuższe od czasu pokonania strefy.
    cs: Výstraha je nejméně o 8 s delší než doba projetí pásma.
    obligation: must
    method: analysis
    needs: [automatic]
    figures: {margin: 8 s}
  70.5:
    summary: The warning has a least length at line speed.
    pl: Czas ostrzegania przy pełnej prędkości ma dolną granicę.
    cs: Doba výstrahy při traťové rychlosti má dolní mez.
    obligation: must
    method: test
    needs: [automatic]
  70.5.1:
    summary: Without exit barriers, the warning starts 30 s or more before the train.
    pl: Bez rogatek zjazdowych ostrzeganie zaczyna się co najmniej 30 s przed pociągiem.
    cs: Bez výjezdových závor začíná výstraha nejméně 30 s před vlakem.
    obligation: must
    method: test
    needs: [automatic]
    unless: [exit_barriers]
    limits:
      warning_time: {min: 30 s}
  70.5.2:
    summary: With exit barriers, the warning starts 46 s or more before the train.
    pl: Z rogatkami zjazdowymi ostrzeganie zaczyna się co najmniej 46 s przed pociągiem.
    cs: S výjezdovými závorami začíná výstraha nejméně 46 s před vlakem.
    obligation: must
    method: test
    needs: [automatic, exit_barriers]
    limits:
      warning_time: {min: 46 s}
  70.6:
    summary: On category B, the warning makes room for three times.
    pl: W kategorii B ostrzeganie mieści trzy czasy.
    cs: V kategorii B se do výstrahy vejdou tři doby.
    obligation: must
    method: test
    needs: [automatic, barriers]
  70.6.1:
    summary: The lights show for 13 s or more before the booms start to fall.
    pl: Światła działają co najmniej 13 s, zanim drągi zaczną opadać.
    cs: Světla svítí nejméně 13 s, než se břevna začnou sklápět.
    obligation: must
    method: test
    needs: [automatic, barriers]
    limits:
      pre_warning: {min: 13 s}
  70.6.2:
    summary: The barriers close in 10 s or less.
    pl: Rogatki zamykają się w najwyżej 10 s.
    cs: Závory se uzavřou nejvýše za 10 s.
    obligation: must
    method: test
    needs: [automatic, barriers]
    limits:
      closing_time: {max: 10 s}
  70.6.3:
    summary: The booms are down 7 s or more before the train arrives.
    pl: Drągi są na dole co najmniej 7 s przed pociągiem.
    cs: Břevna jsou dole nejméně 7 s před příjezdem vlaku.
    obligation: must
    method: test
    needs: [automatic, barriers]
    limits:
      closed_before_train: {min: 7 s}
  70.7:
    summary: A single warning starts 120 s or less before the fastest train.
    pl: Pojedyncze ostrzeganie zaczyna się najwyżej 120 s przed najszybszym pociągiem.
    cs: Jednotlivá výstraha začíná nejvýše 120 s před nejrychlejším vlakem.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      longest_warning: {max: 120 s}
    note: It is timed to the train's front, as 70.1 defines the warning time. A warning that is still on 100 s after a train counts towards the next train's.
    note_pl: Czas liczy się do czoła pociągu, tak jak w 70.1. Ostrzeganie, które trwa jeszcze 100 s po pociągu, wlicza się do czasu następnego.
    note_cs: Doba se měří k čelu vlaku, jak dobu výstrahy definuje 70.1. Výstraha, která trvá ještě 100 s po vlaku, se započítává do doby následujícího vlaku.
  71.2:
    summary: The link of an automatic crossing to a station takes in the states of 53.2.
    pl: Uzależnieniu systemu samoczynnego w urządzeniach stacyjnych podlegają stany z 53.2.
    cs: Vazba automatického přejezdu na stanici zahrnuje stavy z 53.2.
    obligation: must
    method: test
    needs: [automatic, station_link]
    follows: [Ie-119/17.5]
  73:
    summary: Entry barriers close first, and exit barriers after a delay that lets a 22 m vehicle out.
    pl: Najpierw zamykają się rogatki wjazdowe, a zjazdowe po zwłoce na zjazd pojazdu o długości 22 m.
    cs: Nejprve se uzavírají vjezdové závory, výjezdové až po zpoždění, které umožní odjezd vozidla dlouhého 22 m.
    obligation: must
    method: test
    needs: [automatic, exit_barriers]
    limits:
      exit_delay: {min: declared.exit_delay}
    demands:
      enough:
        summary: The declared delay lets a vehicle of 22 m leave this crossing.
        pl: Zadeklarowana zwłoka pozwala pojazdowi o długości 22 m zjechać z tego przejazdu.
        cs: Deklarované zpoždění umožní vozidlu dlouhému 22 m opustit tento přejezd.
        method: document
  74:
    summary: The road lights still work when a barrier is damaged.
    pl: Przy uszkodzonej rogatce sygnalizatory nadal działają.
    cs: Při poškozené závoře výstražníky dál pracují.
    obligation: must
    method: test
    needs: [automatic, barriers]
  74a:
    summary: On category B a separate footway or cycle path has barriers that work with the entry barriers, and road signals; the road's own may serve.
    pl: W kategorii B wyodrębniony chodnik lub droga dla rowerów ma rogatki pracujące jak wjazdowe i sygnalizatory; mogą to być urządzenia jezdni.
    cs: V kategorii B má samostatný chodník nebo cyklostezka závory, které pracují spolu s vjezdovými, a výstražníky; mohou to být zařízení vozovky.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [Ie-119/17.16]
  75:
    summary: On a dangerous fault the booms fall or the red lights show.
    pl: Przy groźnej usterce drągi opadają albo świecą czerwone światła.
    cs: Při nebezpečné poruše se sklopí břevna nebo svítí červená světla.
    obligation: must
    method: test
    needs: [automatic, barriers]
