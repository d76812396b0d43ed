# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-01
title: Annex S-01 to the list of the President of UTK, on station interlockings
edition: Undated text
needs: [road]
sections:
  1: Emergency release
  2: Release timer
  3: Shunting areas
  4: Release where a train stops
  5: Flank protection
clauses:
  1:
    summary: Emergency release of a train route depends on whether the approach is occupied.
    pl: Tryb doraźnego zwolnienia przebiegu zależy od zajętości zbliżania.
    method: test
    concerns: station interlockings
  1.a:
    summary: With the approach clear, the release needs no delay.
    pl: Przy wolnym zbliżaniu zwłoka nie jest potrzebna.
    method: test
    concerns: station interlockings
    obligation: permitted
    figures: {delay: 0 s}
  1.b:
    summary: With it occupied, the delay covers the driver's reaction and braking to a stand.
    pl: Przy zajętym zbliżaniu zwłoka pokrywa reakcję maszynisty i całe hamowanie.
    method: test
    concerns: station interlockings
  1.c:
    summary: The approach section is sized from how trains brake.
    pl: O długości zbliżania decyduje to, jak hamują pociągi.
    method: analysis
    concerns: station interlockings
    note: This is the unnumbered sentence after the second bullet.
  2:
    summary: The release timer halts when a section of the route becomes occupied.
    pl: Licznik zwłoki staje, gdy tabor zajmie którąś sekcję przebiegu.
    method: test
    concerns: station interlockings
  3:
    summary: With the approach occupied, a shunting area gets the same release delay as a train route.
    pl: Przy zajętym zbliżaniu rejon manewrowy ma taką zwłokę zwolnienia jak przebieg pociągowy.
    method: test
    concerns: station interlockings
  4:
    summary: The route short of the train's clearing point is freed late, by a delay set for the station.
    pl: Drogę przed miejscem końca pociągu zwalnia się ze zwłoką dobraną do stacji.
    method: test
    concerns: station interlockings
  5:
    summary: Direct flank protection comes from points, derailers and signals.
    pl: Z boku przebieg chronią wprost zwrotnice, wykolejnice i sygnalizatory.
    method: inspection
    concerns: station interlockings
