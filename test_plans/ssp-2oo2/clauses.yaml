# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
# The paper numbers only its sections; the letters are ours.
document: SSP-2oo2
title: Methods of ensuring safety of automatic level crossings
edition: A paper on SPA-5 and RASP-4f; where it differs from Ie-119, Ie-119 governs
language: pl
needs: [road]
sections:
  2: Principle
  3: Faults and channels
  5: Conclusions
places:
  At the Top signals: [3.h.critical]
type_documents: [3.j, 3.k, 3.1.design, 3.2, 5]
clauses:
  2.1.a:
    summary: The warning starts 30 s or more before the train.
    pl: Ostrzeganie włącza się co najmniej 30 s przed wjazdem czoła pociągu na przejazd.
    cs: Výstraha začíná nejméně 30 s před vlakem.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      warning_time: {min: 30 s}
  2.1.b:
    summary: The warning ends about 5 s after the last axle.
    pl: Ostrzeganie wyłącza się około 5 s po zjechaniu ostatniej osi z przejazdu.
    cs: Výstraha končí asi 5 s po poslední nápravě.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: DzU-2015-1744/69.2.2
    note: The regulation and Ie-119 ask for 6 s or more.
    note_pl: Rozporządzenie i Ie-119 wymagają co najmniej 6 s.
    note_cs: Vyhláška a Ie-119 požadují nejméně 6 s.
  3.a:
    summary: A fault of the strike-in sensor of any track and direction is category I.
    pl: Usterka czujnika włączającego dowolnego toru i kierunku jest usterką kategorii I.
    cs: Porucha zapínacího prvku kterékoli koleje a směru patří do kategorie I.
    obligation: must
    method: test
    needs: [automatic]
    follows: [Ie-119/18.5.2.d]
  3.b:
    summary: A broken cable of any wheel sensor is category I.
    pl: Brak ciągłości kabla dowolnego czujnika torowego jest usterką kategorii I.
    cs: Přerušený kabel kteréhokoli kolového čidla je porucha kategorie I.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: Ie-119/18.5.3.b
    note: Ie-119 makes it category 2 on a switch-off sensor.
    note_pl: Dla czujnika wyłączającego Ie-119 zalicza to do kategorii 2.
    note_cs: U vypínacího prvku to Ie-119 řadí do kategorie 2.
  3.c:
    summary: A battery below its threshold is category I.
    pl: Spadek napięcia baterii akumulatorów poniżej progu jest usterką kategorii I.
    cs: Pokles napětí baterie pod práh je porucha kategorie I.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: Ie-119/18.5.1.c
    note: Ie-119 makes it a critical fault.
    note_pl: Według Ie-119 jest to usterka krytyczna.
    note_cs: Podle Ie-119 je to kritická porucha.
  3.d:
    summary: A lost channel, a lost link or channels that disagree are category I.
    pl: Wykryty przez samokontrolę brak sterownika, komunikacji lub zgodności między sterownikami jest usterką kategorii I.
    cs: Výpadek kanálu, ztráta spojení nebo neshoda kanálů je porucha kategorie I.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: Ie-119/18.5.1
    note: Ie-119 makes them critical faults.
    note_pl: Według Ie-119 są to usterki krytyczne.
    note_cs: Podle Ie-119 jsou to kritické poruchy.
  3.e:
    summary: A broken road lamp filament is category I.
    pl: Brak ciągłości włókna żarówki sygnalizatora drogowego jest usterką kategorii I.
    cs: Přerušené vlákno žárovky výstražníku je porucha kategorie I.
    obligation: must
    method: test
    needs: [automatic, filament_lamps]
    follows: [Ie-119/18.5.2.c]
  3.f:
    summary: A broken boom is category I.
    pl: Brak ciągłości drąga rogatkowego jest usterką kategorii I.
    cs: Zlomené břevno je porucha kategorie I.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [Ie-119/18.5.2.b]
  3.g:
    summary: A boom out of position during a warning is category I.
    pl: Nieprawidłowe położenie drąga w stanie ostrzegania jest usterką kategorii I.
    cs: Nesprávná poloha břevna při výstraze je porucha kategorie I.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [Ie-119/18.5.2.a]
  3.h:
    summary: A category I fault turns the Top signals orange.
    pl: Po wykryciu usterki kategorii I tarcze Top pokazują światła pomarańczowe (Osp1).
    cs: Po poruše kategorie I svítí přejezdníky Top oranžově (Osp1).
    obligation: must
    method: test
    needs: [automatic, top_signals]
    follows: [Ie-119/15.2.2]
    note: Ie-119 governs when they light. After most faults in idle, that is at the next warning.
    note_pl: O chwili ich zapalenia rozstrzyga Ie-119. Po większości usterek w stanie czuwania jest to najbliższe ostrzeganie.
    note_cs: Kdy se rozsvítí, určuje Ie-119. Po většině poruch v základním stavu je to při příští výstraze.
    demands:
      disagreement:
        summary: The Top signal before a train turns orange when the channels disagree.
        pl: Przy braku zgodności między sterownikami tarcza Top przed pociągiem pokazuje światła pomarańczowe.
        cs: Při neshodě kanálů svítí přejezdník Top před vlakem oranžově.
        method: test
      critical:
        summary: The Top signals turn orange when a channel is lost, when the link between the channels is lost, and when the battery is too low.
        pl: Tarcze Top pokazują światła pomarańczowe przy braku jednego sterownika, braku komunikacji między sterownikami i zbyt niskim napięciu baterii akumulatorów.
        cs: Přejezdníky Top svítí oranžově při výpadku kanálu, při ztrátě spojení mezi kanály a při příliš nízkém napětí baterie.
        method: inspection
  3.i:
    summary: A failed strike-in sensor, controller or link starts the warning at once.
    pl: Uszkodzenie czujnika wjazdowego lub sterownika albo utrata transmisji natychmiast włącza stan ostrzegania.
    cs: Porucha zapínacího prvku, řídicí jednotky nebo spojení ihned spustí výstrahu.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: We take the link to be the one between the two channels.
    note_pl: Przez transmisję rozumiemy łącze między dwoma sterownikami.
    note_cs: Spojením rozumíme spojení mezi oběma kanály.
  3.j:
    summary: No single fault of hardware or software, and no disturbance, leads to a dangerous state.
    pl: Żadne pojedyncze uszkodzenie sprzętu lub oprogramowania ani żadne zakłócenie nie prowadzi do sytuacji niebezpiecznej.
    cs: Žádná jednotlivá porucha hardwaru nebo softwaru ani žádné rušení nevede k nebezpečnému stavu.
    obligation: must
    method: document
    needs: [automatic]
  3.k:
    summary: The system meets EN 50129. Its safety case has a system definition, reports on quality management, safety management and technical safety, the related cases and a conclusion.
    pl: System spełnia EN 50129 i ma dowód bezpieczeństwa z definicją systemu, raportami zarządzania jakością, zarządzania bezpieczeństwem i bezpieczeństwa technicznego, dowodami powiązanymi oraz wnioskiem.
    cs: Systém splňuje EN 50129. Jeho důkaz bezpečnosti obsahuje definici systému, zprávy o řízení kvality, o řízení bezpečnosti a o technické bezpečnosti, související důkazy a závěr.
    obligation: must
    method: document
    needs: [automatic]
    demands:
      software:
        summary: The software meets EN 50128.
        pl: Oprogramowanie spełnia wymagania EN 50128.
        cs: Software splňuje EN 50128.
        method: document
      transmission:
        summary: Safety-related transmission meets EN 50159, in its part for closed or for open systems.
        pl: Transmisja związana z bezpieczeństwem spełnia EN 50159 w części dla systemów zamkniętych albo otwartych.
        cs: Přenos vztahující se k bezpečnosti splňuje EN 50159, v části pro uzavřené nebo pro otevřené systémy.
        method: document
  3.1:
    summary: Two channels work as two out of two, so the system works only while they agree.
    pl: Sterowniki pracują w dwóch kanałach na zasadzie „2 z 2”, więc system działa tylko przy ich zgodnej pracy.
    cs: Dva kanály pracují v uspořádání „dva ze dvou“, systém tedy pracuje, jen když se shodují.
    obligation: must
    method: test
    needs: [automatic]
    follows: [Ie-119/18.5.1.a, Ie-119/18.5.1.b]
    demands:
      design:
        summary: Every controller that bears directly on safety is built with two channels.
        pl: Każdy sterownik, od którego bezpośrednio zależy bezpieczeństwo, jest układem dwukanałowym.
        cs: Každá řídicí jednotka, na níž přímo závisí bezpečnost, je dvoukanálová.
        method: document
  3.1.a:
    summary: One channel is enough to light the signals and close the barriers.
    pl: Komenda jednego sterownika wystarcza, aby załączyć sygnalizatory drogowe i zamknąć rogatki.
    cs: K rozsvícení výstražníků a uzavření závor stačí jeden kanál.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
    note: Each channel is tried alone, on one route. Once a critical fault is reported, only the entry booms must be down, as in the safe state of Ie-119.
    note_pl: Każdy sterownik bada się osobno, dla jednego toru i kierunku. Po zgłoszeniu usterki krytycznej w dole muszą być tylko rogatki najazdowe, jak w stanie bezpiecznym według Ie-119.
    note_cs: Každý kanál se zkouší samostatně, pro jednu kolej a směr. Po nahlášení kritické poruchy musí být dole jen vjezdová břevna, jako v bezpečném stavu podle Ie-119.
  3.1.b:
    summary: The crossing opens only if both channels command it.
    pl: Przejazd otwiera się tylko na komendę obu sterowników.
    cs: Přejezd se otevře jen na povel obou kanálů.
    obligation: must
    method: test
    needs: [automatic]
    note: The crossing is watched for 30 s after one channel alone has seen the train leave. Once a critical fault is reported, only the entry booms must be down, as in the safe state of Ie-119.
    note_pl: Przejazd obserwuje się przez 30 s od chwili, gdy tylko jeden sterownik wykrył zjazd pociągu. Po zgłoszeniu usterki krytycznej w dole muszą być tylko rogatki najazdowe, jak w stanie bezpiecznym według Ie-119.
    note_cs: Přejezd se sleduje 30 s od okamžiku, kdy odjezd vlaku zjistil jen jeden kanál. Po nahlášení kritické poruchy musí být dole jen vjezdová břevna, jako v bezpečném stavu podle Ie-119.
  3.1.c:
    summary: A Top signal shows its white lights (Osp2) only if both channels command it.
    pl: Białe światła na tarczy Top (Osp2) zapalają się tylko na komendę obu sterowników.
    cs: Bílá světla přejezdníku Top (Osp2) se rozsvítí jen na povel obou kanálů.
    obligation: must
    method: test
    needs: [automatic, top_signals]
    note: Each channel is tried alone, on one route.
    note_pl: Każdy sterownik bada się osobno, dla jednego toru i kierunku.
    note_cs: Každý kanál se zkouší samostatně, pro jednu kolej a směr.
  3.2:
    summary: The controllers' program is written defensively, and takes its decisions in a state machine.
    pl: Program sterowników decyzyjnych jest napisany defensywnie, a jego blok decyzyjny jest automatem stanów.
    cs: Program řídicích jednotek je napsán defenzivně a rozhoduje ve stavovém automatu.
    obligation: must
    method: document
    needs: [automatic]
    demands:
      timing:
        summary: Timing diagrams give the order of signals and messages between the controllers and remote devices, with their reaction times.
        pl: Diagramy czasowe określają następstwo sygnałów i komunikatów między sterownikami a urządzeniami zdalnymi oraz czasy reakcji.
        cs: Časové diagramy udávají pořadí signálů a zpráv mezi řídicími jednotkami a vzdálenými zařízeními i jejich doby reakce.
        method: document
      checks:
        summary: The program checks the ranges of variables, array indices and the plausibility of inputs, and keeps each state in redundant variables that must agree.
        pl: Program sprawdza zakresy zmiennych, indeksy tablic i wiarygodność sygnałów wejściowych, a stan elementów przechowuje w redundantnych zmiennych, które muszą być zgodne.
        cs: Program kontroluje rozsahy proměnných, indexy polí a věrohodnost vstupů a každý stav uchovává v redundantních proměnných, které se musí shodovat.
        method: document
      structure:
        summary: Communication, the analysis of inputs, decisions and the sending of commands are separate routines.
        pl: Komunikacja, analiza sygnałów, podejmowanie decyzji i wysyłanie rozkazów są osobnymi funkcjami lub procedurami.
        cs: Komunikace, analýza vstupů, rozhodování a vysílání povelů jsou samostatné procedury.
        method: document
  5:
    summary: Two different programs run. Their results are compared, and their run times are watched.
    pl: Sterowanie realizują dwa różne programy; ich wyniki są porównywane, a czas wykonania jest kontrolowany.
    cs: Běží dva různé programy. Jejich výsledky se porovnávají a doby jejich běhu se hlídají.
    obligation: informative
    method: document
    needs: [automatic]
    note: The paper's conclusions describe this as usual practice, and its introduction allows other means.
    note_pl: Wnioski artykułu opisują to jako typową praktykę, a wstęp dopuszcza także inne sposoby.
    note_cs: Závěr článku to popisuje jako obvyklou praxi a jeho úvod připouští i jiné způsoby.
