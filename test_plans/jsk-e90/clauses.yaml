# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: JSK-E90
title: Jastrzębska Spółka Kolejowa instruction on running, operating and maintaining computer-based signalling
edition: Order 22/2020, in force from 1 September 2020
needs: [road]
sections:
  1: Scope
  2: Purpose
  3: Definitions
  4: Duties of the operator
  5: Locks and seals
  6: Locks and seals that operators must leave alone
  7: Seals that operators may break
  8: Structure and principle
  9: Indoor equipment
  10: The operator's workstation
  11: Outdoor equipment
  12: General rules of operation
  13: Giving commands
  14: Moving single points and derailers
  15: Station block
  16: Line block
  17: Route setting
  18: Setting signals
  19: Locking and releasing routes
  20: General rules for faults
  21: Trailed points and lost detection
  22: Power cuts
  23: Faults of points
  24: Faults of the station block and the line block
  25: Faults of signals
  26: Traffic during faults
  27: Work on equipment in service
  29: Maintenance of the MODEST-GEMINI interlocking
  30: Maintenance of the ACS2000 axle counter
  31: Maintenance of the LEXIS_PL automatic crossing
  P5: Safe work in cable wells
  A1: Special commands to be logged
  A2: Crossing commands to be logged
  A3: Line block buttons to be logged
  A4: What to log after a fault
  A5: Maintenance intervals of MODEST-GEMINI
  A6: Maintenance intervals of ACS2000
  A7: Maintenance intervals of LEXIS_PL
