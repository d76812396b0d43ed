# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-04
title: Annex S-04 to the list of the President of UTK, on RADIOSTOP and SHP
edition: Undated text
needs: [road]
sections:
  radiostop: RADIOSTOP and its tests
  shp: SHP on the vehicle and its tests
  magnet: The SHP track magnet and its tests
  placing: Placing of SHP track magnets
clauses:
  radiostop.1:
    summary: In danger, the Alarm button stops moving traction vehicles.
    pl: W razie zagrożenia przyciskiem „Alarm” można zatrzymać jadące pojazdy trakcyjne.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.2:
    summary: The Alarm button makes the radio send the alarm tone.
    pl: Po wciśnięciu przycisku „Alarm” radiotelefon nadaje sygnał „Alarm”.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.3:
    summary: Every traction vehicle in range makes an emergency stop through its SHP.
    pl: Każdy pojazd trakcyjny w zasięgu sygnału „Alarm” wdraża hamowanie nagłe przez urządzenia SHP.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.4:
    summary: RADIOSTOP stops traction vehicles as far as the sending radio reaches.
    pl: RADIOSTOP zatrzymuje pojazdy trakcyjne w całym skutecznym zasięgu nadającego radiotelefonu.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.6:
    summary: Both signallers and drivers can raise the alarm.
    pl: Sygnał „Alarm” może nadać zarówno dyżurny ruchu, jak i maszynista.
    method: test
    concerns: RADIOSTOP equipment
    note: The text has no item 5. Its numbering goes from 4 to 6.
  radiostop.7:
    summary: A received alarm applies the emergency brake.
    pl: Po odebraniu sygnału „Alarm” następuje hamowanie nagłe.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.tests.1:
    summary: Sending and receiving the alarm are tried at a stand and above 40 km/h.
    pl: Nadanie i odbiór sygnału „Alarm” sprawdza się na postoju oraz przy prędkości ponad 40 km/h.
    method: test
    concerns: RADIOSTOP equipment
    figures: {speed_to_exceed: 40 km/h}
  radiostop.tests.2:
    summary: The link through SHP to the brakes is tried.
    pl: Sprawdza się, czy RADIOSTOP jest powiązany z hamulcami przez urządzenia SHP.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.tests.3:
    summary: An alarm from the signaller's fixed radio is shown to brake moving vehicles.
    pl: Sprawdza się, czy „Alarm” z radiotelefonu stacjonarnego dyżurnego ruchu powoduje hamowanie nagłe jadących pojazdów.
    method: test
    concerns: RADIOSTOP equipment
  shp.1:
    summary: The driver is warned of a signal ahead, whatever it shows.
    pl: SHP ostrzega maszynistę przed sygnalizatorem przytorowym niezależnie od wyświetlanego sygnału.
    method: test
    concerns: SHP equipment on vehicles
  shp.2:
    summary: Passing a track magnet gives a light and a sound in the cab.
    pl: Minięcie elektromagnesu torowego włącza w kabinie sygnał optyczno-dźwiękowy.
    method: test
    concerns: SHP equipment on vehicles
  shp.3:
    summary: The driver has 5 s ± 0.2 s to respond.
    pl: Czas ostrzeżenia, w którym maszynista ma zareagować, wynosi 5 s ± 0,2 s.
    method: test
    concerns: SHP equipment on vehicles
    figures: {warning_time: 5 s, tolerance: 0.2 s}
  shp.4:
    summary: Pressing the button in time clears the warning and averts the braking.
    pl: Potwierdzenie czujności w czasie ostrzeżenia wyłącza sygnalizację i zapobiega samoczynnemu hamowaniu.
    method: test
    concerns: SHP equipment on vehicles
  shp.5:
    summary: With no response in time, the brakes apply.
    pl: Jeśli maszynista nie potwierdzi czujności w czasie ostrzeżenia, pojazd hamuje.
    method: test
    concerns: SHP equipment on vehicles
  shp.6:
    summary: The driver may be given a way to break off the automatic braking.
    pl: Urządzenie SHP może pozwalać maszyniście przerwać samoczynne hamowanie.
    method: test
    concerns: SHP equipment on vehicles
    obligation: permitted
  shp.7:
    summary: SHP is dependable from a stand up to 160 km/h.
    pl: Urządzenie SHP działa pewnie przy prędkości od 0 do 160 km/h.
    method: test
    concerns: SHP equipment on vehicles
    figures: {lowest_speed: 0 km/h, highest_speed: 160 km/h}
  shp.8:
    summary: With two cabs, SHP works in either direction and from either cab.
    pl: W pojeździe z dwiema kabinami SHP działa w obu kierunkach jazdy i można je obsługiwać z każdej kabiny.
    method: test
    concerns: SHP equipment on vehicles
  shp.9:
    summary: The indicators and controls of the unused cab are off.
    pl: W nieużywanej kabinie sygnalizacja i elementy manipulacyjne SHP są wyłączone.
    method: test
    concerns: SHP equipment on vehicles
  shp.10:
    summary: The recorder logs each triggering, acknowledgement and emergency braking.
    pl: Rejestrator pokładowy zapisuje zadziałanie SHP, użycie przycisku czujności i hamowanie awaryjne.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.1:
    summary: The equipment is examined with the vehicle at a stand.
    pl: Urządzenie SHP przechodzi badania stacjonarne.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.1.1:
    summary: The vehicle is brought to a test track or a chosen stretch of line.
    pl: Do badań pojazd podstawia się na poligon doświadczalny albo na wyznaczony odcinek linii.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2:
    summary: The mechanical fitting is looked over.
    pl: Instalację mechaniczną SHP poddaje się oględzinom.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.a:
    summary: The mounting of the track magnets is looked over.
    pl: Sprawdza się zabudowę elektromagnesów torowych.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.b:
    summary: The mounting of the vehicle's magnets is looked over.
    pl: Sprawdza się zabudowę elektromagnesów na pojeździe.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.c:
    summary: The mounting of the main unit is looked over.
    pl: Sprawdza się zabudowę aparatu głównego SHP.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.d:
    summary: The mounting of the warning lights is looked over.
    pl: Sprawdza się zabudowę sygnalizacji optycznej SHP.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.e:
    summary: The mounting of the sounder is looked over.
    pl: Sprawdza się zabudowę sygnalizacji akustycznej SHP.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.f:
    summary: The mounting of the vigilance buttons is looked over.
    pl: Sprawdza się zabudowę przycisków czujności.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.3:
    summary: The wiring is looked over.
    pl: Instalację elektryczną SHP poddaje się oględzinom.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.4:
    summary: Switching SHP on is tried.
    pl: Sprawdza się włączanie urządzenia SHP w pojeździe.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.1.5:
    summary: Cancelling the switching on of SHP is tried.
    pl: Sprawdza się, czy włączenie urządzenia SHP można odwołać.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2:
    summary: The equipment is tried with the vehicle running.
    pl: Urządzenie SHP przechodzi badania ruchowe.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.a:
    summary: The runs show that SHP does what is required of it.
    pl: W badaniach ruchowych sprawdza się, czy SHP realizuje wymagane funkcje.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.b:
    summary: The runs show that the driver's vigilance is watched.
    pl: W badaniach ruchowych sprawdza się kontrolę czujności maszynisty.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.c:
    summary: The runs show that events reach the recorder.
    pl: W badaniach ruchowych sprawdza się, czy rejestrator pokładowy zapisuje zdarzenia.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.1:
    summary: The trials use a fitted vehicle, in the ambient conditions of the day.
    pl: Bada się pojazd z zabudowanym SHP, w zastanych warunkach środowiskowych.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.2.2:
    summary: The functional trials have twelve parts.
    pl: Badania funkcjonalne SHP obejmują dwanaście sprawdzeń.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.a:
    summary: The light is tried over a track magnet.
    pl: Sprawdza się sygnalizację optyczną przy przejeździe nad rezonatorem torowym.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.b:
    summary: The sound is tried after a track magnet.
    pl: Sprawdza się sygnalizację akustyczną po minięciu rezonatora torowego.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.c:
    summary: Emergency braking is tried after a track magnet.
    pl: Sprawdza się hamowanie awaryjne po minięciu rezonatora torowego.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.d:
    summary: Acknowledging by button or pedal is tried after a track magnet.
    pl: Sprawdza się potwierdzanie czujności przyciskiem lub pedałem po minięciu rezonatora torowego.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.e:
    summary: Selecting the inductive pick-up from the cab is tried.
    pl: Sprawdza się wybór czujnika indukcyjnego w kabinie.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.f:
    summary: Selecting the cab's warning light is tried.
    pl: Sprawdza się wybór sygnalizacji optycznej w kabinie.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.g:
    summary: Selecting the cab's button or pedal is tried.
    pl: Sprawdza się wybór przycisku lub pedału czujności w kabinie.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.h:
    summary: Breaking off the emergency braking and driving on is tried.
    pl: Sprawdza się, czy można przerwać hamowanie awaryjne i jechać dalej.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.i:
    summary: The times from the magnet to light, sound and braking are measured.
    pl: Mierzy się czas od minięcia rezonatora torowego do sygnalizacji optycznej, akustycznej i hamowania awaryjnego.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.j:
    summary: Releasing SHP is tried with the pick-up standing over a magnet.
    pl: Sprawdza się odblokowanie SHP, gdy pojazd stoi z czujnikiem indukcyjnym nad rezonatorem torowym.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.k:
    summary: The response to a stuck vigilance button is tried.
    pl: Sprawdza się, jak SHP reaguje na zakleszczony przycisk czujności.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.l:
    summary: Passing the magnets in the reverse direction is tried.
    pl: Sprawdza się SHP przy mijaniu rezonatorów torowych w kierunku przeciwnym do zasadniczego.
    method: test
    concerns: SHP equipment on vehicles
  magnet.1:
    summary: The magnet works from -40 °C to 70 °C.
    pl: Elektromagnes torowy pracuje w temperaturze od -40 °C do 70 °C.
    method: test
    concerns: the SHP track magnet as a product
    figures: {lowest_temperature: -40 °C, highest_temperature: 70 °C}
  magnet.2:
    summary: The magnet's insulation measures 5 MΩ or more.
    pl: Rezystancja izolacji elektromagnesu torowego wynosi co najmniej 5 MΩ.
    method: test
    concerns: the SHP track magnet as a product
    figures: {least_insulation: 5 MΩ}
  magnet.3:
    summary: The magnet's insulation stands 3 kV AC.
    pl: Izolacja elektromagnesu torowego wytrzymuje napięcie przemienne 3 kV.
    method: test
    concerns: the SHP track magnet as a product
    figures: {withstand_voltage: 3 kV}
  magnet.4:
    summary: The magnet resonates at 1003 Hz, at most 3 Hz below or 4 Hz above.
    pl: Częstotliwość rezonansowa elektromagnesu torowego wynosi 1003 Hz, z odchyłką od -3 Hz do +4 Hz.
    method: test
    concerns: the SHP track magnet as a product
    figures: {resonance: 1003 Hz, tolerance_below: 3 Hz, tolerance_above: 4 Hz}
  magnet.5:
    summary: The magnet's dynamic resistance is 4.1 kΩ or more.
    pl: Rezystancja dynamiczna elektromagnesu torowego wynosi co najmniej 4,1 kΩ.
    method: test
    concerns: the SHP track magnet as a product
    figures: {least_dynamic_resistance: 4.1 kΩ}
  magnet.6:
    summary: The magnet's coupling factor is at least 0.150 for ELM 2003, and 0.116 for ELM 2005.
    pl: Współczynnik sprzężenia wynosi co najmniej 0,150 dla elektromagnesu ELM 2003 i 0,116 dla ELM 2005.
    method: test
    concerns: the SHP track magnet as a product
  magnet.7:
    summary: The magnet weighs 33 kg or less.
    pl: Masa elektromagnesu torowego wynosi najwyżej 33 kg.
    method: inspection
    concerns: the SHP track magnet as a product
    figures: {greatest_mass: 33 kg}
  magnet.tests.1:
    summary: The magnet is looked over, and its parts are shown to be interchangeable.
    pl: Elektromagnes torowy przechodzi sprawdzenie ogólne, łącznie z wymiennością elementów.
    method: inspection
    concerns: the SHP track magnet as a product
  magnet.tests.2:
    summary: The magnet gets a drop test.
    pl: Sprawdza się odporność elektromagnesu torowego na upuszczenie.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.3:
    summary: The magnet gets a splash test.
    pl: Sprawdza się bryzgoszczelność elektromagnesu torowego.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.4:
    summary: The magnet's insulation resistance is measured.
    pl: Mierzy się rezystancję izolacji elektromagnesu torowego.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.5:
    summary: The magnet's insulation gets a high-voltage test.
    pl: Sprawdza się wytrzymałość elektryczną izolacji elektromagnesu torowego.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.6:
    summary: The magnet's resonance is measured.
    pl: Mierzy się częstotliwość rezonansową elektromagnesu torowego.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.7:
    summary: The magnet's dynamic resistance is measured.
    pl: Mierzy się rezystancję dynamiczną elektromagnesu torowego.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.8:
    summary: The magnet's coupling factor is measured.
    pl: Mierzy się współczynnik sprzężenia elektromagnesu torowego.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.9:
    summary: The magnet goes through a climatic sequence.
    pl: Elektromagnes torowy poddaje się narażeniom szeregu klimatycznego.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.10:
    summary: The magnet is shown to work with the magnets on locomotives.
    pl: Sprawdza się, czy elektromagnes torowy jest kompatybilny z lokomotywowymi.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.11:
    summary: The magnet is shaken and shocked to PN-EN 50125-3, 60068-2-6 and 60068-2-27.
    pl: Elektromagnes torowy poddaje się wibracjom i udarom według PN-EN 50125-3, 60068-2-6 i 60068-2-27.
    method: test
    concerns: the SHP track magnet as a product
  placing.1:
    summary: On the open line, an SHP magnet lies 200 m ± 5 m before each Top signal.
    pl: Na szlaku elektromagnes torowy SHP leży 200 m ± 5 m przed każdą tarczą ostrzegawczą przejazdową (Top).
    method: analysis
    needs: [top_signals]
    limits:
      magnet_distance: {min: 195 m, max: 205 m}
    note: The positions are those of the crossing file, and every Top signal is taken to stand on the open line. The annex asks the same for the line's other signals, which are no part of the crossing.
    note_pl: Położenia pochodzą z pliku przejazdu; przyjęto, że każda tarcza Top stoi na szlaku. Załącznik wymaga tego samego dla pozostałych sygnalizatorów na szlaku, które nie należą do przejazdu.
  placing.2:
    summary: In a station or at another post, the magnet lies within 5 m of its signal.
    pl: Na stacji lub innym posterunku ruchu elektromagnes torowy SHP leży na wysokości sygnalizatora, z tolerancją ± 5 m.
    method: analysis
    concerns: signals in stations and at other posts
    figures: {tolerance: 5 m}
  placing.3:
    summary: Magnets are added so that no two neighbours are over 10 km apart.
    pl: Elektromagnesy torowe SHP dodaje się tak, aby sąsiednie dzieliło najwyżej 10 km.
    method: analysis
    concerns: the SHP magnets of a whole line
    figures: {greatest_spacing: 10 km}
