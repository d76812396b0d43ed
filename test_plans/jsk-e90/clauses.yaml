# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: JSK-E90
title: Jastrzębska Spółka Kolejowa instruction on running, operating and maintaining computer-based signalling
edition: Order 22/2020, in force from 1 September 2020
language: pl
needs_any: [road, interlocking]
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
declared:
  remote_delay:  # Ie-119 gives its bound
    meaning: The longest time from the crossing to the remote control unit, or back.
    example: 2 s
    used_by: [31.8.3, 31.8.6, 31.8.8, 31.8.12]
  lowest_lamp_voltage:
    meaning: The lowest voltage that a lit road lamp may have.
    example: 10.8 V
    min: 8 V
    reason: It is two thirds of the 12 V of a signal bulb. With a lower figure, a bulb that hardly glows would pass.
    pl: To dwie trzecie napięcia żarówki sygnałowej 12 V. Przy niższej wartości żarówka, która ledwo się żarzy, dostałaby ocenę pozytywną.
    cs: Jsou to dvě třetiny z 12 V návěstní žárovky. Při nižší hodnotě by vyhověla žárovka, která sotva žhne.
  highest_lamp_voltage:
    meaning: The highest voltage that a lit road lamp may have.
    example: 12 V
    max: 30 V
    reason: A 24 V battery on charge stays below it. With a higher figure, no voltage that a bulb can get would be too
      high.
    pl: Napięcie ładowanego akumulatora 24 V jest niższe. Przy wyższej wartości żadne napięcie, które może trafić na żarówkę, nie byłoby za wysokie.
    cs: Napětí dobíjené baterie 24 V zůstává nižší. Při vyšší hodnotě by žádné napětí, které se může na žárovku dostat, nebylo příliš vysoké.
  lowest_mains_voltage:
    meaning: The lowest mains voltage for which the crossing is made.
    example: 207 V
    min: 160 V
    reason: It is about 70% of 230 V. With a lower figure, a feed that has plainly failed would pass.
    pl: To około 70% z 230 V. Przy niższej wartości wyraźnie uszkodzone zasilanie dostałoby ocenę pozytywną.
    cs: Je to asi 70 % z 230 V. Při nižší hodnotě by vyhovělo zjevně vadné napájení.
  highest_mains_voltage:
    meaning: The highest mains voltage for which the crossing is made.
    example: 253 V
    max: 280 V
    reason: It is about 120% of 230 V. With a higher figure, a harmful overvoltage would pass.
    pl: To około 120% z 230 V. Przy wyższej wartości szkodliwie wysokie napięcie dostałoby ocenę pozytywną.
    cs: Je to asi 120 % z 230 V. Při vyšší hodnotě by vyhovělo škodlivé přepětí.
  command_time:
    meaning: The longest time from a command at the desk to the outputs, or from an input to the screen.
    example: 1 s
    used_by: [13.5, 14.1]
    max: 5 s
    reason: With more, a command that was refused could not be told from a slow one.
    pl: Przy dłuższym czasie nie dałoby się odróżnić polecenia odrzuconego od wolnego.
    cs: Při delší době by nešlo odlišit odmítnutý povel od pomalého.
  route_setting_time:
    meaning: The longest time from the command to set a route until it is locked, if each point takes 3 s.
    example: 6 s
    used_by: [17.1]
    max: 60 s
    reason: With more, a route that never locks could pass.
    pl: Przy dłuższym czasie mógłby przejść przebieg, który nigdy się nie utwierdza.
    cs: Při delší době by mohla vyhovět jízdní cesta, která nikdy nedostane závěr.
  longest_throw_time:
    meaning: The time after which the interlocking gives up the throw of one point.
    example: 8 s
    used_by: [17.3]
    min: 4 s
    max: 30 s
    reason: The rig's point machines take 3 s. With more than 30 s, a motor could burn out first.
    pl: Napędy symulowane przez stanowisko przestawiają się w 3 s. Po ponad 30 s silnik mógłby się spalić.
    cs: Přestavníky simulované stanovištěm se přestaví za 3 s. Po více než 30 s by se motor mohl dříve spálit.
  replacement_time:
    meaning: The longest time from a change of a section or a point until a signal shows stop.
    example: 0.5 s
    max: 3 s
    reason: The text puts the signal to stop at the moment of the first axle.
    pl: Według tekstu sygnał „Stój” pojawia się w chwili najechania pierwszej osi.
    cs: Podle textu se návěst Stůj objeví v okamžiku najetí první nápravy.
  distant_delay:
    meaning: The longest time by which a distant signal follows its main signal.
    example: 0.5 s
    max: 2 s
    reason: The text has them change together.
    pl: Według tekstu zmieniają się równocześnie.
    cs: Podle textu se mění současně.
  shortest_substitute_time:
    meaning: The shortest time for which a substitute signal shows by itself.
    example: 89 s
    min: 85 s
    max: 90 s
    reason: The text gives 90 s, with no tolerance.
    pl: Tekst podaje 90 s, bez tolerancji.
    cs: Text uvádí 90 s, bez tolerance.
  longest_substitute_time:
    meaning: The longest time for which a substitute signal shows.
    example: 91 s
    min: 90 s
    max: 95 s
    reason: The text gives 90 s, with no tolerance.
    pl: Tekst podaje 90 s, bez tolerancji.
    cs: Text uvádí 90 s, bez tolerance.
  changeover_time:
    meaning: The longest time for which both feeds are off, before the reserve takes over.
    example: 30 s
    used_by: [11.9]
    min: 10 s
    reason: A generator needs at least that long to start.
    pl: Co najmniej tyle potrzebuje agregat na rozruch.
    cs: Nejméně tak dlouho potřebuje agregát k rozběhu.
places:
  At the road signals: [31.2.1, 31.2.3.heard, 31.4.3]
  At the barriers: [31.2.2, 31.3.4.configuration, 31.8.6.booms, 31.8.7]
  At the wheel sensors: [30.2]
  In the container:
    [11.5.other_faults, 30.3, 31.2.4, 31.6.1, 31.6.2, 31.6.3, 31.8.1, 31.8.2, 31.8.3.detector, 31.8.4, 31.8.5,
     31.8.9, 31.8.10]
  At the remote control unit: [16.7.zeroing_command, 31.3.5, 31.6.7, 31.8.12.other_commands]
  At the desk: [11.8.exit_signal, 12.2]
  On site: [11.3, 11.4, 16.2, 30.3.4, 31.3.2, 31.3.3.by_hand, 31.6.6]
  With the documents:
    [30.1, 30.2.interval, 30.3.interval, 30.6, 31.1, 31.2.interval, 31.3.interval, 31.4.interval,
     31.6.interval, 31.6.manual, 31.6.inspector, 31.8.interval, 31.8.manual, 31.8.inspector, 31.8.11]