clauses:
  1.1:
    summary: It covers the MODEST-GEMINI interlocking and the LEXIS_PL crossing, in service and when faulty.
    pl: Obejmuje nastawnicę MODEST-GEMINI i ssp LEXIS_PL, sprawne i uszkodzone.
    obligation: informative
    method: none
    needs: [automatic]
  1.2:
    summary: It binds each JSK employee as far as their work goes.
    pl: Wiąże każdego pracownika JSK w granicach jego zadań.
    obligation: informative
    method: none
    needs: [automatic]
  1.3:
    summary: It holds at Pawłowice Górnicze, Zofiówka, Pniówek, the Bzie Las junction and crossing P7.
    pl: Obowiązuje w Pawłowicach Górniczych, Zofiówce, Pniówku, na posterunku Bzie Las i przejeździe P7.
    obligation: informative
    method: none
    needs: [automatic]
  1.4:
    summary: The SUP-2 equipment at Budryk is outside its scope.
    pl: Urządzenia SUP-2 w Budryku są poza jej zakresem.
    obligation: informative
    method: none
    needs: [automatic]
  1.5:
    summary: The company's president can allow an exception that a department's director asks for.
    pl: Prezes może dopuścić wyjątek, o który wystąpi dyrektor działu.
    obligation: permitted
    method: document
    concerns: the management of the railway
  2.1:
    summary: It is meant to teach staff how to work and maintain both systems.
    pl: Ma nauczyć personel, jak obsługiwać i utrzymywać oba systemy.
    obligation: informative
    method: none
    needs: [automatic]
  2.2:
    summary: The details of operation are in the maker's manuals.
    pl: Po szczegóły obsługi odsyła do podręczników producenta.
    obligation: informative
    method: none
    needs: [automatic]
  2.3:
    summary: The details of maintenance are in the maker's manuals.
    pl: Po szczegóły utrzymania odsyła do podręczników producenta.
    obligation: informative
    method: none
    needs: [automatic]
  3.1:
    summary: It defines 20 terms; a fault impairs the equipment, while a failure puts it out of use.
    pl: Definiuje 20 pojęć; usterka ogranicza działanie urządzenia, a awaria je wyklucza.
    obligation: informative
    method: none
    needs: [automatic]
  3.2:
    summary: It explains the names of the systems, posts and log books, and SIL 4.
    pl: Objaśnia nazwy systemów, stanowisk i książek oraz SIL 4.
    obligation: informative
    method: none
    needs: [automatic]
  3.3:
    summary: It spells out nine abbreviations.
    pl: Rozwija dziewięć skrótów.
    obligation: informative
    method: none
    needs: [automatic]
  4.1:
    summary: An operator is trained and examined before working the equipment.
    pl: Do pracy przy pulpicie potrzeba szkolenia i zdanego egzaminu.
    method: document
    concerns: station staff
  4.2:
    summary: The operator works and watches the signalling and cameras, reports trouble and keeps the post clean.
    pl: Dyżurny obsługuje i śledzi srk oraz kamery, zgłasza kłopoty i dba o porządek.
    method: inspection
    concerns: station staff
  4.3:
    summary: Operators do not smoke indoors, and eat only where it is allowed.
    pl: Dyżurny nie pali w pomieszczeniach, a je tylko tam, gdzie wolno.
    method: inspection
    concerns: station staff
  4.4:
    summary: The operator answers for whatever they set.
    pl: Dyżurny odpowiada za wszystko, co nastawi.
    method: document
    concerns: station staff
  4.5:
    summary: A maintainer asks the operator each time before setting anything.
    pl: Automatyk przed każdym nastawieniem pyta dyżurnego o zgodę.
    method: inspection
    concerns: maintenance staff
  4.6:
    summary: In frost or snow the operator exercises points and derailers so that they do not freeze.
    pl: Przy mrozie i śniegu dyżurny porusza zwrotnicami i wykolejnicami, by nie przymarzły.
    method: inspection
    concerns: station staff
  5.1:
    summary: Some parts are sealed, locked or both.
    pl: Część elementów ma plombę, zamek albo jedno i drugie.
    method: inspection
    concerns: the MODEST-GEMINI interlocking
  5.2:
    summary: The traffic controller opens permitted locks and seals alone; a signaller asks first.
    pl: Dozwolone zamki i plomby dyżurny otwiera sam, a nastawniczy po zapytaniu.
    method: inspection
    concerns: station staff
  5.3:
    summary: Each opened lock or broken seal goes into the route book and the equipment log.
    pl: Każdy otwarty zamek i zerwana plomba trafia do książki przebiegów i książki kontroli.
    method: document
    concerns: station staff
  6.1:
    summary: Operators leave all seals intact, the relay room's included, except as § 7 allows.
    pl: Poza wyjątkami z § 7 dyżurny nie rusza plomb, także w przekaźnikowni.
    method: inspection
    concerns: station staff
  6.2:
    summary: Only authorised people open drives, signal heads, containers, cable housings, boards and desks.
    pl: Napędy, komory, kontenery, osprzęt kablowy, tablice i pulpity otwierają tylko uprawnieni.
    method: inspection
    concerns: station staff
  7.1:
    summary: Operators may unseal the crank and listed keys, but enter equipment rooms only in an emergency.
    pl: Dyżurny może odplombować korbę i wskazane klucze, a do aparatury wchodzi tylko w nagłej potrzebie.
    obligation: permitted
    method: inspection
    concerns: station staff
  8.1:
    summary: The system interlocks, sets, records and diagnoses.
    pl: System uzależnia, nastawia, rejestruje i diagnozuje.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  8.2:
    summary: Safety rests on interlocking done in software.
    pl: Bezpieczeństwo opiera się na zależnościach zapisanych w programie.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  8.3:
    summary: Some of the equipment is indoors and some outdoors.
    pl: Część sprzętu stoi w budynku, a część w terenie.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  9.1:
    summary: Indoors there are four levels, OP, CP, FP and SP.
    pl: "Wewnątrz są cztery poziomy: OP, CP, FP i SP."
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  9.2:
    summary: The operator's level is a set of VT computers in the control room.
    pl: Poziom operatora to komputery VT u dyżurnego.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  9.3:
    summary: The central level is SIL 4, with two computers working and a third on hot standby.
    pl: Poziom centralny ma SIL 4; dwa komputery pracują, a trzeci czeka w gotowości.
    method: document
    concerns: the MODEST-GEMINI interlocking
  9.4:
    summary: The field level, in the relay room, reads and drives the outdoor equipment.
    pl: Poziom FP w przekaźnikowni odczytuje i wysterowuje sprzęt w terenie.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  9.5:
    summary: The service level stores records, lets staff read and copy them, and manages accounts.
    pl: Poziom serwisowy gromadzi zapisy, pozwala je czytać i kopiować oraz prowadzi konta.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  9.6:
    summary: The cabling is copper and optical fibre.
    pl: Okablowanie jest miedziane i światłowodowe.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  9.7:
    summary: The power plant, with a UPS and generators, carries the system through a mains cut.
    pl: Układ zasilania z UPS i agregatami podtrzymuje system po zaniku sieci.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  9.8:
    summary: The maker's and the site's documents hold the full description.
    pl: Pełny opis jest w dokumentach producenta i obiektu.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  10.1:
    summary: The workstation stands in the control room.
    pl: Stanowisko stoi u dyżurnego.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  10.2:
    summary: Only staff qualified under § 4 use it.
    pl: Korzysta z niego tylko personel z uprawnieniami według § 4.
    method: inspection
    concerns: station staff
  10.3:
    summary: It has a main and a standby VT computer.
    pl: Ma komputer VT podstawowy i zapasowy.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  10.4:
    summary: Traffic is normally worked from the main computer.
    pl: Ruch zwykle prowadzi się z komputera podstawowego.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  10.5:
    summary: Symbols and messages show the state of the equipment.
    pl: Stan urządzeń widać po symbolach i komunikatach.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  10.6:
    summary: The operator logs in to work, and logs out on leaving the room or ending the shift.
    pl: Dyżurny loguje się do pracy, a wylogowuje, gdy wychodzi lub kończy zmianę.
    method: inspection
    concerns: station staff
  10.7:
    summary: The operator watches the track diagram and its messages.
    pl: Dyżurny śledzi plan torów i jego komunikaty.
    method: inspection
    concerns: station staff
  10.8:
    summary: The operator watches the indicators and labels too.
    pl: Dyżurny śledzi też wskaźniki i etykiety.
    method: inspection
    concerns: station staff
  10.9:
    summary: The sound may be turned down, but never off.
    pl: Dźwięk wolno ściszyć, ale nie do zera.
    method: inspection
    concerns: station staff
  10.10:
    summary: Each operator has an account and keeps its password secret; logins and logouts are recorded.
    pl: Każdy dyżurny ma własne konto i tajne hasło; początek i koniec sesji są zapisywane.
    method: inspection
    concerns: station staff
  10.11:
    summary: The standby computer is for when the main one fails, or for maintenance.
    pl: Komputer zapasowy służy na czas awarii podstawowego albo prac utrzymaniowych.
    obligation: permitted
    method: inspection
    concerns: station staff
  10.12:
    summary: The change to the standby computer follows the maker's manual.
    pl: Na komputer zapasowy przechodzi się tak, jak podaje producent.
    method: inspection
    concerns: station staff
  10.13:
    summary: The workstation is for duty alone, with no unplugging, private media or tampering.
    pl: Stanowisko służy tylko pracy, bez odłączania, własnych nośników i majstrowania.
    method: inspection
    concerns: station staff
  11.1:
    summary: Outdoors there are point machines, signals and axle counters.
    pl: W terenie są napędy, sygnalizatory i liczniki osi.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  11.2:
    summary: Electric machines move and hold points and derailers, and their contacts prove the end position.
    pl: Napędy elektryczne przestawiają i trzymają zwrotnice oraz wykolejnice, a ich styki potwierdzają położenie.
    method: test
    concerns: points and derailers
  11.3:
    summary: A point machine may detect the blades themselves, or only its own slide.
    pl: Napęd może kontrolować same iglice albo tylko własny suwak.
    obligation: permitted
    method: inspection
    concerns: points and derailers
  11.4:
    summary: All signals are light signals.
    pl: Wszystkie sygnalizatory są świetlne.
    method: inspection
    concerns: railway signals
  11.5:
    summary: A section clears only when axles in equal axles out, either way; a surplus or deficit keeps it occupied.
    pl: Odcinek zwalnia się tylko przy zgodnej liczbie osi, w obu kierunkach; nadmiar lub niedobór to zajętość.
    method: test
    needs: [automatic]
    unless: [timed_approach]
    note: The rig sees the count only through the warning.
  11.6:
    summary: A station block ties the actions of one post to another's.
    pl: Blokada stacyjna wiąże ze sobą działania posterunków.
    obligation: informative
    method: none
    concerns: the station block
  11.7:
    summary: A two-way, single-section block with train detection spaces the trains on the line.
    pl: Pociągi na szlaku rozdziela dwukierunkowa blokada o jednym odstępie, z kontrolą zajętości.
    obligation: informative
    method: none
    concerns: the line block
  11.8:
    summary: A linked station clears its exit signal towards the crossing only while the crossing is ready.
    pl: Powiązana stacja podaje semafor wyjazdowy w stronę przejazdu tylko wtedy, gdy ssp jest gotowa.
    method: test
    needs: [automatic, station_link]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: The test watches the permit that the crossing gives the station, and not the exit or substitute signal.
  11.9:
    summary: Power never breaks; a second feed or a generator backs the mains, and a UPS bridges the change.
    pl: Zasilanie nie ma przerw; sieć zastępuje drugie przyłącze lub agregat, a przełączenie pokrywa UPS.
    method: test
    concerns: the MODEST-GEMINI interlocking
  12.1:
    summary: The operator answers for working the equipment properly and watching it.
    pl: Dyżurny odpowiada za poprawną obsługę i nadzór nad sprzętem.
    method: inspection
    concerns: station staff
  12.2:
    summary: With no movement under way the equipment rests in its normal state, unless local rules differ.
    pl: Gdy nic nie jedzie, urządzenia są w stanie zasadniczym, chyba że regulamin mówi inaczej.
    method: inspection
    concerns: the MODEST-GEMINI interlocking
  12.3:
    summary: Traffic is worked by the rules in force.
    pl: Ruch prowadzi się według aktualnych przepisów.
    method: inspection
    concerns: station staff
  12.4:
    summary: The operator checks on the screen that a route is set and clear.
    pl: Dyżurny sprawdza na ekranie, czy droga jest ułożona i wolna.
    method: inspection
    concerns: station staff
  12.5:
    summary: Each route has a card with the order of the steps.
    pl: Każdy przebieg ma kartę z porządkiem czynności.
    method: document
    concerns: station staff
  12.6:
    summary: No one tries points during a movement, under a vehicle or without the word of a maintainer at work on them.
    pl: Nie próbuje się zwrotnic podczas jazdy, pod taborem ani bez uzgodnienia z pracującym przy nich automatykiem.
    method: inspection
    concerns: station staff
  13.1:
    summary: A command is whatever the operator does in the program to change a device's state.
    pl: Polecenie to działanie dyżurnego w programie, które ma zmienić stan urządzenia.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  13.2:
    summary: Commands are given by mouse and keyboard, with care.
    pl: Polecenia daje się myszą i klawiaturą, z namysłem.
    method: inspection
    concerns: station staff
  13.3:
    summary: No command is given needlessly.
    pl: Zbędnych poleceń się nie daje.
    method: inspection
    concerns: station staff
  13.4:
    summary: A command is either basic or special.
    pl: Polecenie jest albo podstawowe, albo specjalne.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  13.5:
    summary: A basic command is picked from a menu and passes every interlocking check.
    pl: Polecenie podstawowe wybiera się z menu i podlega ono wszystkim zależnościom.
    method: test
    concerns: the MODEST-GEMINI interlocking
  13.6:
    summary: A special command skips the checks, takes two steps, shuts out other commands and can be abandoned.
    pl: Polecenie specjalne omija zależności, ma dwa kroki, blokuje inne polecenia i da się przerwać.
    method: test
    concerns: the MODEST-GEMINI interlocking
  13.7:
    summary: The special commands of Annex 1 are logged when used.
    pl: Polecenia specjalne z załącznika 1 wpisuje się po użyciu do książki.
    method: document
    concerns: station staff
  14.1:
    summary: A command or a double click moves a point or derailer.
    pl: Zwrotnicę lub wykolejnicę przestawia polecenie albo dwuklik.
    method: test
    concerns: points and derailers
  14.2:
    summary: The operator then watches its symbol.
    pl: Dyżurny patrzy potem na jej symbol.
    method: inspection
    concerns: station staff
  14.3:
    summary: The screen may show that the motor draws current.
    pl: Ekran może pokazywać, że silnik pobiera prąd.
    obligation: permitted
    method: test
    concerns: points and derailers
  14.4:
    summary: A point that does not finish its throw in time may go back by itself.
    pl: Zwrotnica, która nie dojdzie na czas, może sama wrócić.
    obligation: permitted
    method: test
    concerns: points and derailers
  14.5:
    summary: A special command moves a point that falsely shows occupied, once it is seen to be clear.
    pl: Pozornie zajętą zwrotnicę przestawia polecenie specjalne, po sprawdzeniu, że jest wolna.
    method: test
    concerns: points and derailers
  14.6:
    summary: A point closed to traffic still moves but takes no route, until a special command reopens it.
    pl: Zwrotnica zamknięta dla ruchu daje się przestawiać, lecz nie utwierdzić, aż do polecenia specjalnego.
    method: test
    concerns: points and derailers
  14.7:
    summary: A blocked point and its partner take routes but do not move, until a special command frees them.
    pl: Zastopowana zwrotnica i jej para wchodzą w przebiegi, lecz stoją, aż do polecenia specjalnego.
    method: test
    concerns: points and derailers
  14.8:
    summary: A special command cuts or restores power to all the point machines of an area.
    pl: Polecenie specjalne odcina lub przywraca prąd wszystkim napędom w rejonie.
    method: test
    concerns: points and derailers
  15.1:
    summary: The station block is worked by commands that the manual describes.
    pl: Blokadą stacyjną steruje się poleceniami opisanymi w podręczniku.
    obligation: informative
    method: none
    concerns: the station block
  15.2:
    summary: A consent can be taken back while unused, or at any time by a special command.
    pl: Zgodę można wycofać, póki jej nie użyto, a poleceniem specjalnym zawsze.
    method: test
    concerns: the station block
  16.1:
    summary: The block protects trains both ways, and no one need look for the tail of a train.
    pl: Blokada chroni jazdy w obie strony i nie trzeba wypatrywać końca pociągu.
    obligation: informative
    method: none
    concerns: the line block
  16.2:
    summary: Axle counters watch the line and the sections past the signals.
    pl: Szlak i odcinki za semaforami nadzorują liczniki osi.
    method: inspection
    concerns: the line block
  16.3:
    summary: The block is worked from the screen, or from buttons where the desk is a mosaic one.
    pl: Blokadą steruje się z ekranu, a na pulpicie kostkowym przyciskami.
    obligation: informative
    method: none
    concerns: the line block
  16.4:
    summary: Permission needs a clear line, no route set onto it and the home signal at stop; departure needs permission.
    pl: Pozwolenie wymaga wolnego szlaku, braku przebiegu nań i „Stój” na wjeździe; wyjazd wymaga pozwolenia.
    method: test
    concerns: the line block
  16.5:
    summary: The block locks and releases by itself as the train runs.
    pl: Blokada sama blokuje się i zwalnia wraz z jazdą pociągu.
    method: test
    concerns: the line block
  16.6:
    summary: It releases once the home signal is back at stop and the line and the section past it are clear.
    pl: Zwalnia się, gdy semafor wjazdowy znów zabrania jazdy, a szlak i odcinek za semaforem są wolne.
    method: test
    concerns: the line block
  16.7:
    summary: After a reset the axle counter shows occupied until one train has been counted through correctly.
    pl: Wyzerowany licznik osi pokazuje zajętość, dopóki nie policzy bezbłędnie jednego pociągu.
    method: test
    needs: [automatic]
    unless: [timed_approach]
    note: The text is about the line block's counter. We apply it to the crossing's, with the reset in the container
      standing for the zeroing command.
  17.1:
    summary: Route setting moves and locks the points of the route and of its flank by itself.
    pl: Przy nastawianiu przebiegu zwrotnice w drodze i ochronne same się układają i zamykają.
    method: test
    concerns: the MODEST-GEMINI interlocking
  17.2:
    summary: The operator's command starts it.
    pl: Zaczyna się ono od polecenia dyżurnego.
    method: test
    concerns: the MODEST-GEMINI interlocking
  17.3:
    summary: If a point falls short, it loses detection and the route is cancelled, with no automatic return.
    pl: Gdy zwrotnica nie dojdzie, traci kontrolę i sama nie wraca, a przebieg się kasuje.
    method: test
    concerns: the MODEST-GEMINI interlocking
  18.1:
    summary: Train and shunting signals are set by commands that the manual describes.
    pl: Sygnały pociągowe i manewrowe podaje się poleceniami opisanymi w podręczniku.
    obligation: informative
    method: none
    concerns: railway signals
  18.2:
    summary: A signal clears on command, and only over a locked route.
    pl: Semafor zezwala na jazdę na polecenie i tylko przy utwierdzonej drodze.
    method: test
    concerns: railway signals
  18.3:
    summary: The first axle past a signal puts it to stop, and so can a command.
    pl: Pierwsza oś za semaforem przywraca „Stój”; może to zrobić także polecenie.
    method: test
    concerns: railway signals
  18.4:
    summary: A distant signal follows its main signal unasked.
    pl: Tarcza ostrzegawcza sama podąża za swoim semaforem.
    method: test
    concerns: railway signals
  18.5:
    summary: A shunting signal clears on command, and only over a locked route.
    pl: Tarcza manewrowa zezwala na jazdę na polecenie i tylko przy utwierdzonej drodze.
    method: test
    concerns: railway signals
  18.6:
    summary: It goes back to stop when the last axle leaves the first section past it.
    pl: Znów zabrania jazdy, gdy ostatnia oś opuści pierwszy odcinek za nią.
    method: test
    concerns: railway signals
  18.7:
    summary: The train puts out the substitute signal on a locked route; otherwise a command or 90 s does.
    pl: Sygnał Sz gasi pociąg, gdy droga jest utwierdzona, a inaczej polecenie lub upływ 90 s.
    method: test
    concerns: railway signals
    figures: {substitute_signal: 90 s}
  19.1:
    summary: A train route locks by itself once commanded.
    pl: Zadany przebieg pociągowy sam się utwierdza.
    method: test
    concerns: the MODEST-GEMINI interlocking
  19.2:
    summary: The train releases its route section by section.
    pl: Pociąg zwalnia swój przebieg sekcja po sekcji.
    method: test
    concerns: the MODEST-GEMINI interlocking
  19.3:
    summary: A train route that stays locked is freed by a timed or emergency command, once the whole train has passed.
    pl: Niezwolniony przebieg pociągowy rozwiązuje się czasowo lub doraźnie, gdy przejechał cały pociąg.
    method: inspection
    concerns: station staff
  19.4:
    summary: For a substitute signal or written order the route is locked, or failing that its points are immobilised.
    pl: Do jazdy na Sz lub rozkaz drogę się utwierdza, a gdy się nie da, unieruchamia się zwrotnice.
    method: inspection
    concerns: station staff
  19.5:
    summary: A shunting movement releases its own route.
    pl: Manewrujący skład sam zwalnia swój przebieg.
    method: test
    concerns: the MODEST-GEMINI interlocking
  19.6:
    summary: A shunting route that stays locked is freed by a timed or emergency command, under the local rules.
    pl: Niezwolniony przebieg manewrowy rozwiązuje się czasowo lub doraźnie, według regulaminu.
    method: inspection
    concerns: station staff
  20.1:
    summary: The operator logs every fault.
    pl: Dyżurny wpisuje każdą usterkę do książki.
    method: document
    concerns: station staff
  20.2:
    summary: A change to working by telephone is entered in the equipment log and in the traffic records.
    pl: Przejście na porozumiewanie telefoniczne wpisuje się do książki kontroli i dokumentacji ruchowej.
    method: document
    concerns: station staff
  20.3:
    summary: The diagnostic computer records changes of state and faults.
    pl: Komputer diagnostyczny rejestruje zmiany stanu i uszkodzenia.
    method: test
    concerns: the MODEST-GEMINI interlocking
  20.4:
    summary: A fault is logged at the operator's own post, wherever it arose.
    pl: Usterkę wpisuje się na własnym posterunku, gdziekolwiek powstała.
    method: document
    concerns: station staff
  20.5:
    summary: The maintainer logs each repair.
    pl: Automatyk wpisuje każdą naprawę do książki.
    method: document
    concerns: maintenance staff
  20.6:
    summary: Faults of a crossing worked from the post's remote control unit go into the same log.
    pl: Usterki przejazdu obsługiwanego z UZK na posterunku trafiają do tej samej książki.
    method: document
    concerns: station staff
  21.1:
    summary: A point shows as trailed when it is run through, or loses detection while occupied.
    pl: Rozprucie widać, gdy tabor rozpruje zwrotnicę albo gdy zajęta zwrotnica straci kontrolę.
    method: test
    concerns: points and derailers
  21.2:
    summary: A point that was run through is closed, reported and logged, and reopens only after a check.
    pl: Rozprutą zwrotnicę zamyka się, zgłasza i wpisuje, a otwiera dopiero po sprawdzeniu.
    method: inspection
    concerns: station staff
  21.3:
    summary: In the other case it is examined, locked and reported, and trains keep to 40 km/h until it is passed fit.
    pl: W drugim przypadku ogląda się ją, zamyka i zgłasza, a pociągi do odwołania jadą najwyżej 40 km/h.
    method: inspection
    concerns: station staff
    figures: {restricted_speed: 40 km/h}
  22.1:
    summary: In a mains cut the operator watches the UPS and the generator.
    pl: Po zaniku sieci dyżurny pilnuje UPS i agregatu.
    method: inspection
    concerns: station staff
    note: The text misnumbers this paragraph as 4.
  22.2:
    summary: If both feeds fail, the operator at once starts a generator that does not start itself.
    pl: Gdy padną oba źródła, dyżurny od razu włącza agregat, który nie startuje sam.
    method: inspection
    concerns: station staff
  22.3:
    summary: Every mains cut is logged and reported.
    pl: Każdy zanik sieci się wpisuje i zgłasza.
    method: document
    concerns: station staff
  22.4:
    summary: With no power at all, locally worked points and derailers are moved by hand.
    pl: Bez żadnego zasilania miejscowe zwrotnice i wykolejnice przekłada się ręcznie.
    method: inspection
    concerns: station staff
  23.1:
    summary: Before a point is cranked, its power is cut or it is blocked.
    pl: Przed korbowaniem zwrotnicę odcina się od prądu albo stopuje.
    method: inspection
    concerns: station staff
  23.2:
    summary: To keep a point still, the operator closes it to traffic or blocks it.
    pl: Aby unieruchomić zwrotnicę, dyżurny zamyka ją dla ruchu albo stopuje.
    method: inspection
    concerns: station staff
  23.3:
    summary: A point that cannot be cranked is parted from its machine by drawing the red pin.
    pl: Zwrotnicę, której nie da się przekorbować, odłącza się od napędu, wyjmując czerwony sworzeń.
    method: inspection
    concerns: points and derailers
  23.4:
    summary: A faulty or disconnected point in a train route is locked or clamped on site.
    pl: Niesprawna lub odłączona zwrotnica w drodze pociągu dostaje zamek albo sponę.
    method: inspection
    concerns: points and derailers
  23.5:
    summary: Such a derailer is watched on site, or else locked on the rail.
    pl: Takiej wykolejnicy pilnuje się na miejscu albo zamyka się ją na szynie.
    method: inspection
    concerns: points and derailers
  23.6:
    summary: A point that loses detection is examined and retried; if only the crank helps, it is clamped and reported.
    pl: Zwrotnicę bez kontroli ogląda się i próbuje; gdy pomaga tylko korba, zamyka się ją i zgłasza.
    method: inspection
    concerns: station staff
  23.7:
    summary: With no central control, points out of sight are clamped and the others are guarded.
    pl: Bez nastawiania centralnego zwrotnice poza wzrokiem się zamyka, a reszty pilnuje.
    method: inspection
    concerns: station staff
  23.8:
    summary: Where occupancy shows wrongly, the operator reports it and checks the point before each throw or movement.
    pl: Błędne wskazanie zajętości dyżurny zgłasza i sprawdza zwrotnicę przed każdym przełożeniem lub jazdą.
    method: inspection
    concerns: station staff
  23.9:
    summary: Clamps come off only after an authorised person logs that the cause is gone.
    pl: Zamki i spony zdejmuje się dopiero po wpisie uprawnionej osoby, że przyczyna minęła.
    method: document
    concerns: station staff
  24.1:
    summary: Any trouble with a block is reported at once and logged.
    pl: Każdy kłopot z blokadą od razu się zgłasza i wpisuje.
    method: document
    concerns: station staff
  24.2:
    summary: The manual says how to work a faulty block.
    pl: Obsługę niesprawnej blokady opisuje podręcznik.
    obligation: informative
    method: none
    concerns: the station block and the line block
  24.3:
    summary: While the line block is faulty, trains are offered by telephone, until the repair is logged.
    pl: Przy niesprawnej blokadzie liniowej pociągi zapowiada się telefonem, aż do wpisu o naprawie.
    method: inspection
    concerns: station staff
  24.4:
    summary: While the station block is unusable, routes are arranged by telephone, until the repair is logged.
    pl: Przy nieczynnej blokadzie stacyjnej przebiegi uzgadnia się telefonem, aż do wpisu o naprawie.
    method: inspection
    concerns: station staff
  25.1:
    summary: Any trouble with a signal is reported at once and logged.
    pl: Każdy kłopot z sygnalizatorem od razu się zgłasza i wpisuje.
    method: document
    concerns: station staff
  25.2:
    summary: If a signal will not clear, the route is rechecked and the train goes on the substitute signal or an order.
    pl: Gdy semafor nie daje zezwolenia, drogę sprawdza się jeszcze raz, a pociąg jedzie na Sz lub rozkaz.
    method: inspection
    concerns: station staff
  25.3:
    summary: A signal stuck at proceed is put back by special command, or else covered by a D1 board and reported.
    pl: Semafor, który wciąż zezwala, gasi się poleceniem specjalnym, a w ostateczności osłania tarczą D1 i zgłasza.
    method: inspection
    concerns: station staff
  25.4:
    summary: If a shunting aspect will not show, the move is authorised under JSK-R1 and JSK-E1.
    pl: Gdy brak sygnału manewrowego, na jazdę pozwala się według JSK-R1 i JSK-E1.
    method: inspection
    concerns: station staff
  25.5:
    summary: A stuck shunting aspect is put out by special command; failing that, a D1 board goes up or shunting stops.
    pl: Zawieszony sygnał manewrowy gasi się poleceniem specjalnym; inaczej stawia się D1 lub przerywa manewry.
    method: inspection
    concerns: station staff
  26.1:
    summary: Before a train passes a signal that cannot clear, its route is set, secured and checked by other means.
    pl: Zanim pociąg minie nieczynny semafor, drogę układa się, zabezpiecza i sprawdza w inny sposób.
    method: inspection
    concerns: station staff
  26.2:
    summary: The lie of a clamped point is checked before the train is authorised.
    pl: Przed zgodą na jazdę sprawdza się, jak leży zwrotnica zamknięta w terenie.
    method: inspection
    concerns: station staff
  26.3:
    summary: A disconnected derailer is watched during a train movement, and locked on the rail only if out of sight.
    pl: Odłączonej wykolejnicy pilnuje się podczas jazdy, a na szynie zamyka tylko wtedy, gdy jej nie widać.
    method: inspection
    concerns: station staff
  27.1:
    summary: Only maintainers named in table A of the log unseal and work on equipment in service.
    pl: Czynne urządzenia otwierają i naprawiają tylko osoby z tabeli A książki kontroli.
    method: document
    concerns: maintenance staff
  27.2:
    summary: JSK-E sets their duties around such work.
    pl: Ich powinności przy takich pracach podaje JSK-E.
    method: document
    concerns: maintenance staff
  29.1:
    summary: The interlocking is maintained by the manual that the company has adopted.
    pl: Nastawnicę utrzymuje się według podręcznika przyjętego w spółce.
    method: document
    concerns: the MODEST-GEMINI interlocking
  29.2:
    summary: Every 14 days the NEXUS modules are tested with the TEST_IO button.
    pl: Co 14 dni moduły NEXUS testuje się przyciskiem TEST_IO.
    method: test
    concerns: the MODEST-GEMINI interlocking
  29.3:
    summary: Each month the operator's workstation is cleaned and checked, and its standby computer is tried.
    pl: Co miesiąc czyści się i ogląda stanowisko operatora oraz próbuje komputer zapasowy.
    method: inspection
    concerns: the MODEST-GEMINI interlocking
  29.4:
    summary: Each month the service post is cleaned and restarted, and 7 days of records, papers and spares are checked.
    pl: Co miesiąc czyści się i restartuje stanowisko SS oraz sprawdza zapisy z 7 dni, dokumenty i zapasy.
    method: inspection
    concerns: the MODEST-GEMINI interlocking
  29.5:
    summary: Each month the indoor wiring, covers, UPS, shock protection, earthing and cooling are seen to.
    pl: Co miesiąc dogląda się wewnątrz przewodów, osłon, UPS, ochrony od porażeń, uziemień i chłodzenia.
    method: inspection
    concerns: the MODEST-GEMINI interlocking
  29.6:
    summary: Every 2 months the cabinets' filters are checked for dirt.
    pl: Co 2 miesiące ogląda się, czy filtry w szafach nie są brudne.
    method: inspection
    concerns: the MODEST-GEMINI interlocking
  29.7:
    summary: Every 6 months the central computers are reconfigured.
    pl: Co 6 miesięcy rekonfiguruje się komputery centralne.
    method: inspection
    concerns: the MODEST-GEMINI interlocking
  29.8:
    summary: Every 12 months the maker services the interlocking, with a maintainer taking part.
    pl: Co 12 miesięcy producent przegląda nastawnicę razem z automatykiem.
    method: document
    concerns: the MODEST-GEMINI interlocking
  29.9:
    summary: Annex 5 tabulates these intervals.
    pl: Terminy te zbiera załącznik 5.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  29.10:
    summary: The work follows the yearly and monthly plans made under JSK-E.
    pl: Prace idą według planu rocznego i miesięcznego, ułożonych według JSK-E.
    method: document
    concerns: the MODEST-GEMINI interlocking
  30.1:
    summary: The axle counter is maintained by the manual that the company has adopted.
    pl: Licznik osi utrzymuje się według podręcznika przyjętego w spółce.
    method: none
    needs: [automatic]
    unless: [timed_approach]
  30.2:
    summary: Each month the counter's trackside parts are looked over.
    pl: Co miesiąc ogląda się przytorową część licznika.
    method: none
    needs: [automatic]
    unless: [timed_approach]
  30.2.1:
    summary: The wheel sensors are clean.
    pl: Czujniki koła są czyste.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.2.2:
    summary: The sensors show no outward damage.
    pl: Na czujnikach nie widać uszkodzeń.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.2.3:
    summary: Each sensor sits at the right distance from the rail head.
    pl: Każdy czujnik ma właściwy odstęp od główki szyny.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
    note: The text gives no figure.
  30.2.4:
    summary: The sensors' fixings are tight.
    pl: Mocowania czujników nie mają luzu.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.2.5:
    summary: The protective hose is whole.
    pl: Wąż osłonowy jest cały.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.2.6:
    summary: The sensor's cable is firm in the junction box.
    pl: Przewód czujnika dobrze trzyma się w puszce.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.2.7:
    summary: The cable from indoors is firm in the junction box.
    pl: Kabel od strony aparatury dobrze trzyma się w puszce.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.3:
    summary: Each month the counter's indoor parts are looked over.
    pl: Co miesiąc ogląda się wewnętrzną część licznika.
    method: none
    needs: [automatic]
    unless: [timed_approach]
  30.3.1:
    summary: The boards in the BGT rack look sound.
    pl: Karty w kasecie BGT wyglądają na sprawne.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.3.2:
    summary: The surge arresters are in order.
    pl: Ograniczniki przepięć są w porządku.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.3.3:
    summary: No stray voltage from other equipment's cables reaches the BGT rack.
    pl: Do kasety BGT nie przenikają napięcia z cudzych kabli.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.3.4:
    summary: No spare part is missing from the store.
    pl: W zapasie nie brakuje żadnej części.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
  30.4:
    summary: Annex 6 tabulates these intervals.
    pl: Terminy te zbiera załącznik 6.
    obligation: informative
    method: none
    needs: [automatic]
    unless: [timed_approach]
  30.5:
    summary: The wheel sensors' cables need no electrical measurement.
    pl: Kable czujników koła nie podlegają pomiarom elektrycznym.
    obligation: informative
    method: none
    needs: [automatic]
    unless: [timed_approach]
  30.6:
    summary: Every 6 months the counter is measured and adjusted, and the results are recorded.
    pl: Co 6 miesięcy licznik mierzy się i reguluje, a wyniki spisuje.
    method: inspection
    needs: [automatic]
    unless: [timed_approach]
    note: Its protocol, Annex 8, is missing from the text, so there is no form and no limit for it here.
  31.1:
    summary: The crossing is maintained by the manual that the company has adopted.
    pl: Urządzenia przejazdu utrzymuje się według podręcznika przyjętego w spółce.
    method: none
    needs: [automatic]
  31.2:
    summary: Each month the crossing is checked, on the form of Annex 9.
    pl: Co miesiąc sprawdza się przejazd i wypełnia formularz z załącznika 9.
    method: none
    needs: [automatic]
  31.2.1:
    summary: In sunshine the road signals can be seen from 100 m.
    pl: W słońcu sygnalizatory drogowe widać ze 100 m.
    method: inspection
    needs: [automatic]
    limits:
      visibility: {min: 100 m}
  31.2.2:
    summary: By day, on a straight road in normal visibility, the boom lamps can be seen from 100 m.
    pl: Za dnia, na prostej drodze i przy zwykłej widoczności, lampki drągów widać ze 100 m.
    method: inspection
    needs: [automatic, barriers]
    limits:
      visibility: {min: 100 m}
  31.2.3:
    summary: The bell sounds from the start of a warning.
    pl: Dzwon odzywa się od początku ostrzegania.
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
    note: The text asks only that it works properly; the timing is our reading. Loudness is not measured.
  31.2.4:
    summary: The earthing is in order.
    pl: Uziemienie jest w porządku.
    method: inspection
    needs: [automatic]
  31.3:
    summary: Every 3 months the crossing has a wider check, on the form of Annex 9.
    pl: Co 3 miesiące sprawdza się przejazd szerzej i wypełnia formularz z załącznika 9.
    method: none
    needs: [automatic]
  31.3.1:
    summary: It includes the monthly check.
    pl: Obejmuje to kontrolę miesięczną.
    method: none
    needs: [automatic]
    follows: [31.2]
  31.3.2:
    summary: The cabinet of the local control unit (ULN) is in order.
    pl: Szafka sterowania lokalnego (ULN) jest w porządku.
    method: inspection
    needs: [automatic]
  31.3.3:
    summary: The local control unit (ULN) works when tried.
    pl: Sterowanie lokalne (ULN) działa podczas próby.
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
    note: The text names no commands and gives no figure.
  31.3.4:
    summary: The booms are timed on the way down and up.
    pl: Mierzy się, jak długo drągi idą w dół i w górę.
    method: none
    needs: [automatic, barriers]
  31.3.4.a:
    summary: Entry booms are down within 23 s of the start of the warning, and exit booms within 30 s.
    pl: Od początku ostrzegania drągi wjazdowe opadają w ciągu 23 s, a wyjazdowe w ciągu 30 s.
    method: test
    needs: [automatic, barriers]
    limits:
      entry_lowering: {max: 23 s}
      exit_lowering: {max: 30 s, needs: [exit_barriers]}
    note: The figures are from the first footnote of Annex 9.
  31.3.4.b:
    summary: Entry booms rise within 25 s, and exit booms within 20 s.
    pl: Drągi wjazdowe wstają w ciągu 25 s, a wyjazdowe w ciągu 20 s.
    method: test
    needs: [automatic, barriers]
    limits:
      entry_raising: {max: 25 s}
      exit_raising: {max: 20 s, needs: [exit_barriers]}
    note: The figures are from the second footnote of Annex 9, which does not say from when they run. The rig times from
      the first boom's start, and counts a footway boom as an entry boom.
  31.3.5:
    summary: The diagnostic records are read and saved.
    pl: Zapisy diagnostyczne odczytuje się i kopiuje.
    method: none
    needs: [automatic]
  31.3.5.a:
    summary: The records of the last 30 days can be read out.
    pl: Da się odczytać zapisy za ostatnie 30 dni.
    method: inspection
    needs: [automatic]
  31.3.5.b:
    summary: The records are saved to the external disk.
    pl: Zapisy trafiają na dysk zewnętrzny.
    method: inspection
    needs: [automatic]
  31.4:
    summary: Every 6 months the crossing has a wider check still, on the form of Annex 9.
    pl: Co 6 miesięcy sprawdza się przejazd jeszcze szerzej i wypełnia formularz z załącznika 9.
    method: none
    needs: [automatic]
  31.4.1:
    summary: It includes the monthly check.
    pl: Obejmuje to kontrolę miesięczną.
    method: none
    needs: [automatic]
    follows: [31.2]
  31.4.2:
    summary: It includes the quarterly check.
    pl: Obejmuje to kontrolę kwartalną.
    method: none
    needs: [automatic]
    follows: [31.3]
  31.4.3:
    summary: The road signals are in order.
    pl: Sygnalizatory drogowe są w porządku.
    method: inspection
    needs: [automatic]
  31.5:
    summary: Every 6 months the maker services the crossing with a maintainer, and writes a report.
    pl: Co 6 miesięcy producent przegląda ssp razem z automatykiem i spisuje protokół.
    method: document
    needs: [automatic]
    note: Annex 7 lists only the service every 12 months.
  31.6:
    summary: Every 12 months the crossing is checked with the signalling inspector, on the form of Annex 10.
    pl: Co 12 miesięcy sprawdza się przejazd razem z kontrolerem i wypełnia formularz z załącznika 10.
    method: none
    needs: [automatic]
    follows: [31.4]
    note: The numbers below it are the rows of Annex 10. That it includes the half-yearly check is our reading of the
      head of Annex 9.
  31.6.1:
    summary: The equipment container is in order.
    pl: Kontener z aparaturą jest w porządku.
    method: inspection
    needs: [automatic]
  31.6.2:
    summary: The resistance to earth is measured.
    pl: Mierzy się opór uziomu.
    method: inspection
    needs: [automatic]
    note: The text gives no limit, so the operator confirms it and notes the value.
  31.6.3:
    summary: The surge protection is in order.
    pl: Zabezpieczenia od przepięć są w porządku.
    method: inspection
    needs: [automatic]
  31.6.4:
    summary: The road signals' lamps get the right voltage.
    pl: Lampy sygnalizatorów drogowych dostają właściwe napięcie.
    method: test
    needs: [automatic]
    limits:
      lamp_voltage: {min: declared.lowest_lamp_voltage, max: declared.highest_lamp_voltage}
    note: The text gives no figure.
  31.6.5:
    summary: The red lights alternate at the rate that the regulation sets.
    pl: Czerwone światła migają na zmianę w tempie podanym w rozporządzeniu.
    method: test
    needs: [automatic]
    limits_from: [Ie-119/11.12]
    note: It refers to § 49.1.5 of the regulation, whose 50 to 70 a minute are held in Ie-119/11.12.
  31.6.6:
    summary: The bolted joints are in order.
    pl: Złącza skręcane są w porządku.
    method: inspection
    needs: [automatic]
  31.6.7:
    summary: The remote control unit (UZK) is in order.
    pl: Urządzenie zdalnej kontroli (UZK) jest w porządku.
    method: inspection
    needs: [automatic]
  31.7:
    summary: Every 12 months the maker services the crossing, with a maintainer taking part.
    pl: Co 12 miesięcy producent przegląda ssp razem z automatykiem.
    method: document
    needs: [automatic]
  31.8:
    summary: Every 60 months the crossing has a major review with the signalling inspector, on the form of Annex 11.
    pl: Co 60 miesięcy robi się z kontrolerem przegląd główny i wypełnia formularz z załącznika 11.
    method: none
    needs: [automatic]
    follows: [31.6]
    note: The numbers below it are the rows of Annex 11. That it includes the yearly check is our reading of the head of
      Annex 10.
  31.8.1:
    summary: The APEX controller, the power supplies and the batteries are in order.
    pl: Sterownik APEX, zasilacze i baterie są w porządku.
    method: inspection
    needs: [automatic]
  31.8.2:
    summary: The container locks properly.
    pl: Kontener dobrze się zamyka.
    method: inspection
    needs: [automatic]
  31.8.3:
    summary: Smoke in the container raises an alarm.
    pl: Dym w kontenerze wywołuje alarm.
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: The text gives no figure. The test covers the report of the alarm, and not the detector itself.
  31.8.4:
    summary: The intruder alarm works.
    pl: Alarm włamaniowy działa.
    method: inspection
    needs: [automatic]
  31.8.5:
    summary: The safety signs are in place.
    pl: Tabliczki ostrzegawcze są na miejscu.
    method: inspection
    needs: [automatic]
  31.8.6:
    summary: A broken boom is detected.
    pl: Złamanie drąga zostaje wykryte.
    method: test
    needs: [automatic, barriers]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: The text gives no figure.
  31.8.7:
    summary: The barrier drives are in order.
    pl: Napędy rogatek są w porządku.
    method: inspection
    needs: [automatic, barriers]
  31.8.8:
    summary: The mains voltage is within its range.
    pl: Napięcie sieci mieści się w swoim zakresie.
    method: test
    needs: [automatic]
    limits:
      mains_voltage: {min: declared.lowest_mains_voltage, max: declared.highest_mains_voltage}
    note: The text gives no figure.
  31.8.9:
    summary: The DC/AC inverters have the right voltage.
    pl: Przetwornice DC/AC mają właściwe napięcie.
    method: inspection
    needs: [automatic]
    note: The text gives no figure.
  31.8.10:
    summary: The breakers and fuses are in order.
    pl: Wyłączniki i bezpieczniki są w porządku.
    method: inspection
    needs: [automatic]
  31.8.11:
    summary: The technical documents are in order.
    pl: Dokumentacja techniczna jest w porządku.
    method: inspection
    needs: [automatic]
  31.8.12:
    summary: Every command of the remote control unit works.
    pl: Każde polecenie z UZK działa.
    method: test
    needs: [automatic]
    note: The test gives the commands that the rig knows, which are close, open, sensors off and on, and acknowledge.
  31.9:
    summary: Annex 7 tabulates these intervals.
    pl: Terminy te zbiera załącznik 7.
    obligation: informative
    method: none
    needs: [automatic]
  P5.1:
    summary: The danger zone is fenced off before a well is opened.
    pl: Przed otwarciem studni ogradza się strefę zagrożenia.
    method: inspection
    concerns: work in cable wells
  P5.2:
    summary: Bystanders stay out of that zone.
    pl: Postronni nie mają tam wstępu.
    method: inspection
    concerns: work in cable wells
  P5.3:
    summary: A well is aired for 30 min or more before anyone enters.
    pl: Studnię wietrzy się co najmniej 30 min, zanim ktoś zejdzie.
    method: inspection
    concerns: work in cable wells
    figures: {airing: 30 min}
  P5.4:
    summary: The way in and out is an industrial ladder marked EN 131-1.
    pl: Schodzi się i wychodzi po drabinie przemysłowej ze znakiem EN 131-1.
    method: inspection
    concerns: work in cable wells
  P5.5:
    summary: Two people lift the cover with hooks and lay it flat somewhere safe.
    pl: Pokrywę podnoszą hakami dwie osoby i kładą ją płasko w bezpiecznym miejscu.
    method: inspection
    concerns: work in cable wells
  P5.6:
    summary: Whoever goes down wears protective clothing and gear.
    pl: Kto schodzi, ma na sobie ubranie i sprzęt ochronny.
    method: inspection
    concerns: work in cable wells
  P5.7:
    summary: Someone above keeps that worker in sight and in contact, ready to help.
    pl: Ktoś na górze stale widzi i słyszy pracującego, gotów do pomocy.
    method: inspection
    concerns: work in cable wells
  P5.8:
    summary: Two or more bring out an unconscious worker at once, give first aid and alert a superior and rescuers.
    pl: Nieprzytomnego od razu wyciągają co najmniej dwie osoby, ratują go i alarmują przełożonego oraz służby.
    method: inspection
    concerns: work in cable wells
  P5.9:
    summary: Optical fibre is handled with care, and its sharp offcuts are collected and safely disposed of.
    pl: Ze światłowodem pracuje się uważnie, a ostre ścinki zbiera i bezpiecznie usuwa.
    method: inspection
    concerns: work in cable wells
  P5.10:
    summary: An open well is never left unwatched, and is closed after the work.
    pl: Otwartej studni zawsze ktoś pilnuje, a po pracy się ją zamyka.
    method: inspection
    concerns: work in cable wells
  A1:
    summary: Ten special commands of the interlocking are logged, each under its own code.
    pl: Dziesięć poleceń specjalnych nastawnicy wpisuje się do książki ustalonym skrótem.
    method: document
    concerns: station staff
  A2:
    summary: Two commands of the crossing are logged, the axle counter's reset (zLO) and emergency opening (aOP).
    pl: Do książki wpisuje się dwa polecenia ssp, reset licznika osi (zLO) i otwarcie awaryjne (aOP).
    method: document
    concerns: station staff
  A3:
    summary: Three buttons of the line block are logged when used, with the counter's reading.
    pl: Naciśnięcie trzech przycisków blokady liniowej wpisuje się wraz ze wskazaniem licznika.
    method: document
    concerns: station staff
  A4:
    summary: Both stations log set details when the block fails to release or a track stays occupied after a train.
    pl: Obie stacje wpisują ustalone dane, gdy po pociągu blokada się nie zwolni albo tor zostanie zajęty.
    method: document
    concerns: station staff
  A5:
    summary: The interlocking has seven maintenance jobs, at intervals from 14 days to 12 months.
    pl: Nastawnica ma siedem zabiegów, w odstępach od 14 dni do 12 miesięcy.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  A6:
    summary: The axle counter has two jobs each month, and one every 6 months.
    pl: Licznik osi ma dwa zabiegi co miesiąc i jeden co 6 miesięcy.
    obligation: informative
    method: none
    needs: [automatic]
    unless: [timed_approach]
  A7:
    summary: The crossing is checked every 1, 3, 6, 12 and 60 months, and serviced every 12.
    pl: Przejazd ma kontrole co 1, 3, 6, 12 i 60 miesięcy oraz przegląd co 12.
    obligation: informative
    method: none
    needs: [automatic]
