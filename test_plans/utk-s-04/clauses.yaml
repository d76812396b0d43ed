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
    pl: W razie niebezpieczeństwa przycisk Alarm zatrzymuje jadące pojazdy trakcyjne.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.2:
    summary: The button makes the radio send the alarm tone.
    pl: Po użyciu przycisku radio nadaje ton alarmowy.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.3:
    summary: Every traction vehicle in range makes an emergency stop through its SHP.
    pl: Każdy pojazd trakcyjny w zasięgu hamuje nagle poprzez swoje SHP.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.4:
    summary: The stop reaches as far as the sending radio does.
    pl: Zatrzymanie sięga tak daleko jak nadające radio.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.6:
    summary: Both signallers and drivers can raise the alarm.
    pl: Alarm może nadać zarówno dyżurny, jak i maszynista.
    method: test
    concerns: RADIOSTOP equipment
    note: The text has no item 5. Its numbering goes from 4 to 6.
  radiostop.7:
    summary: A received alarm applies the emergency brake.
    pl: Odebrany alarm włącza nagłe hamowanie.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.tests.1:
    summary: Sending and receiving the alarm are tried at a stand and above 40 km/h.
    pl: Nadanie i odbiór alarmu bada się w bezruchu oraz powyżej 40 km/h.
    method: test
    concerns: RADIOSTOP equipment
    figures: {speed_to_exceed: 40 km/h}
  radiostop.tests.2:
    summary: The link through SHP to the brakes is tried.
    pl: Bada się drogę od RADIOSTOP przez SHP do hamulców.
    method: test
    concerns: RADIOSTOP equipment
  radiostop.tests.3:
    summary: An alarm from the signaller's fixed radio is shown to brake moving vehicles.
    pl: Bada się, czy alarm z radia dyżurnego hamuje jadące pojazdy.
    method: test
    concerns: RADIOSTOP equipment
  shp.1:
    summary: The driver is warned of a signal ahead, whatever it shows.
    pl: Maszynista dostaje ostrzeżenie przed sygnalizatorem przy każdym wskazaniu.
    method: test
    concerns: SHP equipment on vehicles
  shp.2:
    summary: Passing a track magnet gives a light and a sound in the cab.
    pl: Minięcie elektromagnesu włącza w kabinie światło i dźwięk.
    method: test
    concerns: SHP equipment on vehicles
  shp.3:
    summary: The driver has 5 s ± 0.2 s to respond.
    pl: Maszynista ma na odpowiedź 5 s ± 0,2 s.
    method: test
    concerns: SHP equipment on vehicles
    figures: {warning_time: 5 s, tolerance: 0.2 s}
  shp.4:
    summary: Pressing the button in time clears the warning and averts the braking.
    pl: Przycisk użyty w porę kasuje ostrzeżenie i zapobiega hamowaniu.
    method: test
    concerns: SHP equipment on vehicles
  shp.5:
    summary: With no response in time, the brakes apply.
    pl: Bez odpowiedzi w porę pojazd hamuje.
    method: test
    concerns: SHP equipment on vehicles
  shp.6:
    summary: The driver may be given a way to break off the automatic braking.
    pl: Wolno dać maszyniście sposób na odwołanie trwającego hamowania.
    method: test
    concerns: SHP equipment on vehicles
    obligation: permitted
  shp.7:
    summary: It is dependable from a stand up to 160 km/h.
    pl: Jest niezawodne od postoju do 160 km/h.
    method: test
    concerns: SHP equipment on vehicles
    figures: {lowest_speed: 0 km/h, highest_speed: 160 km/h}
  shp.8:
    summary: With two cabs, it works in either direction and from either cab.
    pl: Przy dwóch kabinach pracuje w obie strony i z każdej z nich.
    method: test
    concerns: SHP equipment on vehicles
  shp.9:
    summary: The indicators and controls of the unused cab are off.
    pl: W nieużywanej kabinie wskaźniki i przyciski SHP są nieczynne.
    method: test
    concerns: SHP equipment on vehicles
  shp.10:
    summary: The recorder logs each triggering, acknowledgement and emergency braking.
    pl: Rejestrator zapisuje każde wzbudzenie, potwierdzenie i hamowanie awaryjne.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.1:
    summary: The equipment is examined with the vehicle at a stand.
    pl: Urządzenie bada się na stojącym pojeździe.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.1.1:
    summary: The vehicle is brought to a test track or a chosen stretch of line.
    pl: Pojazd trafia na tor próbny albo wybrany fragment linii.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2:
    summary: The mechanical fitting is looked over.
    pl: Ogląda się montaż mechaniczny.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.a:
    summary: The mounting of the track magnets is looked over.
    pl: Ogląda się montaż elektromagnesów przy szynie.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.b:
    summary: The mounting of the vehicle's magnets is looked over.
    pl: Ogląda się montaż elektromagnesów pojazdu.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.c:
    summary: The mounting of the main unit is looked over.
    pl: Ogląda się montaż jednostki głównej.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.d:
    summary: The mounting of the warning lights is looked over.
    pl: Ogląda się montaż lampek.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.e:
    summary: The mounting of the sounder is looked over.
    pl: Ogląda się montaż buczka.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.2.f:
    summary: The mounting of the vigilance buttons is looked over.
    pl: Ogląda się montaż przycisków potwierdzenia.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.3:
    summary: The wiring is looked over.
    pl: Ogląda się okablowanie.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.1.4:
    summary: Switching SHP on is tried.
    pl: Bada się załączanie SHP.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.1.5:
    summary: Cancelling that switching on is tried.
    pl: Bada się cofnięcie tego załączenia.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2:
    summary: The equipment is tried with the vehicle running.
    pl: Urządzenie bada się podczas jazdy.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.a:
    summary: The runs show that SHP does what is required of it.
    pl: Jazdy pokazują, że SHP spełnia swoje zadania.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.b:
    summary: The runs show that the driver's vigilance is watched.
    pl: Jazdy pokazują, że czujność maszynisty jest nadzorowana.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.c:
    summary: The runs show that events reach the recorder.
    pl: Jazdy pokazują, że zdarzenia trafiają do rejestratora.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.1:
    summary: The trials use a fitted vehicle, in the ambient conditions of the day.
    pl: Próby odbywają się na wyposażonym pojeździe, w zastanym otoczeniu.
    method: inspection
    concerns: SHP equipment on vehicles
  shp.tests.2.2:
    summary: The functional trials have twelve parts.
    pl: Próby działania mają dwanaście części.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.a:
    summary: The light is tried over a track magnet.
    pl: Bada się lampkę nad elektromagnesem.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.b:
    summary: The sound is tried after a track magnet.
    pl: Bada się dźwięk za elektromagnesem.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.c:
    summary: Emergency braking is tried after a track magnet.
    pl: Bada się awaryjne hamowanie za elektromagnesem.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.d:
    summary: Acknowledging by button or pedal is tried after a track magnet.
    pl: Bada się kasowanie przyciskiem lub pedałem za elektromagnesem.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.e:
    summary: Selecting the inductive pick-up from the cab is tried.
    pl: Bada się przełączanie czujnika indukcyjnego z kabiny.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.f:
    summary: Selecting the cab's warning light is tried.
    pl: Bada się przełączanie lampek w kabinie.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.g:
    summary: Selecting the cab's button or pedal is tried.
    pl: Bada się przełączanie przycisku lub pedału w kabinie.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.h:
    summary: Breaking off the emergency braking and driving on is tried.
    pl: Bada się odwołanie hamowania i dalszą jazdę.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.i:
    summary: The times from the magnet to light, sound and braking are measured.
    pl: Mierzy się czasy od elektromagnesu do światła, dźwięku i hamowania.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.j:
    summary: Releasing SHP is tried with the pick-up standing over a magnet.
    pl: Bada się zwolnienie SHP, gdy czujnik stoi nad elektromagnesem.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.k:
    summary: The response to a stuck vigilance button is tried.
    pl: Bada się skutek zacięcia przycisku.
    method: test
    concerns: SHP equipment on vehicles
  shp.tests.2.2.l:
    summary: Passing the magnets in the reverse direction is tried.
    pl: Bada się mijanie elektromagnesów w odwrotną stronę.
    method: test
    concerns: SHP equipment on vehicles
  magnet.1:
    summary: The magnet works from -40 °C to 70 °C.
    pl: Elektromagnes działa od -40 °C do 70 °C.
    method: test
    concerns: the SHP track magnet as a product
    figures: {lowest_temperature: -40 °C, highest_temperature: 70 °C}
  magnet.2:
    summary: Its insulation measures 5 MΩ or more.
    pl: Jego izolacja ma co najmniej 5 MΩ.
    method: test
    concerns: the SHP track magnet as a product
    figures: {least_insulation: 5 MΩ}
  magnet.3:
    summary: Its insulation stands 3 kV AC.
    pl: Jego izolacja znosi 3 kV napięcia przemiennego.
    method: test
    concerns: the SHP track magnet as a product
    figures: {withstand_voltage: 3 kV}
  magnet.4:
    summary: It resonates at 1003 Hz, at most 3 Hz below or 4 Hz above.
    pl: Rezonuje przy 1003 Hz, najwyżej 3 Hz niżej lub 4 Hz wyżej.
    method: test
    concerns: the SHP track magnet as a product
    figures: {resonance: 1003 Hz, tolerance_below: 3 Hz, tolerance_above: 4 Hz}
  magnet.5:
    summary: Its dynamic resistance is 4.1 kΩ or more.
    pl: Ma co najmniej 4,1 kΩ rezystancji dynamicznej.
    method: test
    concerns: the SHP track magnet as a product
    figures: {least_dynamic_resistance: 4.1 kΩ}
  magnet.6:
    summary: Its coupling factor is at least 0.150 for ELM 2003, and 0.116 for ELM 2005.
    pl: Sprzężenie to co najmniej 0,150 dla ELM 2003 i 0,116 dla ELM 2005.
    method: test
    concerns: the SHP track magnet as a product
  magnet.7:
    summary: It weighs 33 kg or less.
    pl: Waży najwyżej 33 kg.
    method: inspection
    concerns: the SHP track magnet as a product
    figures: {greatest_mass: 33 kg}
  magnet.tests.1:
    summary: It is looked over, and its parts are shown to be interchangeable.
    pl: Ogląda się całość i to, czy części są zamienne.
    method: inspection
    concerns: the SHP track magnet as a product
  magnet.tests.2:
    summary: It gets a drop test.
    pl: Przechodzi próbę upadku.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.3:
    summary: It gets a splash test.
    pl: Przechodzi próbę bryzgów wody.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.4:
    summary: Its insulation resistance is measured.
    pl: Mierzy się opór jego izolacji.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.5:
    summary: Its insulation gets a high-voltage test.
    pl: Jego izolacja przechodzi próbę napięciową.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.6:
    summary: Its resonance is measured.
    pl: Mierzy się jego rezonans.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.7:
    summary: Its dynamic resistance is measured.
    pl: Mierzy się jego opór dynamiczny.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.8:
    summary: Its coupling factor is measured.
    pl: Mierzy się jego sprzężenie.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.9:
    summary: It goes through a climatic sequence.
    pl: Przechodzi ciąg prób klimatycznych.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.10:
    summary: It is shown to work with the magnets on locomotives.
    pl: Bada się jego współpracę z elektromagnesami lokomotyw.
    method: test
    concerns: the SHP track magnet as a product
  magnet.tests.11:
    summary: It is shaken and shocked to PN-EN 50125-3, 60068-2-6 and 60068-2-27.
    pl: Przechodzi próby drgań i uderzeń według PN-EN 50125-3, 60068-2-6 i 60068-2-27.
    method: test
    concerns: the SHP track magnet as a product
  placing.1:
    summary: On the open line, a magnet lies 200 m ± 5 m before each signal, Top signals included.
    pl: Na szlaku elektromagnes leży 200 m ± 5 m przed każdym sygnalizatorem, także przed Top.
    method: analysis
    needs: [top_signals]
    limits:
      magnet_distance: {min: 195 m, max: 205 m}
  placing.2:
    summary: In a station or at another post, the magnet lies within 5 m of its signal.
    pl: Na stacji lub innym posterunku elektromagnes leży do 5 m od swojego sygnalizatora.
    method: analysis
    concerns: signals in stations and at other posts
    figures: {tolerance: 5 m}
  placing.3:
    summary: Magnets are added so that no two neighbours are over 10 km apart.
    pl: Elektromagnesy dodaje się tak, by żadna przerwa nie miała ponad 10 km.
    method: analysis
    concerns: the SHP magnets of a whole line
    figures: {greatest_spacing: 10 km}