clauses:
  1.1:
    summary: It covers the MODEST-GEMINI interlocking and the LEXIS_PL crossing, in service and when faulty.
    pl: Instrukcja obejmuje urządzenia srk MODEST-GEMINI i ssp LEXIS_PL, także na wypadek przeszkód w ich działaniu.
    cs: Předpis se týká stavědla MODEST-GEMINI a přejezdového zařízení LEXIS_PL, v provozu i při poruchách.
    obligation: informative
    method: none
    needs: [road, automatic]
  1.2:
    summary: It binds each JSK employee as far as their work goes.
    pl: Instrukcja wiąże każdego pracownika JSK w granicach jego zadań.
    cs: Zavazuje každého zaměstnance JSK v rozsahu jeho práce.
    obligation: informative
    method: none
    needs: [road, automatic]
  1.3:
    summary: It holds at Pawłowice Górnicze, Zofiówka, Pniówek, the Bzie Las junction and crossing P7.
    pl: Instrukcja obowiązuje na stacjach Pawłowice Górnicze, Zofiówka i Pniówek, na posterunku Bzie Las i na przejeździe P7.
    cs: Platí ve stanicích Pawłowice Górnicze, Zofiówka a Pniówek, na odbočce Bzie Las a na přejezdu P7.
    obligation: informative
    method: none
    needs: [road, automatic]
  1.4:
    summary: The SUP-2 equipment at Budryk is outside its scope.
    pl: Urządzenia SUP-2 na stacji Budryk są poza zakresem instrukcji.
    cs: Na zařízení SUP-2 ve stanici Budryk se nevztahuje.
    obligation: informative
    method: none
    needs: [road, automatic]
  1.5:
    summary: The company's president can allow an exception that a department's director asks for.
    pl: Prezes Spółki może zgodzić się na odstępstwo, o które wystąpi dyrektor działu.
    cs: Předseda společnosti může povolit výjimku, o kterou požádá ředitel úseku.
    obligation: permitted
    method: document
    concerns: the management of the railway
  2.1:
    summary: It is meant to teach staff how to work and maintain both systems.
    pl: Instrukcja ma nauczyć pracowników obsługi i utrzymania pracy z urządzeniami srk i ssp.
    cs: Má zaměstnance naučit oba systémy obsluhovat a udržovat.
    obligation: informative
    method: none
    needs: [road, automatic]
  2.2:
    summary: The details of operation are in the maker's manuals.
    pl: Szczegóły obsługi podają instrukcje obsługi producenta.
    cs: Podrobnosti obsluhy jsou v návodech výrobce.
    obligation: informative
    method: none
    needs: [road, automatic]
  2.3:
    summary: The details of maintenance are in the maker's manuals.
    pl: Szczegóły utrzymania podają instrukcje utrzymania producenta.
    cs: Podrobnosti údržby jsou v návodech výrobce.
    obligation: informative
    method: none
    needs: [road, automatic]
  3.1:
    summary: It defines 20 terms; a fault impairs the equipment, while a failure puts it out of use.
    pl: Instrukcja definiuje 20 pojęć; usterka ogranicza działanie urządzenia, a awaria je wyklucza.
    cs: Definuje 20 pojmů; závada činnost zařízení omezuje, kdežto havárie je vyřazuje z provozu.
    obligation: informative
    method: none
    needs: [road, automatic]
  3.2:
    summary: It explains the names of the systems, posts and log books, and SIL 4.
    pl: Instrukcja objaśnia nazwy systemów, stanowisk i książek kontroli oraz SIL-4.
    cs: Vysvětluje názvy systémů, pracovišť a knih kontrol a pojem SIL 4.
    obligation: informative
    method: none
    needs: [road, automatic]
  3.3:
    summary: It spells out nine abbreviations.
    pl: Instrukcja rozwija dziewięć skrótów.
    cs: Rozepisuje devět zkratek.
    obligation: informative
    method: none
    needs: [road, automatic]
  4.1:
    summary: An operator is trained and examined before working the equipment.
    pl: Do obsługi urządzeń srk potrzeba szkolenia i zdanego egzaminu autoryzacyjnego.
    cs: Než začne zaměstnanec zařízení obsluhovat, projde školením a zkouškou.
    method: document
    concerns: station staff
  4.2:
    summary: The operator works and watches the signalling and cameras, reports trouble and keeps the post clean.
    pl: Pracownik obsługi obsługuje i obserwuje urządzenia srk oraz TVu, zgłasza usterki i dba o czystość.
    cs: Obsluha ovládá a sleduje zabezpečovací zařízení a kamery, hlásí závady a udržuje pracoviště v čistotě.
    method: inspection
    concerns: station staff
  4.3:
    summary: Operators do not smoke indoors, and eat only where it is allowed.
    pl: Pracownik obsługi nie pali w pomieszczeniach, a je tylko w wyznaczonych miejscach.
    cs: Obsluha v místnostech nekouří a jí jen tam, kde je to dovoleno.
    method: inspection
    concerns: station staff
  4.4:
    summary: The operator answers for whatever they set.
    pl: Pracownik obsługi odpowiada za wszystko, co nastawi.
    cs: Obsluha odpovídá za vše, co nastaví.
    method: document
    concerns: station staff
  4.5:
    summary: A maintainer asks the operator each time before setting anything.
    pl: Pracownik utrzymania zmienia stan urządzeń tylko za każdorazową zgodą pracownika obsługi.
    cs: Pracovník údržby si před každou změnou stavu zařízení vyžádá souhlas obsluhy.
    method: inspection
    concerns: maintenance staff
  4.6:
    summary: In frost or snow the operator exercises points and derailers so that they do not freeze.
    pl: Przy mrozie i śniegu pracownik obsługi przestawia zwrotnice i wykolejnice, aby nie przymarzły.
    cs: Za mrazu nebo sněžení obsluha přestavuje výhybky a výkolejky, aby nezamrzly.
    method: inspection
    concerns: station staff
  5.1:
    summary: Some parts are sealed, locked or both.
    pl: Część elementów urządzeń srk ma plombę, zamek albo jedno i drugie.
    cs: Některé části mají plombu, zámek nebo obojí.
    method: inspection
    needs: [interlocking]
    note: &instruction JSK-E90 is an operating instruction. This sentence describes the interlocking, and we use it as a requirement.
    note_pl: &instruction_pl JSK-E90 jest instrukcją obsługi. To zdanie opisuje urządzenia, a my stosujemy je jako wymaganie.
    note_cs: &instruction_cs JSK-E90 je předpis pro obsluhu. Tato věta zařízení popisuje a my ji používáme jako požadavek.
  5.2:
    summary: The traffic controller opens permitted locks and seals alone; a signaller asks first.
    pl: Dozwolone zamknięcia i plomby dyżurny ruchu otwiera sam, a nastawniczy za jego zgodą.
    cs: Výpravčí otevírá dovolené zámky a snímá plomby sám, signalista až s jeho souhlasem.
    method: inspection
    concerns: station staff
  5.3:
    summary: Each opened lock or broken seal goes into the route book and the equipment log.
    pl: Każde otwarcie zamknięcia i zdjęcie plomby wpisuje się do książki przebiegów i książki kontroli.
    cs: Každé otevření zámku a sejmutí plomby se zapíše do knihy jízdních cest a do knihy kontrol.
    method: document
    concerns: station staff
  6.1:
    summary: Operators leave all seals intact, the relay room's included, except as § 7 allows.
    pl: Poza wyjątkami z § 7 pracownik obsługi nie zrywa plomb, także w przekaźnikowni.
    cs: Kromě výjimek z § 7 obsluha neporušuje žádné plomby, ani na reléové místnosti.
    method: inspection
    concerns: station staff
  6.2:
    summary: Only authorised people open drives, signal heads, containers, cable housings, boards and desks.
    pl: Napędy, komory sygnalizatorów, kontenery, osprzęt kablowy, tablice i pulpity otwierają tylko uprawnieni.
    cs: Pohony, svítilny návěstidel, kontejnery, kabelové objekty, desky a pulty otevírají jen oprávněné osoby.
    method: inspection
    concerns: station staff
  7.1:
    summary: Operators may unseal the crank and listed keys, but enter equipment rooms only in an emergency.
    pl: Pracownik obsługi może odplombować korbę i wskazane klucze, a pomieszczenia z urządzeniami otwiera tylko w nagłej potrzebie.
    cs: Obsluha smí odplombovat kliku a určené klíče, do místností se zařízením však vstupuje jen v nouzi.
    obligation: permitted
    method: inspection
    concerns: station staff
  8.1:
    summary: The system interlocks, sets, records and diagnoses.
    pl: Urządzenia srk realizują zależności, nastawiają, rejestrują i diagnozują.
    cs: Systém zajišťuje závislosti, staví cesty, zaznamenává a diagnostikuje.
    obligation: informative
    method: none
    needs: [interlocking]
  8.2:
    summary: Safety rests on interlocking done in software.
    pl: Bezpieczeństwo opiera się na zależnościach zapisanych w programie.
    cs: Bezpečnost stojí na závislostech provedených v softwaru.
    obligation: informative
    method: none
    needs: [interlocking]
  8.3:
    summary: Some of the equipment is indoors and some outdoors.
    pl: Urządzenia srk dzielą się na część wewnętrzną i zewnętrzną.
    cs: Zařízení má vnitřní a venkovní část.
    obligation: informative
    method: none
    needs: [interlocking]
  9.1:
    summary: Indoors there are four levels, OP, CP, FP and SP.
    pl: "Część wewnętrzna ma cztery poziomy: OP, CP, FP i SP."
    cs: "Vnitřní část má čtyři úrovně: OP, CP, FP a SP."
    obligation: informative
    method: none
    needs: [interlocking]
  9.2:
    summary: The operator's level is a set of VT computers in the control room.
    pl: Poziom operatora to komputery VT w pomieszczeniu dyżurnego ruchu.
    cs: Úroveň obsluhy tvoří počítače VT v dopravní kanceláři.
    obligation: informative
    method: none
    needs: [interlocking]
  9.3:
    summary: The central level is SIL 4, with two computers working and a third on hot standby.
    pl: Jednostka nadrzędna CP ma SIL4; dwa komputery pracują, a trzeci jest gorącą rezerwą.
    cs: Centrální úroveň má SIL 4; dva počítače pracují a třetí je v horké záloze.
    method: document
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  9.4:
    summary: The field level, in the relay room, reads and drives the outdoor equipment.
    pl: Jednostka wykonawcza FP w przekaźnikowni odczytuje stan urządzeń zewnętrznych i nimi steruje.
    cs: Prováděcí úroveň v reléové místnosti snímá stav venkovních zařízení a ovládá je.
    obligation: informative
    method: none
    needs: [interlocking]
  9.5:
    summary: The service level stores records, lets staff read and copy them, and manages accounts.
    pl: Stanowisko serwisowe SP gromadzi dane, pozwala je czytać i archiwizować oraz prowadzi konta użytkowników.
    cs: Servisní úroveň ukládá záznamy, umožňuje je číst a kopírovat a spravuje účty.
    obligation: informative
    method: none
    needs: [interlocking]
  9.6:
    summary: The cabling is copper and optical fibre.
    pl: Sieć kablowa jest miedziana i światłowodowa.
    cs: Kabelizace je metalická a optická.
    obligation: informative
    method: none
    needs: [interlocking]
  9.7:
    summary: The power plant, with a UPS and generators, carries the system through a mains cut.
    pl: Urządzenia zasilające, z UPS i agregatami, podtrzymują pracę urządzeń srk po zaniku sieci.
    cs: Napájecí zařízení s UPS a agregáty udrží systém v činnosti při výpadku sítě.
    obligation: informative
    method: none
    needs: [interlocking]
  9.8:
    summary: The maker's and the site's documents hold the full description.
    pl: Pełny opis urządzeń srk jest w dokumentach producenta i w dokumentacji technicznej.
    cs: Úplný popis je v dokumentaci výrobce a v technické dokumentaci daného místa.
    obligation: informative
    method: none
    needs: [interlocking]
  10.1:
    summary: The workstation stands in the control room.
    pl: Stanowisko operatora znajduje się w pomieszczeniu dyżurnego ruchu.
    cs: Pracoviště obsluhy je v dopravní kanceláři.
    obligation: informative
    method: none
    needs: [interlocking]
  10.2:
    summary: Only staff qualified under § 4 use the workstation.
    pl: Ze stanowiska operatora korzystają tylko pracownicy obsługi uprawnieni według § 4.
    cs: Pracoviště obsluhy používají jen zaměstnanci způsobilí podle § 4.
    method: inspection
    concerns: station staff
  10.3:
    summary: The workstation has a main and a standby VT computer.
    pl: Stanowisko operatora ma główny i rezerwowy komputer VT.
    cs: Pracoviště obsluhy má hlavní a záložní počítač VT.
    obligation: informative
    method: none
    needs: [interlocking]
  10.4:
    summary: Traffic is normally worked from the main computer.
    pl: Ruch zwykle prowadzi się z głównego komputera VT.
    cs: Provoz se běžně řídí z hlavního počítače.
    obligation: informative
    method: none
    needs: [interlocking]
  10.5:
    summary: Symbols and messages show the state of the equipment.
    pl: Stan urządzeń widać po symbolach i komunikatach.
    cs: Stav zařízení ukazují symboly a hlášení.
    obligation: informative
    method: none
    needs: [interlocking]
  10.6:
    summary: The operator logs in to work, and logs out on leaving the room or ending the shift.
    pl: Pracownik obsługi loguje się do pracy, a wylogowuje, gdy wychodzi lub kończy pracę.
    cs: Obsluha se k práci přihlašuje a při odchodu z místnosti nebo na konci směny se odhlašuje.
    method: inspection
    concerns: station staff
  10.7:
    summary: The operator watches the track diagram and its messages.
    pl: Pracownik obsługi obserwuje na ekranie układ torowy i jego komunikaty.
    cs: Obsluha sleduje reliéf kolejiště a jeho hlášení.
    method: inspection
    concerns: station staff
  10.8:
    summary: The operator watches the indicators and labels too.
    pl: Pracownik obsługi obserwuje wskaźniki kontrolne i etykiety.
    cs: Obsluha sleduje také indikátory a štítky.
    method: inspection
    concerns: station staff
  10.9:
    summary: The sound may be turned down, but never off.
    pl: Sygnalizację akustyczną wolno ściszyć, ale nie wolno jej wyłączyć.
    cs: Zvuk se smí ztlumit, ale nikdy vypnout.
    method: inspection
    concerns: station staff
  10.10:
    summary: Each operator has an account and keeps its password secret; logins and logouts are recorded.
    pl: Każdy pracownik obsługi ma własne konto i nie udostępnia hasła; zalogowania i wylogowania są rejestrowane.
    cs: Každý obsluhující má vlastní účet a heslo drží v tajnosti; přihlášení a odhlášení se zaznamenávají.
    method: inspection
    concerns: station staff
  10.11:
    summary: The standby computer is for when the main one fails, or for maintenance.
    pl: Komputer rezerwowy służy na czas awarii głównego albo prac utrzymaniowych.
    cs: Záložní počítač slouží při poruše hlavního nebo při údržbě.
    obligation: permitted
    method: inspection
    concerns: station staff
  10.12:
    summary: The change to the standby computer follows the maker's manual.
    pl: Na komputer rezerwowy przechodzi się według instrukcji obsługi producenta.
    cs: Na záložní počítač se přechází podle návodu výrobce.
    method: inspection
    concerns: station staff
  10.13:
    summary: The workstation is for duty alone, with no unplugging, private media or tampering.
    pl: Stanowisko operatora służy tylko do celów służbowych, bez odłączania urządzeń, prywatnych nośników i ingerencji.
    cs: Pracoviště slouží jen ke služebním účelům, bez odpojování zařízení, soukromých médií a zásahů.
    method: inspection
    concerns: station staff
  11.1:
    summary: Outdoors there are point machines, signals and axle counters.
    pl: Część zewnętrzna to napędy zwrotnicowe, sygnalizatory i urządzenia liczenia osi.
    cs: Venkovní část tvoří přestavníky, návěstidla a počítače náprav.
    obligation: informative
    method: none
    needs: [interlocking]
  11.2:
    summary: Electric machines move and hold points and derailers, and their contacts prove the end position.
    pl: Napędy elektryczne przestawiają i trzymają zwrotnice oraz wykolejnice, a ich styki potwierdzają położenie.
    cs: Elektrické přestavníky přestavují a drží výhybky a výkolejky a jejich kontakty dokládají koncovou polohu.
    method: test
    needs: [interlocking]
    limits:
      replacement: {max: declared.replacement_time}
    note: JSK-E90 is an operating instruction, which we use as a requirement. The rig plays the point machines, so the verdict is for how the interlocking uses their contacts.
    note_pl: JSK-E90 jest instrukcją obsługi, którą stosujemy jako wymaganie. Napędy symuluje stanowisko, więc ocena dotyczy tego, jak urządzenia wykorzystują ich styki.
    note_cs: JSK-E90 je předpis pro obsluhu, který používáme jako požadavek. Přestavníky simuluje stanoviště, hodnocení se proto týká toho, jak stavědlo využívá jejich kontakty.
  11.3:
    summary: A point machine may detect the blades themselves, or only its own slide.
    pl: Napęd zwrotnicowy może kontrolować iglice albo tylko własny suwak nastawczy.
    cs: Přestavník smí kontrolovat přímo jazyky, nebo jen svou přestavnou tyč.
    obligation: permitted
    method: inspection
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  11.4:
    summary: All signals are light signals.
    pl: Wszystkie sygnalizatory są świetlne.
    cs: Všechna návěstidla jsou světelná.
    method: inspection
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  11.5:
    summary: A section clears by itself when axles in equal axles out, either way; a surplus, a deficit or a fault keeps it occupied.
    pl: Odcinek sam się zwalnia przy zerowym bilansie osi, w obu kierunkach; bilans dodatni, ujemny lub stan awaryjny daje zajętość.
    cs: Úsek se sám uvolní, když se počet vjetých a vyjetých náprav shoduje, v obou směrech; při přebytku, schodku nebo poruše zůstane obsazen.
    method: test
    needs: [road, automatic]
    unless: [timed_approach]
    note: The text is about the counters of station and line tracks. The verdict is for the crossing's counter alone,
      whose state the rig reads from the warning.
    note_pl: Tekst dotyczy liczników osi torów stacyjnych i szlakowych. Ocena dotyczy tylko licznika osi ssp, którego
      stan stanowisko odczytuje z ostrzegania.
    note_cs: Text se týká počítačů náprav staničních a traťových kolejí. Hodnocení platí jen pro počítač náprav přejezdu, jehož stav stanoviště odvozuje z výstrahy.
    demands:
      other_faults:
        summary: The axle counter's own indication shows the section occupied when a switch-off sensor or an indoor board fails.
        pl: Licznik osi sam wskazuje zajętość odcinka przy awarii czujnika wyłączającego lub karty elektroniki.
        cs: Při poruše vypínacího prvku nebo vnitřní desky ukazuje vlastní indikace počítače náprav úsek jako obsazený.
        method: inspection
  11.6:
    summary: A station block ties the actions of one post to another's.
    pl: Blokada stacyjna wiąże ze sobą działania posterunków.
    cs: Staniční blok váže úkony jednoho stanoviště obsluhy na úkony druhého.
    obligation: informative
    method: none
    needs: [interlocking]
  11.7:
    summary: A two-way, single-section block with train detection spaces the trains on the line.
    pl: Następstwo pociągów reguluje jednoodstępowa dwukierunkowa blokada liniowa z kontrolą niezajętości.
    cs: Sled vlaků na trati řídí obousměrné jednooddílové traťové zabezpečovací zařízení s kontrolou volnosti.
    obligation: informative
    method: none
    needs: [interlocking]
  11.8:
    summary: A linked station clears its exit signal towards the crossing only while the crossing is ready.
    pl: Stacja powiązana z ssp wyświetla sygnał zezwalający na semaforze wyjazdowym w stronę przejazdu tylko przy gotowości ssp.
    cs: Navázaná stanice rozsvítí povolující návěst na odjezdovém návěstidle směrem k přejezdu, jen když je přejezd v pohotovostním stavu.
    method: test
    needs: [station_link]
    unless: [semi_automatic, foot]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: The text does not define readiness. Where the crossing itself is tested, we take a critical or category 1 fault
      of Ie-119 as not ready.
    note_pl: Tekst nie definiuje gotowości ssp. Gdy bada się samą ssp, za brak gotowości przyjmujemy usterkę krytyczną lub
      usterkę kategorii 1 według Ie-119.
    note_cs: Text pohotovostní stav nedefinuje. Zkouší-li se sám přejezd, považujeme za jeho ztrátu kritickou poruchu nebo poruchu kategorie 1 podle Ie-119.
    demands:
      exit_signal:
        summary: At the station, the exit signal clears while the crossing is ready. When it is not, a train can leave only on the substitute signal.
        pl: Na stacji semafor wyjazdowy podaje sygnał zezwalający przy gotowości ssp, a przy jej braku pociąg może wyjechać tylko na sygnał zastępczy Sz.
        cs: Ve stanici odjezdové návěstidlo dovoluje jízdu, je-li přejezd v pohotovostním stavu. Jinak může vlak odjet jen na přivolávací návěst Sz.
        method: inspection
        needs: [road]
      station:
        summary: The interlocking clears the exit signal only while the linked equipment reports that it is ready.
        pl: Urządzenia stacyjne podają sygnał zezwalający na semaforze wyjazdowym tylko przy zgłoszonej gotowości ssp.
        cs: Stavědlo rozsvítí povolující návěst na odjezdovém návěstidle, jen když navázané zařízení hlásí pohotovostní stav.
        method: test
        needs: [interlocking]
        instead: yes
        note: *instruction
        note_pl: *instruction_pl
        note_cs: *instruction_cs
  11.9:
    summary: Power never breaks; a second feed or a generator backs the mains, and a UPS bridges the change.
    pl: Zasilanie jest bezprzerwowe; rezerwą jest druga sieć lub agregat, a na czas przełączenia UPS.
    cs: Napájení je nepřerušené; síť zálohuje druhá přípojka nebo agregát a přepnutí překlene UPS.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  12.1:
    summary: The operator answers for working the equipment properly and watching it.
    pl: Pracownik obsługi odpowiada za prawidłową obsługę i obserwację urządzeń srk.
    cs: Obsluha odpovídá za správné ovládání a sledování zařízení.
    method: inspection
    concerns: station staff
  12.2:
    summary: With no movement under way the equipment rests in its normal state, unless local rules differ.
    pl: Gdy nie ma jazd, urządzenia są w stanie zasadniczym, chyba że regulamin techniczny stanowi inaczej.
    cs: Neprobíhá-li žádná jízda, je zařízení v základním stavu, pokud staniční řád nestanoví jinak.
    method: inspection
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  12.3:
    summary: Traffic is worked by the rules in force.
    pl: Ruch prowadzi się według aktualnych przepisów.
    cs: Provoz se řídí podle platných předpisů.
    method: inspection
    concerns: station staff
  12.4:
    summary: The operator checks on the screen that a route is set and clear.
    pl: Pracownik obsługi sprawdza na monitorze, czy droga przebiegu jest ułożona i wolna.
    cs: Obsluha na monitoru ověří, že je jízdní cesta postavena a volná.
    method: inspection
    concerns: station staff
  12.5:
    summary: Each route has a card with the order of the steps.
    pl: Każdy przebieg ma kartę z kolejnością czynności.
    cs: Každá jízdní cesta má kartu s pořadím úkonů.
    method: document
    concerns: station staff
  12.6:
    summary: No one tries points during a movement, under a vehicle or without the word of a maintainer at work on them.
    pl: Zwrotnic nie przestawia się na próbę podczas jazdy, pod taborem ani bez uzgodnienia z pracownikiem utrzymania, który przy nich pracuje.
    cs: Výhybky se zkušebně nepřestavují během jízdy, pod vozidlem ani bez dohody s pracovníkem údržby, který na nich pracuje.
    method: inspection
    concerns: station staff
  13.1:
    summary: A command is whatever the operator does in the program to change a device's state.
    pl: Polecenie to działanie pracownika obsługi w programie, które ma zmienić stan urządzenia.
    cs: Povel je každý úkon obsluhy v programu, který má změnit stav zařízení.
    obligation: informative
    method: none
    needs: [interlocking]
  13.2:
    summary: Commands are given by mouse and keyboard, with care.
    pl: Polecenia wydaje się myszą i klawiaturą, z rozwagą.
    cs: Povely se zadávají myší a klávesnicí, s rozvahou.
    method: inspection
    concerns: station staff
  13.3:
    summary: No command is given needlessly.
    pl: Nie wydaje się zbędnych poleceń.
    cs: Žádný povel se nezadává zbytečně.
    method: inspection
    concerns: station staff
  13.4:
    summary: A command is either basic or special.
    pl: Polecenie jest albo podstawowe, albo specjalne.
    cs: Povel je buď základní, nebo zvláštní.
    obligation: informative
    method: none
    needs: [interlocking]
  13.5:
    summary: A basic command is picked from a menu and passes every interlocking check.
    pl: Polecenie podstawowe wybiera się z menu i podlega ono wszystkim zależnościom.
    cs: Základní povel se vybírá z menu a podléhá všem závislostem.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  13.6:
    summary: A special command skips the checks, takes two steps, shuts out other commands and can be abandoned.
    pl: Polecenie specjalne omija zależności, ma dwa etapy, blokuje inne polecenia i można się z niego wycofać.
    cs: Zvláštní povel obchází závislosti, má dva kroky, blokuje ostatní povely a lze od něj upustit.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  13.7:
    summary: The special commands of Annex 1 are logged when used.
    pl: Użycie poleceń specjalnych z załącznika nr 1 wpisuje się do książki kontroli.
    cs: Použití zvláštních povelů z přílohy 1 se zapisuje do knihy kontrol.
    method: document
    concerns: station staff
  14.1:
    summary: A command or a double click moves a point or derailer.
    pl: Zwrotnicę lub wykolejnicę przestawia się poleceniem albo dwukrotnym kliknięciem.
    cs: Výhybka nebo výkolejka se přestaví povelem nebo dvojklikem.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  14.2:
    summary: After the command the operator watches the symbol of the point or derailer.
    pl: Po poleceniu przestawienia pracownik obsługi obserwuje symbol zwrotnicy lub wykolejnicy.
    cs: Po povelu obsluha sleduje symbol výhybky nebo výkolejky.
    method: inspection
    concerns: station staff
  14.3:
    summary: The screen may show that the motor draws current.
    pl: Program może pokazywać, że płynie prąd nastawczy.
    cs: Obrazovka smí ukazovat, že motor odebírá proud.
    obligation: permitted
    method: test
    needs: [interlocking, current_indication]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  14.4:
    summary: A point that does not finish its throw in time may go back by itself.
    pl: Zwrotnica, która nie osiągnie położenia na czas, może sama wrócić (autorewers).
    cs: Výhybka, která se nepřestaví včas, se smí sama vrátit.
    obligation: permitted
    method: test
    needs: [interlocking, auto_reverse]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  14.5:
    summary: A special command moves a point that falsely shows occupied, once it is seen to be clear.
    pl: Pozornie zajętą zwrotnicę przestawia polecenie specjalne, po sprawdzeniu, że jest wolna.
    cs: Zdánlivě obsazená výhybka se přestaví zvláštním povelem po ověření, že je volná.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  14.6:
    summary: A point closed to traffic still moves but takes no route, until a special command reopens it.
    pl: Zamknięcie ruchowe pozwala przestawiać zwrotnicę, lecz nie utwierdzić przez nią przebiegu; odwołuje je polecenie specjalne.
    cs: Výhybku s dopravní výlukou lze přestavovat, ne však přes ni provést závěr cesty, dokud výluku nezruší zvláštní povel.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  14.7:
    summary: A blocked point and its partner take routes but do not move, until a special command frees them.
    pl: Zastopowanie unieruchamia zwrotnicę wraz ze sprzężoną, lecz pozwala utwierdzić przebieg; odwołuje je polecenie specjalne.
    cs: Přes zablokovanou výhybku a výhybku s ní spřaženou lze stavět cesty, ale nelze je přestavit, dokud je neuvolní zvláštní povel.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  14.8:
    summary: A special command cuts or restores power to all the point machines of an area.
    pl: Polecenie specjalne wyłącza lub włącza napięcie nastawcze w całym rejonie.
    cs: Zvláštní povel vypne nebo zapne napájení všech přestavníků v obvodu.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  15.1:
    summary: The station block is worked by commands that the manual describes.
    pl: Blokadą stacyjną steruje się poleceniami opisanymi w instrukcji obsługi.
    cs: Staniční blok se ovládá povely popsanými v návodu k obsluze.
    obligation: informative
    method: none
    needs: [interlocking]
  15.2:
    summary: A consent can be taken back while unused, or at any time by a special command.
    pl: Zgodę w blokadzie stacyjnej można cofnąć, póki jej nie wykorzystano, a poleceniem specjalnym zawsze.
    cs: Souhlas lze odvolat, dokud nebyl využit, a zvláštním povelem kdykoli.
    method: test
    needs: [interlocking, station_block]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  16.1:
    summary: The block protects trains both ways, and no one need look for the tail of a train.
    pl: Blokada liniowa zabezpiecza jazdy w obu kierunkach, bez wzrokowego stwierdzania końca pociągu.
    cs: Traťové zabezpečovací zařízení zabezpečuje jízdy oběma směry a konec vlaku není třeba zjišťovat pohledem.
    obligation: informative
    method: none
    needs: [interlocking]
  16.2:
    summary: Axle counters watch the line and the sections past the signals.
    pl: Niezajętość toru szlakowego i odcinków zasemaforowych kontrolują liczniki osi.
    cs: Volnost traťové koleje a úseků za návěstidly kontrolují počítače náprav.
    method: inspection
    needs: [interlocking, line_block]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  16.3:
    summary: The block is worked from the screen, or from buttons where the desk is a mosaic one.
    pl: Blokadą liniową steruje się z programu, a na pulpicie kostkowym przyciskami.
    cs: Traťové zabezpečovací zařízení se ovládá z obrazovky, na mozaikovém pultu tlačítky.
    obligation: informative
    method: none
    needs: [interlocking]
  16.4:
    summary: Permission needs a clear line, no route set onto it and the home signal at stop; departure needs permission and a clear line.
    pl: Pozwolenie wymaga wolnego szlaku, braku przebiegu na ten szlak i „Stój” na semaforze wjazdowym; wyjazd wymaga pozwolenia i wolnego szlaku.
    cs: Traťový souhlas vyžaduje volnou trať, žádnou postavenou cestu na ni a Stůj na vjezdovém návěstidle; odjezd vyžaduje souhlas a volnou trať.
    method: test
    needs: [interlocking, line_block]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  16.5:
    summary: The block locks and releases by itself as the train runs.
    pl: Jazda pociągu samoczynnie blokuje i zwalnia blokadę liniową.
    cs: Traťové zabezpečovací zařízení se jízdou vlaku samo blokuje a uvolňuje.
    method: test
    needs: [interlocking, line_block]
    note: JSK-E90 is an operating instruction, which we use as a requirement. The text locks the block behind the home signal, and the rig tests that.
    note_pl: JSK-E90 jest instrukcją obsługi, którą stosujemy jako wymaganie. Tekst blokuje blokadę za semaforem wjazdowym i to bada stanowisko.
    note_cs: JSK-E90 je předpis pro obsluhu, který používáme jako požadavek. Podle textu se traťové zabezpečovací zařízení blokuje za vjezdovým návěstidlem a to stanoviště zkouší.
  16.6:
    summary: The line block releases once the home signal is back at stop and the line and the section past it are clear.
    pl: Blokada liniowa zwalnia się, gdy semafor wjazdowy znów zabrania jazdy, a tor szlakowy i odcinek zasemaforowy są wolne.
    cs: Traťové zabezpečovací zařízení se uvolní, jakmile je na vjezdovém návěstidle opět Stůj a trať i úsek za návěstidlem jsou volné.
    method: test
    needs: [interlocking, line_block]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  16.7:
    summary: After a reset the axle counter shows occupied until one train has been counted through correctly.
    pl: Po zerowaniu licznik osi wskazuje zajętość, dopóki nie zliczy poprawnie jednego pociągu.
    cs: Po nulování ukazuje počítač náprav obsazení, dokud správně nespočítá průjezd jednoho vlaku.
    method: test
    needs: [road, automatic]
    unless: [timed_approach]
    note: The text is about the line block's counter. The verdict is for the crossing's counter alone, which the rig
      zeroes with the reset in the container.
    note_pl: Tekst dotyczy licznika osi blokady liniowej. Ocena dotyczy tylko licznika osi ssp, który stanowisko zeruje
      resetem w kontenerze.
    note_cs: Text se týká počítače náprav traťového zabezpečovacího zařízení. Hodnocení platí jen pro počítač náprav přejezdu, který stanoviště nuluje resetem v kontejneru.
    demands:
      zeroing_command:
        summary: Any zeroing command (zLO) that the crossing's operator has is registered, and leaves the section occupied until a train is counted through it.
        pl: Jeśli pracownik obsługi ma polecenie zerowania licznika osi ssp (zLO), jest ono rejestrowane i pozostawia zajętość odcinka do poprawnego przejazdu pociągu.
        cs: Má-li obsluha přejezdu povel k nulování (zLO), zaznamenává se a úsek po něm zůstane obsazen, dokud není spočítán průjezd vlaku.
        method: inspection
      track_seen_clear:
        summary: The operator zeroes a counter only after making sure that the track is clear.
        pl: Pracownik obsługi zeruje licznik osi dopiero po stwierdzeniu, że tor jest fizycznie wolny.
        cs: Obsluha nuluje počítač náprav, až když se přesvědčí, že je kolej volná.
        method: inspection
        concerns: station staff
  17.1:
    summary: Route setting moves and locks the points of the route and of its flank by itself.
    pl: Przy nastawianiu przebiegu zwrotnice w drodze i ochronne same się układają i zamykają.
    cs: Při stavění jízdní cesty se pojížděné i odvratné výhybky samy přestaví a uzavřou.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  17.2:
    summary: The operator's command starts route setting.
    pl: Nastawianie przebiegowe zaczyna się od polecenia pracownika obsługi.
    cs: Stavění jízdní cesty zahájí povel obsluhy.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  17.3:
    summary: If a point falls short, it loses detection and the route is cancelled, with no automatic return.
    pl: Gdy zwrotnica nie osiągnie położenia, traci kontrolę i sama nie wraca, a utwierdzenie przebiegu jest anulowane.
    cs: Nedosáhne-li výhybka koncové polohy, ztratí dohled a cesta se zruší; výhybka se sama nevrací.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  18.1:
    summary: Train and shunting signals are set by commands that the manual describes.
    pl: Sygnały dla jazd pociągowych i manewrowych nastawia się poleceniami opisanymi w instrukcji obsługi.
    cs: Návěsti pro vlaky a pro posun se staví povely popsanými v návodu k obsluze.
    obligation: informative
    method: none
    needs: [interlocking]
  18.2:
    summary: A signal clears on command, and only over a locked route.
    pl: Semafor zezwala na jazdę na polecenie i tylko przy utwierdzonej drodze.
    cs: Hlavní návěstidlo dovolí jízdu na povel a jen při cestě pod závěrem.
    method: test
    needs: [interlocking]
    limits:
      replacement: {max: declared.replacement_time}
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  18.3:
    summary: The first axle past a signal puts it to stop, and so can a command.
    pl: Pierwsza oś za semaforem przywraca „Stój”; może to zrobić także polecenie.
    cs: První náprava za návěstidlem na něm rozsvítí Stůj; totéž může udělat povel.
    method: test
    needs: [interlocking]
    limits:
      replacement: {max: declared.replacement_time}
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  18.4:
    summary: A distant signal follows its main signal unasked.
    pl: Tarcza ostrzegawcza nastawia się razem ze swoim semaforem, bez osobnego polecenia.
    cs: Předvěst sleduje své hlavní návěstidlo bez dalšího povelu.
    method: test
    needs: [interlocking, distant_signals]
    limits:
      following: {max: declared.distant_delay}
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  18.5:
    summary: A shunting signal clears on command, and only over a locked route.
    pl: Tarcza manewrowa zezwala na jazdę na polecenie i tylko przy utwierdzonej drodze.
    cs: Seřaďovací návěstidlo dovolí posun na povel a jen při cestě pod závěrem.
    method: test
    needs: [interlocking, shunting_routes]
    limits_from: [18.6]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  18.6:
    summary: A shunting signal goes back to stop when the last axle leaves the first section past it.
    pl: Tarcza manewrowa znów zabrania jazdy, gdy ostatnia oś opuści pierwszy odcinek za nią.
    cs: Seřaďovací návěstidlo opět zakáže posun, když poslední náprava opustí první úsek za ním.
    method: test
    needs: [interlocking, shunting_routes]
    limits:
      replacement: {max: declared.replacement_time}
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  18.7:
    summary: The train puts out the substitute signal on a locked route; otherwise a command or 90 s does.
    pl: Przy utwierdzonej drodze sygnał zastępczy Sz gaśnie po najechaniu pociągu, a bez utwierdzenia na polecenie lub po 90 s.
    cs: Při cestě pod závěrem zhasne přivolávací návěst Sz jízdou vlaku; jinak na povel nebo po 90 s.
    method: test
    needs: [interlocking, substitute_signals]
    limits:
      lit_for: {min: declared.shortest_substitute_time, max: declared.longest_substitute_time}
      replacement: {max: declared.replacement_time}
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  19.1:
    summary: A train route locks by itself once commanded.
    pl: Zadany przebieg pociągowy sam się utwierdza.
    cs: U zadané vlakové cesty se závěr provede sám.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  19.2:
    summary: The train releases its route section by section.
    pl: Pociąg zwalnia swój przebieg sekcja po sekcji.
    cs: Vlak ruší závěr své cesty úsek po úseku.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  19.3:
    summary: A train route that stays locked is freed by a timed command, or by a special emergency one.
    pl: Przebieg pociągowy, który się nie zwolnił, zwalnia się poleceniem ze zwłoką czasową albo specjalnym poleceniem doraźnym.
    cs: Vlaková cesta, která zůstane pod závěrem, se ruší povelem s časovým zpožděním nebo zvláštním nouzovým povelem.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
    demands:
      train_has_passed:
        summary: The operator first makes sure that the whole train has passed.
        pl: Pracownik obsługi najpierw upewnia się, że cały pociąg przejechał.
        cs: Obsluha se nejprve přesvědčí, že projel celý vlak.
        method: inspection
        concerns: station staff
  19.4:
    summary: For a substitute signal or written order the route is locked, or failing that its points are immobilised.
    pl: Do jazdy na Sz lub rozkaz pisemny drogę przebiegu się utwierdza, a gdy to niemożliwe, unieruchamia się zwrotnice.
    cs: Pro jízdu na přivolávací návěst Sz nebo na písemný rozkaz se provede závěr cesty, a nelze-li to, znemožní se přestavení jejích výhybek.
    method: inspection
    concerns: station staff
  19.5:
    summary: A shunting movement releases its own route.
    pl: Manewrujący skład sam zwalnia swój przebieg.
    cs: Posunový díl ruší závěr své cesty sám.
    method: test
    needs: [interlocking, shunting_routes]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  19.6:
    summary: A shunting route that stays locked is freed by a timed command, or by a special emergency one.
    pl: Przebieg manewrowy, który się nie zwolnił, zwalnia się poleceniem ze zwłoką czasową albo specjalnym poleceniem doraźnym.
    cs: Posunová cesta, která zůstane pod závěrem, se ruší povelem s časovým zpožděním nebo zvláštním nouzovým povelem.
    method: test
    needs: [interlocking, shunting_routes]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
    demands:
      local_rules:
        summary: The operator first meets the conditions of the local rules.
        pl: Pracownik obsługi najpierw spełnia warunki regulaminu technicznego.
        cs: Obsluha nejprve splní podmínky staničního řádu.
        method: inspection
        concerns: station staff
  20.1:
    summary: The operator logs every fault.
    pl: Pracownik obsługi wpisuje każdą usterkę i awarię do książki kontroli.
    cs: Obsluha zapíše každou poruchu do knihy kontrol.
    method: document
    concerns: station staff
  20.2:
    summary: A change to working by telephone is entered in the equipment log and in the traffic records.
    pl: Przejście na porozumiewanie telefoniczne wpisuje się do książki kontroli i dokumentacji ruchowej.
    cs: Přechod na telefonické dorozumívání se zapíše do knihy kontrol a do dopravní dokumentace.
    method: document
    concerns: station staff
  20.3:
    summary: The diagnostic computer records changes of state and faults.
    pl: Komputer diagnostyczny rejestruje zmiany stanu i uszkodzenia.
    cs: Diagnostický počítač zaznamenává změny stavu a poruchy.
    method: test
    needs: [interlocking]
    note: *instruction
    note_pl: *instruction_pl
    note_cs: *instruction_cs
  20.4:
    summary: A fault is logged at the operator's own post, wherever it arose.
    pl: Usterkę wpisuje się na własnym posterunku, gdziekolwiek powstała.
    cs: Porucha se zapisuje na vlastním stanovišti obsluhy, ať vznikla kdekoli.
    method: document
    concerns: station staff
  20.5:
    summary: The maintainer logs each repair.
    pl: Pracownik utrzymania wpisuje każdą naprawę do książki kontroli.
    cs: Pracovník údržby zapíše každou opravu do knihy kontrol.
    method: document
    concerns: maintenance staff
  20.6:
    summary: Faults of a crossing worked from the post's remote control unit go into the same log.
    pl: Usterki ssp obsługiwanej z UZK na posterunku wpisuje się do wspólnej książki kontroli urządzeń srk.
    cs: Poruchy přejezdu ovládaného z UZK na stanovišti obsluhy se zapisují do téže knihy kontrol.
    method: document
    concerns: station staff
  21.1:
    summary: A point shows as trailed when it is run through, or loses detection while occupied.
    pl: Rozprucie jest sygnalizowane, gdy tabor rozpruje zwrotnicę albo gdy zajęta zwrotnica straci kontrolę położenia.
    cs: Rozřez se indikuje, když vozidlo výhybku rozřízne nebo když obsazená výhybka ztratí dohled.
    method: test
    needs: [interlocking]
    note: JSK-E90 is an operating instruction, which we use as a requirement. The rig tests the loss of detection while occupied, which a run-through also gives.
    note_pl: JSK-E90 jest instrukcją obsługi, którą stosujemy jako wymaganie. Stanowisko bada utratę kontroli przy zajętości, którą powoduje też rozprucie.
    note_cs: JSK-E90 je předpis pro obsluhu, který používáme jako požadavek. Stanoviště zkouší ztrátu dohledu při obsazení, kterou způsobí i rozřez.
  21.2:
    summary: A point that was run through is closed, reported and logged, and reopens only after a check.
    pl: Rozprutą zwrotnicę zamyka się, zgłasza i wpisuje, a otwiera dopiero po sprawdzeniu.
    cs: Rozříznutá výhybka se vyloučí z provozu, ohlásí a zapíše; do provozu se vrátí až po kontrole.
    method: inspection
    concerns: station staff
  21.3:
    summary: A point that lost detection while occupied is examined, locked and reported, and trains keep to 40 km/h until it is passed fit.
    pl: Zwrotnicę, która straciła kontrolę przy zajętości, sprawdza się, zamyka i zgłasza, a pociągi do odwołania jadą najwyżej 40 km/h.
    cs: Výhybka, která při obsazení ztratila dohled, se prohlédne, uzamkne a ohlásí; než je uznána způsobilou, jezdí vlaky nejvýše 40 km/h.
    method: inspection
    concerns: station staff
    figures: {restricted_speed: 40 km/h}
  22.1:
    summary: In a mains cut the operator watches the UPS and the generator.
    pl: Po zaniku sieci pracownik obsługi obserwuje pracę UPS i agregatu.
    cs: Při výpadku sítě obsluha sleduje UPS a agregát.
    method: inspection
    concerns: station staff
    note: The text misnumbers this paragraph as 4.
    note_pl: W tekście ten ustęp ma błędny numer 4.
    note_cs: V textu má tento odstavec chybně číslo 4.
  22.2:
    summary: If both feeds fail, the operator at once starts a generator that does not start itself.
    pl: Po zaniku obu źródeł zasilania pracownik obsługi od razu uruchamia agregat, który nie ma rozruchu samoczynnego.
    cs: Při výpadku obou přípojek obsluha ihned spustí agregát, který se nespouští sám.
    method: inspection
    concerns: station staff
  22.3:
    summary: Every mains cut is logged and reported.
    pl: Każdą przerwę w zasilaniu z sieci wpisuje się do książki kontroli i zgłasza.
    cs: Každý výpadek sítě se zapíše do knihy kontrol a ohlásí.
    method: document
    concerns: station staff
  22.4:
    summary: With no power at all, locally worked points and derailers are moved by hand.
    pl: Przy całkowitym braku zasilania zwrotnice i wykolejnice nastawni miejscowej przestawia się ręcznie.
    cs: Při úplné ztrátě napájení se místně ovládané výhybky a výkolejky přestavují ručně.
    method: inspection
    concerns: station staff
  23.1:
    summary: Before a point is cranked, its power is cut or it is blocked.
    pl: Przed przestawianiem zwrotnicy korbą wyłącza się napięcie nastawcze albo się ją stopuje.
    cs: Před přestavováním výhybky klikou se vypne její napájení, nebo se výhybka zablokuje.
    method: inspection
    concerns: station staff
  23.2:
    summary: To keep a point still, the operator closes it to traffic or blocks it.
    pl: Aby zablokować przestawianie zwrotnicy, pracownik obsługi stosuje zamknięcie ruchowe albo zastopowanie.
    cs: Aby se výhybka nepřestavovala, zavede na ní obsluha dopravní výluku nebo ji zablokuje.
    method: inspection
    concerns: station staff
  23.3:
    summary: A point that cannot be cranked is parted from its machine by drawing the red pin.
    pl: Zwrotnicę, której nie da się przestawić korbą, odłącza się od napędu, wyjmując czerwony sworzeń.
    cs: Výhybka, kterou nelze přestavit klikou, se odpojí od přestavníku vytažením červeného čepu.
    method: inspection
    concerns: points and derailers
  23.4:
    summary: A faulty or disconnected point in a train route is locked or clamped on site.
    pl: Uszkodzoną lub odłączoną zwrotnicę w przebiegu pociągowym zabezpiecza się zamkiem trzpieniowym albo sponą iglicową.
    cs: Vadná nebo odpojená výhybka ve vlakové cestě se na místě zajistí zámkem nebo svěrkou.
    method: inspection
    concerns: points and derailers
  23.5:
    summary: A faulty or disconnected derailer is watched on site, or else locked on the rail.
    pl: Uszkodzoną lub odłączoną wykolejnicę dozoruje się na miejscu albo zamyka w położeniu nałożonym na tor.
    cs: Vadná nebo odpojená výkolejka se na místě střeží, nebo se uzamkne v poloze na kolejnici.
    method: inspection
    concerns: points and derailers
  23.6:
    summary: A point that loses detection is examined and retried; if only the crank helps, it is clamped and reported.
    pl: Zwrotnicę bez kontroli położenia sprawdza się i przestawia na próbę; gdy pomaga tylko korba, zabezpiecza się ją i zgłasza.
    cs: Výhybka bez dohledu se prohlédne a zkusí znovu přestavit; pomůže-li jen klika, zajistí se a ohlásí.
    method: inspection
    concerns: station staff
  23.7:
    summary: With no central control, points out of sight are clamped and the others are guarded.
    pl: Bez nastawiania centralnego zwrotnice niewidoczne z miejsca obsługi się zamyka, a pozostałych się strzeże.
    cs: Bez ústředního ovládání se výhybky, na které není vidět, uzamknou a ostatní se střeží.
    method: inspection
    concerns: station staff
  23.8:
    summary: Where occupancy shows wrongly, the operator reports it and checks the point before each throw or movement.
    pl: Błędne wskazanie zajętości pracownik obsługi zgłasza i sprawdza zwrotnicę przed każdym przestawieniem lub jazdą.
    cs: Chybnou indikaci obsazení obsluha ohlásí a výhybku zkontroluje před každým přestavením nebo jízdou.
    method: inspection
    concerns: station staff
  23.9:
    summary: Clamps come off only after an authorised person logs that the cause is gone.
    pl: Zamki i spony zdejmuje się dopiero po wpisie uprawnionej osoby, że przyczyna minęła.
    cs: Zámky a svěrky se sejmou, až když oprávněná osoba zapíše, že příčina pominula.
    method: document
    concerns: station staff
  24.1:
    summary: Any trouble with a block is reported at once and logged.
    pl: Każdą nieprawidłowość blokady od razu zgłasza się i wpisuje do książki kontroli.
    cs: Každá závada bloku se ihned ohlásí a zapíše do knihy kontrol.
    method: document
    concerns: station staff
  24.2:
    summary: The manual says how to work a faulty block.
    pl: Postępowanie z niesprawną blokadą opisuje instrukcja obsługi.
    cs: Postup při poruše bloku popisuje návod k obsluze.
    obligation: informative
    method: none
    concerns: the station block and the line block
  24.3:
    summary: While the line block is faulty, trains are offered by telephone, until the repair is logged.
    pl: Przy niesprawnej blokadzie liniowej obowiązuje telefoniczne zapowiadanie pociągów, aż do wpisu o naprawie.
    cs: Při poruše traťového zabezpečovacího zařízení se vlaky nabízejí telefonicky, dokud není zapsána oprava.
    method: inspection
    concerns: station staff
  24.4:
    summary: While the station block is unusable, routes are arranged by telephone, until the repair is logged.
    pl: Przy nieczynnej blokadzie stacyjnej przebiegi uzgadnia się telefonem, aż do wpisu o naprawie.
    cs: Je-li staniční blok nepoužitelný, sjednávají se jízdní cesty telefonicky, dokud není zapsána oprava.
    method: inspection
    concerns: station staff
  25.1:
    summary: Any trouble with a signal is reported at once and logged.
    pl: Każdą nieprawidłowość sygnalizatora od razu zgłasza się i wpisuje do książki kontroli.
    cs: Každá závada návěstidla se ihned ohlásí a zapíše do knihy kontrol.
    method: document
    concerns: station staff
  25.2:
    summary: If a signal will not clear, the route is rechecked and the train goes on the substitute signal or an order.
    pl: Gdy semafor nie wyświetla sygnału zezwalającego, drogę przebiegu sprawdza się ponownie, a pociąg jedzie na Sz lub rozkaz pisemny.
    cs: Nelze-li rozsvítit povolující návěst, jízdní cesta se znovu zkontroluje a vlak jede na přivolávací návěst Sz nebo na písemný rozkaz.
    method: inspection
    concerns: station staff
  25.3:
    summary: A signal stuck at proceed is put back by special command, or else covered by a D1 board and reported.
    pl: Semafor, który wciąż zezwala, gasi się poleceniem specjalnym, a w ostateczności osłania tarczą D1 i zgłasza.
    cs: Návěstidlo, které stále dovoluje jízdu, se vrátí zvláštním povelem, jinak se kryje terčem D1 a ohlásí.
    method: inspection
    concerns: station staff
  25.4:
    summary: If a shunting aspect will not show, the move is authorised under JSK-R1 and JSK-E1.
    pl: Gdy brak sygnału manewrowego, na jazdę pozwala się według JSK-R1 i JSK-E1.
    cs: Nelze-li rozsvítit návěst pro posun, dovolí se jízda podle JSK-R1 a JSK-E1.
    method: inspection
    concerns: station staff
  25.5:
    summary: A stuck shunting aspect is put out by special command; failing that, a D1 board goes up or shunting stops.
    pl: Sygnał manewrowy, który wciąż zezwala, wygasza się poleceniem specjalnym; gdy to nie pomaga, stawia się tarczę D1 lub wstrzymuje manewry.
    cs: Návěst, která stále dovoluje posun, se zhasne zvláštním povelem; nepomůže-li to, postaví se terč D1 nebo se posun zastaví.
    method: inspection
    concerns: station staff
  26.1:
    summary: Before a train passes a signal that cannot clear, its route is set, secured and checked by other means.
    pl: Zanim pociąg minie nieczynny semafor, drogę układa się, zabezpiecza i sprawdza w inny sposób.
    cs: Než vlak projede kolem návěstidla, které nemůže dovolit jízdu, jeho cesta se postaví, zajistí a zkontroluje jinak.
    method: inspection
    concerns: station staff
  26.2:
    summary: The lie of a clamped point is checked before the train is authorised.
    pl: Przed zezwoleniem na jazdę sprawdza się położenie zwrotnicy zabezpieczonej miejscowo.
    cs: Před dovolením jízdy vlaku se zkontroluje poloha výhybky zajištěné na místě.
    method: inspection
    concerns: station staff
  26.3:
    summary: A disconnected derailer is watched during a train movement, and locked on the rail only if out of sight.
    pl: Odłączoną wykolejnicę dozoruje się podczas przebiegu, a zamyka nałożoną na tor tylko wtedy, gdy jej nie widać.
    cs: Odpojená výkolejka se při jízdě vlaku střeží a v poloze na kolejnici se uzamyká, jen když na ni není vidět.
    method: inspection
    concerns: station staff
  27.1:
    summary: Only maintainers named in table A of the log unseal and work on equipment in service.
    pl: Roboty w czynnych urządzeniach srk prowadzą tylko pracownicy utrzymania z tabeli A książki kontroli.
    cs: Zařízení v provozu smějí odplombovat a pracovat na něm jen pracovníci údržby uvedení v tabulce A knihy kontrol.
    method: document
    concerns: maintenance staff
  27.2:
    summary: JSK-E sets the maintainers' duties in work on equipment in service.
    pl: Obowiązki pracowników utrzymania przy robotach w czynnych urządzeniach podaje instrukcja JSK-E.
    cs: Povinnosti pracovníků údržby při práci na zařízení v provozu stanoví JSK-E.
    method: document
    concerns: maintenance staff
  29.1:
    summary: The interlocking is maintained by the manual that the company has adopted.
    pl: Urządzenia MODEST-GEMINI konserwuje się według instrukcji utrzymania przyjętej w Spółce.
    cs: Stavědlo se udržuje podle návodu k údržbě, který společnost přijala.
    method: document
    concerns: the maintenance of an interlocking in service
  29.2:
    summary: Every 14 days the NEXUS modules are tested with the TEST_IO button.
    pl: Co 14 dni moduły NEXUS testuje się przyciskiem TEST_IO.
    cs: Každých 14 dní se moduly NEXUS zkoušejí tlačítkem TEST_IO.
    method: inspection
    concerns: the maintenance of an interlocking in service
  29.3:
    summary: Each month the operator's workstation is cleaned and checked, and its standby computer is tried.
    pl: Co miesiąc stanowisko operatora przechodzi czyszczenie i oględziny, z próbą komputera rezerwowego.
    cs: Každý měsíc se pracoviště obsluhy vyčistí a prohlédne a vyzkouší se jeho záložní počítač.
    method: inspection
    concerns: the maintenance of an interlocking in service
  29.4:
    summary: Each month the service post is cleaned and restarted, and 7 days of records, papers and spares are checked.
    pl: Co miesiąc czyści się i restartuje stanowisko serwisowe SS oraz sprawdza dane z 7 dni, dokumentację i części zamienne.
    cs: Každý měsíc se servisní pracoviště vyčistí a restartuje a zkontrolují se záznamy za 7 dní, dokumentace a náhradní díly.
    method: inspection
    concerns: the maintenance of an interlocking in service
  29.5:
    summary: Each month the indoor wiring, covers, UPS, shock protection, earthing and cooling are seen to.
    pl: Co miesiąc oględziny urządzeń wewnętrznych obejmują przewody, osłony, UPS, ochronę przeciwporażeniową, uziemienie i klimatyzator.
    cs: Každý měsíc se prohlédnou vnitřní vodiče, kryty, UPS, ochrana před úrazem elektrickým proudem, uzemnění a klimatizace.
    method: inspection
    concerns: the maintenance of an interlocking in service
  29.6:
    summary: Every 2 months the cabinets' filters are checked for dirt.
    pl: Co 2 miesiące sprawdza się, czy filtry szaf CC i SE są czyste.
    cs: Každé 2 měsíce se kontroluje čistota filtrů ve skříních.
    method: inspection
    concerns: the maintenance of an interlocking in service
  29.7:
    summary: Every 6 months the central computers are reconfigured.
    pl: Co 6 miesięcy rekonfiguruje się komputery centralne.
    cs: Každých 6 měsíců se rekonfigurují centrální počítače.
    method: inspection
    concerns: the maintenance of an interlocking in service
  29.8:
    summary: Every 12 months the maker services the interlocking, with a maintainer taking part.
    pl: Co 12 miesięcy serwis producenta robi przegląd urządzeń MODEST-GEMINI z udziałem pracownika utrzymania.
    cs: Každých 12 měsíců provede výrobce servisní prohlídku stavědla za účasti pracovníka údržby.
    method: document
    concerns: the maintenance of an interlocking in service
  29.9:
    summary: Annex 5 tabulates the interlocking's maintenance intervals.
    pl: Częstotliwość zabiegów przy urządzeniach MODEST-GEMINI podaje załącznik nr 5.
    cs: Lhůty údržby stavědla uvádí příloha 5.
    obligation: informative
    method: none
    concerns: the maintenance of an interlocking in service
  29.10:
    summary: The work follows the yearly and monthly plans made under JSK-E.
    pl: Konserwacje i przeglądy odbywają się według harmonogramu rocznego i wykazu miesięcznego, zgodnie z JSK-E.
    cs: Práce probíhají podle ročních a měsíčních plánů sestavených podle JSK-E.
    method: document
    concerns: the maintenance of an interlocking in service
  30.1:
    summary: The axle counter is maintained by the manual that the company has adopted.
    pl: System liczenia osi jest konserwowany według instrukcji utrzymania przyjętej w Spółce.
    cs: Počítač náprav se udržuje podle návodu k údržbě, který společnost přijala.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.2:
    summary: Each month the counter's trackside parts are looked over.
    pl: Urządzenia zewnętrzne systemu liczenia osi przechodzą oględziny co miesiąc.
    cs: Každý měsíc se prohlížejí venkovní části počítače náprav.
    method: none
    needs: [road, automatic]
    unless: [timed_approach]
    demands:
      interval:
        summary: The records show that the counter's trackside parts have been looked over once a month, or this is the first time.
        pl: Z zapisów wynika, że oględziny urządzeń zewnętrznych systemu liczenia osi odbywają się raz na miesiąc, albo jest to pierwszy taki zabieg.
        cs: Ze záznamů plyne, že se venkovní části počítače náprav prohlížejí jednou za měsíc, nebo jde o první prohlídku.
        method: inspection
  30.2.1:
    summary: The wheel sensors are clean.
    pl: Czujniki koła są czyste.
    cs: Kolová čidla jsou čistá.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.2.2:
    summary: The sensors show no outward damage.
    pl: Na czujnikach koła nie widać uszkodzeń mechanicznych.
    cs: Na čidlech není vidět žádné poškození.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.2.3:
    summary: Each sensor sits at the right distance from the rail head.
    pl: Każdy czujnik koła jest we właściwej odległości od główki szyny.
    cs: Každé čidlo je ve správné vzdálenosti od hlavy kolejnice.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
    note: The text gives no figure, so the maintenance manual decides.
    note_pl: Tekst nie podaje wartości, więc rozstrzyga instrukcja utrzymania.
    note_cs: Text hodnotu neuvádí, rozhoduje proto návod k údržbě.
  30.2.4:
    summary: The sensors' fixings are tight.
    pl: Elementy mocujące czujników koła nie mają luzu.
    cs: Upevnění čidel je dotažené.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.2.5:
    summary: The protective hose is whole.
    pl: Wąż ochronny każdego czujnika koła jest cały.
    cs: Ochranná hadice je neporušená.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.2.6:
    summary: The sensor's cable is firm in the junction box.
    pl: Kabel czujnika koła jest pewnie podłączony w puszce kablowej.
    cs: Kabel čidla je v kabelové skříňce pevně připojen.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.2.7:
    summary: The cable from indoors is firm in the junction box.
    pl: Kabel od urządzeń wewnętrznych jest pewnie podłączony w puszce kablowej.
    cs: Kabel od vnitřního zařízení je v kabelové skříňce pevně připojen.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.3:
    summary: Each month the counter's indoor parts are looked over.
    pl: Urządzenia wewnętrzne systemu liczenia osi przechodzą oględziny co miesiąc.
    cs: Každý měsíc se prohlížejí vnitřní části počítače náprav.
    method: none
    needs: [road, automatic]
    unless: [timed_approach]
    demands:
      interval:
        summary: The records show that the counter's indoor parts have been looked over once a month, or this is the first time.
        pl: Z zapisów wynika, że oględziny urządzeń wewnętrznych systemu liczenia osi odbywają się raz na miesiąc, albo jest to pierwszy taki zabieg.
        cs: Ze záznamů plyne, že se vnitřní části počítače náprav prohlížejí jednou za měsíc, nebo jde o první prohlídku.
        method: inspection
  30.3.1:
    summary: The boards in the BGT rack look sound.
    pl: Moduły w kasecie BGT nie mają widocznych uszkodzeń.
    cs: Desky v kazetě BGT nejsou viditelně poškozeny.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.3.2:
    summary: The surge arresters are in order.
    pl: Ochronniki przeciwprzepięciowe liczników osi są w dobrym stanie.
    cs: Svodiče přepětí jsou v pořádku.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.3.3:
    summary: No stray voltage from other equipment's cables reaches the BGT rack.
    pl: Do kasety BGT nie przenikają obce napięcia z kabli innych urządzeń.
    cs: Do kazety BGT neproniká cizí napětí z kabelů jiných zařízení.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.3.4:
    summary: No spare part is missing from the store.
    pl: W magazynie nie brakuje żadnej części zamiennej.
    cs: Ve skladu nechybí žádný náhradní díl.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
  30.4:
    summary: Annex 6 tabulates the axle counter's maintenance intervals.
    pl: Częstotliwość zabiegów przy systemie liczenia osi podaje załącznik nr 6.
    cs: Lhůty údržby počítače náprav uvádí příloha 6.
    obligation: informative
    method: none
    needs: [road, automatic]
    unless: [timed_approach]
  30.5:
    summary: The wheel sensors' cables need no electrical measurement.
    pl: Kable czujników koła nie podlegają pomiarom elektrycznym.
    cs: Kabely kolových čidel nevyžadují elektrická měření.
    obligation: informative
    method: none
    needs: [road, automatic]
    unless: [timed_approach]
  30.6:
    summary: Every 6 months the counter is measured and adjusted, and the results are in order and recorded.
    pl: Co 6 miesięcy system liczenia osi przechodzi pomiary i regulację, a wyniki są prawidłowe i ujęte w protokole.
    cs: Každých 6 měsíců se počítač náprav měří a seřizuje; výsledky jsou v pořádku a zapsány v protokolu.
    method: inspection
    needs: [road, automatic]
    unless: [timed_approach]
    note: Its protocol, Annex 8, is missing from the text, so the operator judges the results by the maintenance manual.
    note_pl: W tekście brak wzoru protokołu (załącznik nr 8), więc wyniki ocenia się według instrukcji utrzymania.
    note_cs: Vzor protokolu (příloha 8) v textu chybí, obsluha proto posoudí výsledky podle návodu k údržbě.
  31.1:
    summary: The crossing is maintained by the manual that the company has adopted.
    pl: Urządzenia ssp są konserwowane według instrukcji utrzymania przyjętej w Spółce.
    cs: Přejezdové zařízení se udržuje podle návodu k údržbě, který společnost přijala.
    method: inspection
    needs: [road, automatic]
  31.2:
    summary: Each month the crossing is checked, on the form of Annex 9.
    pl: Urządzenia ssp przechodzą kontrolę co miesiąc, z protokołem według załącznika nr 9.
    cs: Každý měsíc se přejezdové zařízení kontroluje, s protokolem podle přílohy 9.
    method: none
    needs: [road, automatic]
    demands:
      interval:
        summary: The records show that the monthly check has been made once a month, or this is the first time.
        pl: Z zapisów wynika, że kontrola miesięczna ssp odbywa się raz na miesiąc, albo jest to pierwszy taki zabieg.
        cs: Ze záznamů plyne, že se měsíční kontrola provádí jednou za měsíc, nebo jde o první kontrolu.
        method: inspection
  31.2.1:
    summary: In sunshine the road signals can be seen from 100 m.
    pl: Przy słonecznej pogodzie światła sygnalizatorów drogowych widać ze 100 m.
    cs: Za slunečního svitu jsou světla výstražníků vidět ze 100 m.
    method: inspection
    needs: [road, automatic]
    limits:
      visibility: {min: 100 m}
  31.2.2:
    summary: By day, on a straight road in normal visibility, the boom lamps can be seen from 100 m.
    pl: Za dnia, na prostej drodze i przy normalnej widoczności, światła na drągach rogatkowych widać ze 100 m.
    cs: Ve dne, na přímé komunikaci a za běžné viditelnosti jsou světla břeven vidět ze 100 m.
    method: inspection
    needs: [road, automatic, barriers]
    limits:
      visibility: {min: 100 m}
  31.2.3:
    summary: The audible warning works, from the start of a warning.
    pl: Sygnalizacja dźwiękowa działa od początku ostrzegania.
    cs: Zvuková signalizace pracuje od začátku výstrahy.
    method: test
    needs: [road, automatic]
    limits:
      reaction: {max: declared.reaction_time}
    note: The text gives no figure, so the limit is the maker's reaction time.
    note_pl: Tekst nie podaje wartości, więc granicą jest czas reakcji podany przez producenta.
    note_cs: Text hodnotu neuvádí, mezí je proto doba reakce udaná výrobcem.
    demands:
      heard:
        summary: Every sounder is heard clearly, with its proper sound, for as long as it should sound.
        pl: Każdy sygnalizator dźwiękowy słychać wyraźnie, z właściwym dźwiękiem i przez cały wymagany czas.
        cs: Každý zdroj zvuku je zřetelně slyšet, se správným zvukem a po celou požadovanou dobu.
        method: inspection
  31.2.4:
    summary: The earthing is in order.
    pl: Instalacja uziemiająca jest w dobrym stanie.
    cs: Uzemnění je v pořádku.
    method: inspection
    needs: [road, automatic]
  31.3:
    summary: Every 3 months the crossing has a wider check, on the form of Annex 9.
    pl: Urządzenia ssp przechodzą szerszą kontrolę co 3 miesiące, z protokołem według załącznika nr 9.
    cs: Každé 3 měsíce se provádí širší kontrola přejezdového zařízení, s protokolem podle přílohy 9.
    method: none
    needs: [road, automatic]
    demands:
      interval:
        summary: The records show that the quarterly check has been made once in 3 months, or this is the first time.
        pl: Z zapisów wynika, że kontrola kwartalna ssp odbywa się raz na 3 miesiące, albo jest to pierwszy taki zabieg.
        cs: Ze záznamů plyne, že se čtvrtletní kontrola provádí jednou za 3 měsíce, nebo jde o první kontrolu.
        method: inspection
  31.3.1:
    summary: The quarterly check includes the work of the monthly one.
    pl: Kontrola kwartalna obejmuje czynności kontroli miesięcznej.
    cs: Čtvrtletní kontrola zahrnuje úkony měsíční kontroly.
    method: none
    needs: [road, automatic]
    follows: [31.2.1, 31.2.2, 31.2.3, 31.2.4]
  31.3.2:
    summary: The cabinet of the local control unit (ULN) is in order.
    pl: Szafa ULN jest w dobrym stanie.
    cs: Skříň zařízení místního ovládání (ULN) je v pořádku.
    method: inspection
    needs: [road, automatic]
  31.3.3:
    summary: The local control unit (ULN) works when tried.
    pl: ULN działa prawidłowo podczas próby.
    cs: Zařízení místního ovládání (ULN) při zkoušce pracuje správně.
    method: test
    needs: [road, automatic]
    limits:
      reaction: {max: declared.reaction_time}
    note: The text does not explain ULN, which we read as the local control unit. The limit is the maker's reaction
      time.
    note_pl: Tekst nie objaśnia skrótu ULN; przyjmujemy, że to urządzenie sterowania lokalnego. Granicą jest czas
      reakcji podany przez producenta.
    note_cs: Text zkratku ULN nevysvětluje; rozumíme jí zařízení místního ovládání. Mezí je doba reakce udaná výrobcem.
    demands:
      by_hand:
        summary: Every switch and indicator in the ULN's cabinet works when it is tried by hand.
        pl: Każdy przełącznik i wskaźnik w szafie ULN działa podczas próby ręcznej.
        cs: Každý přepínač a indikátor ve skříni ULN při ruční zkoušce funguje.
        method: inspection
  31.3.4:
    summary: The booms are timed on the way down and up.
    pl: Sprawdza się, ile trwa opuszczanie i podnoszenie drągów rogatkowych.
    cs: Měří se doba sklápění a zvedání břeven.
    method: none
    needs: [road, automatic, barriers]
    demands:
      configuration:
        summary: The booms' lowering and raising times agree with the crossing's configuration parameters.
        pl: Czasy opuszczania i podnoszenia drągów zgadzają się z parametrami konfiguracji ssp.
        cs: Doby sklápění a zvedání břeven souhlasí s konfiguračními parametry přejezdového zařízení.
        method: inspection
  31.3.4.a:
    summary: Entry booms are down within 23 s of the start of the warning, and exit booms within 30 s.
    pl: Opuszczanie drągów wraz z ostrzeżeniem wstępnym trwa najwyżej 23 s dla rogatek wjazdowych i 30 s dla wyjazdowych.
    cs: Vjezdová břevna jsou dole do 23 s od začátku výstrahy, výjezdová do 30 s.
    method: test
    needs: [road, automatic, barriers]
    limits:
      entry_lowering: {max: 23 s}
      exit_lowering: {max: 30 s, needs: [exit_barriers]}
    note: The figures are from the first footnote of Annex 9. A footway boom counts as an entry boom.
    note_pl: Wartości pochodzą z przypisu 1 załącznika nr 9. Rogatkę ciągu pieszo-rowerowego liczymy jako wjazdową.
    note_cs: Hodnoty jsou z první poznámky pod čarou v příloze 9. Břevno chodníku se počítá jako vjezdové.
  31.3.4.b:
    summary: Entry booms rise within 25 s, and exit booms within 20 s.
    pl: Podnoszenie drągów trwa najwyżej 25 s dla rogatek wjazdowych i 20 s dla wyjazdowych.
    cs: Vjezdová břevna se zvednou do 25 s, výjezdová do 20 s.
    method: test
    needs: [road, automatic, barriers]
    limits:
      entry_raising: {max: 25 s}
      exit_raising: {max: 20 s, needs: [exit_barriers]}
    note: The figures are from the second footnote of Annex 9, which does not say from when they run. The rig times from
      the first boom's start, and counts a footway boom as an entry boom.
    note_pl: Wartości pochodzą z przypisu 2 załącznika nr 9, który nie podaje początku pomiaru. Czas liczymy od ruszenia
      pierwszego drąga, a rogatkę ciągu pieszo-rowerowego jako wjazdową.
    note_cs: Hodnoty jsou z druhé poznámky pod čarou v příloze 9, která neříká, odkdy se měří. Stanoviště měří od rozběhu prvního břevna a břevno chodníku počítá jako vjezdové.
  31.3.5:
    summary: The diagnostic records are read and saved.
    pl: Dane diagnostyczne odczytuje się z archiwum i zapisuje na dysku zewnętrznym.
    cs: Diagnostické záznamy se vyčtou a uloží.
    method: none
    needs: [road, automatic]
  31.3.5.a:
    summary: The records of the last 30 days can be read out.
    pl: Z archiwum można odczytać dane diagnostyczne za ostatnie 30 dni.
    cs: Lze vyčíst záznamy za posledních 30 dní.
    method: inspection
    needs: [road, automatic]
  31.3.5.b:
    summary: The records are saved to the external disk.
    pl: Dane diagnostyczne zapisują się poprawnie na dysku zewnętrznym.
    cs: Záznamy se uloží na externí disk.
    method: inspection
    needs: [road, automatic]
  31.4:
    summary: Every 6 months the crossing has a wider check still, on the form of Annex 9.
    pl: Urządzenia ssp przechodzą kontrolę półroczną, z protokołem według załącznika nr 9.
    cs: Každých 6 měsíců se provádí ještě širší kontrola přejezdového zařízení, s protokolem podle přílohy 9.
    method: none
    needs: [road, automatic]
    demands:
      interval:
        summary: The records show that the half-yearly check has been made once in 6 months, or this is the first time.
        pl: Z zapisów wynika, że kontrola półroczna ssp odbywa się raz na 6 miesięcy, albo jest to pierwszy taki zabieg.
        cs: Ze záznamů plyne, že se pololetní kontrola provádí jednou za 6 měsíců, nebo jde o první kontrolu.
        method: inspection
  31.4.1:
    summary: The half-yearly check includes the work of the monthly one.
    pl: Kontrola półroczna obejmuje czynności kontroli miesięcznej.
    cs: Pololetní kontrola zahrnuje úkony měsíční kontroly.
    method: none
    needs: [road, automatic]
    follows: [31.2.1, 31.2.2, 31.2.3, 31.2.4]
  31.4.2:
    summary: The half-yearly check includes the work of the quarterly one.
    pl: Kontrola półroczna obejmuje czynności kontroli kwartalnej.
    cs: Pololetní kontrola zahrnuje úkony čtvrtletní kontroly.
    method: none
    needs: [road, automatic]
    follows: [31.3.1, 31.3.2, 31.3.3, 31.3.4, 31.3.5]
  31.4.3:
    summary: The road signals are in order.
    pl: Sygnalizatory drogowe są w dobrym stanie.
    cs: Výstražníky jsou v pořádku.
    method: inspection
    needs: [road, automatic]
  31.5:
    summary: Every 6 months the maker services the crossing with a maintainer, and writes a report.
    pl: Co 6 miesięcy serwis producenta robi przegląd ssp z udziałem pracownika utrzymania i sporządza protokół.
    cs: Každých 6 měsíců provede výrobce s pracovníkem údržby servisní prohlídku přejezdového zařízení a sepíše protokol.
    method: document
    needs: [road, automatic]
    note: Annex 7 lists only the service every 12 months.
    note_pl: Załącznik nr 7 wymienia tylko przegląd co 12 miesięcy.
    note_cs: Příloha 7 uvádí jen servisní prohlídku každých 12 měsíců.
  31.6:
    summary: Every 12 months the crossing is checked with the signalling inspector, on the form of Annex 10.
    pl: Urządzenia ssp przechodzą kontrolę co 12 miesięcy, z udziałem kontrolera ds. automatyki i z protokołem według załącznika nr 10.
    cs: Každých 12 měsíců se přejezdové zařízení kontroluje za účasti kontrolora zabezpečovací techniky, s protokolem podle přílohy 10.
    method: none
    needs: [road, automatic]
    follows: [31.4.1, 31.4.2, 31.4.3]
    note: The numbers below it are the rows of Annex 10. That it includes the half-yearly check is our reading of the
      head of Annex 9.
    note_pl: Numery podpunktów to wiersze załącznika nr 10. Z nagłówka załącznika nr 9 wnioskujemy, że kontrola roczna
      obejmuje półroczną.
    note_cs: Čísla podbodů jsou řádky přílohy 10. Že roční kontrola zahrnuje pololetní, je náš výklad záhlaví přílohy 9.
    demands:
      interval:
        summary: The records show that the yearly check has been made once in 12 months, or this is the first time.
        pl: Z zapisów wynika, że kontrola roczna ssp odbywa się raz na 12 miesięcy, albo jest to pierwszy taki zabieg.
        cs: Ze záznamů plyne, že se roční kontrola provádí jednou za 12 měsíců, nebo jde o první kontrolu.
        method: inspection
      manual:
        summary: The yearly check is made as the maintenance manual lays down.
        pl: Kontrola roczna przebiega według instrukcji utrzymania.
        cs: Roční kontrola probíhá podle návodu k údržbě.
        method: inspection
      inspector:
        summary: The signalling inspector takes part in the yearly check.
        pl: W kontroli rocznej bierze udział kontroler ds. automatyki.
        cs: Roční kontroly se účastní kontrolor zabezpečovací techniky.
        method: inspection
  31.6.1:
    summary: The equipment container is in order.
    pl: Kontener technologiczny ssp jest w dobrym stanie.
    cs: Technologický kontejner je v pořádku.
    method: inspection
    needs: [road, automatic]
  31.6.2:
    summary: The measured resistance to earth is within the allowed value.
    pl: Zmierzona rezystancja uziemienia nie przekracza wartości dopuszczalnej.
    cs: Změřený zemní odpor nepřekračuje dovolenou hodnotu.
    method: inspection
    needs: [road, automatic]
    note: The text gives no figure, so the maintenance manual decides. The operator can give the value as a remark.
    note_pl: Tekst nie podaje wartości, więc rozstrzyga instrukcja utrzymania. Wynik pomiaru można podać w uwagach.
    note_cs: Text hodnotu neuvádí, rozhoduje proto návod k údržbě. Obsluha může změřenou hodnotu uvést v poznámce.
  31.6.3:
    summary: The surge protection is in order.
    pl: Ochrona przeciwprzepięciowa jest w dobrym stanie.
    cs: Přepěťová ochrana je v pořádku.
    method: inspection
    needs: [road, automatic]
  31.6.4:
    summary: The road signals' bulbs get the right voltage.
    pl: Napięcie na żarówkach sygnalizatorów drogowych jest właściwe.
    cs: Na žárovkách výstražníků je správné napětí.
    method: test
    needs: [road, automatic, filament_lamps]
    limits:
      lamp_voltage: {min: declared.lowest_lamp_voltage, max: declared.highest_lamp_voltage}
    note: The text gives no figure, so the limit is the maker's.
    note_pl: Tekst nie podaje wartości, więc granicę określa producent.
    note_cs: Text hodnotu neuvádí, mez proto určuje výrobce.
  31.6.5:
    summary: The red lights alternate at the rate that the regulation sets.
    pl: Czerwone światła sygnalizatorów drogowych pulsują naprzemiennie z częstotliwością podaną w rozporządzeniu.
    cs: Červená světla blikají střídavě s kmitočtem, který stanoví vyhláška.
    method: test
    needs: [road, automatic]
    limits_from: [Ie-119/11.12]
    note: It refers to § 49.1.5 of the regulation, whose 50 to 70 a minute are held in Ie-119/11.12.
    note_pl: Tekst odsyła do § 49 ust. 1 pkt 5 rozporządzenia. Jego zakres, od 50 do 70 na minutę, bierzemy z
      Ie-119/11.12.
    note_cs: Text odkazuje na § 49.1.5 vyhlášky. Její rozsah, 50 až 70 za minutu, přebíráme z Ie-119/11.12.
  31.6.6:
    summary: The bolted joints are in order.
    pl: Połączenia śrubowe są w dobrym stanie.
    cs: Šroubové spoje jsou v pořádku.
    method: inspection
    needs: [road, automatic]
  31.6.7:
    summary: The remote control unit (UZK) is in order.
    pl: Urządzenie zdalnej kontroli (UZK) jest w dobrym stanie.
    cs: Zařízení dálkové kontroly (UZK) je v pořádku.
    method: inspection
    needs: [road, automatic]
  31.7:
    summary: Every 12 months the maker services the crossing, with a maintainer taking part.
    pl: Co 12 miesięcy serwis producenta robi przegląd ssp z udziałem pracownika utrzymania.
    cs: Každých 12 měsíců provede výrobce servisní prohlídku přejezdového zařízení za účasti pracovníka údržby.
    method: document
    needs: [road, automatic]
  31.8:
    summary: Every 60 months the crossing has a major review with the signalling inspector, on the form of Annex 11.
    pl: Urządzenia ssp przechodzą przegląd główny co 60 miesięcy, z udziałem kontrolera ds. automatyki i z protokołem według załącznika nr 11.
    cs: Každých 60 měsíců se provádí hlavní prohlídka přejezdového zařízení za účasti kontrolora zabezpečovací techniky, s protokolem podle přílohy 11.
    method: none
    needs: [road, automatic]
    follows: [31.4.1, 31.4.2, 31.4.3, 31.6.1, 31.6.2, 31.6.3, 31.6.4, 31.6.5, 31.6.6, 31.6.7]
    note: The numbers below it are the rows of Annex 11. That it includes the yearly check is our reading of the head of
      Annex 10.
    note_pl: Numery podpunktów to wiersze załącznika nr 11. Z nagłówka załącznika nr 10 wnioskujemy, że przegląd główny
      obejmuje kontrolę roczną.
    note_cs: Čísla podbodů jsou řádky přílohy 11. Že hlavní prohlídka zahrnuje roční kontrolu, je náš výklad záhlaví přílohy 10.
    demands:
      interval:
        summary: The records show that the major review has been made once in 60 months, or this is the first time.
        pl: Z zapisów wynika, że przegląd główny ssp odbywa się raz na 60 miesięcy, albo jest to pierwszy taki zabieg.
        cs: Ze záznamů plyne, že se hlavní prohlídka provádí jednou za 60 měsíců, nebo jde o první prohlídku.
        method: inspection
      manual:
        summary: The major review is made as the maintenance manual lays down.
        pl: Przegląd główny przebiega według instrukcji utrzymania.
        cs: Hlavní prohlídka probíhá podle návodu k údržbě.
        method: inspection
      inspector:
        summary: The signalling inspector takes part in the major review.
        pl: W przeglądzie głównym bierze udział kontroler ds. automatyki.
        cs: Hlavní prohlídky se účastní kontrolor zabezpečovací techniky.
        method: inspection
  31.8.1:
    summary: The APEX controller, the power supplies and the batteries are in order.
    pl: Sterownik APEX, zasilacze i akumulatory są w dobrym stanie.
    cs: Řídicí jednotka APEX, napájecí zdroje a baterie jsou v pořádku.
    method: inspection
    needs: [road, automatic]
  31.8.2:
    summary: The container locks properly.
    pl: Zamknięcie kontenera technologicznego jest sprawne.
    cs: Kontejner lze řádně uzamknout.
    method: inspection
    needs: [road, automatic]
  31.8.3:
    summary: The fire detector's signal is reported as a fault.
    pl: Zadziałanie czujnika pożarowego jest zgłaszane jako usterka.
    cs: Signál požárního hlásiče se hlásí jako porucha.
    method: test
    needs: [road, automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: The text gives no figure, so the limit is the maker's.
    note_pl: Tekst nie podaje wartości, więc granicę określa producent.
    note_cs: Text hodnotu neuvádí, mez proto určuje výrobce.
    demands:
      detector:
        summary: The fire detector itself responds when it is tried, for example with test smoke.
        pl: Sam czujnik pożarowy reaguje podczas próby, na przykład na dym testowy.
        cs: Sám požární hlásič při zkoušce reaguje, například na zkušební kouř.
        method: inspection
  31.8.4:
    summary: The intruder alarm works.
    pl: System sygnalizacji włamania i napadu (SSWiN) działa.
    cs: Poplachový systém proti vniknutí funguje.
    method: inspection
    needs: [road, automatic]
  31.8.5:
    summary: The safety signs are in place.
    pl: Tabliczki bezpieczeństwa są na swoich miejscach.
    cs: Bezpečnostní tabulky jsou na svých místech.
    method: inspection
    needs: [road, automatic]
  31.8.6:
    summary: A broken boom is detected.
    pl: Brak ciągłości drąga rogatkowego jest wykrywany.
    cs: Zlomené břevno se zjistí.
    method: test
    needs: [road, automatic, barriers]
    limits:
      fault_detection: {max: declared.fault_detection_time}
    note: The text gives no figure, so the limit is the maker's.
    note_pl: Tekst nie podaje wartości, więc granicę określa producent.
    note_cs: Text hodnotu neuvádí, mez proto určuje výrobce.
    demands:
      booms:
        summary: Each boom is whole, and its own continuity circuit is in place and not bridged.
        pl: Każdy drąg rogatkowy jest cały, a jego obwód kontroli ciągłości jest założony i nie jest zmostkowany.
        cs: Každé břevno je celé a jeho obvod kontroly celistvosti je osazen a není přemostěn.
        method: inspection
  31.8.7:
    summary: The barrier drives are in order.
    pl: Napędy rogatkowe są w dobrym stanie.
    cs: Pohony závor jsou v pořádku.
    method: inspection
    needs: [road, automatic, barriers]
  31.8.8:
    summary: The mains voltage is within the range that the maker states.
    pl: Napięcie sieciowe mieści się w zakresie podanym przez producenta.
    cs: Síťové napětí je v rozsahu, který udává výrobce.
    method: test
    needs: [road, automatic]
    limits:
      mains_voltage: {min: declared.lowest_mains_voltage, max: declared.highest_mains_voltage}
    note: The text gives no figure, so the limit is the maker's.
    note_pl: Tekst nie podaje wartości, więc granicę określa producent.
    note_cs: Text hodnotu neuvádí, mez proto určuje výrobce.
  31.8.9:
    summary: The DC/AC inverters have the right voltage.
    pl: Przetwornice DC/AC mają właściwe napięcie.
    cs: Měniče DC/AC mají správné napětí.
    method: inspection
    needs: [road, automatic]
    note: The text gives no figure, so the maintenance manual decides.
    note_pl: Tekst nie podaje wartości, więc rozstrzyga instrukcja utrzymania.
    note_cs: Text hodnotu neuvádí, rozhoduje proto návod k údržbě.
  31.8.10:
    summary: The breakers and fuses are in order.
    pl: Wyłączniki i bezpieczniki są w dobrym stanie.
    cs: Jističe a pojistky jsou v pořádku.
    method: inspection
    needs: [road, automatic]
  31.8.11:
    summary: The technical documents are in order.
    pl: Dokumentacja techniczna nie budzi zastrzeżeń.
    cs: Technická dokumentace je v pořádku.
    method: inspection
    needs: [road, automatic]
  31.8.12:
    summary: Every command of the remote control unit works.
    pl: Każde polecenie UZK działa.
    cs: Každý povel zařízení dálkové kontroly (UZK) funguje.
    method: test
    needs: [road, automatic]
    note: The rig gives close, open, sensors off, sensors on and acknowledge.
    note_pl: Stanowisko wydaje polecenia zamknięcia, otwarcia, wyłączenia i włączenia czujników oraz potwierdzenia
      alarmu.
    note_cs: Stanoviště zadává povely k uzavření, otevření, vypnutí čidel, zapnutí čidel a potvrzení poplachu.
    demands:
      other_commands:
        summary: Every UZK command that the rig does not give works too, such as zeroing (zLO) and emergency opening (aOP).
        pl: Działa też każde polecenie UZK, którego stanowisko nie wydaje, na przykład zerowanie licznika osi (zLO) i awaryjne otwarcie przejazdu (aOP).
        cs: Funguje i každý povel UZK, který stanoviště nezadává, například nulování počítače náprav (zLO) a nouzové otevření (aOP).
        method: inspection
  31.9:
    summary: Annex 7 tabulates the crossing's maintenance intervals.
    pl: Częstotliwość zabiegów przy urządzeniach ssp podaje załącznik nr 7.
    cs: Lhůty údržby přejezdového zařízení uvádí příloha 7.
    obligation: informative
    method: none
    needs: [road, automatic]
  P5.1:
    summary: The danger zone is fenced off before a well is opened.
    pl: Przed otwarciem studni kablowej wygradza się strefę niebezpieczną.
    cs: Před otevřením kabelové šachty se ohradí nebezpečný prostor.
    method: inspection
    concerns: work in cable wells
  P5.2:
    summary: Bystanders stay out of the danger zone.
    pl: Osoby postronne nie mają wstępu do strefy niebezpiecznej.
    cs: Nepovolané osoby do nebezpečného prostoru nevstupují.
    method: inspection
    concerns: work in cable wells
  P5.3:
    summary: A well is aired for 30 min or more before anyone enters.
    pl: Studnię kablową wietrzy się co najmniej 30 min, zanim ktoś do niej wejdzie.
    cs: Než někdo do šachty vstoupí, větrá se nejméně 30 min.
    method: inspection
    concerns: work in cable wells
    figures: {airing: 30 min}
  P5.4:
    summary: The way in and out is an industrial ladder marked EN 131-1.
    pl: Do studni wchodzi się i z niej wychodzi po drabinie przemysłowej ze znakiem EN 131-1.
    cs: Do šachty se vstupuje a vystupuje z ní po průmyslovém žebříku s označením EN 131-1.
    method: inspection
    concerns: work in cable wells
  P5.5:
    summary: Two people lift the cover with hooks and lay it flat somewhere safe.
    pl: Pokrywę studni podnoszą hakami dwie osoby i kładą ją płasko w bezpiecznym miejscu.
    cs: Poklop zvedají háky dvě osoby a položí jej naplocho na bezpečné místo.
    method: inspection
    concerns: work in cable wells
  P5.6:
    summary: Whoever goes down wears protective clothing and gear.
    pl: Kto wchodzi do studni, ma odzież ochronną i środki ochrony indywidualnej.
    cs: Kdo do šachty sestupuje, má ochranný oděv a ochranné prostředky.
    method: inspection
    concerns: work in cable wells
  P5.7:
    summary: Someone above keeps that worker in sight and in contact, ready to help.
    pl: Pracującego w studni asekuruje z zewnątrz osoba, która stale go widzi i ma z nim kontakt.
    cs: Pracovníka v šachtě jistí shora osoba, která jej stále vidí, je s ním ve spojení a je připravena pomoci.
    method: inspection
    concerns: work in cable wells
  P5.8:
    summary: Two or more bring out an unconscious worker at once, give first aid and alert a superior and rescuers.
    pl: Nieprzytomnego od razu ewakuują co najmniej dwie osoby, udzielają mu pierwszej pomocy i zawiadamiają zwierzchnika oraz służby ratownicze.
    cs: Pracovníka v bezvědomí ihned vyprostí nejméně dvě osoby, poskytnou první pomoc a uvědomí nadřízeného a záchranáře.
    method: inspection
    concerns: work in cable wells
  P5.9:
    summary: Optical fibre is handled with care, and its sharp offcuts are collected and safely disposed of.
    pl: Ze światłowodem pracuje się uważnie, a ostre ścinki zbiera i bezpiecznie usuwa.
    cs: S optickým vláknem se zachází opatrně a jeho ostré odřezky se sbírají a bezpečně likvidují.
    method: inspection
    concerns: work in cable wells
  P5.10:
    summary: An open well is never left unwatched, and is closed after the work.
    pl: Otwartej studni zawsze ktoś pilnuje, a po pracy się ją zamyka.
    cs: Otevřená šachta nikdy nezůstává bez dozoru a po práci se zavře.
    method: inspection
    concerns: work in cable wells
  A1:
    summary: Ten special commands of the interlocking are logged, each under its own code.
    pl: Użycie dziesięciu poleceń specjalnych MODEST-GEMINI wpisuje się do książki kontroli ustalonym symbolem.
    cs: Deset zvláštních povelů stavědla se zapisuje do knihy kontrol, každý pod svou značkou.
    method: document
    concerns: station staff
  A2:
    summary: Two commands of the crossing are logged, the axle counter's reset (zLO) and emergency opening (aOP).
    pl: "Do książki kontroli wpisuje się dwa polecenia rejestrowane ssp: zerowanie licznika osi (zLO) i awaryjne otwarcie przejazdu (aOP)."
    cs: "Do knihy kontrol se zapisují dva povely přejezdového zařízení: nulování počítače náprav (zLO) a nouzové otevření (aOP)."
    method: document
    concerns: station staff
  A3:
    summary: Three buttons of the line block are logged when used, with the counter's reading.
    pl: Naciśnięcie trzech przycisków blokady liniowej wpisuje się wraz ze wskazaniem licznika.
    cs: Použití tří tlačítek traťového zabezpečovacího zařízení se zapisuje i se stavem počítadla.
    method: document
    concerns: station staff
  A4:
    summary: Both stations log set details when the block fails to release or a track stays occupied after a train.
    pl: Obie stacje wpisują ustalone dane, gdy po pociągu blokada się nie zwolni albo tor zostanie zajęty.
    cs: Obě stanice zapíší stanovené údaje, když se po vlaku traťové zabezpečovací zařízení neuvolní nebo kolej zůstane obsazena.
    method: document
    concerns: station staff
  A5:
    summary: The interlocking has seven maintenance jobs, at intervals from 14 days to 12 months.
    pl: Urządzenia MODEST-GEMINI mają siedem zabiegów obsługi technicznej, w odstępach od 14 dni do 12 miesięcy.
    cs: Stavědlo má sedm úkonů údržby, ve lhůtách od 14 dní do 12 měsíců.
    obligation: informative
    method: none
    concerns: the MODEST-GEMINI interlocking
  A6:
    summary: The axle counter has two jobs each month, and one every 6 months.
    pl: System liczenia osi ma dwa zabiegi obsługi technicznej co miesiąc i jeden co 6 miesięcy.
    cs: Počítač náprav má dva úkony údržby každý měsíc a jeden každých 6 měsíců.
    obligation: informative
    method: none
    needs: [road, automatic]
    unless: [timed_approach]
  A7:
    summary: The crossing is checked every 1, 3, 6, 12 and 60 months, and serviced every 12.
    pl: Urządzenia ssp mają kontrole co 1, 3, 6, 12 i 60 miesięcy oraz przegląd co 12 miesięcy.
    cs: Přejezdové zařízení se kontroluje po 1, 3, 6, 12 a 60 měsících a servisní prohlídku má každých 12 měsíců.
    obligation: informative
    method: none
    needs: [road, automatic]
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