forms:
  - title: Protokół kontroli urządzeń samoczynnej sygnalizacji przejazdowej LEXIS_PL (załącznik nr 9)
    language: pl
    rows:
      - {clause: 31.2.1, group: LEXIS_1M, text: Widoczność świateł sygnalizatorów drogowych}
      - {clause: 31.2.2, group: LEXIS_1M, text: Widoczność świateł na drągach rogatkowych}
      - {clause: 31.2.3, group: LEXIS_1M, text: Prawidłowość działania sygnalizacji dźwiękowej}
      - {clause: 31.2.4, group: LEXIS_1M, text: Oględziny instalacji uziemiającej}
      - {clause: 31.3.2, group: LEXIS_3M, text: Stan szafy ULN}
      - {clause: 31.3.3, group: LEXIS_3M, text: Próbne sprawdzenie prawidłowości działania ULN}
      - {clause: 31.3.4.a, group: LEXIS_3M, text: Czas opuszczania drągów rogatkowych}
      - {clause: 31.3.4.b, group: LEXIS_3M, text: Czas podnoszenia drągów rogatkowych}
      - {clause: 31.3.5.a, group: LEXIS_3M, text: Odczyt danych diagnostycznych}
      - {clause: 31.3.5.b, group: LEXIS_3M, text: Zapis danych diagnostycznych na dysku USB}
      - {clause: 31.4.3, group: LEXIS_6M, text: Stan sygnalizatorów drogowych}
  - title: Protokół kontroli urządzeń samoczynnej sygnalizacji przejazdowej LEXIS_PL (załącznik nr 10)
    language: pl
    rows:
      - {clause: 31.6.1, group: LEXIS_12M, text: Stan kontenera technologicznego ssp}
      - {clause: 31.6.2, group: LEXIS_12M, text: Pomiar rezystancji uziemienia}
      - {clause: 31.6.3, group: LEXIS_12M, text: Stan ochrony przeciwprzepięciowej}
      - {clause: 31.6.4, group: LEXIS_12M, text: Pomiar napięcia na żarówkach w sygnalizatorach drogowych}
      - {clause: 31.6.5, group: LEXIS_12M, text: Częstotliwość pulsowania naprzemiennie światła czerwonego na sygnalizatorach drogowych}
      - {clause: 31.6.6, group: LEXIS_12M, text: Stan połączeń śrubowych}
      - {clause: 31.6.7, group: LEXIS_12M, text: Stan UZK}
  - title: Protokół kontroli urządzeń samoczynnej sygnalizacji przejazdowej LEXIS_PL (załącznik nr 11)
    language: pl
    rows:
      - {clause: 31.8.1, group: LEXIS_60M, text: "Stan sterownika APEX, zasilaczy, akumulatorów"}
      - {clause: 31.8.2, group: LEXIS_60M, text: Stan zamknięcia kontenera technologicznego}
      - {clause: 31.8.3, group: LEXIS_60M, text: Kontrola czujnika pożarowego}
      - {clause: 31.8.4, group: LEXIS_60M, text: Kontrola SSWiN}
      - {clause: 31.8.5, group: LEXIS_60M, text: Oznakowanie za pomocą tabliczek bezpieczeństwa}
      - {clause: 31.8.6, group: LEXIS_60M, text: Kontrola ciągłości drągów rogatkowych}
      - {clause: 31.8.7, group: LEXIS_60M, text: Stan napędów rogatkowych}
      - {clause: 31.8.8, group: LEXIS_60M, text: Kontrola napięcia sieciowego}
      - {clause: 31.8.9, group: LEXIS_60M, text: Kontrola napięcia w przetwornicach DC/AC}
      - {clause: 31.8.10, group: LEXIS_60M, text: Stan wyłączników i bezpieczników}
      - {clause: 31.8.11, group: LEXIS_60M, text: Kontrola dokumentacji technicznej}
      - {clause: 31.8.12, group: LEXIS_60M, text: Sprawdzenie działania wszystkich poleceń UZK}
