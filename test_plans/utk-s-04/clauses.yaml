# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-04
title: Annex S-04 to the list of the President of UTK, on RADIOSTOP and SHP
edition: Undated text
language: pl
needs_any: [road, radiostop, shp-cab, shp-magnet]
sections:
  radiostop: RADIOSTOP and its tests
  shp: SHP on the vehicle and its tests
  magnet: The SHP track magnet and its tests
  placing: Placing of SHP track magnets
declared:
  magnet_length:
    meaning: The length of track over which a magnet acts on the pick-up.
    example: 0.5 m
    used_by: [shp.2, shp.7]
    max: 1 m
    reason: With a longer one, the bench would give a longer pulse than any track magnet does.
    pl: Przy większej długości stanowisko podałoby impuls dłuższy niż jakikolwiek elektromagnes torowy.
    cs: Při větší délce by stanoviště dalo delší impuls než kterýkoli traťový magnet.
  light_delay:
    meaning: The longest time from a magnet to the light in the cab.
    example: 0.3 s
    max: 1 s
    reason: The light must come while the vehicle passes the magnet.
    pl: Sygnał optyczny ma się pojawić podczas przejazdu nad elektromagnesem.
    cs: Světlo se musí rozsvítit, zatímco vozidlo magnet míjí.
  sound_delay:
    meaning: The longest time from a magnet to the sound in the cab.
    example: 2.6 s
    max: 3 s
    reason: A later sound would leave the driver under 2 s to respond to it.
    pl: Późniejszy dźwięk zostawiłby maszyniście mniej niż 2 s na reakcję.
    cs: Pozdější zvuk by strojvedoucímu nechal na reakci méně než 2 s.
  cab_reaction_time:
    meaning: The longest time from a control in the cab to the outputs.
    example: 0.5 s
    used_by: [shp.2, shp.4]
    max: 1 s
    reason: A driver must see at once that a control has worked.
    pl: Maszynista musi od razu widzieć, że element manipulacyjny zadziałał.
    cs: Strojvedoucí musí ihned vidět, že ovládací prvek zapůsobil.
  stuck_button_time:
    meaning: The longest time from a magnet to the brake, while the button is stuck.
    example: 5.5 s
    max: 6.2 s
    reason: It is the latest light and the longest warning together.
    pl: To suma największego opóźnienia sygnału optycznego i najdłuższego czasu ostrzeżenia.
    cs: Je to součet největšího zpoždění světla a nejdelší doby výstrahy.
  recorder_delay:
    meaning: The longest time from an event to the recorder's input.
    example: 0.5 s
    max: 1 s
    reason: With more, the record could not show the order of the events.
    pl: Przy dłuższym czasie zapis nie oddawałby kolejności zdarzeń.
    cs: Při delší době by záznam neukázal pořadí událostí.
  alarm_press_time:
    meaning: For how long the Alarm button must be pressed.
    example: 0.5 s
    used_by: [radiostop.2, radiostop.6]
    max: 2 s
    reason: The alarm is for an emergency.
    pl: Alarmu używa się w razie nagłego zagrożenia.
    cs: Poplach je určen pro náhlé ohrožení.
  transmit_delay:
    meaning: The longest time from the start of a press until the radio sends.
    example: 1 s
    max: 3 s
    reason: The alarm is for an emergency.
    pl: Alarmu używa się w razie nagłego zagrożenia.
    cs: Poplach je určen pro náhlé ohrožení.
  alarm_braking_time:
    meaning: The longest time from the start of an alarm to the brake valve.
    example: 2 s
    max: 5 s
    reason: At 160 km/h a vehicle runs over 200 m in that time.
    pl: Przy 160 km/h pojazd przejeżdża w tym czasie ponad 200 m.
    cs: Při 160 km/h ujede vozidlo za tuto dobu přes 200 m.
  tone_tolerance:
    meaning: By how much the frequency of a tone may be out.
    example: 1 %
    used_by: [radiostop.7]
    max: 3 %
    reason: With more, a tone could be taken for its neighbour.
    pl: Przy większej odchyłce ton można by wziąć za sąsiedni.
    cs: Při větší odchylce by se tón mohl zaměnit se sousedním.
  tone_time_tolerance:
    meaning: By how much the length of a tone, or of the pause, may be out.
    example: 15 ms
    max: 30 ms
    reason: With more, a short tone could be missing.
    pl: Przy większej odchyłce krótkiego tonu mogłoby brakować.
    cs: Při větší odchylce by krátký tón mohl chybět.
