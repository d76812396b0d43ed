# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-06
title: Annex S-06 to the list of the President of UTK, on placing and sighting of signals
edition: Undated text
needs: [road]
sections:
  placing: Signals, treadles and danger points
  sighting: Sighting of signals
  replacement: Return of a signal to stop
clauses:
  placing.1:
    summary: The point that returns a semaphore to stop is 15 m or more from it.
    pl: Punkt wygaszający zezwolenie leży co najmniej 15 m od semafora.
    method: analysis
    concerns: semaphores
    figures: {least_distance: 15 m, least_on_minor_lines: 5 m, greatest_at_entry: 30 m}
    note: Secondary and local lines may use 5 m if the cab is past before the aspect changes. The 30 m is for entry semaphores at posts with track vacancy detection.
  placing.2:
    summary: A shunting signal is -1 m to +30 m from its detection point, and 15 m or more from a danger point if it guards a flank.
    pl: Tarcza manewrowa stoi od -1 m do +30 m od swojego punktu, a chroniąc z boku, co najmniej 15 m od zagrożenia.
    method: analysis
    concerns: shunting signals
    figures: {least_offset: -1 m, greatest_offset: 30 m, least_to_danger_point: 15 m}
  placing.3:
    summary: Entry and manned block semaphores stand 100 m or more before danger; exit and route ones, an overlap before it.
    pl: Semafor wjazdowy lub obsługiwany odstępowy dzieli od zagrożenia co najmniej 100 m, a wyjazdowy lub drogowskazowy droga ochronna.
    method: analysis
    concerns: semaphores
    figures: {least_to_danger_point: 100 m}
  placing.4:
    summary: The overlap past an exit or route semaphore depends on the entry speed.
    pl: Droga ochronna za semaforem wyjazdowym lub drogowskazowym zależy od prędkości wjazdu.
    method: analysis
    concerns: semaphores
  placing.4.a:
    summary: Above 60 km/h the overlap is 100 m.
    pl: Powyżej 60 km/h ma ona 100 m.
    method: analysis
    concerns: semaphores
    figures: {overlap: 100 m, speed: 60 km/h}
  placing.4.b:
    summary: Up to 60 km/h the overlap is 50 m.
    pl: Do 60 km/h ma ona 50 m.
    method: analysis
    concerns: semaphores
    figures: {overlap: 50 m, speed: 60 km/h}
  placing.4.c:
    summary: A track that ends at a buffer stop needs no overlap.
    pl: Tor z kozłem na końcu może jej nie mieć.
    method: analysis
    concerns: semaphores
    obligation: permitted
    note: This is the unnumbered sentence after the second bullet.
  placing.5:
    summary: Eight kinds of place count as danger points.
    pl: Za niebezpieczne uznaje się osiem rodzajów miejsc.
    method: analysis
    concerns: semaphores
  placing.5.a:
    summary: Where another route's overlap ends is a danger point.
    pl: Zagrożeniem jest kres cudzej drogi ochronnej.
    method: analysis
    concerns: semaphores
  placing.5.b:
    summary: The detector that clears a block section is a danger point.
    pl: Zagrożeniem jest czujnik zwalniający odstęp.
    method: analysis
    concerns: semaphores
  placing.5.c:
    summary: Where the tails of trains regularly stand is a danger point.
    pl: Zagrożeniem jest punkt, w którym zwykle staje tył składu.
    method: analysis
    concerns: semaphores
  placing.5.d:
    summary: A turnout's toe or fouling point is a danger point.
    pl: Zagrożeniem jest ukres rozjazdu albo punkt, w którym rozjazd się zaczyna.
    method: analysis
    concerns: semaphores
  placing.5.e:
    summary: The shunting limit at a W5 board is a danger point.
    pl: Zagrożeniem jest kres manewrów przy W5.
    method: analysis
    concerns: semaphores
  placing.5.f:
    summary: The start of a turnout's detection zone is a danger point, if over 5 m from its toe or fouling point.
    pl: Zagrożeniem jest wjazd w sekcję rozjazdu, gdy leży ponad 5 m od ukresu lub samego rozjazdu.
    method: analysis
    concerns: semaphores
    figures: {distance_to_exceed: 5 m}
  placing.5.g:
    summary: A derailer, or the end of a trap siding, is a danger point.
    pl: Zagrożeniem jest wykolejnica albo kres żeberka.
    method: analysis
    concerns: semaphores
  placing.5.h:
    summary: The fouling point of a diamond is a danger point.
    pl: Zagrożeniem jest ukres tam, gdzie tory się przecinają.
    method: analysis
    concerns: semaphores
  sighting.1:
    summary: The sighting distance depends on the kind of signal and the top approach speed V in km/h.
    pl: Wymagana widoczność zależy od rodzaju sygnalizatora i najwyższej prędkości dojazdu V w km/h.
    method: none
    needs: [top_signals]
  sighting.1.a:
    summary: For an entry semaphore, it depends on the class of line.
    pl: Dla semafora wjazdowego zależy ona od kategorii linii.
    method: inspection
    concerns: semaphores
  sighting.1.a.1:
    summary: On trunk and primary lines it is seen from 400 m, or from 10·V/3 m above 120 km/h.
    pl: Na magistrali i linii pierwszorzędnej widać go z 400 m, a powyżej 120 km/h z 10·V/3 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 400 m, speed: 120 km/h}
  sighting.1.a.2:
    summary: On secondary lines it is seen from 300 m.
    pl: Na linii drugorzędnej widać go z 300 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 300 m}
  sighting.1.a.3:
    summary: On local lines it is seen from 100 m.
    pl: Na linii lokalnej widać go z 100 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 100 m}
  sighting.1.b:
    summary: Block semaphores, and exit and route ones on through tracks, are seen from 10·V/4 m and at least 200 m.
    pl: Semafor odstępowy, a przy torze przelotowym wyjazdowy i drogowskazowy, widać z 10·V/4 m i co najmniej z 200 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 200 m}
  sighting.1.c:
    summary: Exit semaphores where no train runs through, and all on local lines, are seen from 50 m.
    pl: Semafor wyjazdowy z toru bez przelotów i każdy na linii lokalnej widać z 50 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 50 m}
    note: For entry semaphores on local lines, sighting.1.a.3 asks for 100 m.
  sighting.1.d:
    summary: A Top signal, like a distant signal, is seen from 10·V/4 m and at least 200 m.
    pl: Tarczę Top, tak jak ostrzegawczą, widać z 10·V/4 m i co najmniej z 200 m.
    method: inspection
    needs: [top_signals]
    figures: {sighting_time: 9 s, least_sighting: 200 m}
    note: With V in km/h, 10·V/4 m is 9 s of travel.
  sighting.1.e:
    summary: A semaphore's light bars and lit indicators are seen from 10·V/5 m and at least 200 m.
    pl: Pasy i świecące wskaźniki semafora widać z 10·V/5 m i co najmniej z 200 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 200 m}
  sighting.1.f:
    summary: A shunting signal is seen from 50 m.
    pl: Tarczę manewrową widać z 50 m.
    method: inspection
    concerns: shunting signals
    figures: {least_sighting: 50 m}
  sighting.1.g:
    summary: There are enough hump signals to keep the aspect in view throughout the push.
    pl: Tarcz rozrządowych jest tyle, by sygnał było widać przez całe spychanie.
    method: inspection
    concerns: hump signals
  sighting.2:
    summary: Within sighting distance, grouped signals for several tracks appear in their true order.
    pl: W zasięgu widoczności grupa sygnalizatorów kilku torów ukazuje się w prawdziwym porządku.
    method: inspection
    concerns: semaphores
  sighting.3:
    summary: Where the terrain hides a signal, one of three remedies is used.
    pl: Gdy teren zasłania sygnalizator, stosuje się jeden z trzech środków.
    method: inspection
    concerns: semaphores
  sighting.3.a:
    summary: A manned semaphore gets up to three repeaters, unless it is an entry one on automatic block.
    pl: Semafor obsługiwany dostaje do trzech powtarzaczy, chyba że jest wjazdowym przy blokadzie samoczynnej.
    method: inspection
    concerns: semaphores
  sighting.3.b:
    summary: On automatic block, W11a boards announce a semaphore that drops out of view.
    pl: Przy blokadzie samoczynnej semafor znikający z oczu zapowiadają wskaźniki W11a.
    method: inspection
    concerns: semaphores
  sighting.3.c:
    summary: Failing both, a permanent local speed limit is worked out from the real sighting distance.
    pl: W ostateczności stały miejscowy limit prędkości wylicza się z faktycznej widoczności.
    method: analysis
    concerns: semaphores
  replacement.1:
    summary: A light semaphore returns to stop behind the train's front; a mechanical one with an electric clutch, behind its last axle.
    pl: Semafor świetlny wraca na Stój za czołem pociągu, a kształtowy ze sprzęgłem za ostatnią osią.
    method: test
    concerns: semaphores