places:
  In the cab: [radiostop.3.through_shp, radiostop.tests, shp]
  On site: [radiostop.1.stops, radiostop.4, shp.tests.1.1, shp.tests.1.2.a, shp.tests.1.2.b, magnet.tests.10]
type_documents: [magnet.tests.2, magnet.tests.3, magnet.tests.9, magnet.tests.11]
clauses:
  radiostop.1:
    summary: In danger, the Alarm button stops moving traction vehicles.
    pl: W razie zagrożenia przyciskiem „Alarm” można zatrzymać jadące pojazdy trakcyjne.
    cs: Při ohrožení zastaví tlačítko „Alarm“ jedoucí hnací vozidla.
    method: test
    needs: [radiostop]
    follows: [radiostop.2, radiostop.7]
    demands:
      stops:
        summary: In a field trial, the alarm brought a moving vehicle to a stand.
        pl: W próbie terenowej sygnał „Alarm” zatrzymał jadący pojazd.
        cs: Při zkoušce v terénu signál „Alarm“ zastavil jedoucí vozidlo.
        method: inspection
  radiostop.2:
    summary: The Alarm button makes the radio send the alarm tone.
    pl: Po wciśnięciu przycisku „Alarm” radiotelefon nadaje sygnał „Alarm”.
    cs: Po stisku tlačítka „Alarm“ vysílá radiostanice poplachový signál.
    method: test
    needs: [radiostop]
    limits:
      transmitting: {max: declared.transmit_delay}
      tone_error: {max: declared.tone_tolerance}
      tone_time_error: {max: declared.tone_time_tolerance}
    note: The annex gives no tones, so the verdict is for those that the maker declares. They are read at the modulator, and not on the air.
    note_pl: Załącznik nie podaje tonów, więc ocena dotyczy tonów zadeklarowanych przez producenta. Odczytuje się je na modulatorze, a nie drogą radiową.
    note_cs: Příloha tóny neuvádí, hodnocení proto platí pro tóny, které deklaruje výrobce. Snímají se na modulátoru, nikoli rádiovou cestou.
  radiostop.3:
    summary: Every traction vehicle in range makes an emergency stop through its SHP.
    pl: Każdy pojazd trakcyjny w zasięgu sygnału „Alarm” wdraża hamowanie nagłe przez urządzenia SHP.
    cs: Každé hnací vozidlo v dosahu nouzově zastaví prostřednictvím svého zařízení SHP.
    method: test
    needs: [radiostop]
    follows: [radiostop.7]
    demands:
      through_shp:
        summary: On the vehicle, the alarm applies the emergency brake through the SHP equipment.
        pl: Na pojeździe sygnał „Alarm” wdraża hamowanie nagłe za pośrednictwem urządzeń SHP.
        cs: Na vozidle zavede signál „Alarm“ nouzové brzdění prostřednictvím zařízení SHP.
        method: inspection
  radiostop.4:
    summary: RADIOSTOP stops traction vehicles as far as the sending radio reaches.
    pl: RADIOSTOP zatrzymuje pojazdy trakcyjne w całym skutecznym zasięgu nadającego radiotelefonu.
    cs: RADIOSTOP zastavuje hnací vozidla v celém dosahu vysílající radiostanice.
    method: inspection
    needs: [radiostop]
  radiostop.6:
    summary: Both signallers and drivers can raise the alarm.
    pl: Sygnał „Alarm” może nadać zarówno dyżurny ruchu, jak i maszynista.
    cs: Signál „Alarm“ může vyslat výpravčí i strojvedoucí.
    method: test
    note: The text has no item 5. Its numbering goes from 4 to 6.
    note_pl: W tekście nie ma punktu 5. Po punkcie 4 następuje 6.
    note_cs: V textu není bod 5. Po bodu 4 následuje 6.
    needs: [radiostop]
    limits_from: [radiostop.2]
  radiostop.7:
    summary: A received alarm applies the emergency brake.
    pl: Po odebraniu sygnału „Alarm” następuje hamowanie nagłe.
    cs: Přijatý signál „Alarm“ zavede nouzové brzdění.
    method: test
    needs: [radiostop]
    limits:
      braking: {max: declared.alarm_braking_time}
    note: The tones go into the receiver by wire, and the rig watches the feed of the brake valve. It tests neither the radio path nor the brake.
    note_pl: Tony podaje się do odbiornika przewodem, a stanowisko obserwuje zasilanie zaworu hamulca. Nie bada ani drogi radiowej, ani samego hamulca.
    note_cs: Tóny se přivádějí do přijímače vodičem a stanoviště sleduje napájení brzdového ventilu. Nezkouší rádiovou cestu ani samotnou brzdu.
  radiostop.tests.1:
    summary: Sending and receiving the alarm are tried at a stand and above 40 km/h.
    pl: Nadanie i odbiór sygnału „Alarm” sprawdza się na postoju oraz przy prędkości ponad 40 km/h.
    cs: Vysílání a příjem signálu „Alarm“ se zkoušejí při stání a při rychlosti nad 40 km/h.
    method: test
    figures: {speed_to_exceed: 40 km/h}
    needs: [radiostop]
    follows: [radiostop.2, radiostop.7]
    limits_from: [radiostop.7]
    demands: &vehicle
      vehicle:
        summary: This trial has also been made on the vehicle, and its result was right.
        pl: To sprawdzenie wykonano także na pojeździe i jego wynik był prawidłowy.
        cs: Tato zkouška byla provedena také na vozidle a její výsledek byl správný.
        method: inspection
  radiostop.tests.2:
    summary: The link through SHP to the brakes is tried.
    pl: Sprawdza się, czy RADIOSTOP jest powiązany z hamulcami przez urządzenia SHP.
    cs: Zkouší se vazba na brzdy přes zařízení SHP.
    method: test
    needs: [radiostop]
    follows: [radiostop.7]
    demands: *vehicle
  radiostop.tests.3:
    summary: An alarm from the signaller's fixed radio is shown to brake moving vehicles.
    pl: Sprawdza się, czy „Alarm” z radiotelefonu stacjonarnego dyżurnego ruchu powoduje hamowanie nagłe jadących pojazdów.
    cs: Ověřuje se, že signál „Alarm“ z pevné radiostanice výpravčího zabrzdí jedoucí vozidla.
    method: test
    needs: [radiostop]
    follows: [radiostop.6, radiostop.7]
    demands: *vehicle
  shp.1:
    summary: The driver is warned of a signal ahead, whatever it shows.
    pl: SHP ostrzega maszynistę o zbliżaniu się do sygnalizatora przytorowego niezależnie od wyświetlanego sygnału.
    cs: Strojvedoucí je upozorněn na blížící se návěstidlo bez ohledu na jeho návěst.
    method: inspection
    needs: [shp-cab]
  shp.2:
    summary: Passing a track magnet gives a light and a sound in the cab.
    pl: Minięcie elektromagnesu torowego włącza w kabinie sygnał optyczno-dźwiękowy.
    cs: Minutí traťového magnetu vyvolá v kabině světelný a zvukový signál.
    method: test
    needs: [shp-cab]
    limits:
      light: {max: declared.light_delay}
      sound: {max: declared.sound_delay}
  shp.3:
    summary: The driver has 5 s ± 0.2 s to respond.
    pl: Czas ostrzeżenia, w którym maszynista ma zareagować, wynosi 5 s ± 0,2 s.
    cs: Strojvedoucí má na reakci 5 s ± 0,2 s.
    method: test
    needs: [shp-cab]
    limits:
      warning_time: {min: 4.8 s, max: 5.2 s}
    note: The text does not say whether light or sound starts the time. The rig times from the first of them to the brake.
    note_pl: Tekst nie mówi, czy czas liczy się od sygnału optycznego, czy dźwiękowego. Stanowisko mierzy od pierwszego z nich do hamowania.
    note_cs: Text neříká, zda se doba počítá od světla, nebo od zvuku. Stanoviště měří od prvního z nich do brzdění.
  shp.4:
    summary: Pressing the button in time clears the warning and averts the braking.
    pl: Potwierdzenie czujności w czasie ostrzeżenia wyłącza sygnalizację i zapobiega samoczynnemu hamowaniu.
    cs: Včasný stisk tlačítka zruší výstrahu a zabrání brzdění.
    method: test
    needs: [shp-cab]
    limits_from: [shp.2, shp.3]
  shp.5:
    summary: With no response in time, the brakes apply.
    pl: Jeśli maszynista nie potwierdzi czujności w czasie ostrzeżenia, pojazd hamuje.
    cs: Bez včasné reakce vozidlo zabrzdí.
    method: test
    needs: [shp-cab]
    limits_from: [shp.3]
  shp.6:
    summary: The driver may be given a way to break off the automatic braking.
    pl: Urządzenie SHP może pozwalać maszyniście przerwać samoczynne hamowanie.
    cs: Strojvedoucí smí mít možnost samočinné brzdění přerušit.
    method: test
    obligation: permitted
    needs: [shp-cab, brake_release]
    limits:
      release: {max: declared.cab_reaction_time}
  shp.7:
    summary: SHP is dependable from a stand up to 160 km/h.
    pl: Urządzenie SHP działa pewnie przy prędkości od 0 do 160 km/h.
    cs: SHP pracuje spolehlivě od stání až do 160 km/h.
    method: test
    figures: {lowest_speed: 0 km/h, highest_speed: 160 km/h}
    needs: [shp-cab]
    limits_from: [shp.2, shp.3]
    note: The bench switches a resonator for as long as a magnet would act. That tests the electronics, and not the air gap of a running vehicle.
    note_pl: Stanowisko załącza rezonator na czas, przez jaki działałby elektromagnes. Bada to elektronikę, a nie szczelinę powietrzną jadącego pojazdu.
    note_cs: Stanoviště zapíná rezonátor na dobu, po kterou by působil magnet. Zkouší se tím elektronika, nikoli vzduchová mezera jedoucího vozidla.
  shp.8:
    summary: With two cabs, SHP works in either direction and from either cab.
    pl: W pojeździe z dwiema kabinami SHP działa w obu kierunkach jazdy i można je obsługiwać z każdej kabiny.
    cs: U vozidla se dvěma kabinami pracuje SHP v obou směrech a z obou kabin.
    method: test
    needs: [shp-cab, two_cabs]
    limits_from: [shp.2, shp.3]
  shp.9:
    summary: The indicators and controls of the unused cab are off.
    pl: W nieużywanej kabinie sygnalizacja i elementy manipulacyjne SHP są wyłączone.
    cs: V nepoužívané kabině jsou indikace a ovládací prvky vypnuty.
    method: test
    needs: [shp-cab, two_cabs]
  shp.10:
    summary: The recorder logs each triggering, acknowledgement and emergency braking.
    pl: Rejestrator pokładowy zapisuje zadziałanie SHP, użycie przycisku czujności i hamowanie awaryjne.
    cs: Záznamové zařízení zaznamená každé zapůsobení, potvrzení bdělosti a nouzové brzdění.
    method: test
    needs: [shp-cab]
    limits:
      recording: {max: declared.recorder_delay}
    demands:
      stored:
        summary: The recorder's own read-out shows each of the three events.
        pl: Odczyt rejestratora pokładowego pokazuje każde z trzech zdarzeń.
        cs: Výpis ze záznamového zařízení ukazuje každou ze tří událostí.
        method: inspection
  shp.tests.1:
    summary: The equipment is examined with the vehicle at a stand.
    pl: Urządzenie SHP przechodzi badania stacjonarne.
    cs: Zařízení se zkouší na stojícím vozidle.
    method: test
    needs: [shp-cab]
  shp.tests.1.1:
    summary: The vehicle is brought to a test track or a chosen stretch of line.
    pl: Do badań pojazd podstawia się na poligon doświadczalny albo na wyznaczony odcinek linii.
    cs: Vozidlo se přistaví na zkušební okruh nebo na určený úsek trati.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.2:
    summary: The mechanical fitting is looked over.
    pl: Instalację mechaniczną SHP poddaje się oględzinom.
    cs: Prohlédne se mechanická instalace.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.2.a:
    summary: The mounting of the track magnets is looked over.
    pl: Sprawdza się zabudowę elektromagnesów torowych.
    cs: Prohlédne se montáž traťových magnetů.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.2.b:
    summary: The mounting of the vehicle's magnets is looked over.
    pl: Sprawdza się zabudowę elektromagnesów na pojeździe.
    cs: Prohlédne se montáž magnetů na vozidle.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.2.c:
    summary: The mounting of the main unit is looked over.
    pl: Sprawdza się zabudowę aparatu głównego SHP.
    cs: Prohlédne se montáž hlavní jednotky.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.2.d:
    summary: The mounting of the warning lights is looked over.
    pl: Sprawdza się zabudowę sygnalizacji optycznej SHP.
    cs: Prohlédne se montáž světelné signalizace.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.2.e:
    summary: The mounting of the sounder is looked over.
    pl: Sprawdza się zabudowę sygnalizacji akustycznej SHP.
    cs: Prohlédne se montáž zvukové signalizace.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.2.f:
    summary: The mounting of the vigilance buttons is looked over.
    pl: Sprawdza się zabudowę przycisków czujności.
    cs: Prohlédne se montáž tlačítek bdělosti.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.3:
    summary: The wiring is looked over.
    pl: Instalację elektryczną SHP poddaje się oględzinom.
    cs: Prohlédne se elektrická instalace.
    method: inspection
    needs: [shp-cab]
  shp.tests.1.4:
    summary: Switching SHP on is tried.
    pl: Sprawdza się włączanie urządzenia SHP w pojeździe.
    cs: Zkouší se zapnutí SHP.
    method: test
    needs: [shp-cab]
    limits_from: [shp.2]
    demands: *vehicle
  shp.tests.1.5:
    summary: Cancelling the switching on of SHP is tried.
    pl: Sprawdza się, czy włączenie urządzenia SHP można odwołać.
    cs: Zkouší se odvolání zapnutí SHP.
    method: test
    needs: [shp-cab]
    demands: *vehicle
  shp.tests.2:
    summary: The equipment is tried with the vehicle running.
    pl: Urządzenie SHP przechodzi badania ruchowe.
    cs: Zařízení se zkouší za jízdy vozidla.
    method: test
    needs: [shp-cab]
  shp.tests.2.a:
    summary: The runs show that SHP does what is required of it.
    pl: W badaniach ruchowych sprawdza się, czy SHP realizuje wymagane funkcje.
    cs: Jízdy prokáží, že SHP plní požadované funkce.
    method: test
    needs: [shp-cab]
    follows: [shp.2, shp.3, shp.7]
    demands: *vehicle
  shp.tests.2.b:
    summary: The runs show that the driver's vigilance is watched.
    pl: W badaniach ruchowych sprawdza się kontrolę czujności maszynisty.
    cs: Jízdy prokáží, že se kontroluje bdělost strojvedoucího.
    method: test
    needs: [shp-cab]
    follows: [shp.4, shp.5]
    demands: *vehicle
  shp.tests.2.c:
    summary: The runs show that events reach the recorder.
    pl: W badaniach ruchowych sprawdza się, czy rejestrator pokładowy zapisuje zdarzenia.
    cs: Jízdy prokáží, že se události dostanou do záznamového zařízení.
    method: test
    needs: [shp-cab]
    follows: [shp.10]
    demands: *vehicle
  shp.tests.2.1:
    summary: The trials use a fitted vehicle, in the ambient conditions of the day.
    pl: Bada się pojazd z zabudowanym SHP, w zastanych warunkach środowiskowych.
    cs: Zkouší se vozidlo s namontovaným zařízením, za okolních podmínek daného dne.
    method: inspection
    needs: [shp-cab]
  shp.tests.2.2:
    summary: The functional trials have twelve parts.
    pl: Badania funkcjonalne SHP obejmują dwanaście sprawdzeń.
    cs: Funkční zkoušky mají dvanáct částí.
    method: test
    needs: [shp-cab]
  shp.tests.2.2.a:
    summary: The light is tried over a track magnet.
    pl: Sprawdza się sygnalizację optyczną przy przejeździe nad rezonatorem torowym.
    cs: Zkouší se světelná signalizace při jízdě nad traťovým magnetem.
    method: test
    needs: [shp-cab]
    follows: [shp.2]
    demands: *vehicle
  shp.tests.2.2.b:
    summary: The sound is tried after a track magnet.
    pl: Sprawdza się sygnalizację akustyczną po minięciu rezonatora torowego.
    cs: Zkouší se zvuková signalizace po minutí traťového magnetu.
    method: test
    needs: [shp-cab]
    follows: [shp.2]
    demands: *vehicle
  shp.tests.2.2.c:
    summary: Emergency braking is tried after a track magnet.
    pl: Sprawdza się hamowanie awaryjne po minięciu rezonatora torowego.
    cs: Zkouší se nouzové brzdění po minutí traťového magnetu.
    method: test
    needs: [shp-cab]
    follows: [shp.5]
    demands: *vehicle
  shp.tests.2.2.d:
    summary: Acknowledging by button or pedal is tried after a track magnet.
    pl: Sprawdza się potwierdzanie czujności przyciskiem lub pedałem po minięciu rezonatora torowego.
    cs: Zkouší se potvrzení bdělosti tlačítkem nebo pedálem po minutí traťového magnetu.
    method: test
    needs: [shp-cab]
    follows: [shp.4]
    demands: *vehicle
  shp.tests.2.2.e:
    summary: Selecting the inductive pick-up from the cab is tried.
    pl: Sprawdza się wybór czujnika indukcyjnego w kabinie.
    cs: Zkouší se volba indukčního snímače z kabiny.
    method: test
    needs: [shp-cab, two_cabs]
    limits_from: [shp.2]
    demands: *vehicle
  shp.tests.2.2.f:
    summary: Selecting the cab's warning light is tried.
    pl: Sprawdza się wybór sygnalizacji optycznej w kabinie.
    cs: Zkouší se volba světelné signalizace v kabině.
    method: test
    needs: [shp-cab, two_cabs]
    follows: [shp.8, shp.9]
    demands: *vehicle
  shp.tests.2.2.g:
    summary: Selecting the cab's button or pedal is tried.
    pl: Sprawdza się wybór przycisku lub pedału czujności w kabinie.
    cs: Zkouší se volba tlačítka nebo pedálu bdělosti v kabině.
    method: test
    needs: [shp-cab, two_cabs]
    follows: [shp.8, shp.9]
    demands: *vehicle
  shp.tests.2.2.h:
    summary: Breaking off the emergency braking and driving on is tried.
    pl: Sprawdza się, czy można przerwać hamowanie awaryjne i jechać dalej.
    cs: Zkouší se přerušení nouzového brzdění a pokračování v jízdě.
    method: test
    needs: [shp-cab, brake_release]
    follows: [shp.6]
    demands: *vehicle
  shp.tests.2.2.i:
    summary: The times from the magnet to light, sound and braking are measured.
    pl: Mierzy się czas od minięcia rezonatora torowego do sygnalizacji optycznej, akustycznej i hamowania awaryjnego.
    cs: Měří se doby od minutí magnetu do světla, zvuku a brzdění.
    method: test
    needs: [shp-cab]
    follows: [shp.2, shp.3]
    demands: *vehicle
  shp.tests.2.2.j:
    summary: Releasing SHP is tried with the pick-up standing over a magnet.
    pl: Sprawdza się odblokowanie SHP, gdy pojazd stoi z czujnikiem indukcyjnym nad rezonatorem torowym.
    cs: Zkouší se odblokování SHP, když snímač stojí nad magnetem.
    method: test
    needs: [shp-cab, brake_release]
    limits_from: [shp.6]
    demands: *vehicle
  shp.tests.2.2.k:
    summary: The response to a stuck vigilance button is tried.
    pl: Sprawdza się, jak SHP reaguje na zakleszczony przycisk czujności.
    cs: Zkouší se reakce na zaseknuté tlačítko bdělosti.
    method: test
    needs: [shp-cab]
    limits:
      braking: {max: declared.stuck_button_time}
    note: The text names no response. We take it that a stuck button must not count as vigilance.
    note_pl: Tekst nie określa reakcji. Przyjmujemy, że zakleszczony przycisk nie może potwierdzać czujności.
    note_cs: Text žádnou reakci neurčuje. Předpokládáme, že zaseknuté tlačítko nesmí platit jako potvrzení bdělosti.
    demands: *vehicle
  shp.tests.2.2.l:
    summary: Passing the magnets in the reverse direction is tried.
    pl: Sprawdza się SHP przy mijaniu rezonatorów torowych w kierunku przeciwnym do zasadniczego.
    cs: Zkouší se míjení magnetů v opačném směru.
    method: test
    needs: [shp-cab]
    limits_from: [shp.2]
    demands:
      vehicle:
        summary: On the vehicle, a magnet for the opposite direction gave the response that the maker declares.
        pl: Na pojeździe elektromagnes dla przeciwnego kierunku wywołał reakcję deklarowaną przez producenta.
        cs: Na vozidle vyvolal magnet pro opačný směr reakci, kterou deklaruje výrobce.
        method: inspection
      one_pick_up:
        summary: With one cab, the unit has no second pick-up, so the trial on the vehicle is all that shows this.
        pl: Przy jednej kabinie nie ma drugiego czujnika, więc wykazuje to tylko próba na pojeździe.
        cs: S jednou kabinou nemá zařízení druhý snímač, dokládá to proto jen zkouška na vozidle.
        method: inspection
        unless: [two_cabs]
        instead: yes
  magnet.1:
    summary: The magnet works from -40 °C to 70 °C.
    pl: Elektromagnes torowy pracuje w temperaturze od -40 °C do 70 °C.
    cs: Magnet pracuje od -40 °C do 70 °C.
    figures: {lowest_temperature: -40 °C, highest_temperature: 70 °C}
    needs: [shp-magnet]
    demands:
      cold:
        summary: In a chamber at -40 °C, the magnet keeps its resonance and its dynamic resistance.
        pl: W komorze o temperaturze -40 °C elektromagnes zachowuje częstotliwość rezonansową i rezystancję dynamiczną.
        cs: V komoře při -40 °C si magnet zachová rezonanční kmitočet i dynamický odpor.
        method: inspection
        limits_from: [magnet.4, magnet.5]
      hot:
        summary: In a chamber at 70 °C, the magnet keeps its resonance and its dynamic resistance.
        pl: W komorze o temperaturze 70 °C elektromagnes zachowuje częstotliwość rezonansową i rezystancję dynamiczną.
        cs: V komoře při 70 °C si magnet zachová rezonanční kmitočet i dynamický odpor.
        method: inspection
        limits_from: [magnet.4, magnet.5]
  magnet.2:
    summary: The magnet's insulation measures 5 MΩ or more.
    pl: Rezystancja izolacji elektromagnesu torowego wynosi co najmniej 5 MΩ.
    cs: Izolační odpor magnetu je nejméně 5 MΩ.
    method: inspection
    needs: [shp-magnet]
    limits:
      insulation: {min: 5 MΩ}
  magnet.3:
    summary: The magnet's insulation stands 3 kV AC.
    pl: Izolacja elektromagnesu torowego wytrzymuje napięcie przemienne 3 kV.
    cs: Izolace magnetu vydrží střídavé napětí 3 kV.
    method: inspection
    needs: [shp-magnet]
    limits:
      voltage_withstood: {min: 3 kV}
  magnet.4:
    summary: The magnet resonates at 1003 Hz, at most 3 Hz below or 4 Hz above.
    pl: Częstotliwość rezonansowa elektromagnesu torowego wynosi 1003 Hz, z odchyłką od -3 Hz do +4 Hz.
    cs: Magnet rezonuje na 1003 Hz, nejvýše o 3 Hz níže nebo o 4 Hz výše.
    method: test
    needs: [shp-magnet]
    limits:
      resonance: {min: 1000 Hz, max: 1007 Hz}
    note: The text gives no method. The rig finds the peak of the impedance, at the level that the unit's file gives.
    note_pl: Tekst nie podaje metody. Stanowisko wyznacza maksimum impedancji przy poziomie podanym w pliku urządzenia.
    note_cs: Text metodu neuvádí. Stanoviště hledá maximum impedance při úrovni uvedené v souboru zařízení.
  magnet.5:
    summary: The magnet's dynamic resistance is 4.1 kΩ or more.
    pl: Rezystancja dynamiczna elektromagnesu torowego wynosi co najmniej 4,1 kΩ.
    cs: Dynamický odpor magnetu je nejméně 4,1 kΩ.
    method: test
    needs: [shp-magnet]
    limits:
      dynamic_resistance: {min: 4.1 kΩ}
  magnet.6:
    summary: The magnet's coupling factor is at least 0.150 for ELM 2003, and 0.116 for ELM 2005.
    pl: Współczynnik sprzężenia wynosi co najmniej 0,150 dla elektromagnesu ELM 2003 i 0,116 dla ELM 2005.
    cs: Činitel vazby magnetu je nejméně 0,150 pro ELM 2003 a 0,116 pro ELM 2005.
    method: test
    needs: [shp-magnet]
    limits:
      coupling_of_elm_2003: {min: 15.0 %, needs: [elm_2003]}
      coupling_of_elm_2005: {min: 11.6 %, needs: [elm_2005]}
    figures: {frequency: 1003 Hz}
    note: The text gives no method and no gap. The reading is for the laboratory's reference coil, at the laboratory's gap.
    note_pl: Tekst nie podaje metody ani wielkości szczeliny. Wynik dotyczy cewki wzorcowej laboratorium i przyjętej w nim szczeliny.
    note_cs: Text neuvádí metodu ani velikost mezery. Výsledek platí pro referenční cívku laboratoře a pro mezeru, kterou laboratoř používá.
  magnet.7:
    summary: The magnet weighs 33 kg or less.
    pl: Masa elektromagnesu torowego wynosi najwyżej 33 kg.
    cs: Magnet váží nejvýše 33 kg.
    method: inspection
    needs: [shp-magnet]
    limits:
      mass: {max: 33 kg}
  magnet.tests.1:
    summary: The magnet is looked over, and its parts are shown to be interchangeable.
    pl: Elektromagnes torowy przechodzi sprawdzenie ogólne, łącznie z wymiennością elementów.
    cs: Magnet se prohlédne a ověří se zaměnitelnost jeho dílů.
    method: inspection
    needs: [shp-magnet]
  magnet.tests.2:
    summary: The magnet gets a drop test.
    pl: Sprawdza się odporność elektromagnesu torowego na upuszczenie.
    cs: Magnet se podrobí zkoušce pádem.
    method: document
    needs: [shp-magnet]
  magnet.tests.3:
    summary: The magnet gets a splash test.
    pl: Sprawdza się bryzgoszczelność elektromagnesu torowego.
    cs: Magnet se podrobí zkoušce stříkající vodou.
    method: document
    needs: [shp-magnet]
  magnet.tests.4:
    summary: The magnet's insulation resistance is measured.
    pl: Mierzy się rezystancję izolacji elektromagnesu torowego.
    cs: Měří se izolační odpor magnetu.
    method: inspection
    needs: [shp-magnet]
    follows: [magnet.2]
  magnet.tests.5:
    summary: The magnet's insulation gets a high-voltage test.
    pl: Sprawdza się wytrzymałość elektryczną izolacji elektromagnesu torowego.
    cs: Izolace magnetu se podrobí zkoušce vysokým napětím.
    method: inspection
    needs: [shp-magnet]
    follows: [magnet.3]
  magnet.tests.6:
    summary: The magnet's resonance is measured.
    pl: Mierzy się częstotliwość rezonansową elektromagnesu torowego.
    cs: Měří se rezonanční kmitočet magnetu.
    method: test
    needs: [shp-magnet]
    follows: [magnet.4]
  magnet.tests.7:
    summary: The magnet's dynamic resistance is measured.
    pl: Mierzy się rezystancję dynamiczną elektromagnesu torowego.
    cs: Měří se dynamický odpor magnetu.
    method: test
    needs: [shp-magnet]
    follows: [magnet.5]
  magnet.tests.8:
    summary: The magnet's coupling factor is measured.
    pl: Mierzy się współczynnik sprzężenia elektromagnesu torowego.
    cs: Měří se činitel vazby magnetu.
    method: test
    needs: [shp-magnet]
    follows: [magnet.6]
  magnet.tests.9:
    summary: The magnet goes through a climatic sequence.
    pl: Elektromagnes torowy poddaje się narażeniom szeregu klimatycznego.
    cs: Magnet se podrobí sledu klimatických zkoušek.
    method: document
    needs: [shp-magnet]
    follows: [magnet.1]
  magnet.tests.10:
    summary: The magnet is shown to work with the magnets on locomotives.
    pl: Sprawdza się, czy elektromagnes torowy jest kompatybilny z lokomotywowymi.
    cs: Ověřuje se, že magnet spolupracuje s magnety na lokomotivách.
    method: inspection
    needs: [shp-magnet]
  magnet.tests.11:
    summary: The magnet is shaken and shocked to PN-EN 50125-3, 60068-2-6 and 60068-2-27.
    pl: Elektromagnes torowy poddaje się wibracjom i udarom według PN-EN 50125-3, 60068-2-6 i 60068-2-27.
    cs: Magnet se podrobí vibracím a rázům podle PN-EN 50125-3, 60068-2-6 a 60068-2-27.
    method: document
    needs: [shp-magnet]
  placing.1:
    summary: On the open line, an SHP magnet lies 200 m ± 5 m before each Top signal.
    pl: Na szlaku elektromagnes torowy SHP leży 200 m ± 5 m przed każdą tarczą ostrzegawczą przejazdową (Top).
    cs: Na širé trati leží magnet SHP 200 m ± 5 m před každým přejezdníkem Top.
    method: analysis
    needs: [road, top_signals]
    limits:
      magnet_distance: {min: 195 m, max: 205 m}
    note: The positions are those of the crossing file, and every Top signal is taken to stand on the open line. The annex asks the same for the line's other signals, which are no part of the crossing.
    note_pl: Położenia pochodzą z pliku przejazdu; przyjęto, że każda tarcza Top stoi na szlaku. Załącznik wymaga tego samego dla pozostałych sygnalizatorów na szlaku, które nie należą do przejazdu.
    note_cs: Polohy jsou ze souboru přejezdu a předpokládá se, že každý přejezdník Top stojí na širé trati. Příloha požaduje totéž pro ostatní návěstidla na trati, která k přejezdu nepatří.
  placing.2:
    summary: In a station or at another post, the magnet lies within 5 m of its signal.
    pl: Na stacji lub innym posterunku ruchu elektromagnes torowy SHP leży na wysokości sygnalizatora, z tolerancją ± 5 m.
    cs: Ve stanici nebo v jiné dopravně leží magnet nejvýše 5 m od svého návěstidla.
    method: analysis
    concerns: signals in stations and at other posts
    figures: {tolerance: 5 m}
  placing.3:
    summary: Magnets are added so that no two neighbours are over 10 km apart.
    pl: Elektromagnesy torowe SHP dodaje się tak, aby sąsiednie dzieliło najwyżej 10 km.
    cs: Magnety se doplňují tak, aby žádné dva sousední nebyly od sebe dále než 10 km.
    method: analysis
    concerns: the SHP magnets of a whole line
    figures: {greatest_spacing: 10 km}
